import { ALIGNED, type Figure, type Stuff } from "./layer";
import { piece } from "./pieces";
import { curve, shade, toward } from "./values";

const ICY = [toward("#06205c", 0.7), shade(-0.1), shade(0.55), "#ffffff"];

/** It stands whole, and then breaks along its facets. */
const CRYSTAL: Stuff = {
  ramp: ICY,
  noise: "crystals",
  scale: 1.6,
  strength: 0.2,
  softness: 0.4,
  edge: 0.7,
  edgeWidth: 0.9,
  relief: 0.2,
  exposure: 1.08,
  erosion: curve(0, 0, 0, 0, 0, 0, 1),
};

/** Ice that grows over the ground in plates, and breaks up. */
export function rime(radius: number, changes: Partial<Figure> = {}): Figure {
  const material = {
    ramp: ICY,
    pattern: "rime",
    noise: "streaks",
    mapping: "radial",
    scale: { x: 5, y: 4.5 },
    strength: 0.85,
    softness: 0.22,
    erosion: curve(0, 0, 0, 0.05, 0.3, 1),
  };
  return {
    shape: "circle",
    size: radius,
    feather: radius * 0.75,
    life: 2400,
    head: curve(0, 0.9, 1, 1, 1, 1, 1, 1, 1, 1, 1),
    material,
    alpha: 0.72,
    look: "ground",
    ...changes,
  };
}

/** Spikes that shoot up from where they are born, and point away from the middle. */
export const spikes = piece({
  texture: "crystal",
  life: [1000, 1200],
  grow: [0.1, 1.05, 1, 1, 1, 1, 1, 1, 1, 1],
  particleAnchor: { x: 0.15, y: 0.5 },
  speed: 1,
  drag: 8,
  rotation: { ...ALIGNED.rotation, spread: 0.25 },
  material: CRYSTAL,
  fade: { out: 0.05 },
  look: "glow",
});

export const splinters = piece({
  texture: "crystal",
  life: [500, 1000],
  drag: 4,
  spin: [-500, 500],
  material: { ramp: ICY, exposure: 1.3 },
  fade: { out: 0.4 },
  look: "glow",
  walls: "bounce",
});
