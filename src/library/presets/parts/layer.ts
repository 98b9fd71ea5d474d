import type { GeneratorInput } from "../../../particles/options/schema";
import type { MaterialInput } from "../../../shading/material";
import { amount, COLOR, curve, scaled, type Range, type Zoom } from "./values";

/** Above the map and its tiles, beneath the tokens. */
const GROUND_SORT_LAYER = 650;
const WHITE = "#ffffff";

/** Turning each particle of a burst by this many degrees spreads any number of them evenly, so that few leave no gaps. */
const GOLDEN_ANGLE = 137.5;

type Options = Partial<Record<keyof GeneratorInput, unknown>>;

/** It lies on the ground, glows in darkness, or also adds its light to what is beneath it. Otherwise the scene lights it. */
type Look = "ground" | "glow" | "light";

/** A material, whose values may be references. */
export type Stuff = Partial<Record<keyof MaterialInput, unknown>>;

/** A generator's options in short. Its lengths are in grid spaces and follow `scale`; its amounts follow `intensity`. */
export interface Layer extends Options {
  /** The name of a built-in texture. */
  texture: string;
  size: Range;
  /** The generator's own `size`, in place of the short form. */
  width?: object | number;
  life: Range;
  /** A number at once, a number a second, or one particle every so many ms. With none of these there is a single one. */
  burst?: number;
  rate?: number;
  every?: Range;
  /** In ms after its group begins, and how long `rate` or `every` lasts. */
  delay?: number;
  duration?: number;
  grow?: number[];
  /** Particles are born within this radius or ring. */
  radius?: Range;
  /** Away from the middle, or along `angle`. */
  speed?: Range;
  angle?: Range;
  /** In degrees a second. */
  spin?: Range;
  swirl?: number;
  look?: Look;
  material?: Stuff;
}

/** A `shape` component in the same short form. Its `size` is its radius. */
export interface Figure extends Pick<Layer, "life" | "delay" | "grow" | "look" | "material">, Record<string, unknown> {
  shape: string;
  size: number;
  width?: number;
  feather?: number;
  innerFeather?: number;
}

/** A `light` component, of that radius. */
export interface Light extends Pick<Layer, "life" | "delay">, Record<string, unknown> {
  light: number;
}

export type Layers = Record<string, Layer | Figure | Light>;

export const isFigure = (layer: Layers[string]): layer is Figure => "shape" in layer;
export const isLight = (layer: Layers[string]): layer is Light => "light" in layer;

function lookOf(look: Look | undefined, material: Stuff | undefined) {
  return {
    tint: material?.ramp ? WHITE : COLOR,
    ...(look && (look === "ground" ? { sortLayer: GROUND_SORT_LAYER } : { aboveLighting: true })),
    ...(look === "light" && { blend: "add" }),
  };
}

/** Factors over a life: two for a change that eases out, more for even steps. */
function growth(grow: number[]) {
  return grow.length > 2 ? curve(...grow) : { start: grow[0], end: grow[1], easing: "outCubic" };
}

export function toShape(
  { size, life, delay: _delay, grow, look, width, feather, innerFeather, ...options }: Figure,
  zoom: Zoom = 1,
) {
  const [radius, ...others] = [size, width, feather, innerFeather].map((length) => length && scaled(length, zoom));
  return {
    type: "shape",
    duration: life,
    radius,
    width: others[0],
    feather: others[1],
    innerFeather: others[2],
    scale: grow && growth(grow),
    ...lookOf(look, options.material),
    ...options,
  };
}

export function toLight({ light, life, delay: _delay, ...options }: Light, zoom: Zoom = 1) {
  return { type: "light", duration: life, radius: scaled(light, zoom), color: COLOR, ...options };
}

/** The generator options that a layer stands for. */
export function toOptions(layer: Layer, zoom: Zoom = 1): Options {
  const { texture, size, life, burst, rate, every, delay: _delay, duration: _duration, ...others } = layer;
  const { grow, radius, speed, angle, spin, swirl, look, width, ...options } = others;
  const length = (given: Range) => scaled(given, zoom);
  const isFan = burst && radius && angle === undefined;
  const [min, max = min] = [size].flat().map(length);
  return {
    textures: [`vfx:${texture}`],
    lifetime: life,
    ...(rate
      ? { spawnRate: amount(rate), count: 2000, initial: 0 }
      : {
          emission: every
            ? { interval: every }
            : { bursts: [{ count: burst ? amount(burst) : 1 }], ...(isFan && { spacing: GOLDEN_ANGLE }) },
        }),
    size: width ?? (grow ? { min, max, ...growth(grow) } : length(size)),
    fade: { out: 0.5 },
    ...(radius && { area: { radius: length(radius), ...(isFan && { minAngle: 0, maxAngle: 30 }) } }),
    ...(speed && { velocity: { speed: length(speed), ...(angle === undefined ? { radial: true } : { angle }) } }),
    ...(spin && { rotation: { speed: spin } }),
    ...(swirl && { turbulence: { strength: length(swirl), scale: length(0.7), speed: 1.2 } }),
    ...lookOf(look, layer.material),
    ...options,
  };
}

export function most(range: Range | number[] = 0): number {
  return Math.max(...[range].flat());
}

/** How far from its place a layer can draw. */
export function reachOf({ size, grow = [1], radius, speed, life, drag, swirl = 0, particleAnchor }: Layer): number {
  const seconds = most(life) / 1000;
  return (
    most(radius) +
    most(speed) * Math.min(seconds, 1 / Number(drag ?? 0)) +
    swirl * seconds +
    most(size) * most(grow) * (particleAnchor ? 1 : 0.55)
  );
}

/** Points a particle along its way, for textures that have a front. */
export const ALIGNED = { rotation: { alignVelocity: true } };
export const UPRIGHT = { rotation: { spread: 0 } };
/** A `scale` that makes something flat seem to turn over as it falls. */
export const TUMBLE = { x: 1, y: curve(1, 0.8, 0.25, 0.8, 1, 0.7, 0.3, 0.9, 1, 0.4, 1) };
