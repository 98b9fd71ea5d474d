import { TUMBLE } from "../parts/layer";
import { embers, sparks } from "../parts/pieces";
import { RED, SOOT } from "../parts/stuff";
import { COLOR, curve, toward } from "../parts/values";
import { blown, gusts, haze, weather } from "../parts/weather";

const hot = { ramp: [toward(RED, 0.5), COLOR], exposure: curve(3.8, 2.6, 3.4, 2, 2.4, 1), glow: 0.35, softness: 0.7 };
const rising = { drag: 0, altitude: { min: 0.2, max: 0.55, start: 0, end: 1 }, fade: 0.15, material: hot };

export const emberfall = weather(
  "embers",
  "#ff6a14",
  { x: 0.5, y: -0.6 },
  {
    glow: haze(
      0.6,
      { ...blown(19, 19, 0.3), ramp: [toward(RED, 0.4), COLOR], glow: 0.7, exposure: 2 },
      { alpha: 0.4, look: "glow" },
    ),
    smoke: haze(
      0.7,
      { ...blown(20, 14), pattern: "mist", ramp: [toward(RED, 0.45), toward(SOOT, 0.75), SOOT, "#3a3330"], churn: 0.8 },
      { alpha: 0.85 },
    ),
    cinders: {
      ...embers([0.05, 0.11]),
      density: 14,
      life: [1800, 3600],
      drag: 0,
      swirl: 0,
      drift: 1.5,
      tint: [COLOR, toward("#ffe060", 0.6)],
      material: gusts(20, 14),
      texture: "spark",
      scale: 1,
    },
    embers: {
      ...embers([0.04, 0.1]),
      ...rising,
      texture: "fluff",
      density: 2.4,
      life: [1400, 2800],
      swirl: 1,
      carried: [1.2, 2.2],
      spin: [-300, 300],
      scale: TUMBLE,
    },
    streaks: {
      ...sparks([0.1, 0.2]),
      ...rising,
      density: 2,
      life: [700, 1400],
      swirl: 1.6,
      carried: [2, 4],
      stretch: 0.1,
      material: hot,
    },
    blurred: {
      texture: "glow",
      density: 1,
      size: [0.12, 0.22],
      life: [1800, 3000],
      swirl: 0.5,
      altitude: { min: 0.65, max: 0.75, start: 0.8, end: 1 },
      alpha: 0.6,
      look: "light",
    },
  },
);
