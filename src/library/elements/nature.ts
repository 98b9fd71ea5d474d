import { COLOR, curve, shade, toward } from "../presets/parts/values";
import { CORONA, RADIANCE, SPARK, specks, type Element } from "./element";

const SAP = [shade(-0.2), COLOR, toward("#c8f050", 0.75), toward("#fcffd8", 0.92)];

/** Grows: thorny vines and whirling leaves. */
export const nature: Element = {
  color: "#4f9e2c",
  ramp: [toward("#101608", 0.92), toward("#70502a", 0.92), COLOR, toward("#b8e04a", 0.7), toward("#f4ffc0", 0.9)],
  body: { pattern: "vines", scale: { x: 8, y: 9 } },
  splash: { scale: { x: 8, y: 13 }, exposure: 1.15 },
  ground: { pattern: "vines", mapping: "radial", twist: 0.5, scale: { x: 7, y: 11 } },
  fume: { ...specks, material: { ...(specks.material as object), ramp: [COLOR, toward("#e8f060", 0.8)] }, amount: 3 },
  rises: false,
  chunk: {
    textures: "vfx:leaf",
    size: [0.28, 0.52],
    grow: [0.4, 1, 1, 1, 0.7],
    lifetime: [900, 1500],
    rotation: { speed: [-260, 260] },
    scale: { x: 1, y: curve(1, 0.4, 1, 0.5, 1) },
    tint: [toward("#8cd838", 0.6), toward("#c8f050", 0.8), shade(0.1)],
    fade: { out: 0.2 },
    amount: 1.2,
  },
  mote: {
    ...specks,
    material: null,
    textures: "vfx:petal",
    size: [0.1, 0.18],
    grow: [0.3, 1, 1, 0],
    rotation: { speed: [-200, 200] },
    tint: ["#ffd0e4", "#fff2a8"],
    amount: 0.4,
  },
  head: { texture: "vfx:orb", size: 2.6, material: { ...CORONA, ramp: SAP, warp: 1, twist: 1.4, exposure: 1.1 } },
  spark: { ...SPARK, material: { ...RADIANCE, pattern: "spikes", ramp: SAP } },
  path: { type: "weave", params: { arcCount: 2, amplitude: 0.06 } },
  flow: 0,
  curl: 0.7,
  light: 0,
  shake: 0.4,
  still: { mapping: "flat", warp: 1 },
};
