import type * as v from "valibot";
import { ease } from "../effects/sprite/options";
import { isObject } from "../math/objects";
import { boolean, number, string, toRange, type Range } from "../schema/kinds";
import { read } from "../schema/parse";
import { optional, options } from "../schema/structures";
import { tolerant } from "../schema/tolerance";

export const time = number();
export const span = number({ min: 0 });
export const flag = optional(boolean(), false);
export const word = string({ min: 1, max: 200 });

/** What most calls that animate take last. */
export const easeEntries = { ease: optional(ease(), "linear"), delay: optional(time, 0) };

export interface Eased {
  /** A name from easings.net, such as "easeOutCubic". */
  ease?: string;
  /** In ms. */
  delay?: number;
}

/**
 * Checks one argument of a call. Sequencer checks little more than its type, so a number out of range, or a bad value among
 * an object's options, is mended with a warning. Gives it as it was understood (`input`) and with its defaults (`output`).
 */
export function readArgument<Schema extends v.GenericSchema>(call: string, schema: Schema, value: unknown) {
  const tolerance = Number.isFinite(value) || isObject(value);
  const { input, output } = read(tolerant(options({ [call]: schema }), tolerance), { [call]: value }, "Sequence");
  return {
    input: (input as Record<string, unknown>)[call],
    output: (output as Record<string, unknown>)[call] as v.InferOutput<Schema>,
  };
}

export function take<Schema extends v.GenericSchema>(call: string, schema: Schema, value: unknown): v.InferOutput<Schema> {
  return readArgument(call, schema, value).output;
}

/** A call's object of options, which may be left out. */
export function takeOptions<Entries extends v.ObjectEntries>(
  call: string,
  entries: Entries,
  value: unknown,
): v.InferOutput<v.ObjectSchema<Entries, undefined>> {
  return take(call, options(entries), value ?? {});
}

/** One number, or two between which a value is drawn. */
export function takeRange(call: string, min: unknown, max: unknown): Range {
  const first = take(call, number(), min);
  return toRange(first, max == null ? first : take(call, number(), max));
}

export function takeFlag(call: string, value: unknown): boolean {
  return take(call, flag, value);
}
