import type { Stuff } from "./layer";
import { COLOR, curve, shade, toward } from "./values";

export const RED = "#700008";
export const SOOT = "#171210";

/** From a dark backing, which shows on light maps, to the effect's colour. More exposure burns it white. */
export const ENERGY = [shade(-0.7), shade(-0.25), COLOR];
const FIERY = [toward(RED, 0.6), COLOR, toward("#f0f050", 0.5)];

/** Erosion that holds off, and then tears a thing apart by the end of its life. */
export const TEARING = { start: 0, end: 1, easing: "inQuad" };

/** Tongues and wisps of flame. */
export const FLAME: Stuff = {
  ramp: FIERY,
  pattern: "blaze",
  noise: "flames",
  scale: 4,
  strength: 0.9,
  softness: 0.3,
  warp: 0.55,
  churn: 4,
  glow: 0.55,
  exposure: { start: 2.3, end: 1.6 },
  erosion: { start: -0.05, end: 0.8 },
};

/** A rolling ball of fire, which a crust of soot closes over until it is smoke. */
export const BILLOW: Stuff = {
  ramp: ["#77706b", SOOT, toward(RED, 0.6), COLOR],
  pattern: "billow",
  noise: "billows",
  scale: 3,
  churn: 2,
  warp: 0.2,
  strength: 0.55,
  softness: 0.2,
  exposure: 1,
  erosion: curve(0, 0, 0.05, 0.3, 0.7),
};

/** Smoke that is lit from the top left, between a dark and a light colour. */
export function fumes(dark: unknown, light: unknown, changes: Stuff = {}): Stuff {
  const erosion = { start: 0, end: 0.5, easing: "inQuad" };
  return {
    ramp: [dark, light],
    pattern: "cumulus",
    noise: "billows",
    scale: 3.6,
    churn: 1.2,
    warp: 0.25,
    strength: 0.55,
    softness: 0.4,
    erosion,
    ...changes,
  };
}

/** Thin, curling vapour. */
export function wisps(ramp: unknown[], changes: Stuff = {}): Stuff {
  const erosion = { start: 0, end: 0.7 };
  return {
    ramp,
    noise: "flames",
    scale: 4.5,
    strength: 1,
    softness: 0.9,
    warp: 0.9,
    churn: 1.5,
    exposure: 1.5,
    erosion,
    ...changes,
  };
}

/** Magic that curls away in threads. */
export function threads(ramp: unknown[], changes: Stuff = {}): Stuff {
  return wisps(ramp, { pattern: "threads", noise: "clouds", scale: 4, warp: 0.6, exposure: 2.8, glow: 0.4, ...changes });
}

/** Energy that streams in fine strands along a ring, a ribbon or a beam. */
export function strands(changes: Stuff = {}): Stuff {
  const scale = { x: 9, y: 3.5 };
  return {
    ramp: ENERGY,
    noise: "streaks",
    scale,
    strength: 0.7,
    softness: 0.35,
    warp: 0.15,
    exposure: 3.2,
    glow: 0.35,
    ...changes,
  };
}
