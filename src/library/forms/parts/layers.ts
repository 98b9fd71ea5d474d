import type { Reference } from "../../../effects";
import type { PlainObject } from "../../../math/objects";
import { CORONA, type FullElement, type Piece } from "../../elements/element";
import type { Parts } from "../../presets/parts/preset";
import { COLOR, curve, mapValues } from "../../presets/parts/values";
import { keys, times, type Amount } from "./amounts";

/** A component and its place on the timeline, or nothing where an element has no such part. */
export type Layer = Parts[string] | undefined;
export type Layers = Record<string, Layer>;
type Start = number | string;

/** Above the map and its tiles, beneath the tokens. */
export const ON_GROUND = { sortLayer: 650, aboveLighting: false };

const GOLDEN_ANGLE = 137.5;

/** Moves layers that are timed in ms to a label or a later time, and gives them all some more fields. */
export function from(start: Start, layers: Layers, shared: PlainObject = {}): Layers {
  const later = (time: number) => (typeof start === "number" ? start + time : `${start}+=${time}`);
  return mapValues(layers, (layer): Layer => layer && [{ ...shared, ...layer[0] }, later(Number(layer[1]))]);
}

/** The element's body, streaming at a speed in grid spaces a second. Its own options win over the form's mapping. */
export function bodyOf({ ramp, body, flow }: FullElement, speed: number, more: PlainObject = {}): PlainObject {
  return { ramp, scroll: { x: times(speed, flow) }, ...more, ...body };
}

/** The same, drawn out behind a blade or a missile. */
export function trailOf(element: FullElement, speed: number, more: PlainObject = {}): PlainObject {
  return bodyOf({ ...element, body: element.trail ?? element.body }, speed, more);
}

/** The same, streaming away from a point or, for some elements, winding into it. */
export function swirlOf(element: FullElement, speed: number, more: PlainObject = {}): PlainObject {
  return bodyOf(element, speed, { mapping: "radial", twist: element.curl, ...more });
}

/** A clean band of the element's brightest colours. */
export function gleamOf({ ramp }: FullElement, more: PlainObject = {}): PlainObject {
  return { ramp: ramp.slice(Math.floor(ramp.length / 2)), softness: 0.5, glow: 0.3, exposure: 1.2, ...more };
}

export function shape(element: FullElement, start: Start, options: PlainObject): Layer {
  return [{ type: "shape", units: "grid", aboveLighting: element.light > 0, ...options }, start];
}

/** The mark on the ground. It cools, and then wears away. */
export function mark(element: FullElement, start: Start, options: PlainObject): Layer {
  if (element.ground === null) return undefined;
  const ageing = options.loop ? {} : { exposure: keys(0, 1.2, 0.3, 1, 0.7, 0.6), erosion: keys(0, 0, 0.45, 0.1, 1, 0.85) };
  const afterglow = swirlOf(element, 0.2, { ...ageing, exposure: 0.5, glow: 0 });
  const stain = element.ground ? { ramp: element.ramp, ...ageing, ...element.ground } : afterglow;
  const material = options.run ? { ...stain, mapping: "flat" } : stain;
  const alpha = element.ground ? 0.66 : 0.6;
  return shape(element, start, { ...ON_GROUND, material, alpha, fadeIn: 120, fadeOut: 700, ...options });
}

export function light(element: FullElement, start: Start, position: Reference, radius: Amount, options: PlainObject): Layer {
  const { light: intensity, flicker } = element;
  if (intensity < 0.2) return undefined;
  return [{ type: "light", units: "grid", position, radius, color: COLOR, intensity, flicker, ...options }, start];
}

/** Where particles are born and where they go. Any other key is a generator's option. */
export interface Scatter extends PlainObject {
  /** At once, or a second. */
  count?: Amount;
  rate?: Amount;
  /** Factors on the piece's size and life. */
  zoom?: Amount;
  life?: number;
  /** In grid spaces a second: the fastest, and the slowest as a share of that. */
  speed?: Amount;
  slowest?: number;
  /** Degrees from `direction`, or with `radial` from the way out of the middle. */
  angle?: unknown;
  radial?: boolean;
  /** Spreads a burst evenly all around. */
  even?: boolean;
}

/** A generator's options for one of an element's pieces. */
export function scattered(element: FullElement, piece: Piece, scatter: Scatter): PlainObject {
  const { size, grow, lifetime, amount = 1, material, ...look } = piece;
  const { count, rate, zoom = 1, life = 1, speed, slowest = 0.3, angle, radial, even, ...options } = scatter;
  const some = (given: Amount) => ({ reference: "intensity", factor: times(given, amount) });
  // An element with few of a piece still shows one.
  const burst = count && { count: amount < 1 ? { ...some(count), delta: 0.5 } : some(count) };
  return {
    aboveLighting: element.light > 0,
    ...look,
    material: material ? { ramp: element.ramp, ...material } : undefined,
    size: { min: times(zoom, size[0]), max: times(zoom, size[1]), ...(grow && curve(...grow)) },
    lifetime: lifetime.map((ms) => Math.round(ms * life)),
    ...(rate
      ? { spawnRate: some(rate), count: 1000, initial: 0 }
      : { emission: { bursts: [burst || 1], spacing: even && GOLDEN_ANGLE } }),
    velocity: speed && { speed: { min: times(speed, slowest), max: speed }, angle: even ? [0, 25] : angle, radial },
    ...options,
  };
}

export function spray(element: FullElement, piece: Piece | null, start: Start, { duration, ...scatter }: Scatter): Layer {
  if (!piece) return undefined;
  return [{ type: "particleGenerator", units: "grid", duration, config: scattered(element, piece, scatter) }, start];
}

/** An element's kinds of particle, scattered alike but for what each is given. */
export function sprays(
  element: FullElement,
  name: string,
  start: Start,
  shared: Scatter,
  own: Partial<Record<"cloud" | "fume" | "chunk" | "mote", Scatter>>,
): Layers {
  const layers = Object.entries(own).map(([kind, scatter]) => [
    `${name} ${kind}s`,
    spray(element, element[kind as keyof typeof own], start, { ...shared, ...scatter }),
  ]);
  return Object.fromEntries(layers) as Layers;
}

/** A ball of the element's light, which winds as the element does. */
export function flash({ ramp, curl }: FullElement): Piece {
  const material = { ...CORONA, ramp, twist: curl * 2, exposure: curve(1.3, 1.1, 0.8), erosion: curve(0, 0.05, 0.5) };
  return { textures: "vfx:orb", size: [1.2, 1.2], grow: [0.6, 1, 1, 0.9], lifetime: [420, 420], material, fade: { out: 0.4 } };
}

/** The hot middle of an element that shines. */
export function heart(element: FullElement, start: Start, scatter: Scatter): Layer {
  return element.light > 0.3 ? spray(element, flash(element), start, scatter) : undefined;
}

/** For a ribbon: loose threads of the element's light, around a core where it shines. */
export function threadsOf({ ramp, light }: FullElement, speed: number, more: PlainObject = {}): PlainObject {
  const relief = Math.min(0.9, light * 1.6);
  return { ramp, pattern: "filaments", scale: 14, scroll: { x: speed }, strength: 0, glow: 0.3, relief, ...more };
}

/** Hides particles behind walls, as seen from their anchor. One that only collides may be born on the far side. */
export function withinWalls(radius: Amount): PlainObject {
  return { pointSourceMask: { radius } };
}

/** In screen pixels. */
export function tremor(element: FullElement, start: Start, pixels: number): Layer {
  const maxDisplacement = { reference: "intensity", factor: times(pixels, element.shake) };
  return element.shake ? [{ type: "shake", duration: 400, smoothness: 0.3, maxDisplacement }, start] : undefined;
}
