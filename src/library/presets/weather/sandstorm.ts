import { ALIGNED } from "../parts/layer";
import { COLOR, shade } from "../parts/values";
import { haze, weather } from "../parts/weather";

export const sandstorm = weather(
  "sandstorm",
  "#d6a35c",
  { x: 7, y: 1 },
  {
    murk: haze(8, 0.7, { tint: shade(-0.22), life: [3000, 5000], carried: [0.3, 0.5] }),
    gusts: haze(5, 0.6, {
      ...ALIGNED,
      life: [1400, 2600],
      scale: { x: 1, y: 0.35 },
      carried: [0.7, 1.1],
      tint: [shade(0.3), COLOR, shade(-0.35)],
    }),
    grit: {
      texture: "dot",
      density: 8,
      size: [0.02, 0.05],
      life: [700, 1300],
      swirl: 1,
      stretch: 0.012,
      tint: [shade(0.55), shade(-0.55)],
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
);
