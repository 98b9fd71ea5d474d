import { shade, toward } from "../presets/parts/values";
import { puff, rampOf, SPARK, type Element } from "./element";

const HAZE = { ramp: ["#5c6068", toward("#b0b0b0", 0.7), shade(0.8)], softness: 0.6 };

/** Ripples through the air, and drives dust before it. */
export const thunder: Element = {
  color: "#86b0f0",
  ramp: rampOf("#0e1430", "#3c5698", "#f0f6ff"),
  body: { pattern: "ripples", noise: "billows", scale: { x: 6.5, y: 6 }, churn: 1, glow: 0.15 },
  trail: { noise: "streaks", scale: { x: 12, y: 2 }, strength: 0.9, softness: 1.1, glow: 0.2 },
  ground: { ramp: ["#15161c", "#15161c"], noise: "cracks", scale: 5, strength: 1.15, softness: 0.4 },
  cloud: puff(HAZE, { alpha: 0.35, amount: 0.6 }),
  fume: puff(HAZE, { size: [1.4, 2], alpha: 0.3 }),
  chunk: null,
  mote: {
    textures: "vfx:chip",
    size: [0.05, 0.14],
    lifetime: [600, 1100],
    rotation: { speed: [-400, 400] },
    tint: ["#3c3a38", "#b0a898", shade(0.8)],
    fade: { out: 0.3 },
  },
  points: 4,
  flow: 0.8,
  light: 0.45,
  shake: 1.8,
  rises: false,
  still: { warp: 1 },
  spark: SPARK,
};
