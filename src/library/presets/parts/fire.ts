import { UPRIGHT, type Figure, type Layer, type Layers, type Stuff } from "./layer";
import { embers, fissures, flash, fume, glow, light, piece, rubble, scorch, shock, smoke, sparks, tracers } from "./pieces";
import { DISC, LASTING } from "./preset";
import { BILLOW, FLAME, fumes, TEARING } from "./stuff";
import { HOT, scaled, toward, type Zoom } from "./values";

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

/** Flame that licks outward from the middle of a shape, in tongues of about this length. */
export function licking(size: number, changes: Stuff = {}): Stuff {
  const flow = { mapping: "radial", scale: { x: 6.5 * size, y: 3.4 * size }, scroll: { x: 1.1, y: 0 } };
  return { ...FLAME, ...flow, exposure: 2, erosion: 0, ...changes };
}

/** A ball of fire with a radius of 1.5 grid spaces, and all that it leaves behind. */
export const DETONATION: Layers = {
  scorch: scorch(3.8),
  fissures: fissures(2.9),
  light: light(4.5, 1300, { intensity: 0.85, fadeIn: 40 }),
  shock: shock(2.7, {
    life: 460,
    alpha: 0.6,
    material: fumes("#8a7a68", "#fff0d8", { pattern: "mist", noise: "clouds", scale: 4, softness: 0.8, erosion: TEARING }),
  }),
  rubble: rubble([0.06, 0.16], { burst: 12, speed: [5, 12] }),
  corona: {
    shape: "circle",
    size: 2.3,
    feather: 1.5,
    life: 620,
    grow: [0.25, 1],
    material: licking(1.3, { scroll: { x: 3, y: 0 }, erosion: TEARING }),
    look: "glow",
  },
  billows: billows([0.8, 1.35], { burst: 18, life: [900, 1900], radius: [0.15, 0.3], speed: [3.6, 6.4] }),
  heart: billows([1.1, 1.6], { burst: 7, life: [1500, 2300], radius: 0.15, speed: [0.8, 3.2] }),
  tongues: flames([0.7, 1.3], {
    burst: 14,
    life: [350, 800],
    radius: 0.3,
    speed: [3, 10],
    drag: 5,
    spin: undefined,
    stretch: 0.07,
  }),
  sparks: sparks([0.2, 0.45], { burst: 34, life: [400, 900], speed: [6, 13], walls: "bounce" }),
  embers: embers([0.08, 0.18], { burst: 40, life: [1300, 2500], speed: [1, 6], walls: "bounce" }),
  bloom: glow(3.6, { life: 520, tint: HOT, alpha: 0.6, look: "light" }),
  flash: flash(4.2, { life: 170 }),
};

/** Where a small flame strikes, and splashes on along its way. */
export const SINGE: Layers = {
  scorch: scorch(2.4, { life: 1900 }),
  embers: embers([0.07, 0.15], { burst: 22, life: [900, 1600], speed: [1, 6], angle: [-80, 80], walls: "bounce" }),
  light: light(3, 700, { intensity: 0.7 }),
  billows: billows([0.7, 1.15], { burst: 9, life: [1000, 1700], speed: [2, 9], angle: [-50, 50] }),
  splash: flames([0.7, 1.2], {
    burst: 14,
    life: [450, 850],
    speed: [3, 10],
    angle: [-80, 80],
    drag: 5,
    spin: undefined,
    stretch: 0.08,
  }),
  cling: flames([0.6, 0.9], { rate: 22, duration: 900, life: [300, 500], radius: 0.35, speed: [0.3, 1] }),
  sparks: sparks([0.15, 0.3], { burst: 24, speed: [4, 11], angle: [-55, 55], walls: "bounce" }),
  flash: flash(2, { life: 150 }),
};

/** A burning projectile that is `size` grid spaces wide: its sprite, and what it leaves behind. */
export function comet(size: number, speed: number): [Record<string, unknown>, Layer[]] {
  const drifting = { radius: size * 0.1, speed: [0.1, size * 0.9] } satisfies Partial<Layer>;
  const tail = { ...FLAME, scale: { x: 9 * size, y: 3.6 * size }, scroll: { x: 2, y: 0 }, exposure: 2.2, erosion: 0 };
  const head = { ...FLAME, scale: 3.4, scroll: { x: -3, y: 0 }, strength: 0.45, exposure: 2.2, erosion: 0 };
  const halo = glow(size * 2.4, { rate: 50, life: 130, alpha: 0.35, fade: { out: 0.9 }, look: "light" });
  const ribbon = { width: scaled(size * 1.5), length: scaled(1.8 + size * 2), tailFade: 0.7, material: tail };
  return [
    { texture: "vfx:orb", size, speed, material: head, ribbon, aboveLighting: true },
    [
      smoke([size, size * 1.5], { ...drifting, rate: 50, life: [600, 1000], alpha: 0.35, fade: { in: 0.3, out: 0.6 } }),
      flames([size * 0.8, size * 1.1], { ...drifting, rate: 60, life: [260, 420], grow: [1, 0.9, 0.7] }),
      halo,
      embers([0.07, 0.15], { rate: 60, life: [350, 800], radius: size * 0.4, speed: [0.3, 1.6] }),
    ],
  ];
}

interface Hearth {
  /** Of what burns. */
  radius: number;
  /** It draws the flames, on a circle of radius `size` whose middle is `lift` radii up the screen. */
  pattern: string;
  size: number;
  lift: number;
  zoom?: Zoom;
}

/** A fire that keeps burning on a bed. Its flames and fumes lean up the screen, which reads as rising. */
export function hearth({ radius, pattern, size, lift, zoom }: Hearth, bed: Figure): Layers {
  const rising = { radius, drag: 0, fade: { in: 0.4, out: 0.4 } };
  const material = { pattern, noise: "flames", ramp: FLAME.ramp, exposure: 1.7, glow: 0.25 };
  const sparking = {
    angle: [-125, -55],
    life: [800, 1500],
    speed: [0.7, 1.5],
    swirl: 0.6,
    stretch: 0.03,
  } satisfies Partial<Layer>;
  return {
    light: light(2.7 + radius, 0, { ...LASTING, color: toward("#ffd060", 0.35), flicker: 0.3 }),
    smoke: fume([size * 0.95, size * 1.35], { ...rising, angle: [-100, -75], rate: 5, speed: [1, 1.4], alpha: 0.7 }),
    bed,
    flames: { ...DISC, size, offset: { y: scaled(-size * lift, zoom) }, material },
    embers: tracers([0.18, 0.3], { ...rising, ...sparking, rate: 6 + radius * 25 }),
  };
}
