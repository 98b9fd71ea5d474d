import { COLOR, shade, toward } from "../presets/parts/values";
import { DUST, SPARK, type Element } from "./element";

const BOULDER = { pattern: "boulder", strength: 0, exposure: 1.15 };

/** Breaks the ground, and throws rocks and dust. */
export const earth: Element = {
  color: "#947652",
  ramp: [toward("#140e0a", 0.93), toward("#3a2c22", 0.75), COLOR, toward("#d8c4a0", 0.65), toward("#f4ead4", 0.9)],
  body: { pattern: "rubble", scale: { x: 11, y: 6.5 }, strength: 0.8 },
  trail: { noise: "streaks", scale: { x: 10, y: 2.4 }, strength: 0.9, softness: 1.1, exposure: 0.95 },
  splash: { exposure: 1.12 },
  ground: { ramp: ["#2a1e14", "#0e0a06"], noise: "cracks", scale: 5, strength: 0.92, softness: 0.45 },
  cloud: { ...DUST, size: [1.5, 2.3], lifetime: [1300, 1900], alpha: 0.5, sortLayer: 790 },
  fume: { ...DUST, lifetime: [1200, 1800], alpha: 0.55 },
  rises: false,
  points: 4,
  chunk: {
    textures: "vfx:orb",
    size: [0.3, 0.9],
    grow: [0.5, 1.25, 1.15, 1, 1, 1],
    lifetime: [900, 1400],
    rotation: { spread: 0 },
    material: BOULDER,
    fade: { out: 0.15 },
    amount: 0.8,
  },
  mote: {
    textures: "vfx:chip",
    size: [0.04, 0.12],
    lifetime: [700, 1300],
    stretch: 0.035,
    tint: [shade(-0.35), shade(0.2), shade(0.5)],
    fade: { out: 0.3 },
  },
  head: { texture: "vfx:orb", size: 1.7, material: BOULDER, animations: { function: "followPath", params: { orient: false } } },
  path: { type: "arc", params: { peakHeight: 0.08 } },
  spark: { ...SPARK, material: { pattern: "spikes", strength: 0, exposure: 1.3 } },
  flow: 0,
  light: 0,
  shake: 1.8,
};
