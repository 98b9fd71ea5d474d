import { shade, toward } from "../presets/parts/values";
import { LUMINOUS, puff, SPARK, specks, wisps, type Element } from "./element";

const GAS = { softness: 0.36, scale: 4.2, relief: 0.6, strength: 0.4, exposure: 1.12 };

/** Creeps: a heavy, sickly gas. */
export const poison: Element = {
  color: "#62a832",
  ramp: [toward("#480878", 0.95), toward("#3c2c60", 0.7), shade(-0.15), toward("#c0e83c", 0.7), toward("#f4ffb0", 0.85)],
  body: { pattern: "miasma", noise: "billows", mapping: "flat", scale: 8, churn: 1.2, softness: 0.38, relief: 0.6 },
  cloud: puff(GAS, { size: [1.4, 2.1], lifetime: [1200, 1900], alpha: 0.68, amount: 0.7, sortLayer: 802 }),
  fume: puff(GAS, { size: [1.3, 2], lifetime: [1400, 2000], alpha: 0.55 }),
  chunk: wisps([shade(0.1), toward("#e0f860", 0.8)], { size: [0.9, 1.5], amount: 0.25, sortLayer: 803 }),
  mote: {
    ...specks,
    size: [0.08, 0.2],
    lifetime: [1000, 1800],
    stretch: 0.04,
    material: { ...LUMINOUS, exposure: 2 },
    amount: 0.6,
  },
  path: { type: "weave", params: { arcCount: 2, amplitude: 0.04 } },
  spark: { ...SPARK, material: { pattern: "spikes", strength: 0, glow: 0.2, exposure: 1.2 } },
  speed: 10,
  flow: 0.45,
  curl: 0.3,
  light: 0.2,
  reaction: ["shiver", "flash"],
  shake: 0,
  ground: { ramp: [toward("#38085c", 0.9), toward("#24301c", 0.7)], noise: "clouds", scale: 4, strength: 0.7, softness: 1.2 },
};
