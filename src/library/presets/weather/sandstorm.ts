import { ALIGNED } from "../parts/layer";
import { COLOR, shade } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const sandstorm = weather(
  "sandstorm",
  "#e0a858",
  { x: 7, y: 1 },
  {
    gusts: haze(4.5, 0.6, 6, {
      ...ALIGNED,
      life: [1400, 2600],
      scale: { x: 1, y: 0.5 },
      carried: [0.7, 1.1],
      tint: [shade(0.3), COLOR, shade(-0.3)],
    }),
    grit: {
      texture: "dot",
      density: 10,
      size: [0.02, 0.04],
      life: [700, 1300],
      swirl: 1,
      stretch: 0.012,
      tint: [shade(0.55), shade(-0.45)],
    },
    streaks: {
      texture: "streak",
      density: 0.8,
      size: [0.15, 0.3],
      life: [400, 800],
      carried: [1.2, 1.7],
      stretch: 0.08,
      tint: shade(0.5),
      alpha: 0.5,
    },
  },
  0.4,
);
