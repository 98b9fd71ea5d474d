import { COLOR, curve, shade } from "../parts/values";
import { blown, falling, gusts, haze, shadowed, weather } from "../parts/weather";

const ICE = [COLOR, shade(0.7)];

export const hail = weather(
  "hail",
  "#cfe4f7",
  { x: 2.6, y: 1.8 },
  {
    wet: haze(
      1,
      { ...blown(13, 13, 0), pattern: "puddles", ramp: [shade(-0.9), shade(-0.4), COLOR] },
      { alpha: 0.68, look: "ground" },
    ),
    fallen: {
      texture: "stone",
      density: 20,
      size: [0.04, 0.11],
      life: [3000, 6000],
      carried: 0,
      rotation: { spread: 0.3 },
      tint: ICE,
      fade: { in: 0.02, out: 0.3 },
      material: { ...blown(14, 14, 0), churn: 0, strength: 1.8, softness: 0.2, exposure: 1.5 },
      look: "ground",
    },
    strikes: {
      texture: "orb",
      density: 0.62,
      size: [0.45, 0.95],
      life: [300, 450],
      carried: 0,
      material: { pattern: "scatter", ramp: ICE, strength: 0.2, softness: 0.055 },
      alpha: 0.85,
      fade: { out: 0.3 },
      look: "ground",
    },
    ...shadowed("bouncing", {
      texture: "stone",
      density: 0.9,
      size: [0.12, 0.24],
      life: [700, 1100],
      carried: [0.3, 0.9],
      drag: 1,
      drift: 1.5,
      rotation: { spread: 0.4 },
      altitude: curve(0, 0.07, 0.09, 0.06, 0, 0.03, 0, 0),
      tint: ICE,
      fade: { in: 0.03, out: 0.2 },
    }),
    squalls: haze(0.52, { ...blown(26, 13, 2), pattern: "gale", ramp: [shade(-0.3), COLOR] }, { alpha: 0.5 }),
    stones: {
      texture: "comet",
      density: 4.5,
      size: [0.08, 0.2],
      life: [380, 520],
      carried: [2, 2.4],
      ...falling([0.25, 0.42]),
      stretch: 0.035,
      tint: ICE,
      fade: { in: 0.25 },
      material: { ...gusts(26, 13, 2), strength: 1.1 },
    },
  },
);
