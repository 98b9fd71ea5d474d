import { COLOR, shade } from "../presets/parts/values";
import { glints, haze, rampOf, type Element } from "./element";

/** Rises gently, in veils and sparkles. */
export const healing: Element = {
  color: "#52e88c",
  ramp: rampOf("#0a5040", "#12a878", "#f4ffb0"),
  body: { pattern: "silk", scale: { x: 7, y: 3 }, glow: 0.2 },
  cloud: { ...haze, textures: "vfx:glow", tint: shade(0.4), alpha: 0.3 },
  chunk: {
    textures: "vfx:cross",
    size: [0.16, 0.34],
    grow: [0, 1, 1, 0.8, 0],
    lifetime: [900, 1400],
    rotation: { spread: 0 },
    gravity: { y: -1.6 },
    tint: [shade(0.5), shade(0.9)],
    amount: 0.6,
  },
  mote: { ...glints, gravity: { y: -1.6 }, tint: ["#fff2a8", shade(0.8)], amount: 1 },
  path: { type: "arc", params: { peakHeight: 0.15 } },
  speed: 10,
  flow: 0.4,
  curl: 0.9,
  flicker: 0.05,
  reaction: ["flash"],
  shake: 0,
};
