import { COLOR, toward } from "../presets/parts/values";
import { glints, LUMINOUS, rampOf, SPARK, type Element } from "./element";

/** Is written: rings of runes in a starry haze. */
export const arcane: Element = {
  color: "#b45cff",
  ramp: rampOf("#100838", "#3a22d0", "#ffb8f0"),
  body: { pattern: "script", scale: { x: 12, y: 5 }, churn: 1, glow: 0.25 },
  chunk: {
    textures: "vfx:glyph",
    size: [0.24, 0.44],
    grow: [0.3, 1, 1, 1, 0.6],
    lifetime: [700, 1200],
    rotation: { spread: 0.4 },
    material: { ...LUMINOUS, exposure: 2 },
    fade: { out: 0.3 },
    amount: 0.55,
  },
  mote: { ...glints, material: { ...LUMINOUS, ramp: [COLOR, toward("#60a8ff", 0.8)], exposure: 1.8 } },
  sign: {
    textures: "vfx:rune",
    size: [0.62, 0.62],
    grow: [0.4, 0.95, 1, 1],
    lifetime: [900, 900],
    rotation: { speed: 60 },
    material: { ...LUMINOUS, exposure: 2 },
    fade: { in: 0.1, out: 0.5 },
  },
  path: { type: "arc", params: { peakHeight: 0.14 } },
  rises: false,
  points: 7,
  flow: 0.5,
  curl: 0.4,
  shake: 0.6,
  spark: SPARK,
};
