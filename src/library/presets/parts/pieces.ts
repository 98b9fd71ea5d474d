import { UPRIGHT, type Figure, type Layer, type Layers, type Light, type Stuff } from "./layer";
import { ENERGY, fumes, RED, strands, TEARING, threads, wisps } from "./stuff";
import { COLOR, curve, HOT, scaled, shade, toward, type Range } from "./values";

/** A layer that many presets have, with some of its options changed. */
export function piece(base: Omit<Layer, "size">) {
  return (size: Range, changes: Partial<Layer> = {}): Layer => ({ ...base, size, ...changes });
}

export function light(radius: number, life: number, changes: object = {}): Light {
  return { light: radius, life, color: shade(0.1), intensity: 0.55, ...changes };
}

export const flash = piece({
  texture: "orb",
  life: 240,
  grow: [0.5, 1],
  material: { ramp: [COLOR], pattern: "flash", exposure: { start: 3.6, end: 2.4 }, glow: 0.7 },
  fade: { out: 0.8 },
  look: "glow",
});

/** A haze of colour. It is not additive, which would vanish on a light map. */
export const glow = piece({ texture: "glow", life: 600, alpha: 0.55, fade: { in: 0.1, out: 0.8 }, look: "glow" });

/** A front of pressure that rushes outward and frays. */
export function shock(radius: number, changes: Partial<Figure> = {}): Figure {
  const material = strands({
    mapping: "radial",
    scale: { x: 12, y: 7 },
    strength: 0.55,
    softness: 0.8,
    exposure: 2.6,
    erosion: TEARING,
  });
  const body = { width: radius * 0.45, feather: radius * 0.04, innerFeather: radius * 0.6 };
  return { shape: "ring", size: radius, ...body, life: 420, grow: [0.15, 1], material, fadeOut: 250, look: "glow", ...changes };
}

export const scorch = piece({
  texture: "scorch",
  life: 2800,
  tint: "#140d0a",
  alpha: 0.75,
  fade: { in: 150, out: 0.5 },
  look: "ground",
});

/** Cracks in the ground that glow, and cool. */
export const fissures = piece({
  texture: "orb",
  life: 2900,
  material: {
    ramp: [toward(RED, 0.7), COLOR],
    noise: "cracks",
    scale: 1.3,
    warp: 0.2,
    strength: 1.3,
    softness: 0.15,
    exposure: { start: 4, end: 2.2 },
    erosion: { start: -0.1, end: 0.6, easing: "inCubic" },
  },
  fade: { in: 150, out: 0.3 },
  look: "ground",
});

/** Its quads stay upright, so that all puffs are lit from one side. */
export const smoke = piece({
  texture: "orb",
  life: [1100, 1900],
  grow: [0.5, 1.3],
  ...UPRIGHT,
  drag: 3,
  material: fumes("#1d1a18", "#7d7671"),
  alpha: 0.7,
  fade: { in: 0.15, out: 0.5 },
});

/** The thin, curling smoke of something small. */
export const fume = piece({
  ...smoke(0),
  material: threads(["#35302d", "#a8a09a"], { scale: 5, strength: 0.6, exposure: 1.2, glow: 0, erosion: { start: 0, end: 0.4 } }),
  alpha: 0.6,
  fade: { in: 0.3, out: 0.5 },
});

export const mist = piece({
  ...smoke(0),
  rotation: { speed: [-40, 40] },
  material: wisps([COLOR, shade(0.6), "#ffffff"], { pattern: "mist", noise: "clouds", strength: 0.65, exposure: 1.2 }),
  look: "glow",
});

const GLOWING = { ramp: [toward(RED, 0.5), COLOR], exposure: curve(4, 3, 2.2, 1.2), glow: 0.3, softness: 0.6 };

export const sparks = piece({
  texture: "streak",
  life: [300, 750],
  grow: [1, 0.9, 0.3],
  stretch: 0.04,
  drag: 3,
  scale: { x: 1, y: 1.6 },
  material: GLOWING,
  fade: { out: 0.3 },
  look: "glow",
});

/** Sparks whose trails bend, and cool from white to red. */
export function tracers(size: Range, changes: Partial<Layer> = {}, color: unknown = COLOR): Layer {
  const ramp = [toward(RED, 0.75), color];
  const material = { pattern: "tracer", ramp, exposure: { start: 3.4, end: 1.6 }, glow: 0.45, softness: 0.04, warp: 1 };
  return sparks(size, {
    texture: "orb",
    scale: 1,
    grow: [1, 1, 0.6],
    stretch: 0.15,
    particleAnchor: { x: 0.7, y: 0.5 },
    material,
    ...changes,
  });
}

export const embers = piece({
  texture: "mote",
  scale: 1.5,
  life: [900, 2000],
  grow: [1, 0.9, 0.4],
  drag: 2.5,
  swirl: 0.5,
  material: GLOWING,
  look: "glow",
});

/** Points of magic with a white heart. */
export const motes = piece({
  texture: "mote",
  scale: 1.6,
  life: [500, 1000],
  grow: [0.3, 1, 0.7, 0.8, 0],
  material: { ramp: [COLOR], exposure: 3.2, glow: 0.5, softness: 0.7 },
  fade: { out: 0.2 },
  look: "glow",
});

export const glints = piece({ ...motes(0), texture: "shine", scale: 1.8, rotation: { spread: 0.2 } });

export const rubble = piece({
  texture: "rock",
  life: [900, 1500],
  drag: 4.5,
  spin: [-200, 200],
  tint: ["#4a4038", "#7f7266"],
  fade: { out: 0.3 },
  walls: "bounce",
});

/** A circle of signs that burns itself in, and crumbles. */
export const rune = piece({
  texture: "rune",
  life: 900,
  grow: [0.85, 1],
  spin: 50,
  material: {
    ramp: ENERGY,
    noise: "clouds",
    scale: 1.5,
    churn: 3,
    strength: 0.4,
    softness: 0.3,
    exposure: 2.6,
    erosion: curve(0.9, 0, -0.1, 0, 1),
  },
  fade: { out: 0.1 },
  look: "glow",
});

/** Strands that whirl into a middle. */
export function vortex(radius: number, life: number, changes: Partial<Figure> = {}): Figure {
  const material = strands({
    mapping: "radial",
    twist: 2.2 / radius,
    scale: { x: 9 * radius, y: 6 * radius },
    scroll: { x: -3, y: 0 },
    strength: 0.95,
    erosion: curve(0.7, 0.1, 0, 0.1, 0.8),
  });
  return { shape: "circle", size: radius, feather: radius * 0.9, life, spin: 260, material, look: "glow", ...changes };
}

/** Power that a caster draws in for `duration` ms, from beyond the token's rim. `material` is what it is made of. */
export function windUp(duration: number, size: number, material?: Stuff): Layers {
  const life = duration + 160;
  const inward = { mapping: "radial", twist: 0.8 / size, scale: { x: 4.5 * size, y: 5.5 * size }, scroll: { x: -4, y: 0 } };
  const ring = { shape: "ring", width: 1.15 * size, feather: 0.7 * size, innerFeather: 0.3 * size, grow: [1.1, 1, 0.85, 0.55] };
  return {
    castLight: light(2.2 * size, life + 200, { fadeIn: duration, fadeOut: 300, intensity: 0.45 }),
    ...(material && {
      gather: vortex(1.55 * size, life, {
        ...ring,
        material: { ...material, ...inward, erosion: curve(0.7, 0.2, 0.15, 0.2, 0.8) },
      }),
    }),
    drawn: sparks(0.25 * size, {
      rate: 60,
      duration: duration - 150,
      life: 220,
      radius: [1.1 * size, 1.5 * size],
      speed: 4.5 * size,
      velocity: { speed: scaled(4.5 * size), radial: true, angle: 160 },
      drag: 0,
      material: undefined,
      tint: curve(COLOR, HOT),
      fade: { in: 0.4, out: 0.2 },
    }),
    charge: motes(0.8 * size, { life, grow: [0, 0.5, 1, 0.3] }),
  };
}
