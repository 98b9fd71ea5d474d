import { BILLOW } from "../presets/parts/stuff";
import { COLOR, curve, shade, toward } from "../presets/parts/values";
import { ALIGNED, puff, SCAR, sparks, wisps, type Element } from "./element";

/** Its smoke lies under its flames, and shows as they die. */
const BENEATH = { sortLayer: 790 };

/** Billows, licks and throws embers. */
export const fire: Element = {
  color: "#ff6a12",
  ramp: [toward("#1c1412", 0.96), toward("#90100a", 0.65), COLOR, toward("#f4f060", 0.6), shade(0.88)],
  still: { mapping: "flat", scale: 6, churn: 3 },
  ground: {
    ...SCAR,
    noise: "flames",
    scale: 3,
    strength: 0.7,
    softness: 0.55,
    warp: 0.3,
    ramp: ["#140d0a", "#140d0a", "#1c100a", toward("#80100a", 0.4), toward("#f4f060", 0.4)],
  },
  cloud: puff(BILLOW, { size: [1.3, 1.9], lifetime: [1300, 1900], fade: { in: 30, out: 0.6 }, ...BENEATH }),
  fume: wisps(["#4d4743", "#1d1a18"], BENEATH),
  chunk: puff(
    {
      pattern: "tongues",
      noise: "flames",
      scale: 7,
      scroll: { x: 2 },
      churn: 3,
      glow: 0.2,
      exposure: curve(1.15, 1, 0.7),
      erosion: curve(0, 0.1, 0.65),
    },
    { size: [0.7, 1.1], lifetime: [400, 750], rotation: ALIGNED, scale: { x: 1.2, y: 0.75 }, fade: { in: 0.1, out: 0.2 } },
  ),
  mote: { ...sparks, size: [0.08, 0.2], lifetime: [700, 1500], drift: 0.8 },
  head: {
    texture: "vfx:orb",
    size: 1.15,
    material: { pattern: "tongues", noise: "flames", ramp: [shade(-0.6), COLOR], scroll: { x: -3 }, exposure: 3.2 },
  },
  points: 3,
  light: 0.8,
  flicker: 0.35,
};
