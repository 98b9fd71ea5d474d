import { COLOR, toward } from "../presets/parts/values";
import { glints, LUMINOUS, rampOf, specks, type Element } from "./element";

/** Rises gently, in veils and sparkles. */
export const healing: Element = {
  color: "#52e88c",
  ramp: rampOf("#0a5040", "#0c9c80", "#fff060"),
  body: { pattern: "silk", scale: { x: 8, y: 4.2 }, churn: 1, glow: 0.1 },
  chunk: { ...glints, textures: "vfx:plus", size: [0.26, 0.5], grow: [0, 1, 1, 0.8, 0], gravity: { y: -1.4 }, amount: 0.45 },
  mote: { ...specks, gravity: { y: -1.4 }, material: { ...LUMINOUS, ramp: [COLOR, toward("#ffe060", 0.8)] }, amount: 1.2 },
  path: { type: "arc", params: { peakHeight: 0.15 } },
  points: 8,
  speed: 10,
  flow: 0.4,
  curl: 0.9,
  flicker: 0.05,
  reaction: ["flash"],
  shake: 0,
  rises: false,
  ground: {
    ramp: [toward("#04302c", 0.9), toward("#0a5040", 0.7), COLOR],
    noise: "clouds",
    scale: 6,
    strength: 0.5,
    softness: 1.3,
  },
};
