import { ALIGNED, most, type Layer, type Layers } from "./layer";
import { blaze, embers, flames, flash, glow, RED, rubble, scorch, shock, smoke, SOOT, sparks } from "./pieces";
import { COLOR, curve, HOT, toward, type Range } from "./values";

/** A ball of fire with a radius of 1.5 grid spaces, and all that it leaves behind. */
export const DETONATION: Layers = {
  scorch: scorch(3.3),
  rubble: rubble([0.1, 0.24], { burst: 14, speed: [5, 12] }),
  smoke: smoke([1.3, 1.8], { burst: 8, delay: 250, life: [1500, 2300], radius: [0.3, 0.9], speed: [0.6, 2], alpha: 0.7 }),
  glow: glow(5.2, { life: 900 }),
  shock: shock(5, { life: 400, tint: HOT }),
  sparks: sparks([0.2, 0.4], { burst: 30, speed: [5, 12], walls: "bounce" }),
  embers: embers([0.08, 0.17], { burst: 32, speed: [2, 7], walls: "bounce" }),
  billows: flames([1.1, 1.5], {
    texture: "smoke",
    burst: 14,
    life: [900, 1400],
    radius: [0.15, 0.3],
    speed: [3.4, 5],
    drag: 4.5,
    spin: [-50, 50],
    tint: curve(HOT, COLOR, toward(RED, 0.5), toward(SOOT, 0.85), "#4a4340", "#6b6663"),
  }),
  flames: flames([1.1, 1.5], { burst: 13, life: [600, 1100], radius: 0.25, speed: [0.8, 4.4], drag: 5 }),
  blaze: blaze([0.9, 1.4], { burst: 12, life: [550, 1100], radius: 0.2, speed: [0.5, 4], drag: 5, alpha: 0.5 }),
  flash: flash(4.4, { life: 200 }),
};

/** Where a small flame strikes. */
export const SINGE: Layers = {
  scorch: scorch(1.5, { life: 1800 }),
  smoke: smoke([0.6, 0.9], { burst: 6, delay: 100, life: [800, 1400], radius: 0.3, speed: [0.4, 1.2], alpha: 0.5 }),
  glow: glow(2.6, { life: 450 }),
  flames: flames([0.65, 0.95], { burst: 10, life: [350, 650], radius: 0.12, speed: [0.8, 3.2], drag: 6 }),
  blaze: blaze([0.5, 0.8], { burst: 8, life: [350, 600], radius: 0.1, speed: [0.4, 2.4], drag: 6 }),
  sparks: sparks([0.15, 0.3], { burst: 22, speed: [3, 8], angle: [-110, 110], walls: "bounce" }),
  flash: flash(2, { life: 170 }),
};

/** The head and the tail of a burning projectile that is `size` grid spaces wide. */
export function comet(size: number): Layer[] {
  const drifting = { radius: size * 0.08, speed: [0.1, size * 0.9] } satisfies Partial<Layer>;
  return [
    smoke([size * 0.8, size * 1.2], {
      ...drifting,
      texture: "fog",
      rate: 40,
      life: [500, 900],
      alpha: 0.5,
      fade: { in: 0.35, out: 0.6 },
    }),
    glow(size * 3, { rate: 40, life: 130, alpha: 0.4 }),
    flames([size, size * 1.25], { ...drifting, rate: 100, life: [240, 380], grow: [1, 0.7, 0.25] }),
    blaze([size * 0.8, size], { ...drifting, rate: 90, life: [130, 260], grow: [1, 0.7, 0.25], fade: { out: 0.7 } }),
    embers([0.07, 0.15], { rate: 60, life: [350, 800], radius: size * 0.3, speed: [0.3, 1.6] }),
  ];
}

/** A fire that keeps burning over a circle or ring. Its tongues lean up the screen, which reads as rising. */
export function hearth(radius: Range, size: number, rate: number): Layers {
  const rising = { radius, angle: [-108, -72], speed: [size * 0.8, size * 1.7] } satisfies Partial<Layer>;
  const tongue = {
    ...rising,
    ...ALIGNED,
    texture: "tongue",
    grow: [0.5, 1, 0.85, 0.4],
    swirl: size * 0.5,
    fade: { in: 0.2, out: 0.45 },
  };
  return {
    smoke: smoke([size * 0.8, size * 1.2], {
      ...rising,
      texture: "fog",
      rate: 5,
      drag: 0.3,
      swirl: 0.25,
      alpha: 0.5,
      fade: { in: 0.4, out: 0.55 },
    }),
    glow: glow(2 * most(radius) + 3.5 * size, {
      every: [180, 320],
      life: 800,
      alpha: [0.2, 0.3],
      fade: 0.45,
      behavior: "follow",
    }),
    flames: flames([size * 0.8, size * 1.25], {
      ...tongue,
      rate,
      life: [420, 680],
      alpha: 0.85,
    }),
    blaze: blaze([size * 0.55, size * 0.9], {
      ...tongue,
      rate: rate * 0.8,
      life: [320, 540],
    }),
    embers: embers([0.05, 0.11], { ...rising, rate: rate / 4, life: [700, 1400], angle: [-130, -50], drag: 0 }),
  };
}
