import { shade, toward } from "../presets/parts/values";
import { LUMINOUS, puff, specks, type Element } from "./element";

/** Creeps: a heavy, sickly gas. */
export const poison: Element = {
  color: "#62a832",
  ramp: [toward("#480878", 0.95), toward("#3c2c60", 0.7), shade(-0.15), toward("#c0e83c", 0.7), toward("#f4ffb0", 0.85)],
  body: { pattern: "miasma", noise: "billows", scale: 8.5, churn: 1.2, softness: 0.4, relief: 1 },
  still: { twist: 0.45 },
  cloud: puff({ softness: 0.5, relief: 1 }, { size: [1.4, 2.1], lifetime: [1200, 1900], alpha: 0.7, amount: 0.7 }),
  fume: puff({ softness: 0.5, relief: 1 }, { size: [1.5, 2.2], lifetime: [1400, 2000], alpha: 0.6 }),
  chunk: puff(
    { pattern: undefined, noise: "clouds", strength: 0.3, softness: 0.6, warp: 0.6, exposure: 1.3 },
    { textures: "vfx:skull", size: [0.6, 0.85], alpha: 0.8, amount: 0.1 },
  ),
  mote: {
    ...specks,
    size: [0.08, 0.2],
    lifetime: [1000, 1800],
    stretch: 0.04,
    material: { ...LUMINOUS, exposure: 2 },
    amount: 0.6,
  },
  path: { type: "weave", params: { arcCount: 2, amplitude: 0.04 } },
  speed: 10,
  flow: 0.45,
  curl: 0.3,
  light: 0.2,
  reaction: ["shiver", "flash"],
  shake: 0,
  sign: puff(
    {
      ...LUMINOUS,
      ramp: [shade(-0.3), toward("#d0e83c", 0.6)],
      exposure: 1.9,
      pattern: undefined,
      noise: "clouds",
      strength: 0.3,
      warp: 0.7,
    },
    { textures: "vfx:skull", size: [0.62, 0.62], lifetime: [1100, 1100], rotation: { spread: 0.1 }, sortLayer: 805 },
  ),
  ground: { ramp: [toward("#38085c", 0.9), toward("#24301c", 0.7)], noise: "clouds", scale: 4, strength: 0.7, softness: 1.2 },
};
