import { shade } from "../presets/parts/values";
import { CARVED, glints, rampOf, type Element } from "./element";

/** Is written: rings of runes in a starry haze. */
export const arcane: Element = {
  color: "#b45cff",
  ramp: rampOf("#140a40", "#4a22c0", "#ffc4f4"),
  body: { pattern: "script", scale: 2.4, churn: 1, glow: 0.3 },
  chunk: {
    textures: "vfx:glyph",
    size: [0.24, 0.42],
    grow: [0.3, 1, 1, 1, 0.6],
    lifetime: [700, 1200],
    rotation: { spread: 0.4 },
    material: { ...CARVED, glow: 0.3 },
    fade: { out: 0.3 },
    amount: 0.7,
  },
  mote: { ...glints, tint: [shade(0.6), "#9adcff"] },
  sign: {
    textures: "vfx:rune",
    size: [0.9, 0.9],
    grow: [0.4, 0.95, 1, 1],
    lifetime: [900, 900],
    rotation: { speed: 60 },
    tint: shade(0.6),
    fade: { in: 0.1, out: 0.5 },
  },
  path: { type: "arc", params: { peakHeight: 0.14 } },
  flow: 0.5,
  shake: 0.6,
};
