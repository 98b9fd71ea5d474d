import { mixColors } from "../../math/color";
import type { Curve, CurvePoint } from "../../math/curve";
import { easingNamed } from "../../math/easing";
import { clamp, mix } from "../../math/geometry";
import { toCurve } from "../../schema/changing";

export type Span = readonly [number, number];

/** A number or colour over a particle's life, in the source's units. */
export interface Ramp {
  curve: CurvePoint[];
  step?: boolean;
  easing?: string;
  /** Drawn once per particle, to multiply the curve. */
  factor?: Span;
}

/** Curves are met exactly at multiples of 1/200. */
const SAMPLES = 40;
/** Of a generator's curve. */
const MAX_POINTS = 256;

export const middle = ([a, b]: Span) => (a + b) / 2;
export const varies = ([a, b]: Span) => a !== b;
export const toRange = (span: Span) => (varies(span) ? [Math.min(...span), Math.max(...span)] : span[0]);
export const changes = ({ curve }: Ramp) => curve.some(({ value }) => value !== curve[0].value);

export function between(start: number, end?: number | null): CurvePoint[] {
  return [start, end ?? start].map((value, time) => ({ time, value }));
}

/** In order of time, where `end` is the time at which life ends. */
export function through(points: CurvePoint[], end = 1): CurvePoint[] {
  return points.map(({ time, value }) => ({ time: clamp(time / end, 0, 1), value })).sort((a, b) => a.time - b.time);
}

/** With an easing from each point to the next, where ours runs once over the whole life. */
export function easedBetween(points: CurvePoint[], easing: string | undefined, isColor: boolean): Ramp {
  if (!easing || points.length < 2) return { curve: points };
  if (points.length === 2 && points[0].time === 0 && points[1].time === 1) return { curve: points, easing };
  const [ease, blend] = [easingNamed(easing), isColor ? mixColors : mix];
  const steps = Math.min(SAMPLES / 2, Math.floor((MAX_POINTS - 1) / (points.length - 1)));
  const pieces = points.slice(1).flatMap((to, index) => {
    const from = points[index];
    const shares = Array.from({ length: steps }, (_, step) => (step + 1) / steps);
    return shares.map((share) => ({ time: mix(from.time, to.time, share), value: blend(from.value, to.value, ease(share)) }));
  });
  return { curve: [points[0], ...pieces] };
}

export function curveOf(ramp: Ramp, isColor = false): Curve {
  return toCurve(ramp, 1, isColor ? mixColors : mix) as Curve;
}

export function sampled(curve: Curve): CurvePoint[] {
  return Array.from({ length: SAMPLES + 1 }, (_, index) => ({ time: index / SAMPLES, value: curve(index / SAMPLES) }));
}

/** The rate of change per life. It is held in steps, so that it adds up to the curve again exactly. */
export function slopeOf(curve: Curve): Ramp {
  const slopes = sampled((time) => Number(((curve(time + 1 / SAMPLES) - curve(time)) * SAMPLES).toPrecision(7))).slice(0, -1);
  return { curve: slopes.filter(({ value }, index) => value !== slopes[index - 1]?.value), step: true };
}

/** What particles have at birth. */
export function atBirth({ curve, factor = [1, 1] }: Ramp): Span {
  return [curve[0].value * factor[0], curve[0].value * factor[1]];
}

export function peakOf({ curve, factor = [1, 1] }: Ramp): number {
  return Math.max(...curve.map(({ value }) => Math.abs(value))) * Math.max(...factor.map(Math.abs));
}

/** The shortest of our ways to write a change over life. */
export function overLife({ curve, step, easing }: Ramp, write: (value: number) => unknown): object {
  const isStraight = !step && curve.length === 2 && curve[0].time === 0 && curve[1].time === 1;
  if (isStraight) return { start: write(curve[0].value), end: write(curve[1].value), easing };
  return { curve: curve.map(({ time, value }) => ({ time, value: write(value) })), step: step || undefined };
}

/** As a generator's value. `unit` converts the source's units. */
export function toValue(ramp: Ramp | null | undefined, unit = 1): unknown {
  if (!ramp) return undefined;
  const [a, b] = atBirth(ramp);
  if (!changes(ramp)) return toRange([a * unit, b * unit]);
  const { factor = [1, 1] } = ramp;
  if (!varies(factor)) return overLife(ramp, (value) => value * unit * factor[0]);
  return { min: Math.min(...factor), max: Math.max(...factor), ...overLife(ramp, (value) => value * unit) };
}

export function toTint(ramp: Ramp | null | undefined): unknown {
  const hex = (color: number) => `#${color.toString(16).padStart(6, "0")}`;
  return ramp ? (changes(ramp) ? overLife(ramp, hex) : hex(ramp.curve[0].value)) : undefined;
}
