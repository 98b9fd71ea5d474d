import { COLOR, shade } from "../parts/values";
import { weather } from "../parts/weather";

export const rain = weather(
  "rain",
  "#9cc2f0",
  { x: 2.5, y: 0 },
  {
    ripples: {
      texture: "ripple",
      density: 1.3,
      size: [0.2, 0.5],
      life: [400, 650],
      grow: [0.1, 1],
      carried: 0,
      alpha: 0.7,
      fade: { out: 0.8 },
      look: "ground",
    },
    far: {
      texture: "streak",
      density: 5,
      size: [0.2, 0.28],
      life: [300, 500],
      fall: [6, 8],
      carried: 0.75,
      stretch: 0.03,
      tint: shade(-0.45),
    },
    near: {
      texture: "streak",
      density: 2.6,
      size: [0.28, 0.42],
      life: [250, 450],
      fall: [9, 11],
      carried: [1, 1.1],
      stretch: 0.04,
      tint: [COLOR, shade(0.6)],
      alpha: [0.6, 1],
    },
  },
);
