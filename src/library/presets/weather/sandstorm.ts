import { shade, toward } from "../parts/values";
import { blown, gusts, haze, weather } from "../parts/weather";

const ramp = [toward("#401c08", 0.7), shade(-0.45), shade(-0.1), shade(0.35)];

export const sandstorm = weather(
  "sandstorm",
  "#d8a862",
  { x: 7, y: 1 },
  {
    gusts: haze(0.7, { ...blown(22, 13, 0.8), pattern: "gale", ramp, churn: 1.5, strength: 0.65, softness: 0.8 }),
    rollers: haze(
      0.42,
      { ...blown(24, 17, 1.3), noise: "billows", pattern: "mist", ramp, churn: 1.5, softness: 0.6 },
      { alpha: 0.55 },
    ),
    grit: {
      texture: "dot",
      density: 20,
      size: [0.02, 0.045],
      life: [700, 1300],
      drift: 1.5,
      stretch: 0.012,
      tint: [shade(0.55), shade(0.3), shade(-0.4)],
      material: gusts(22, 13, 0.8),
    },
    streaks: {
      texture: "streak",
      density: 3,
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
