import { COLOR, curve, shade, toward } from "../presets/parts/values";
import { glints, LUMINOUS, rampOf, wisps, type Element } from "./element";

/** Warps: spirals that will not hold still. */
export const psychic: Element = {
  color: "#ff4fc0",
  ramp: rampOf("#22083c", "#6818c0", "#ffc8f0"),
  body: {
    ramp: [toward("#40e8ff", 0.95), toward("#180848", 0.94), toward("#7818c8", 0.75), COLOR, shade(0.55), "#ffffff"],
    pattern: "marble",
    scale: { x: 7.5, y: 6.5 },
    strength: 0.4,
    churn: 1.5,
    glow: 0.2,
  },
  fume: wisps([toward("#6818c0", 0.8), COLOR, shade(0.5)]),
  chunk: null,
  mote: { ...glints, material: { ...LUMINOUS, ramp: [COLOR, toward("#40e8ff", 0.9)], exposure: 2 }, amount: 0.7 },
  sign: {
    textures: "vfx:eye",
    size: [0.62, 0.62],
    lifetime: [850, 850],
    rotation: { spread: 0 },
    scale: { x: 1, y: curve(0, 1, 1, 1, 0) },
    material: { ...LUMINOUS, exposure: 2.4, noise: "clouds", strength: 0.25, churn: 3 },
    fade: 0.2,
  },
  path: { type: "weave", params: { arcCount: 3, amplitude: 0.05 } },
  points: 3,
  flow: 0.4,
  curl: 0.15,
  reaction: ["shiver", "flash"],
  shake: 0.4,
  rises: false,
};
