import { COLOR, curve, shade, toward } from "../presets/parts/values";
import { LUMINOUS, specks, wisps, type Element } from "./element";

/** Warps: spirals that will not hold still. */
export const psychic: Element = {
  color: "#ff4fc0",
  ramp: [toward("#22083c", 0.9), toward("#6818c0", 0.8), COLOR, toward("#ffe4f6", 0.85), toward("#40e8ff", 0.95)],
  body: { pattern: "marble", scale: { x: 5.2, y: 7 }, churn: 1.5 },
  fume: wisps([toward("#6818c0", 0.8), COLOR, shade(0.5)]),
  chunk: {
    textures: "vfx:eye",
    size: [0.5, 0.85],
    lifetime: [700, 1100],
    rotation: { spread: 0.3 },
    scale: { x: 1, y: curve(0, 1, 1, 0) },
    material: { ...LUMINOUS, exposure: 2.2 },
    fade: 0.3,
    amount: 0.12,
  },
  mote: { ...specks, material: { ...LUMINOUS, ramp: [COLOR, toward("#40e8ff", 0.9)], exposure: 2.4 } },
  sign: {
    textures: "vfx:eye",
    size: [0.62, 0.62],
    lifetime: [850, 850],
    rotation: { spread: 0 },
    scale: { x: 1, y: curve(0, 1, 1, 1, 0) },
    material: { ...LUMINOUS, exposure: 2.4, noise: "clouds", strength: 0.25, churn: 3 },
    fade: 0.2,
  },
  path: { type: "weave", params: { arcCount: 3, amplitude: 0.05 } },
  points: 3,
  flow: 0.4,
  curl: 0.4,
  reaction: ["shiver", "flash"],
  shake: 0.4,
};
