import { shade } from "../presets/parts/values";
import { billow, rampOf, sparks, type Element } from "./element";

/** Ripples through the air, and drives dust before it. */
export const thunder: Element = {
  color: "#a9bddb",
  ramp: rampOf("#0e1424", "#44557a", "#f0f6ff"),
  body: { pattern: "ripples", scale: { x: 4.6, y: 5 } },
  ground: { ramp: ["#15161c", "#15161c"], noise: "cracks", scale: 5, strength: 1.15, softness: 0.4 },
  cloud: { ...billow, material: null, tint: "#c4c0ba", alpha: 0.3, fade: { in: 0.3, out: 0.6 }, amount: 0.6 },
  chunk: null,
  mote: { ...sparks, size: [0.25, 0.5], scale: { x: 1, y: 0.7 }, lifetime: [250, 500] },
  sign: {
    textures: "vfx:shock",
    size: [1.3, 1.3],
    grow: [0.1, 0.7, 0.92, 1],
    lifetime: [550, 550],
    tint: shade(0.7),
    fade: { out: 0.7 },
  },
  head: { texture: "vfx:ripple", size: 1.1, tint: shade(0.8) },
  flow: 0.8,
  light: 0.25,
  shake: 1.8,
};
