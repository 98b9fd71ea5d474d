import { shade } from "../presets/parts/values";
import { CARVED, rampOf, type Element } from "./element";

/** Geometric: hard panes of pure energy. */
export const force: Element = {
  color: "#8a7dff",
  ramp: rampOf("#140c48", "#4a28c8", "#c8e4ff"),
  body: { pattern: "hexes", scale: 3.4, glow: 0.3 },
  chunk: {
    textures: "vfx:hex",
    size: [0.2, 0.48],
    grow: [0.3, 1, 1, 0.9, 0],
    lifetime: [500, 900],
    rotation: { spread: 0 },
    material: { ...CARVED, glow: 0.3 },
  },
  head: { texture: "vfx:hex", size: 0.8, tint: shade(0.75), animations: { function: "spin", params: { speed: 500 } } },
  speed: 15,
  flow: 0,
  flicker: 0,
  shake: 1.3,
};
