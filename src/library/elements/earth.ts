import { COLOR, shade, toward } from "../presets/parts/values";
import { CARVED, DUST, type Element } from "./element";

/** Breaks the ground, and throws rocks and dust. */
export const earth: Element = {
  color: "#96744e",
  ramp: [toward("#140e0a", 0.93), toward("#3a2c22", 0.75), COLOR, toward("#d8c4a0", 0.65), toward("#f4ead4", 0.9)],
  body: { pattern: "rubble", scale: { x: 9, y: 5.5 } },
  ground: { ramp: ["#2a1e14", "#0e0a06"], noise: "cracks", scale: 5, strength: 0.85, softness: 0.45 },
  cloud: { ...DUST, amount: 0.7 },
  fume: DUST,
  rises: false,
  points: 4,
  chunk: {
    textures: "vfx:rock",
    size: [0.22, 0.62],
    grow: [0.5, 1.2, 1, 1, 1, 0.9],
    lifetime: [900, 1400],
    rotation: { speed: { min: -300, max: 300, start: 1, end: 0, easing: "outCubic" } },
    material: { ...CARVED, exposure: 0.85 },
    fade: { out: 0.15 },
  },
  mote: { textures: "vfx:chip", size: [0.06, 0.15], lifetime: [700, 1300], tint: [shade(-0.5), shade(0.3)], fade: { out: 0.3 } },
  head: { texture: "vfx:rock", size: 0.95, tint: shade(0.25), animations: { function: "spin", params: { speed: 400 } } },
  path: { type: "arc", params: { peakHeight: 0.08 } },
  flow: 0,
  light: 0,
  shake: 1.8,
};
