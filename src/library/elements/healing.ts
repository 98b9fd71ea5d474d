import { COLOR, toward } from "../presets/parts/values";
import { glints, LUMINOUS, rampOf, specks, type Element } from "./element";

/** Rises gently, in veils and sparkles. */
export const healing: Element = {
  color: "#52e88c",
  ramp: rampOf("#032a26", "#0c9c80", "#fff060"),
  body: { pattern: "silk", scale: { x: 8, y: 4.2 }, churn: 1, glow: 0.1 },
  trail: { noise: "streaks", scale: { x: 12, y: 2 }, strength: 0.8, softness: 1.1, glow: 0.25 },
  chunk: {
    ...specks,
    textures: "vfx:plus",
    size: [0.2, 0.36],
    grow: [0, 1, 1, 0.8, 0],
    lifetime: [900, 1700],
    rotation: { spread: 0 },
    gravity: { y: -1.4 },
    amount: 0.2,
  },
  mote: { ...glints, gravity: { y: -1 }, material: { ...LUMINOUS, ramp: [COLOR, toward("#ffe060", 0.9)], exposure: 2 } },
  path: { type: "arc", params: { peakHeight: 0.15 } },
  points: 8,
  speed: 10,
  flow: 0.4,
  curl: 0.9,
  flicker: 0.05,
  reaction: ["flash"],
  shake: 0,
  rises: false,
};
