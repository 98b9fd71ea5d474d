import type { GeneratorInput } from "../../../particles/options/schema";
import { amount, COLOR, curve, scaled, type Range, type Zoom } from "./values";

/** Above the map and its tiles, beneath the tokens. */
const GROUND_SORT_LAYER = 650;

/** Turning each particle of a burst by this many degrees spreads any number of them evenly, so that few leave no gaps. */
const GOLDEN_ANGLE = 137.5;

type Options = Partial<Record<keyof GeneratorInput, unknown>>;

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
  /** Factors on the size: two for a change that eases out, more for even steps. */
  grow?: number[];
  /** Particles are born within this radius or ring. */
  radius?: Range;
  /** Away from the middle, or along `angle`. */
  speed?: Range;
  angle?: Range;
  /** In degrees a second. */
  spin?: Range;
  swirl?: number;
  /** It lies on the ground, glows in darkness, or also adds its light to what is beneath it. Otherwise the scene lights it. */
  look?: "ground" | "glow" | "light";
}

export type Layers = Record<string, Layer>;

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
    size:
      width ??
      (grow
        ? { min, max, ...(grow.length > 2 ? curve(...grow) : { start: grow[0], end: grow[1], easing: "outCubic" }) }
        : length(size)),
    tint: COLOR,
    fade: { out: 0.5 },
    ...(radius && { area: { radius: length(radius), ...(isFan && { minAngle: 0, maxAngle: 30 }) } }),
    ...(speed && { velocity: { speed: length(speed), ...(angle === undefined ? { radial: true } : { angle }) } }),
    ...(spin && { rotation: { speed: spin } }),
    ...(swirl && { turbulence: { strength: length(swirl), scale: length(0.7), speed: 1.2 } }),
    ...(look && (look === "ground" ? { sortLayer: GROUND_SORT_LAYER } : { aboveLighting: true })),
    ...(look === "light" && { blend: "add" }),
    ...options,
  };
}

export function most(range: Range | number[] = 0): number {
  return Math.max(...[range].flat());
}

/** How far from its place a layer can draw. */
export function reachOf({ size, grow = [1], radius, speed, life, drag, swirl = 0 }: Layer): number {
  const seconds = most(life) / 1000;
  return most(radius) + most(speed) * Math.min(seconds, 1 / Number(drag ?? 0)) + swirl * seconds + most(size) * most(grow) * 0.55;
}

/** Points a particle along its way, for textures that have a front. */
export const ALIGNED = { rotation: { alignVelocity: true } };
export const UPRIGHT = { rotation: { spread: 0 } };
/** A `scale` that makes something flat seem to turn over as it falls. */
export const TUMBLE = { x: 1, y: curve(1, 0.8, 0.25, 0.8, 1, 0.7, 0.3, 0.9, 1, 0.4, 1) };
