import { COLOR, shade, toward } from "../presets/parts/values";
import { ALIGNED, CARVED, glints, haze, rampOf, type Element } from "./element";

/** Splinters: spikes of ice in a freezing mist. */
export const cold: Element = {
  color: "#6cc6f5",
  ramp: rampOf("#0a1f4a", "#1f5fb8", "#e0fbff"),
  body: { pattern: "shards", scale: { x: 10, y: 3.8 } },
  ground: {
    ramp: [toward("#1f5fb8", 0.5), COLOR, shade(0.7), "#ffffff"],
    noise: "crystals",
    scale: 2.2,
    strength: 0.65,
    softness: 0.2,
    edge: 0.6,
  },
  cloud: { ...haze, tint: { start: shade(0.9), end: shade(0.5) }, lifetime: [900, 1500], alpha: 0.55, amount: 0.7 },
  chunk: {
    textures: "vfx:crystal",
    size: [0.35, 0.85],
    grow: [0.4, 1, 1, 0.9, 0],
    lifetime: [600, 1100],
    rotation: ALIGNED,
    material: CARVED,
  },
  mote: { ...glints, textures: ["vfx:star", "vfx:flake", "vfx:speck"], size: [0.07, 0.2], lifetime: [900, 1700], amount: 1.2 },
  head: { texture: "vfx:crystal", size: 1.4, tint: shade(0.65) },
  speed: 14,
  flow: 0,
  light: 0.35,
  reaction: ["shiver", "flash"],
};
