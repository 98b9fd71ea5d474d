import { COLOR, shade } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const fog = weather(
  "fog",
  "#e4ebf2",
  { x: 0.25, y: 0.04 },
  {
    wisps: haze(5, 0.6, 3.5, {
      rotation: { spread: 0.5, speed: [-3, 3] },
      carried: [0.5, 1.8],
      tint: [COLOR, shade(0.5), shade(-0.15)],
    }),
  },
  0.3,
);
