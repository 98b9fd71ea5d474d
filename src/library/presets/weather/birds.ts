import { COLOR, shade } from "../parts/values";
import { flock, flier, shadowed, weather } from "../parts/weather";

const gulls = { pattern: "gulls", ramp: [shade(-0.93), shade(-0.55), COLOR], softness: 0.03 };

export const birds = weather(
  "birds",
  "#f4f2ec",
  { x: 1.6, y: -0.5 },
  {
    flock: flock(48, 0.95, gulls),
    ...shadowed("high", flier(0.07, [0.9, 1.15], [0.2, 0.36], 0.3, { ...gulls, softness: 0.016 }), 0.24),
  },
);
