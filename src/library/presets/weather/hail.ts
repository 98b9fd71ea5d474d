import { COLOR, curve, shade } from "../parts/values";
import { blown, falling, gloom, haze, weather } from "../parts/weather";

const ICE = [COLOR, shade(0.7)];

export const hail = weather(
  "hail",
  "#cfe4f7",
  { x: 2, y: 0.5 },
  {
    wet: gloom(shade(-0.85), 0.42),
    fallen: {
      texture: "stone",
      density: 8,
      size: [0.03, 0.08],
      life: [3000, 6000],
      carried: 0,
      tint: ICE,
      fade: { in: 0.02, out: 0.6 },
      material: { ...blown(12, 12, 0), strength: 1.3 },
      look: "ground",
    },
    strikes: {
      texture: "splat",
      density: 1.6,
      size: [0.3, 0.6],
      life: [220, 320],
      grow: [0.3, 1],
      carried: 0,
      tint: ICE,
      material: { noise: "grains", scale: 1.2, strength: 1.1, softness: 0.6, erosion: { start: -0.3, end: 0.6 } },
      fade: { out: 0.4 },
      look: "ground",
    },
    bouncing: {
      texture: "stone",
      density: 2,
      size: [0.08, 0.15],
      life: [700, 1100],
      carried: [0.2, 0.9],
      drag: 1,
      drift: 1.5,
      grow: [1, 1.5, 1.4, 1, 1.2, 1, 1],
      tint: ICE,
      fade: { in: 0.03, out: 0.2 },
    },
    squalls: haze(0.45, { ...blown(26, 13, 2), pattern: "gale", ramp: [shade(-0.3), COLOR] }, { alpha: 0.5 }),
    stones: {
      texture: "comet",
      density: 4,
      size: [0.1, 0.2],
      life: [380, 520],
      ...falling([0.4, 0.6]),
      stretch: 0.045,
      tint: ICE,
      alpha: curve(0, 1, 1, 1, 1),
      fade: 0,
    },
  },
);
