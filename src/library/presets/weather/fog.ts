import { shade } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const fog = weather(
  "fog",
  "#dbe2e8",
  { x: 0.25, y: 0.04 },
  {
    banks: haze(9, 0.55, { tint: shade(-0.22), carried: [0.4, 0.9], spin: [-2, 2] }),
    wisps: haze(4.5, 0.45, {
      scale: { x: 1, y: 0.6 },
      rotation: { spread: 0.4, speed: [-3, 3] },
      carried: [0.9, 1.8],
      drift: 0.4,
    }),
  },
);
