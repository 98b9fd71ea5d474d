import type { EffectData } from "../../../effects";
import type { Point } from "../../../math/geometry";
import { ALIGNED, most, toOptions, TUMBLE, UPRIGHT, type Layer, type Stuff } from "./layer";
import { preset, type Parts } from "./preset";
import { amount, COLOR, mapValues, scaled, shade, tidy, toward, type Range } from "./values";

/** The most particles in a layer. A view that would hold more is zoomed out too far to tell them apart. */
const MAX_PARTICLES = 5000;
/** A thin layer stops growing once it would fill this many grid spaces. */
const MAX_SPACES = 2000;
const FADE_MS = 1500;
/** A haze is one particle, far larger than any scene and longer-lived than any game. */
const HAZE = { width: 4000, life: 1e9 };

export interface WeatherLayer extends Layer {
  /** Particles in a grid space. It follows `intensity`. A haze has none. */
  density?: number;
  /** The share of the wind's speed that it takes on. */
  carried?: Range;
  /** Its own speed down the screen. */
  fall?: Range;
  /** The most speed that it has of its own, in any direction. */
  roam?: number;
}

const wind = (property: string, factor: Range) => ({ reference: "wind", property, factor });

function toConfig({ density, carried = [0.7, 1.3], fall = 0, roam, ...layer }: WeatherLayer) {
  if (!density) return { ...toOptions(layer), emission: undefined, count: 1, initial: 1, area: { x: 0, y: 0 }, clip: true };
  const speed = (axis: string, own?: Range) => (own ? { ...scaled(own), delta: wind(axis, 1) } : wind(axis, carried));
  return {
    mode: "ambient",
    density: amount(density),
    initial: 1,
    // What the wind takes out at one edge comes back in at the other, out of sight.
    constraintMode: "wrap",
    viewMargin: scaled(Math.max(most(layer.size), layer.stretch ? 1 : 0) / 2),
    velocity: { x: speed("x", roam && [-roam, roam]), y: speed("y", roam ? [-roam, roam] : fall) },
    ...toOptions({ fade: 0.25, emission: { max: Math.min(MAX_PARTICLES, Math.ceil(density * MAX_SPACES)) }, ...layer }),
  };
}

/** Every layer is a generator, so that one script can give them all a `regions` or a `level`. */
export function weather(name: string, color: string, wind: Point, layers: Record<string, WeatherLayer>): EffectData {
  const regions = { inside: { reference: "inside" }, outside: { reference: "outside" } };
  const forever = (layer: WeatherLayer): Parts[string] => [
    {
      type: "particleGenerator",
      units: "grid",
      fadeIn: FADE_MS,
      fadeOut: FADE_MS,
      weather: true,
      config: { ...toConfig(layer), regions },
    },
    0,
  ];
  return preset(name, { color, wind, inside: null, outside: null }, mapValues(layers, forever));
}

/** Noise that the wind carries over the map. Its tiles are `length` by `breadth` grid spaces, and lie along the wind. */
export function blown(length: number, breadth: number, carried = 1): Stuff {
  return {
    pinned: true,
    noise: "clouds",
    mapping: length === breadth ? "flat" : "along",
    scale: { x: { ...scaled(length), clamp: [0.01, 1000] }, y: { ...scaled(breadth), clamp: [0.01, 1000] } },
    scroll: { x: wind("x", carried), y: wind("y", carried) },
    churn: 0.4,
  };
}

/** Slanting shafts of light, which no wind moves. */
export const SHAFTS = { ...blown(150, 15), scroll: { x: 0.3, y: 0.4 }, churn: 0.08, warp: 0 };

/** A material that thins particles out between gusts. */
export function gusts(length: number, breadth: number, carried = 1): Stuff {
  return { ...blown(length, breadth, carried), strength: 1.25, softness: 0.55 };
}

/** A material over the whole map, in one pass. `thickness` follows `intensity`, and at 2 it has no gaps. */
export function haze(
  thickness: number,
  material: Stuff,
  { alpha = 1, look }: Pick<Layer, "look"> & { alpha?: number } = {},
): WeatherLayer {
  const erosion = { ...amount(-thickness), delta: 1, clamp: [-1, 1] };
  return {
    texture: "dot",
    size: 0,
    ...HAZE,
    ...UPRIGHT,
    fade: 0,
    material: { strength: 0.75, softness: 0.9, warp: 0.6, erosion, ...material },
    // The last traces go with the last quarter of the intensity.
    alpha: { ...amount(4 * alpha), clamp: [0, alpha] },
    look,
  };
}

/** Veils of flakes that curl along the wind. `veil` is the opacity between the flakes. */
export function flurry(thickness: number, ramp: unknown[], veil: number, changes: Stuff = {}): WeatherLayer {
  return haze(thickness, { ...blown(20, 13, 2), pattern: "flurry", ramp, softness: veil, warp: 0.8, churn: 0.15, ...changes });
}

/** What has settled, and been combed by the wind. */
export function banks(thickness: number, ramp: unknown[], alpha: number): WeatherLayer {
  return haze(thickness, { ...blown(24, 15, 1e-6), pattern: "drifts", ramp, softness: 0.3, churn: 0 }, { alpha, look: "ground" });
}

/** A sky full of animals in one pass, which repeats after `tile` grid spaces. */
export function flock(tile: number, thickness: number, animal: Stuff): WeatherLayer {
  return haze(thickness, { ...blown(tile, tile), mapping: "along", churn: 0, ...animal });
}

/** Animals that go their own way. */
export function flier(density: number, size: Range, altitude: Range, roam: number, material: Stuff): WeatherLayer {
  return {
    texture: "orb",
    density,
    size,
    altitude,
    roam,
    swirl: roam * 0.6,
    life: [7000, 12_000],
    ...ALIGNED,
    material,
    fade: 0.04,
  };
}

/** From this share of the way up to the eye, down to the ground. */
export function falling(from: Range) {
  const [min, max = min] = [from].flat();
  return { altitude: { min, max, start: 1, end: 0 } };
}

/** A layer and its shadow on the ground. With one seed, the two hold the same particles. */
export function shadowed(name: string, layer: WeatherLayer, alpha = 0.3): Record<string, WeatherLayer> {
  const both = { seed: 1, ...layer };
  // Where a pattern draws the outline, the shadow has it too, but blurred.
  const material = layer.material?.pattern ? { ...layer.material, softness: 0.1 } : undefined;
  return {
    [`${name}Shadows`]: { ...both, altitude: undefined, material, tint: "#000000", alpha, look: "ground" },
    [name]: both,
  };
}

/** Flat things that tumble down in gusts, over their shadows and others that lie on the ground. */
export function litter(
  texture: string,
  density: number,
  size: [number, number],
  tint: unknown[],
  ramp: unknown[],
): Record<string, WeatherLayer> {
  // Each takes another stretch of the ramp, in blotches.
  const mottled = {
    tint: "#ffffff",
    material: { ramp, noise: "clouds", scale: 4, strength: 0.45, softness: 0.55, exposure: [0.75, 1.25] },
  };
  const tumbling = {
    texture,
    size,
    tint,
    drift: 2,
    spin: [-160, 160],
    scale: TUMBLE,
    fade: 0.12,
  } satisfies Partial<Layer>;
  const drifts = { ...blown(14, 14, 0), churn: 0, strength: 1.7, softness: 0.1 };
  return {
    dapple: haze(
      0.85,
      { ...blown(13, 13, 0.05), noise: "grains", ramp: [shade(-0.92)], strength: 1.3, softness: 0.7, warp: 0.1 },
      { alpha: 0.2, look: "ground" },
    ),
    sun: haze(0.64, { ...SHAFTS, ramp: [toward("#fff0c0", 0.85)], strength: 0.9, glow: 0.8, exposure: 1.5 }, { alpha: 0.45 }),
    fallen: {
      texture,
      density: density * 4,
      size: [size[0] * 0.7, size[0]],
      life: [9000, 16_000],
      carried: 0,
      tint,
      material: { ...drifts, exposure: 0.8 },
      look: "ground",
    },
    ...shadowed("falling", { ...tumbling, ...mottled, density, life: [3500, 6000], ...falling([0.12, 0.35]) }, 0.22),
    flurry: {
      ...tumbling,
      density: density * 3.5,
      size: [size[0] * 0.6, size[0]],
      life: [1500, 2500],
      carried: [2.6, 3.6],
      swirl: 1,
      material: { ...blown(30, 14, 3.5), strength: 2.3, softness: 0.1 },
    },
    near: {
      ...tumbling,
      ...mottled,
      density: tidy(density / 3),
      life: [2500, 4000],
      carried: [1.2, 1.8],
      altitude: { min: 0.6, max: 0.68, start: 1, end: 0.8 },
      alpha: 0.9,
    },
  };
}

/** Rain from above: streaks that fall away from the eye, in sheets, and splash on wet ground of this darkness. */
export function rainfall(strength: number, darkness: number): Record<string, WeatherLayer> {
  const drops = {
    texture: "streak",
    stretch: 0.075,
    carried: [0.9, 1.1],
    fade: { in: 0.2, out: 0.1 },
  } satisfies Partial<WeatherLayer>;
  const crown = { ramp: [shade(0.7)], noise: "cells", scale: 2, strength: 0.7, erosion: { start: -0.5, end: 0.3 } };
  const wet = { ...blown(13, 13, 0), pattern: "puddles", ramp: [shade(-0.9), shade(-0.35), shade(0.8)] };
  return {
    wet: haze(1, wet, { alpha: darkness, look: "ground" }),
    splashes: {
      texture: "shock",
      density: 4 * strength,
      size: [0.08, 0.2],
      life: [220, 360],
      grow: [0.15, 1],
      carried: 0,
      material: crown,
      alpha: [0.35, 0.8],
      fade: { out: 0.6 },
      look: "ground",
    },
    sheets: haze(0.5 * strength, { ...blown(26, 15, 1.5), pattern: "gale", ramp: [shade(-0.5), shade(0.4)] }, { alpha: 0.42 }),
    far: {
      ...drops,
      density: 11 * strength,
      size: [0.12, 0.18],
      life: [300, 420],
      ...falling([0.2, 0.3]),
      tint: [COLOR, shade(0.6)],
      material: { ...gusts(26, 15, 1.5), strength: 1 },
    },
    near: {
      ...drops,
      density: 8 * strength,
      size: [0.12, 0.2],
      life: [420, 560],
      ...falling([0.45, 0.62]),
      tint: [shade(0.4), shade(0.9)],
      alpha: [0.5, 1],
    },
  };
}

/** Wet or shaded ground, which pale weather shows against on a light map. */
export function gloom(color: unknown, opacity: number): WeatherLayer {
  return haze(1, { ...blown(40, 40), ramp: [color], strength: 0.5 }, { alpha: opacity, look: "ground" });
}
