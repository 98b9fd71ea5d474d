import { ALIGNED, type Layer, type Layers } from "./layer";
import { blaze, embers, flames, flash, glow, rubble, scorch, shock, smoke, sparks } from "./pieces";
import { COLOR, curve, HOT, shade, toward } from "./values";

/** A ball of fire with a radius of 1.5 grid spaces, and all that it leaves behind. */
export const DETONATION: Layers = {
  scorch: scorch(3.3),
  rubble: rubble([0.08, 0.2], { burst: 16, radius: 0.3, speed: [4, 11] }),
  smoke: smoke([1.1, 1.7], { burst: 18, delay: 120, life: [1300, 2300], radius: [0.2, 0.8], speed: [0.6, 2.4], alpha: 0.75 }),
  glow: glow(5.2, { life: 800 }),
  shock: shock(5, { tint: HOT, alpha: 0.85 }),
  flames: flames([1, 1.55], { burst: 34, life: [600, 1100], radius: 0.3, speed: [1.2, 5.4], drag: 5 }),
  blaze: blaze([0.9, 1.4], { burst: 22, life: [400, 850], radius: 0.25, speed: [0.5, 4.6], drag: 5 }),
  sparks: sparks([0.2, 0.4], { burst: 36, radius: 0.2, speed: [4, 11], walls: "bounce" }),
  embers: embers([0.08, 0.18], { burst: 44, radius: 0.5, speed: [0.8, 4.5] }),
  flash: flash(4.4, { life: 200 }),
};

/** Where a small flame strikes. */
export const SINGE: Layers = {
  scorch: scorch(1.5, { life: 1800 }),
  smoke: smoke([0.6, 0.9], { burst: 6, delay: 100, life: [800, 1400], radius: 0.3, speed: [0.4, 1.2], alpha: 0.5 }),
  glow: glow(2.6, { life: 450 }),
  flames: flames([0.55, 0.85], { burst: 14, life: [350, 650], radius: 0.12, speed: [0.8, 3.2], drag: 6 }),
  blaze: blaze([0.45, 0.75], { burst: 9, life: [250, 450], radius: 0.1, speed: [0.4, 2.4], drag: 6 }),
  sparks: sparks([0.15, 0.3], { burst: 22, speed: [2, 7], angle: [-110, 110], walls: "bounce" }),
  flash: flash(2, { life: 170 }),
};

/** The head and the tail of a burning projectile that is `size` grid spaces wide. */
export function comet(size: number): Layer[] {
  const drifting = { radius: size * 0.08, speed: [0.1, size * 0.9] } satisfies Partial<Layer>;
  return [
    smoke([size * 0.6, size * 0.9], { ...drifting, rate: 40, life: [500, 900], alpha: 0.35, fade: { in: 0.35, out: 0.6 } }),
    flames([size * 0.9, size * 1.2], { ...drifting, rate: 130, life: [220, 380], grow: [1, 0.8, 0.35] }),
    blaze([size * 0.7, size], { ...drifting, rate: 110, life: [130, 260], grow: [1, 0.7, 0.25], fade: { out: 0.7 } }),
    embers([0.07, 0.15], { rate: 60, life: [350, 800], radius: size * 0.3, speed: [0.3, 1.6] }),
  ];
}

/** A fire that keeps burning over a circle. Its tongues lean up the screen, which reads as rising. */
export function hearth(radius: number, size: number, rate: number): Layers {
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
      rate: rate / 6,
      drag: 0.3,
      swirl: 0.25,
      alpha: 0.4,
      fade: { in: 0.4, out: 0.55 },
    }),
    glow: glow(2 * radius + 3.5 * size, { every: [180, 320], life: 800, alpha: [0.2, 0.3], fade: 0.45, behavior: "follow" }),
    flames: flames([size * 0.8, size * 1.25], {
      ...tongue,
      rate,
      life: [420, 680],
      tint: curve(COLOR, COLOR, toward("#800010", 0.5)),
    }),
    blaze: blaze([size * 0.55, size * 0.9], {
      ...tongue,
      rate: rate * 0.7,
      life: [280, 480],
      tint: curve(HOT, HOT, shade(-0.1)),
    }),
    embers: embers([0.05, 0.11], { ...rising, rate: rate / 4, life: [700, 1400], angle: [-130, -50], drag: 0 }),
  };
}
