import { shade } from "../presets/parts/values";
import { rampOf, type Element } from "./element";
import { steel } from "./steel";

/** What teeth and claws are made of when they have no element. */
export const blood: Element = {
  ...steel,
  color: "#d01c18",
  ramp: rampOf("#160204", "#500408", "#ff9a78"),
  body: { ...steel.body, softness: 0.25, exposure: 0.7, glow: 0 },
  ground: { ramp: [shade(-0.35), shade(-0.6)], noise: "billows", scale: 2, strength: 1, softness: 0.08 },
  cloud: {
    textures: "vfx:fog",
    size: [0.9, 1.3],
    grow: [0.5, 1],
    lifetime: [450, 750],
    tint: shade(-0.3),
    alpha: 0.5,
    fade: { out: 0.7 },
  },
  mote: {
    textures: "vfx:droplet",
    size: [0.08, 0.22],
    grow: [1, 1, 0.4],
    lifetime: [400, 800],
    stretch: 0.02,
    tint: [shade(-0.1), shade(-0.4)],
  },
};
