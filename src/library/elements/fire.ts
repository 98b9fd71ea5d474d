import { BILLOW } from "../presets/parts/stuff";
import { COLOR, curve, toward } from "../presets/parts/values";
import { ALIGNED, puff, SCAR, specks, type Element } from "./element";

const FLAME = [COLOR, toward("#f4f060", 0.6), toward("#fffcc0", 0.92)];

/** Billows, licks and throws embers. Its smoke lies under its flames, and shows as they die. */
export const fire: Element = {
  color: "#ff6a12",
  ramp: [toward("#1c1412", 0.96), toward("#90100a", 0.65), ...FLAME],
  still: { mapping: "flat", scale: 6, churn: 3 },
  ground: {
    ...SCAR,
    strength: 0.55,
    softness: 0.5,
    ramp: ["#140d0a", "#140d0a", "#1c100a", toward("#80100a", 0.4), toward("#f4f060", 0.4)],
  },
  cloud: puff(BILLOW, { size: [1.3, 1.9], lifetime: [1300, 1900], fade: { in: 30, out: 0.6 }, sortLayer: 790 }),
  fume: puff(
    { ramp: ["#2a140c", "#4a2c1c", "#705040"], softness: 0.8 },
    { size: [1.3, 2], alpha: 0.36, sortLayer: 645, aboveLighting: false },
  ),
  chunk: puff(
    {
      // Soot would show as a grey patch on the flames beneath.
      ramp: [toward("#d02808", 0.4), toward("#d02808", 0.4), ...FLAME],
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
  mote: { ...specks, size: [0.08, 0.2], stretch: 0.07, drift: 0.9, amount: 1.2 },
  points: 3,
  light: 0.8,
  flicker: 0.35,
};
