import { clamp, RADIANS_PER_DEGREE, type Point } from "../../math/geometry";
import type { PlainObject } from "../../math/objects";
import { MAX_PARTICLES } from "../../particles/options/schema";
import { boolean, number, point } from "../../schema/kinds";
import { converted, either, list, optional, options } from "../../schema/structures";
import type { Notes } from "./notes";
import { atBirth, middle, peakOf, toRange, toValue, type Ramp, type Span } from "./ramp";

/** Further out than this, an emitter's position is a place on its author's screen and not an offset. */
const FARTHEST_OFFSET = 100;
const STAND_IN = "vfx:glow";
/** The stand-in's width at scale 1, and the limits on its width at the config's largest scale. */
const STAND_IN_PX = { usual: 64, least: 12, most: 256 };

export const amount = (fallback: number) => optional(number(), fallback);
export const maybeNumber = optional(number());
export const flag = optional(boolean(), false);
export const span = converted(options({ min: amount(0), max: amount(0) }), ({ min, max }): Span => [min, max]);

const chain = list(point(), { max: 10_000 });
export const chains = either("Takes.Chains", [converted(chain, (only) => [only]), list(chain)]);

export function chainArea(all: Point[][]): PlainObject {
  const path = all.filter((points) => points.some(({ x, y }) => x !== points[0].x || y !== points[0].y));
  return path.length ? { path } : { ...(all.flat().at(0) ?? { x: 0, y: 0 }) };
}

export function rectangleArea(x: number, y: number, width: number, height: number): PlainObject {
  return { x: x + Math.min(0, width), y: y + Math.min(0, height), width: Math.abs(width), height: Math.abs(height) };
}

export function ringArea(x: number, y: number, radii: Span): PlainObject {
  const lengths = radii.map(Math.abs);
  return { x, y, innerRadius: Math.min(...lengths), outerRadius: Math.max(...lengths) };
}

/** @pixi/particle-emitter draws the radius evenly, so half of a circle's particles start within half its radius. */
export function torusArea(x: number, y: number, radii: Span): PlainObject {
  return { ...ringArea(x, y, radii), evenRadius: radii[0] !== radii[1] || undefined };
}

/** Whether turning it about the emitter leaves it as it is. */
export function isRound(area: PlainObject | undefined): boolean {
  return !area || (!area.x && !area.y && !area.width && !area.height && !area.path && !area.points && area.minAngle == null);
}

export function offsetOf(name: string, position: Point | null | undefined, notes: Notes): Point | undefined {
  if (!position?.x && !position?.y) return undefined;
  if (Math.hypot(position.x, position.y) <= FARTHEST_OFFSET) return position;
  notes.warn("Moved", name);
  return undefined;
}

/** Our `rotation` for particles that start at some angle in degrees. */
export function facing(degrees: Span): PlainObject {
  return { initial: middle(degrees) * RADIANS_PER_DEGREE, spread: (Math.abs(degrees[1] - degrees[0]) / 2) * RADIANS_PER_DEGREE };
}

export function lifetimeOf(name: string, [a, b]: Span, unit: number, notes: Notes): Span {
  const limited = (time: number) => notes.clamp(name, time, 1 / unit) * unit;
  return [limited(a), limited(b)];
}

export function countOf(name: string, count: number, notes: Notes): number {
  return notes.clamp(name, Math.ceil(count), 1, MAX_PARTICLES);
}

/** Waves that are less than a millisecond apart are merged. */
export function waves(name: string, interval: Span, perWave: number, notes: Notes): PlainObject {
  const merged = middle(interval) > 0 ? Math.ceil(1 / middle(interval) - 1e-9) || 1 : 1;
  const limited = (gap: number) => Math.max(1, gap * merged);
  return { interval: toRange([limited(interval[0]), limited(interval[1])]), perWave: countOf(name, perWave * merged, notes) };
}

export function alphaOf(ramp: Ramp | null | undefined, notes: Notes): unknown {
  if (!ramp) return undefined;
  const positive = (value: number) => notes.clamp("alpha", value, 0);
  const [a, b] = ramp.factor ?? [1, 1];
  const curve = ramp.curve.map(({ time, value }) => ({ time, value: positive(value) }));
  return toValue({ ...ramp, curve, factor: [positive(a), positive(b)] });
}

/** Particles that move backwards still face the way that they were aimed. */
export function turnedBack(speed: Ramp): number {
  return middle(atBirth(speed)) < 0 ? 180 : 0;
}

/** For a config that names no texture, at a size that shows whatever its scale. */
export function standIn(scales: (Ramp | null | undefined)[], notes: Notes): PlainObject {
  const peak = Math.max(...scales.map((scale) => (scale ? peakOf(scale) : 1))) || 1;
  const { usual, least, most } = STAND_IN_PX;
  const size = Number((clamp(usual * peak, least, most) / peak).toPrecision(3));
  notes.warn("NoTexture", STAND_IN);
  return { textures: [STAND_IN], size };
}
