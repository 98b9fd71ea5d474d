import { shade, toward } from "../presets/parts/values";
import { billow, glints, type Element } from "./element";

/** Creeps: a heavy, sickly gas. */
export const poison: Element = {
  color: "#62a832",
  ramp: [toward("#24102e", 0.9), toward("#3a3450", 0.6), shade(-0.15), toward("#c4d85a", 0.55), toward("#eef5a8", 0.8)],
  body: { noise: "billows", scale: 4.5, strength: 0.65, softness: 0.6, relief: 0.7, warp: 0.5, churn: 1.2, exposure: 0.85 },
  still: { mapping: "flat" },
  cloud: { ...billow, lifetime: [1200, 1900], alpha: 0.85, amount: 1.3 },
  chunk: {
    textures: "vfx:skull",
    size: [0.4, 0.6],
    grow: [0.5, 1, 1.25],
    lifetime: [900, 1400],
    rotation: { spread: 0.35 },
    tint: toward("#eef5a8", 0.6),
    alpha: 0.6,
    fade: 0.4,
    amount: 0.12,
  },
  mote: {
    ...glints,
    textures: "vfx:speck",
    size: [0.04, 0.11],
    grow: [0.4, 1, 1, 0],
    lifetime: [1000, 1800],
    tint: [toward("#eef5a8", 0.7), "#7a3f9c"],
  },
  head: { texture: "vfx:smoke", size: 0.9, tint: toward("#c4d85a", 0.55) },
  path: { type: "weave", params: { arcCount: 2, amplitude: 0.04 } },
  speed: 10,
  flow: 0.45,
  light: 0,
  reaction: ["shiver", "flash"],
  shake: 0,
};
