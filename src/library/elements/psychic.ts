import { COLOR, curve, shade, toward } from "../presets/parts/values";
import { CARVED, glints, type Element } from "./element";

/** Warps: spirals that will not hold still. */
export const psychic: Element = {
  color: "#ff4fc0",
  ramp: [toward("#22083c", 0.9), toward("#7018b0", 0.75), COLOR, toward("#ffc0ec", 0.7), toward("#b8fbff", 0.95)],
  body: { pattern: "marble", scale: { x: 4.5, y: 6 }, churn: 2, glow: 0.15 },
  chunk: {
    textures: "vfx:swirl",
    size: [0.5, 0.95],
    grow: [0.2, 1, 1.2],
    lifetime: [600, 1000],
    rotation: { speed: -420 },
    tint: [shade(0.6), toward("#8af4ff", 0.85)],
    fade: 0.3,
    amount: 0.4,
  },
  mote: { ...glints, tint: [shade(0.5), "#a8f6ff"] },
  sign: {
    textures: "vfx:eye",
    size: [0.42, 0.42],
    lifetime: [850, 850],
    rotation: { spread: 0 },
    scale: { x: 1, y: curve(0, 1, 1, 1, 0) },
    material: CARVED,
    fade: 0.15,
  },
  head: { texture: "vfx:swirl", size: 1.3, tint: shade(0.75), animations: { function: "spin", params: { speed: -900 } } },
  path: { type: "weave", params: { arcCount: 3, amplitude: 0.05 } },
  flow: 0.4,
  curl: 0.4,
  light: 0.5,
  reaction: ["shiver", "flash"],
  shake: 0.4,
};
