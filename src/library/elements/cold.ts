import { COLOR, curve, shade, toward } from "../presets/parts/values";
import { ALIGNED, CARVED, glints, puff, rampOf, type Element } from "./element";

const MIST = { ramp: [COLOR, shade(0.6), "#ffffff"], glow: 0.4, scale: 3, softness: 0.8, erosion: curve(0.1, 0.2, 0.35, 0.7) };

/** Splinters: spikes of ice in a freezing mist. */
export const cold: Element = {
  color: "#6cc6f5",
  ramp: rampOf("#0a1f4a", "#1f5fb8", "#e0fbff"),
  body: { pattern: "shards", scale: { x: 9, y: 3.2 }, churn: 1 },
  ground: {
    ramp: [toward("#1f5fb8", 0.4), shade(0.4), "#ffffff"],
    pattern: "shards",
    mapping: "radial",
    scale: { x: 5, y: 2.2 },
    exposure: 0.7,
  },
  cloud: puff(MIST, { alpha: 0.55, amount: 0.6 }),
  fume: puff(MIST, { size: [1.4, 2.1], alpha: 0.4 }),
  chunk: {
    textures: "vfx:crystal",
    size: [0.3, 0.85],
    grow: [0.4, 1, 1, 0.9, 0],
    lifetime: [600, 1100],
    rotation: ALIGNED,
    material: CARVED,
  },
  mote: { ...glints, size: [0.08, 0.22], amount: 1.2 },
  head: { texture: "vfx:crystal", size: 1.8, material: { ...CARVED, exposure: 1.15 } },
  points: 6,
  speed: 14,
  flow: 0,
  light: 0.35,
  reaction: ["shiver", "flash"],
};
