import { COLOR, curve, shade, toward } from "../presets/parts/values";
import { haze, rampOf, SCAR, sparks, type Element } from "./element";

/** Jumps and forks. */
export const lightning: Element = {
  color: "#5c9dff",
  ramp: rampOf("#120a50", "#3a2ee0", "#b8f4ff"),
  body: { pattern: "arcs", scale: { x: 8, y: 5.5 }, glow: 0.35 },
  ground: { ...SCAR, noise: "veins", ramp: ["#0c0c18", "#0c0c18", "#10102a", toward("#3a2ee0", 0.5), shade(0.5)] },
  cloud: { ...haze, textures: "vfx:glow", lifetime: [250, 450], tint: COLOR, alpha: 0.35 },
  chunk: {
    textures: "vfx:arc",
    size: [0.6, 1.2],
    lifetime: [140, 420],
    material: { strength: 0, softness: 0.5, glow: 0.3, exposure: 1.2 },
    fade: { out: 0.3 },
  },
  mote: { ...sparks, tint: curve("#ffffff", shade(0.7), COLOR) },
  speed: 17,
  flow: 0,
  light: 0.7,
  flicker: 0.7,
  reaction: ["shiver", "flash"],
};
