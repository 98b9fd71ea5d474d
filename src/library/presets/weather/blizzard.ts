import { shade, toward } from "../parts/values";
import { blown, falling, gloom, gusts, haze, weather } from "../parts/weather";

const ramp = [toward("#40587c", 0.6), shade(-0.15), shade(0.8)];

export const blizzard = weather(
  "blizzard",
  "#e4f0ff",
  { x: 8, y: 2 },
  {
    shade: gloom(toward("#1c3050", 0.9), 0.4),
    gusts: haze(0.72, { ...blown(26, 13), pattern: "gale", ramp, churn: 1.5, strength: 0.7, softness: 0.8 }),
    far: {
      texture: "dot",
      density: 18,
      size: [0.02, 0.05],
      life: [900, 1600],
      carried: [0.5, 0.9],
      drift: 1.5,
      stretch: 0.014,
      material: gusts(26, 13),
    },
    near: {
      texture: "glow",
      density: 11,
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
