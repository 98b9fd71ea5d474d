import { curve } from "../presets/parts/values";
import { LUMINOUS, rampOf, SPARK, type Element } from "./element";

/** Geometric: hard panes of pure energy. */
export const force: Element = {
  color: "#6f62ff",
  ramp: rampOf("#100840", "#4018c8", "#70e8ff"),
  body: { pattern: "hexes", scale: { x: 7, y: 4 }, strength: 0.2, glow: 0.25 },
  fume: null,
  chunk: {
    textures: "vfx:hex",
    size: [0.18, 0.46],
    grow: [0.3, 1, 1, 0.9, 0],
    lifetime: [500, 900],
    rotation: { speed: [-120, 120] },
    scale: { x: 1, y: curve(1, 0.4, 1, 0.6) },
    material: { ...LUMINOUS, exposure: 2.1 },
    amount: 0.7,
  },
  rises: false,
  points: 6,
  speed: 15,
  flicker: 0,
  shake: 1.3,
  still: { warp: 1, strength: 0 },
  spark: SPARK,
};
