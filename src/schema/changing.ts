import type * as v from "valibot";
import { text } from "../host/text";
import { curveThrough, type Curve } from "../math/curve";
import { EASING_NAMES, easingNamed } from "../math/easing";
import { mix } from "../math/geometry";
import { described, descriptionOf } from "./describe";
import { boolean, choice, number, range, toRange, type Limits, type Range } from "./kinds";
import { checked, converted, either, list, optional, options } from "./structures";

/** A number drawn once from a range, and multiplied by a curve over a life. */
export interface Changing extends Range {
  curve?: Curve;
}

function curvePoints(value: v.GenericSchema<unknown, number>, kind: string) {
  const points = list(options({ time: number({ min: 0, max: 1 }), value }), { min: 1, max: 256 });
  const rising = checked(points, "Takes.Curve", (all) => all.every(({ time }, index) => !index || time >= all[index - 1].time));
  return described(rising, { kind });
}

/** The ways to say how something changes over its life. */
export function overLife<Item extends v.GenericSchema<unknown, number>>(item: Item, kind: string) {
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

export function changingForms(limits: Limits) {
  const detailed = options({ min: optional(number(limits)), max: optional(number(limits)), ...numberOverLife });
  return [
    converted(range(limits), (drawn): Changing => drawn),
    converted(detailed, (given): Changing => ({
      ...toRange(given.min ?? given.max ?? 1, given.max ?? given.min ?? 1),
      curve: toCurve(given),
    })),
  ] as const;
}

export function rangePhrase(limits: Limits): string {
  return descriptionOf(range(limits)).takes?.() ?? "";
}

export function changing(limits: Limits = {}) {
  const takes = () => text("Takes.Changing", { range: rangePhrase(limits) });
  return either({ kind: "value", ...limits, takes }, changingForms(limits));
}

/** `age` is the share of the life that has passed, and `draw` a number from 0 to 1 that picks from the range. */
export function valueAt({ min, max, curve }: Changing, age: number, draw: number): number {
  return mix(min, max, draw) * (curve ? curve(age) : 1);
}
