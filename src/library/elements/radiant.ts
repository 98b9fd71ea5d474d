import { COLOR, shade, toward } from "../presets/parts/values";
import { ALIGNED, glints, type Element } from "./element";

/** Shafts of golden light. */
export const radiant: Element = {
  color: "#ffc63a",
  ramp: [toward("#c06a10", 0.7), toward("#f09a18", 0.6), COLOR, toward("#fff6b8", 0.8), "#ffffff"],
  body: { noise: "streaks", scale: { x: 60, y: 5 }, strength: 1, softness: 0.6, churn: 1, glow: 0.2, exposure: 1.25 },
  ground: {
    ramp: [toward("#c06a10", 0.7), shade(0.3)],
    noise: "streaks",
    mapping: "radial",
    scale: { x: 60, y: 4 },
    softness: 1,
    glow: 0.6,
  },
  cloud: {
    textures: "vfx:streak",
    size: [1.2, 2.2],
    grow: [0.5, 1, 1.1],
    lifetime: [500, 900],
    scale: { x: 1, y: 0.9 },
    rotation: ALIGNED,
    tint: [shade(0.35), shade(0.85)],
    alpha: 0.7,
    fade: { in: 0.3, out: 0.5 },
  },
  chunk: { ...glints, size: [0.4, 0.9], lifetime: [500, 900], tint: shade(0.85), amount: 0.5 },
  mote: glints,
  sign: {
    textures: "vfx:flare",
    size: [1.3, 1.3],
    grow: [0.4, 1, 1, 0.8],
    lifetime: [800, 800],
    rotation: { speed: 25 },
    tint: shade(0.7),
    alpha: 0.8,
    fade: { out: 0.7 },
  },
  speed: 15,
  light: 0.5,
  flicker: 0.05,
  shake: 0.5,
};
