import { shade, toward } from "../presets/parts/values";
import { ALIGNED, LUMINOUS, puff, rampOf, type Element } from "./element";

const HAZE = { ramp: ["#5c6068", toward("#b0b0b0", 0.7), shade(0.8)] };

/** Ripples through the air, and drives dust before it. */
export const thunder: Element = {
  color: "#8fb2ea",
  ramp: rampOf("#0e1430", "#3c5698", "#f0f6ff"),
  body: { pattern: "ripples", scale: { x: 5.2, y: 5 } },
  ground: { ramp: ["#15161c", "#15161c"], noise: "cracks", scale: 5, strength: 1.15, softness: 0.4 },
  cloud: puff(HAZE, { alpha: 0.35, amount: 0.6 }),
  fume: puff(HAZE, { size: [1.4, 2], alpha: 0.3 }),
  chunk: {
    textures: "vfx:wave",
    size: [0.7, 1.3],
    grow: [0.3, 0.8, 1, 1.15],
    lifetime: [400, 700],
    rotation: ALIGNED,
    material: { ...LUMINOUS, exposure: 2.8 },
    fade: { in: 0.15, out: 0.5 },
    amount: 0.6,
  },
  mote: {
    textures: "vfx:chip",
    size: [0.05, 0.14],
    lifetime: [600, 1100],
    rotation: { speed: [-400, 400] },
    tint: ["#3c3a38", "#b0a898", shade(0.8)],
    fade: { out: 0.3 },
  },
  sign: {
    textures: "vfx:shock",
    size: [1.3, 1.3],
    grow: [0.1, 0.7, 0.92, 1],
    lifetime: [550, 550],
    tint: shade(0.6),
    fade: { out: 0.7 },
  },
  head: { texture: "vfx:wave", size: 1.7, material: LUMINOUS },
  points: 4,
  flow: 0.8,
  light: 0.45,
  shake: 1.8,
  rises: false,
};
