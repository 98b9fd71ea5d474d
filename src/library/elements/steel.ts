import { curve } from "../presets/parts/values";
import { billow, rampOf, sparks, type Element } from "./element";

/** What a weapon is made of when it has no element: a bright smear and sparks. */
export const steel: Element = {
  color: "#b9cbe6",
  ramp: rampOf("#141820", "#56647e", "#f4f8ff"),
  body: { noise: "streaks", scale: { x: 14, y: 3 }, strength: 0.85, softness: 0.6, glow: 0.1, exposure: 0.95 },
  cloud: {
    ...billow,
    size: [0.7, 1],
    lifetime: [500, 800],
    material: null,
    tint: "#b8b0a4",
    alpha: 0.35,
    fade: { in: 0.15, out: 0.7 },
    amount: 0.6,
  },
  chunk: null,
  mote: { ...sparks, size: [0.14, 0.32], lifetime: [250, 600], tint: curve("#ffffff", "#ffe08a", "#ff8a2a"), amount: 1.5 },
  ground: null,
  bulk: 0.5,
  light: 0.15,
};
