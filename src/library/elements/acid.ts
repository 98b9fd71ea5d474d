import { COLOR, curve, shade, toward } from "../presets/parts/values";
import { haze, rampOf, type Element } from "./element";

/** Splashes, bubbles and eats into the ground. */
export const acid: Element = {
  color: "#a6e214",
  ramp: rampOf("#14240a", "#2f7a0c", "#f4ff5a"),
  body: { pattern: "ooze", scale: { x: 6, y: 3.4 } },
  still: { mapping: "flat", scale: 5.5 },
  ground: { pattern: "ooze", scale: 3.5, exposure: 0.8 },
  cloud: { ...haze, tint: shade(0.5), alpha: 0.3, lifetime: [1000, 1600], fade: { in: 0.5, out: 0.5 } },
  chunk: {
    textures: "vfx:splat",
    size: [0.4, 0.85],
    grow: [0.3, 0.9, 1, 1],
    lifetime: [500, 1000],
    material: { noise: "cells", strength: 0.2, softness: 0.2, exposure: 0.85, erosion: curve(0, 0, 0.2, 1) },
    amount: 0.6,
  },
  mote: {
    textures: "vfx:droplet",
    size: [0.1, 0.26],
    grow: [1, 1, 0.3],
    lifetime: [400, 800],
    stretch: 0.02,
    tint: [COLOR, toward("#f4ff5a", 0.7)],
  },
  head: { texture: "vfx:droplet", size: 0.9, tint: toward("#f4ff5a", 0.4) },
  path: { type: "arc", params: { peakHeight: 0.1 } },
  flow: 0.7,
  light: 0.3,
  reaction: ["shiver", "flash"],
  shake: 0.4,
};
