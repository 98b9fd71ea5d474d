import { COLOR, shade, toward } from "../presets/parts/values";
import { LUMINOUS, puff, sparks, wisps, type Element } from "./element";

/** Draws inward: black tendrils with a ghostly fire. */
export const necrotic: Element = {
  color: "#4fe0b0",
  ramp: ["#05030a", toward("#2c1050", 0.92), toward("#143048", 0.6), COLOR, shade(0.8)],
  body: { pattern: "shroud", scale: { x: 11, y: 4 }, churn: 1.5 },
  ground: { ramp: ["#140a20", "#05030a"], noise: "veins", scale: 4, strength: 0.9, softness: 0.7 },
  fume: wisps(["#2c1050", "#05030a"], { alpha: 0.9 }),
  chunk: puff(
    { ...LUMINOUS, exposure: 1.8, pattern: undefined, noise: "clouds", strength: 0.42, warp: 0.9 },
    { textures: "vfx:skull", size: [0.6, 0.95], lifetime: [700, 1100], amount: 0.12 },
  ),
  head: {
    texture: "vfx:skull",
    size: 1.3,
    material: { ...LUMINOUS, exposure: 2.4 },
    animations: { function: "followPath", params: { orient: false } },
  },
  mote: { ...sparks, lifetime: [700, 1300], drift: 0.8, amount: 0.7 },
  path: { type: "weave", params: { arcCount: 2, amplitude: 0.06 } },
  speed: 10,
  flow: -0.6,
  curl: 0.55,
  light: 0.32,
  reaction: ["shiver", "flash"],
  shake: 0.4,
};
