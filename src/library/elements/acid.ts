import { curve, shade } from "../presets/parts/values";
import { CARVED, rampOf, sparks, wisps, type Element } from "./element";

/** Splashes, bubbles and eats into the ground. */
export const acid: Element = {
  color: "#a6e214",
  ramp: rampOf("#14240a", "#1f700c", "#f4ff5a"),
  body: { pattern: "ooze", scale: { x: 7.5, y: 3.4 }, relief: 1, strength: 0.4 },
  still: { mapping: "flat", scale: 7, churn: 0.6 },
  ground: { pattern: "ooze", scale: 5, relief: 1, exposure: 0.7 },
  fume: wisps([shade(0.2), shade(0.75)]),
  chunk: {
    textures: "vfx:droplet",
    size: [0.14, 0.36],
    grow: [0.6, 1, 1, 0.3],
    lifetime: [500, 1000],
    stretch: 0.04,
    material: { ...CARVED, exposure: 0.72 },
    fade: { out: 0.1 },
  },
  mote: {
    ...sparks,
    textures: "vfx:droplet",
    size: [0.06, 0.17],
    scale: 1,
    stretch: 0.03,
    material: { ...CARVED, exposure: 0.75 },
  },
  head: { texture: "vfx:droplet", size: 1.2, material: { ...CARVED, exposure: 0.8 } },
  path: { type: "arc", params: { peakHeight: 0.1 } },
  points: 3,
  flow: 0.7,
  light: 0.35,
  reaction: ["shiver", "flash"],
  shake: 0.4,
  rises: false,
  splash: { scale: { x: 8, y: 2.4 }, strength: 0.7, erosion: curve(0.05, 0.2, 0.3, 0.7) },
};
