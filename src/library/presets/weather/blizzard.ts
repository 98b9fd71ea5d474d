import { COLOR, shade, toward } from "../parts/values";
import { blown, falling, flurry, haze, weather } from "../parts/weather";

const ramp = [toward("#182848", 0.9), toward("#304870", 0.8), toward("#7890b8", 0.5), shade(0.8)];

export const blizzard = weather(
  "blizzard",
  "#e4f0ff",
  { x: 8, y: 2 },
  {
    gusts: haze(0.68, { ...blown(26, 13), pattern: "gale", ramp, churn: 1.5, strength: 0.7, softness: 0.8 }),
    far: flurry(0.66, [COLOR], 0.35, blown(46, 10, 0.8)),
    near: {
      texture: "glow",
      density: 9,
      size: [0.05, 0.11],
      life: [700, 1300],
      swirl: 2,
      stretch: 0.025,
      ...falling([0.2, 0.5]),
      tint: shade(0.8),
    },
    blurred: {
      texture: "glow",
      density: 2,
      size: [0.1, 0.17],
      life: [500, 800],
      swirl: 1.5,
      stretch: 0.04,
      altitude: [0.6, 0.7],
      alpha: 0.65,
    },
  },
);
