import * as v from "valibot";
import { mixColors } from "../../math/color";
import { clamp } from "../../math/geometry";
import { isInstance, isObject, isPlainObject, ownValue } from "../../math/objects";
import { color, number, range, toRange, type Range } from "../../schema/kinds";
import { Place } from "../place";
import type { ParsedReference } from "./reference";

const aNumber = number();
const aRange = range();
const aColor = color();

function read<Output>(schema: v.GenericSchema<unknown, Output>, value: unknown): Output | undefined {
  const result = v.safeParse(schema, value);
  return result.success ? result.output : undefined;
}

/** A number stays a number unless the change is a range. */
function changeEnds(value: unknown, by: Range, change: (end: number, by: number) => number): number | Range | undefined {
  const single = read(aNumber, value);
  if (single !== undefined && by.min === by.max) return change(single, by.min);
  const ends = read(aRange, value);
  return ends && toRange(change(ends.min, by.min), change(ends.max, by.max));
}

function multiply(value: unknown, factor: Range): unknown {
  if (isObject(value) && typeof value.x === "number" && typeof value.y === "number") {
    return factor.min === factor.max ? { x: value.x * factor.min, y: value.y * factor.min } : undefined;
  }
  const product = changeEnds(value, factor, (end, by) => end * by);
  // A value's curve and easing stay with it.
  return isPlainObject(value) && typeof product === "object" ? { ...value, ...product } : product;
}

function add(value: unknown, delta: number | Record<string, number>): unknown {
  if (typeof delta === "number") return changeEnds(value, toRange(delta), (end, by) => end + by);
  if (isInstance(value)) return Place.from(value)?.shifted(delta);
  if (!isPlainObject(value)) return undefined;
  const sums = Object.entries(delta).map(([key, by]) => [key, Number(ownValue(value, key) ?? 0) + by] as const);
  return { ...value, ...Object.fromEntries(sums) };
}

function blend(value: unknown, mix: { color: number; amount: number }): number | undefined {
  const from = read(aColor, value);
  return from === undefined ? undefined : mixColors(from, mix.color, mix.amount);
}

/** Applies `factor`, `delta`, `deltas`, `clamp` and `mix`, in that order. `unfit` is called with one that the value does not allow. */
export function modify(
  value: unknown,
  { factor, delta, deltas, clamp: limits, mix }: ParsedReference,
  unfit: (modifier: string) => never,
): unknown {
  if (factor) value = multiply(value, factor) ?? unfit("factor");
  if (delta) value = add(value, delta) ?? unfit("delta");
  if (deltas && Object.keys(deltas).length) value = add(value, deltas) ?? unfit("deltas");
  if (limits) value = changeEnds(value, toRange(0), (end) => clamp(end, limits.min, limits.max)) ?? unfit("clamp");
  if (mix) value = blend(value, mix) ?? unfit("mix");
  return value;
}
