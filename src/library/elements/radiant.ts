import { COLOR, toward } from "../presets/parts/values";
import { ALIGNED, glints, LUMINOUS, SPARK, type Element } from "./element";

/** Shafts of golden light. */
export const radiant: Element = {
  color: "#ffc63a",
  ramp: [toward("#582404", 0.9), toward("#f08a10", 0.65), COLOR, toward("#fff6b8", 0.8), "#ffffff"],
  body: { pattern: "shafts", scale: { x: 40, y: 3.2 }, churn: 0.8, glow: 0.2 },
  cloud: {
    textures: "vfx:streak",
    size: [1.2, 2.4],
    grow: [0.5, 1, 1.1],
    lifetime: [500, 900],
    scale: { x: 1, y: 0.3 },
    rotation: ALIGNED,
    material: LUMINOUS,
    fade: { in: 0.2, out: 0.5 },
  },
  fume: null,
  chunk: { ...glints, textures: "vfx:shine", size: [0.6, 1.3], lifetime: [500, 900], material: LUMINOUS, amount: 0.3 },
  mote: { ...glints, gravity: { y: -0.8 } },
  points: 8,
  speed: 15,
  flicker: 0.05,
  shake: 0.5,
  spark: SPARK,
};
