import type { EffectData } from "../../../effects";
import { toOptions, type Layer } from "./layer";
import { preset, type Parts } from "./preset";
import { amount, scaled, type Range } from "./values";

/** The most particles in a layer. A view that would hold more is zoomed out too far to tell them apart. */
const MOST = 5000;
/** How many wisps of a haze lie over each point. Few, since each is costly where WebGL runs in software. */
const HAZE_DEPTH = 4;

export interface WeatherLayer extends Layer {
  /** Particles in a grid space. */
  density: number;
  /** The share of the wind's speed that it takes on. */
  carried?: Range;
  /** Its own speed down the screen. */
  fall?: Range;
}

function toConfig({ density, carried = [0.7, 1.3], fall = 0, ...layer }: WeatherLayer) {
  const wind = (property: string) => ({ reference: "wind", property });
  const [least, most = least] = [carried].flat();
  const y = fall ? { ...scaled(fall), delta: { ...wind("y"), factor: (least + most) / 2 } } : { ...wind("y"), factor: carried };
  const { emission: _emission, ...options } = toOptions({ fade: { in: 0.2, out: 0.3 }, ...layer });
  return {
    mode: "ambient",
    density: amount(density),
    emission: { max: MOST },
    initial: 1,
    // What the wind takes out at one edge comes back in at the other, out of sight.
    constraintMode: "wrap",
    viewMargin: scaled(Math.max(...[layer.size].flat(), layer.stretch ? 1 : 0) / 2),
    velocity: { x: { ...wind("x"), factor: carried }, y },
    ...options,
  };
}

export function weather(
  name: string,
  color: string,
  wind: { x: number; y: number },
  layers: Record<string, WeatherLayer>,
): EffectData {
  const parts = Object.entries(layers).map(([key, layer]): Parts => ({
    [key]: [{ type: "particleGenerator", units: "grid", fadeOut: 1500, config: toConfig(layer) }, 0],
  }));
  return preset(name, { color, wind }, ...parts);
}

/** A veil of wisps that are `size` grid spaces wide. */
export function haze(size: number, alpha: number, more: Partial<WeatherLayer> = {}): WeatherLayer {
  const density = Number((HAZE_DEPTH / size ** 2).toFixed(4));
  return { texture: "fog", size: [size * 0.75, size * 1.25], life: [6000, 11_000], density, alpha, fade: 0.35, ...more };
}
