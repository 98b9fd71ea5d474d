import type { EffectData } from "../../../effects";
import type { Point } from "../../../math/geometry";
import { most, toOptions, TUMBLE, type Layer } from "./layer";
import { preset, type Parts } from "./preset";
import { amount, mapValues, scaled, shade, tidy, type Range } from "./values";

/** The most particles in a layer. A view that would hold more is zoomed out too far to tell them apart. */
const MAX_PARTICLES = 5000;
const FADE_MS = 1500;

export interface WeatherLayer extends Layer {
  /** Particles in a grid space. It follows `intensity` unless the layer has its own `width`, as a haze does. */
  density: number;
  /** The share of the wind's speed that it takes on. */
  carried?: Range;
  /** Its own speed down the screen. */
  fall?: Range;
}

function toConfig({ density, carried = [0.7, 1.3], fall = 0, ...layer }: WeatherLayer) {
  const wind = (property: string) => ({ reference: "wind", property });
  const y = fall ? { ...scaled(fall), delta: wind("y") } : { ...wind("y"), factor: carried };
  return {
    mode: "ambient",
    density: layer.width ? density : amount(density),
    initial: 1,
    // What the wind takes out at one edge comes back in at the other, out of sight.
    constraintMode: "wrap",
    viewMargin: scaled(Math.max(most(layer.size), layer.stretch ? 1 : 0) / 2),
    velocity: { x: { ...wind("x"), factor: carried }, y },
    ...toOptions({ fade: 0.25, emission: { max: MAX_PARTICLES }, ...layer }),
  };
}

function forever(config: object): Parts[string] {
  return [{ type: "particleGenerator", units: "grid", fadeOut: FADE_MS, config }, 0];
}

/** One dot far larger than the scene, renewed as it fades. It covers evenly, which takes many layers of wisps. */
function veil(alpha: number): Parts {
  const dot = toOptions({ texture: "dot", size: 0, width: 4000, every: 20_000, life: 20_000 + FADE_MS, fade: FADE_MS });
  return { veil: forever({ ...dot, area: { x: 0, y: 0 }, clip: true, tint: shade(-0.25), alpha: amount(alpha) }) };
}

/** `murk` is the opacity of a veil beneath the layers. */
export function weather(name: string, color: string, wind: Point, layers: Record<string, WeatherLayer>, murk = 0): EffectData {
  return preset(
    name,
    { color, wind },
    murk ? veil(murk) : {},
    mapValues(layers, (layer) => forever(toConfig(layer))),
  );
}

/** Flat things that tumble down, over others that lie on the ground. */
export function litter(texture: string, density: number, size: [number, number], tint: unknown[]): Record<string, WeatherLayer> {
  return {
    fallen: { texture, density: density / 3, size: size[0], life: [6000, 11_000], carried: 0, tint: shade(-0.2), look: "ground" },
    falling: {
      texture,
      density,
      size,
      tint,
      life: [4000, 7000],
      fall: [0.1, 0.5],
      grow: [1.2, 1, 0.7],
      drift: 1.2,
      swirl: 0.3,
      spin: [-140, 140],
      scale: TUMBLE,
      fade: 0.12,
    },
  };
}

/**
 * Wisps about `size` grid spaces wide, of which `depth` lie over each point. Each is costly where WebGL runs in software,
 * so `intensity` makes them thicker and no more in number, and `scale` widens them only a little.
 */
export function haze(size: number, alpha: number, depth: number, more: Partial<WeatherLayer>): WeatherLayer {
  const width = { ...scaled([0.2, 1.6]), delta: size - 1 };
  return {
    texture: "fog",
    size: 0,
    life: [6000, 11_000],
    fade: 0.3,
    width,
    viewMargin: { ...scaled(0.8), delta: size / 2 - 0.5 },
    density: tidy(depth / size ** 2),
    alpha: amount(alpha),
    ...more,
  };
}
