import { ALIGNED, type Layer, type Layers } from "./layer";
import { COLOR, curve, HOT, scaled, shade, toward, type Range } from "./values";

/** A layer that many presets have, with some of its options changed. */
function piece(base: Omit<Layer, "size">) {
  return (size: Range, changes: Partial<Layer> = {}): Layer => ({ ...base, size, ...changes });
}

export const RED = "#800010";
export const SOOT = "#2a2523";

const GLOWING = curve(shade(0.7), HOT, COLOR, COLOR, toward(RED, 0.5));

export const flash = piece({ texture: "flare", life: 240, grow: [0.4, 1], tint: shade(0.75), fade: { out: 0.8 }, look: "light" });

/** Coloured light on the surroundings. It is not additive, which would vanish on a light map. */
export const glow = piece({ texture: "glow", life: 600, alpha: 0.55, fade: { in: 0.1, out: 0.8 }, look: "glow" });

export const shock = piece({ texture: "shock", life: 480, grow: [0.1, 1], fade: { out: 0.75 }, look: "glow" });

export const scorch = piece({
  texture: "scorch",
  life: 2800,
  tint: "#140d0a",
  alpha: 0.75,
  fade: { in: 150, out: 0.5 },
  look: "ground",
});

export const smoke = piece({
  texture: "smoke",
  life: [1100, 1900],
  grow: [0.5, 1.3],
  spin: [-35, 35],
  drag: 3,
  tint: { start: toward("#4a4340", 0.85), end: "#8d8782" },
  alpha: 0.6,
  fade: { in: 0.15, out: 0.65 },
});

/** The saturated body of a fire, which cools as it ages. */
export const flames = piece({
  texture: "flame",
  life: [450, 800],
  grow: [0.45, 1.15],
  spin: [-110, 110],
  tint: curve(HOT, COLOR, COLOR, toward(RED, 0.5), toward(SOOT, 0.85)),
  fade: { in: 30, out: 0.45 },
  look: "glow",
});

/** The heat within those flames. */
export const blaze = piece({
  texture: "flame",
  life: [300, 560],
  grow: [0.5, 1.1],
  spin: [-140, 140],
  tint: curve(HOT, HOT, COLOR),
  alpha: 0.6,
  fade: { in: 30, out: 0.65 },
  look: "light",
});

export const sparks = piece({
  texture: "streak",
  life: [300, 750],
  grow: [1, 0.9, 0.3],
  stretch: 0.04,
  drag: 3,
  scale: { x: 1, y: 1.8 },
  tint: GLOWING,
  fade: { out: 0.3 },
  look: "glow",
});

export const embers = piece({
  texture: "spark",
  life: [900, 2000],
  grow: [1, 0.9, 0.3],
  drag: 2.5,
  swirl: 0.5,
  tint: GLOWING,
  look: "glow",
});

export const twinkles = piece({
  texture: "star",
  life: [500, 1000],
  grow: [0.2, 1, 0.6, 0.9, 0],
  rotation: { spread: 0.2 },
  tint: [COLOR, shade(0.5), shade(0.9)],
  fade: { out: 0.2 },
  look: "glow",
});

export const rubble = piece({
  texture: "chip",
  life: [900, 1500],
  drag: 4.5,
  spin: [-200, 200],
  tint: ["#3b342f", "#6e6359"],
  fade: { out: 0.3 },
  walls: "bounce",
});

export const rune = piece({ texture: "rune", life: 900, grow: [0.7, 1], spin: 50, fade: { in: 0.2, out: 0.35 }, look: "glow" });

export const mist = piece({ ...smoke(0), texture: "fog", tint: { start: shade(0.75), end: shade(0.25) }, look: "glow" });

/** Ice that has grown over the ground: a deep colour beneath white feathers. */
export function rime(size: number): Layers {
  const ground = { life: 2400, grow: [0.1, 0.9, 1, 1, 1, 1, 1, 1, 1, 1], look: "ground" } satisfies Partial<Layer>;
  return {
    chill: { ...ground, texture: "scorch", size: size * 1.35, tint: shade(-0.2), alpha: 0.7 },
    rime: { ...ground, texture: "frost", size, tint: shade(0.85) },
  };
}

/** Spikes of ice that shoot out from the middle and stay a while. */
export const spikes = piece({
  texture: "shard",
  life: [1000, 1400],
  grow: [0.2, 1, 1, 1, 1, 0.8],
  radius: 0.2,
  drag: 8,
  ...ALIGNED,
  tint: [shade(0.2), shade(0.5), shade(0.7)],
  fade: { out: 0.3 },
  look: "glow",
});

export const flakes = piece({ ...twinkles(0), texture: "flake", life: [900, 1600], drag: 2.5, rotation: { speed: [-140, 140] } });

/** Power that a caster draws in for `duration` ms. */
export function windUp(duration: number, size = 1): Layers {
  const life = duration + 180;
  return {
    focus: glow(2 * size, { life, grow: [0.2, 0.6, 1, 0.7], alpha: 0.8, fade: { in: 0.3, out: 0.3 } }),
    gather: sparks(0.3 * size, {
      rate: 70,
      duration: duration - 150,
      life: 220,
      radius: [0.8 * size, 1.15 * size],
      velocity: { speed: scaled(3.6 * size), radial: true, angle: 165 },
      drag: 0,
      tint: curve(COLOR, HOT),
      fade: { in: 0.4, out: 0.2 },
    }),
    charge: flash(1.3 * size, { life, grow: [0, 0.4, 1, 0.3], spin: 140, fade: { in: 0.4, out: 0.25 } }),
  };
}
