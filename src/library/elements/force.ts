import { curve, shade, toward } from "../presets/parts/values";
import { LUMINOUS, rampOf, SPARK, type Element } from "./element";

/** Geometric: hard panes of pure energy. */
export const force: Element = {
  color: "#7d78ff",
  ramp: rampOf("#100840", "#4018c8", "#70e8ff"),
  body: { pattern: "hexes", scale: { x: 7, y: 4 }, strength: 0.2, glow: 0.25 },
  ground: {
    ramp: [toward("#100840", 0.85), toward("#4018c8", 0.6), shade(0.5)],
    noise: "cracks",
    scale: 5,
    strength: 0.95,
    softness: 0.4,
  },
  fume: null,
  chunk: {
    textures: "vfx:hex",
    size: [0.18, 0.46],
    grow: [0.3, 1, 1, 0.9, 0],
    lifetime: [500, 900],
    rotation: { speed: [-120, 120] },
    scale: { x: 1, y: curve(1, 0.4, 1, 0.6) },
    material: { ...LUMINOUS, exposure: 2.2 },
    amount: 0.7,
  },
  head: { texture: "vfx:hex", size: 1.1, material: LUMINOUS, animations: { function: "spin", params: { speed: 500 } } },
  rises: false,
  points: 6,
  speed: 15,
  flicker: 0,
  shake: 1.3,
  still: { warp: 1, strength: 0 },
  spark: SPARK,
};
