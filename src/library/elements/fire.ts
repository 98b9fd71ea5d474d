import { COLOR, curve, shade, toward } from "../presets/parts/values";
import { ALIGNED, billow, SCAR, sparks, type Element } from "./element";

/** Billows, licks and throws embers. */
export const fire: Element = {
  color: "#ff6a12",
  ramp: [toward("#1c1412", 0.96), toward("#80100a", 0.7), COLOR, toward("#f4f060", 0.65), shade(0.9)],
  body: {
    noise: "flames",
    scale: { x: 7, y: 3.5 },
    strength: 0.85,
    softness: 0.2,
    warp: 0.7,
    churn: 3,
    glow: 0.25,
    exposure: 1.3,
  },
  still: { mapping: "flat", scale: 4 },
  ground: { ...SCAR, ramp: ["#140d0a", "#140d0a", "#1c100a", toward("#80100a", 0.5), shade(0.3)] },
  cloud: {
    ...billow,
    lifetime: [650, 1050],
    material: {
      noise: "flames",
      scale: 3,
      strength: 0.45,
      softness: 0.3,
      warp: 0.6,
      churn: 4,
      glow: 0.3,
      exposure: curve(1.9, 1.5, 0.9, 0.3, 0.1),
      erosion: curve(0, 0, 0.15, 0.6),
    },
    amount: 1.3,
  },
  chunk: {
    textures: "vfx:tongue",
    size: [0.6, 1],
    grow: [0.4, 1, 0.8, 0.4],
    lifetime: [400, 700],
    rotation: ALIGNED,
    material: {
      noise: "flames",
      scale: 3,
      strength: 0.4,
      scroll: { x: 2 },
      glow: 0.5,
      exposure: 1.35,
      erosion: curve(0, 0.1, 0.7),
    },
  },
  mote: { ...sparks, size: [0.08, 0.18], lifetime: [600, 1400], tint: curve(shade(0.8), toward("#f4f060", 0.5), COLOR) },
  light: 0.8,
  flicker: 0.35,
};
