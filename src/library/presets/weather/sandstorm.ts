import { COLOR, shade, toward } from "../parts/values";
import { blown, gusts, haze, weather } from "../parts/weather";

const ramp = [toward("#401c08", 0.7), shade(-0.2), COLOR, shade(0.4)];

export const sandstorm = weather(
  "sandstorm",
  "#e0a858",
  { x: 7, y: 1 },
  {
    snakes: haze(
      0.65,
      { ...blown(16, 4, 0.6), noise: "veins", ramp: [COLOR, shade(0.3)], softness: 0.6, churn: 1.5 },
      { alpha: 0.8, look: "ground" },
    ),
    gusts: haze(0.7, { ...blown(24, 13, 0.8), pattern: "mist", ramp, churn: 1.5, strength: 0.6, softness: 0.75 }),
    grit: {
      texture: "dot",
      density: 13,
      size: [0.015, 0.035],
      life: [700, 1300],
      swirl: 1.4,
      stretch: 0.012,
      tint: [shade(0.55), shade(-0.55)],
      material: gusts(24, 13, 0.8),
    },
    streaks: {
      texture: "streak",
      density: 1.6,
      size: [0.08, 0.16],
      life: [400, 800],
      carried: [1.1, 1.5],
      swirl: 1.2,
      stretch: 0.06,
      altitude: [0.2, 0.55],
      tint: shade(0.5),
      alpha: 0.5,
    },
    debris: {
      texture: "chip",
      density: 0.35,
      size: [0.04, 0.1],
      life: [900, 1600],
      swirl: 2,
      spin: [-700, 700],
      altitude: [0, 0.5],
      tint: shade(-0.6),
    },
  },
);
