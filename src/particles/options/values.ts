import * as v from "valibot";
import { text } from "../../host/text";
import { mixColors } from "../../math/color";
import { curveThrough, type Curve } from "../../math/curve";
import { EASING_NAMES, easingNamed } from "../../math/easing";
import { clamp, mix } from "../../math/geometry";
import { described } from "../../schema/describe";
import { boolean, callback, choice, color, number, range, toRange, type Limits, type Range } from "../../schema/kinds";
import { checked, converted, either, list, optional, options } from "../../schema/structures";
import type { Particle } from "../particle";

export type ValueFunction = (particle: Particle, deltaMS: number) => number;

/** A number drawn once per particle and multiplied by a curve over its life, or else a function. */
export interface Value extends Range {
  curve?: Curve;
  fn?: ValueFunction;
}

export interface Tint {
  /** One is drawn per particle. */
  palette: number[];
  curve?: Curve;
  fn?: ValueFunction;
}

function curvePoints(value: v.GenericSchema<unknown, number>, kind: string) {
  const points = list(options({ time: number({ min: 0, max: 1 }), value }), { min: 1, max: 256 });
  const rising = checked(points, "Takes.Curve", (all) => all.every(({ time }, index) => !index || time >= all[index - 1].time));
  return described(rising, { kind });
}

/** The ways to say how something changes over a particle's life. */
function overLife<Item extends v.GenericSchema<unknown, number>>(item: Item, kind: string) {
  type Points = v.GenericSchema<{ time: number; value: v.InferInput<Item> }[], { time: number; value: number }[]>;
  return {
    curve: optional(curvePoints(item, kind) as Points),
    step: optional(boolean()),
    start: optional(item),
    end: optional(item),
    easing: optional(choice(EASING_NAMES)),
  };
}

export const numberOverLife = overLife(number(), "curve");

type OverLife = v.InferOutput<v.ObjectSchema<typeof numberOverLife, undefined>>;

/** `neutral` stands in for a missing `start` or `end`. */
export function toCurve({ curve, step, start, end, easing }: OverLife, neutral = 1, blend = mix): Curve | undefined {
  const ease = easingNamed(easing ?? "linear");
  if (curve) {
    const through = curveThrough(curve, step ?? false, blend);
    return (time) => through(ease(time));
  }
  if (start == null && end == null) return undefined;
  return (time) => blend(start ?? neutral, end ?? start ?? neutral, ease(time));
}

export function value(limits: Limits = {}) {
  const changing = options({ min: optional(number(limits)), max: optional(number(limits)), ...numberOverLife });
  const description = { kind: "value", ...limits, takes: () => text("Takes.Value", { range: rangePhrase(limits) }) };
  return either(description, [
    converted(range(limits), (drawn): Value => drawn),
    converted(changing, (given): Value => ({
      ...toRange(given.min ?? given.max ?? 1, given.max ?? given.min ?? 1),
      curve: toCurve(given),
    })),
    converted(options({ fn: callback<ValueFunction>() }), ({ fn }): Value => ({ min: 1, max: 1, fn })),
  ]);
}

function rangePhrase(limits: Limits): string {
  return (v.getMetadata(range(limits)) as { takes(): string }).takes();
}

const WHITE = 0xffffff;
const blendColors = (from: number, to: number, share: number) => mixColors(from, to, clamp(share, 0, 1));

export const tint = either({ kind: "tint", takes: () => text("Takes.Tint") }, [
  converted(color(), (only): Tint => ({ palette: [only] })),
  converted(list(color(), { min: 1, max: 64 }), (palette): Tint => ({ palette })),
  converted(options(overLife(color(), "colorCurve")), (given): Tint => {
    const curve = toCurve(given, WHITE, blendColors);
    return { palette: [curve?.(0) ?? WHITE], curve };
  }),
  converted(options({ fn: callback<ValueFunction>() }), ({ fn }): Tint => ({ palette: [WHITE], fn })),
]);
