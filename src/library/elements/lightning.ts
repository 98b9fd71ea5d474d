import { shade, toward } from "../presets/parts/values";
import { LUMINOUS, rampOf, SCAR, type Element } from "./element";

/** Jumps and forks. */
export const lightning: Element = {
  color: "#5c9dff",
  ramp: rampOf("#120a50", "#3a2ee0", "#b8f4ff"),
  body: { pattern: "arcs", scale: { x: 8, y: 5.5 }, glow: 0.35 },
  ground: {
    ...SCAR,
    noise: "veins",
    scale: 5,
    strength: 0.85,
    softness: 0.6,
    ramp: ["#0c0c18", "#0c0c18", "#10102a", toward("#3a2ee0", 0.3), shade(0.7)],
  },
  fume: null,
  chunk: {
    textures: "vfx:arc",
    size: [0.5, 1.1],
    lifetime: [140, 420],
    scale: { x: 1, y: 0.8 },
    material: { ...LUMINOUS, exposure: 3 },
    fade: { out: 0.3 },
  },
  rises: false,
  speed: 17,
  flow: 0,
  light: 0.6,
  flicker: 0.7,
  reaction: ["shiver", "flash"],
};
