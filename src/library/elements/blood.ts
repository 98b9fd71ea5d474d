import { shade } from "../presets/parts/values";
import { puff, RADIANCE, rampOf, SPARK, type Element } from "./element";
import { steel } from "./steel";

/** What teeth and claws are made of when they have no element. */
export const blood: Element = {
  ...steel,
  light: 0,
  color: "#d01c18",
  ramp: rampOf("#160204", "#500408", "#ff9a78"),
  body: { ...steel.body, softness: 0.3, exposure: 0.7, glow: 0 },
  splash: { pattern: "ooze", noise: "clouds", scale: { x: 6, y: 1.8 }, strength: 0.9, exposure: 0.8 },
  ground: { pattern: "ooze", scale: 2.4, exposure: 0.6 },
  fume: puff({ exposure: 0.7 }, { size: [0.8, 1.2], lifetime: [500, 900], alpha: 0.4 }),
  mote: {
    textures: "vfx:droplet",
    size: [0.06, 0.2],
    grow: [1, 1, 0.4],
    lifetime: [400, 900],
    stretch: 0.03,
    tint: [shade(-0.1), shade(-0.4)],
  },
  spark: { ...SPARK, material: { ...RADIANCE, pattern: "spikes", exposure: 0.6, glow: 0 } },
};
