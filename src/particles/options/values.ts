import type * as v from "valibot";
import { text } from "../../host/text";
import { mixColors } from "../../math/color";
import type { Curve } from "../../math/curve";
import { clamp } from "../../math/geometry";
import { changingForms, overLife, rangePhrase, toCurve, type Changing } from "../../schema/changing";
import { callback, color, type Limits } from "../../schema/kinds";
import { converted, either, list, options } from "../../schema/structures";
import type { Particle } from "../particle";

export type ValueFunction = (particle: Particle, deltaMS: number) => number;

/** A number drawn once per particle and multiplied by a curve over its life, or else a function. */
export interface Value extends Changing {
  fn?: ValueFunction;
}

export interface Tint {
  /** One is drawn per particle. */
  palette: number[];
  curve?: Curve;
  fn?: ValueFunction;
}

export function value(limits: Limits = {}) {
  const description = { kind: "value", ...limits, takes: () => text("Takes.Value", { range: rangePhrase(limits) }) };
  const forms = either(description, [
    ...changingForms(limits),
    converted(options({ fn: callback<ValueFunction>() }), ({ fn }): Value => ({ min: 1, max: 1, fn })),
  ]);
  return forms as v.GenericSchema<v.InferInput<typeof forms>, Value>;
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
