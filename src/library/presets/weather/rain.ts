import { shade } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const rain = weather(
  "rain",
  "#a9c6e8",
  { x: 2.5, y: 0 },
  {
    gloom: haze(9, 0.3, { tint: shade(-0.7), carried: [0.1, 0.3] }),
    ripples: {
      texture: "ripple",
      density: 0.9,
      size: [0.25, 0.5],
      life: [400, 650],
      grow: [0.1, 1],
      carried: 0,
      alpha: 0.7,
      fade: { out: 0.8 },
      look: "ground",
    },
    far: {
      texture: "streak",
      density: 3.5,
      size: [0.16, 0.24],
      life: [300, 500],
      fall: [6, 8],
      carried: 0.75,
      stretch: 0.03,
      tint: shade(-0.4),
      alpha: 0.8,
    },
    near: {
      texture: "streak",
      density: 2,
      size: [0.22, 0.34],
      life: [250, 450],
      fall: [9, 11],
      carried: [1, 1.1],
      stretch: 0.04,
      tint: shade(0.4),
      alpha: [0.5, 0.9],
    },
  },
);
