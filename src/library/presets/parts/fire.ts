import { ALIGNED, most, UPRIGHT, type Layer, type Layers } from "./layer";
import { embers, fissures, flash, light, piece, rubble, scorch, shock, smoke, sparks } from "./pieces";
import { LASTING } from "./preset";
import { BILLOW, FLAME, fumes, TEARING, wisps } from "./stuff";
import { scaled, type Range } from "./values";

export const flames = piece({
  texture: "orb",
  life: [450, 800],
  grow: [0.5, 1.15],
  spin: [-110, 110],
  material: FLAME,
  fade: { in: 30, out: 0.15 },
  look: "glow",
});

export const billows = piece({
  texture: "orb",
  life: [1300, 1900],
  grow: [0.55, 1, 1.1, 1.2, 1.3, 1.35],
  ...UPRIGHT,
  drag: 6,
  material: BILLOW,
  fade: { in: 20, out: 0.4 },
  look: "glow",
});

/** A ball of fire with a radius of 1.5 grid spaces, and all that it leaves behind. */
export const DETONATION: Layers = {
  scorch: scorch(3.6),
  fissures: fissures(2.7),
  light: light(4.5, 1300, { intensity: 1.6, fadeIn: 40 }),
  shock: shock(2.5, {
    life: 380,
    alpha: 0.55,
    material: fumes("#8a7a68", "#fff0d8", { pattern: undefined, noise: "clouds", scale: 2, softness: 1, erosion: TEARING }),
  }),
  rubble: rubble([0.06, 0.16], { burst: 12, speed: [5, 12] }),
  tongues: flames([0.9, 1.3], {
    burst: 12,
    life: [320, 560],
    radius: 0.3,
    speed: [6, 10],
    drag: 6,
    spin: undefined,
    stretch: 0.06,
  }),
  billows: billows([1.05, 1.4], { burst: 13, life: [1100, 1700], radius: [0.2, 0.3], speed: [4, 5.4] }),
  heart: billows([1.3, 1.7], { burst: 6, life: [1700, 2200], radius: 0.15, speed: [0.8, 2.8] }),
  sparks: sparks([0.15, 0.35], { burst: 26, speed: [6, 13], walls: "bounce" }),
  embers: embers([0.08, 0.18], { burst: 36, speed: [2, 7], walls: "bounce" }),
  flash: flash(4.2, { life: 170 }),
};

/** Where a small flame strikes, and splashes on along its way. */
export const SINGE: Layers = {
  scorch: scorch(1.7, { life: 1800 }),
  light: light(3, 700, { intensity: 1.3 }),
  billows: billows([0.6, 0.95], { burst: 7, life: [800, 1300], speed: [1, 7], angle: [-35, 35] }),
  splash: flames([0.55, 0.9], {
    burst: 14,
    life: [300, 600],
    speed: [3, 9],
    angle: [-65, 65],
    drag: 5,
    spin: undefined,
    stretch: 0.08,
  }),
  cling: flames([0.45, 0.7], { rate: 22, duration: 600, life: [300, 500], radius: 0.35, speed: [0.3, 1] }),
  sparks: sparks([0.15, 0.3], { burst: 24, speed: [4, 11], angle: [-55, 55], walls: "bounce" }),
  flash: flash(2, { life: 150 }),
};

/** A burning projectile that is `size` grid spaces wide: its sprite, and what it leaves behind. */
export function comet(size: number, speed: number): [Record<string, unknown>, Layer[]] {
  const drifting = { radius: size * 0.1, speed: [0.1, size * 0.9] } satisfies Partial<Layer>;
  const tail = { ...FLAME, scale: { x: 5 * size, y: 2.6 * size }, scroll: { x: 2, y: 0 }, exposure: 3.6, erosion: 0 };
  const head = { ...FLAME, scale: 2.4, scroll: { x: -3, y: 0 }, strength: 0.45, exposure: 3.6, erosion: 0 };
  const ribbon = { width: scaled(size * 1.25), length: scaled(1.2 + size * 2), tailFade: 0.7, material: tail };
  return [
    { texture: "vfx:orb", size, speed, material: head, ribbon, aboveLighting: true },
    [
      smoke([size * 0.7, size], { ...drifting, rate: 40, life: [600, 1000], alpha: 0.45, fade: { in: 0.3, out: 0.6 } }),
      flames([size * 0.8, size * 1.1], { ...drifting, rate: 60, life: [260, 420], grow: [1, 0.9, 0.7] }),
      embers([0.07, 0.15], { rate: 60, life: [350, 800], radius: size * 0.4, speed: [0.3, 1.6] }),
    ],
  ];
}

/** A fire that keeps burning over a circle or ring. It licks outward, and its fumes lean up the screen, which reads as rising. */
export function hearth(radius: Range, size: number, rate: number): Layers {
  const rising = { radius, angle: [-115, -65], speed: [size * 0.8, size * 1.7] } satisfies Partial<Layer>;
  const reach = most(radius) + size * 0.75;
  const licking = {
    ...FLAME,
    mapping: "radial",
    scale: { x: 4.5 * size, y: 2.2 * size },
    scroll: { x: 1.1, y: 0 },
    strength: 0.85,
    exposure: 3.6,
    erosion: 0,
  };
  const isRing = Array.isArray(radius);
  return {
    light: light(reach + 2.2, 0, { ...LASTING, flicker: 0.3, intensity: 0.9 }),
    smoke: smoke([size, size * 1.5], {
      ...rising,
      rate: 6,
      drag: 0.3,
      swirl: 0.25,
      alpha: 0.7,
      material: wisps(["#4d4743", "#1d1a18"]),
      fade: { in: 0.4, out: 0.5 },
    }),
    bed: {
      shape: isRing ? "ring" : "circle",
      size: reach,
      width: reach - most(radius) * 0.55,
      feather: size * 0.75,
      innerFeather: 0.2,
      ...LASTING,
      material: licking,
      look: "glow",
    },
    flames: flames([size * 0.8, size * 1.25], {
      ...rising,
      ...ALIGNED,
      spin: undefined,
      rate,
      life: [420, 720],
      scale: { x: 1.25, y: 0.8 },
      grow: [0.6, 1, 0.9, 0.7],
      swirl: size * 0.7,
      fade: { in: 0.15, out: 0.15 },
    }),
    embers: embers([0.06, 0.13], { ...rising, rate: rate / 3, life: [700, 1400], angle: [-150, -30], drag: 0 }),
  };
}
