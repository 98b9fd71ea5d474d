import { COLOR, shade, toward } from "../parts/values";
import { blown, falling, gusts, haze, weather } from "../parts/weather";

const ramp = [toward("#40587c", 0.7), shade(-0.12), shade(0.7)];

export const blizzard = weather(
  "blizzard",
  "#e4f0ff",
  { x: 8, y: 2 },
  {
    spindrift: haze(
      0.6,
      { ...blown(18, 4.5, 0.5), noise: "veins", ramp: [COLOR], softness: 0.7, churn: 1.5 },
      { alpha: 0.7, look: "ground" },
    ),
    gusts: haze(0.72, { ...blown(34, 13), ramp, exposure: 1.7, relief: 0.25, churn: 1.5, strength: 0.65 }),
    far: {
      texture: "dot",
      density: 11,
      size: [0.02, 0.05],
      life: [900, 1600],
      carried: [0.5, 0.9],
      swirl: 1.6,
      stretch: 0.014,
      material: gusts(34, 13),
    },
    near: {
      texture: "glow",
      density: 6,
      size: [0.05, 0.11],
      life: [700, 1300],
      swirl: 2,
      stretch: 0.025,
      ...falling([0.2, 0.5]),
      tint: shade(0.8),
    },
    blurred: {
      texture: "glow",
      density: 1,
      size: [0.1, 0.17],
      life: [500, 800],
      swirl: 1.5,
      stretch: 0.04,
      altitude: [0.6, 0.7],
      alpha: 0.65,
    },
  },
);
