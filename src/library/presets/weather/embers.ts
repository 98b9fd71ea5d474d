import { TUMBLE } from "../parts/layer";
import { embers, tracers } from "../parts/pieces";
import { RED, SOOT } from "../parts/stuff";
import { COLOR, curve, toward } from "../parts/values";
import { blown, flurry, haze, weather } from "../parts/weather";

const hot = { ramp: [toward(RED, 0.5), COLOR], exposure: curve(3.8, 2.6, 3.4, 2, 2.4, 1), glow: 0.35, softness: 0.7 };
const rising = { drag: 0, altitude: { min: 0.2, max: 0.55, start: 0, end: 1 }, fade: 0.15, material: hot };

export const emberfall = weather(
  "embers",
  "#ff6a14",
  { x: 0.5, y: -0.6 },
  {
    smoke: haze(
      1.1,
      { ...blown(20, 14), pattern: "mist", ramp: [toward(RED, 0.6), toward(SOOT, 0.82), SOOT, "#3a3330"], churn: 0.8 },
      { alpha: 0.62 },
    ),
    cinders: {
      ...flurry(0.66, [toward(RED, 0.6), COLOR], 0.55, { exposure: 1.7, glow: 0.7 }),
      look: "glow",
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
      ...tracers([0.2, 0.42]),
      drag: 0,
      altitude: rising.altitude,
      fade: 0.15,
      density: 1.1,
      life: [700, 1400],
      swirl: 1.6,
      carried: [2, 4],
      stretch: 0.1,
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
