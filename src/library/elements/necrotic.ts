import { COLOR, curve, shade, toward } from "../presets/parts/values";
import { billow, type Element } from "./element";

const SHROUD = [shade(0.2), toward("#2a1c50", 0.65), "#140a20", "#07040c", "#030206"];

/** Draws inward: black tendrils with a ghostly rim. */
export const necrotic: Element = {
  color: "#4fe0b0",
  ramp: ["#05030a", toward("#1c0c30", 0.9), toward("#1c2440", 0.55), COLOR, shade(0.75)],
  body: {
    ramp: SHROUD,
    noise: "flames",
    scale: { x: 9, y: 2.6 },
    strength: 0.95,
    softness: 0.07,
    warp: 0.8,
    churn: 2,
    exposure: 1.7,
  },
  ground: { ramp: ["#140a20", "#05030a"], noise: "veins", scale: 4, strength: 0.8, softness: 0.4 },
  cloud: {
    ...billow,
    grow: [1.1, 1, 0.8, 0.5],
    material: { ...(billow.material as object), exposure: 0.4 },
    alpha: 0.8,
    amount: 0.7,
  },
  chunk: {
    textures: "vfx:skull",
    size: [0.35, 0.6],
    grow: [0.4, 1, 1, 1.1],
    lifetime: [700, 1100],
    rotation: { spread: 0.4 },
    material: { noise: "clouds", strength: 0.2, exposure: 1.1, erosion: curve(0.4, 0, 0, 0.9) },
    amount: 0.25,
  },
  head: { texture: "vfx:skull", size: 0.8, tint: shade(0.5), animations: { function: "followPath", params: { orient: false } } },
  path: { type: "weave", params: { arcCount: 2, amplitude: 0.06 } },
  speed: 10,
  flow: -0.6,
  curl: 0.55,
  light: 0.1,
  reaction: ["shiver", "flash"],
  shake: 0.4,
};
