import * as v from "valibot";
import { text } from "../../host/text";
import { isPlainObject } from "../../math/objects";
import { described } from "../../schema/describe";
import { color, number, range } from "../../schema/kinds";
import { converted, either, optional, options } from "../../schema/structures";

const FORBIDDEN_KEYS = ["__proto__", "constructor", "prototype"];
const MAX_PROPERTY_DEPTH = 8;

/** Stands for a value that is given when the effect is played. */
export interface Reference {
  reference: string;
  /** A dotted path within the value. */
  property?: string;
  /** The name of a second reference: gives the distance to it, in the component's `units`. */
  distanceTo?: string;
  /** The name of a second reference: gives the direction to it, in degrees clockwise from east. */
  directionTo?: string;
  /** Picks one of these by the value, such as `{hit: 1, critical: 2, otherwise: 0}`. */
  cases?: Record<string, unknown>;
  factor?: number | [number, number] | { min: number; max: number } | Reference;
  delta?: number | Record<string, number | Reference> | Reference;
  deltas?: Record<string, number | Reference>;
  /** Then keeps a number, or each end of a range, between two limits. */
  clamp?: [number, number] | { min: number; max: number };
  mix?: number | { color: number | string | Reference; amount?: number | Reference } | Reference;
}

export type References = Readonly<Record<string, unknown>>;

export function isReference(value: unknown): value is Reference {
  return isPlainObject(value) && typeof value.reference === "string";
}

export function name() {
  return described(v.pipe(v.string(), v.minLength(1), v.maxLength(100)), {
    kind: "string",
    takes: () => text("Effects.Takes.Name"),
  });
}

/** An object of entries under names of the author's choice. */
export function record<Value extends v.GenericSchema>(
  value: Value,
  max: number,
): v.GenericSchema<Record<string, v.InferInput<Value>>, Record<string, v.InferOutput<Value>>> {
  const entries = v.pipe(
    v.record(v.string(), value),
    v.check((all) => Object.keys(all).length <= max),
  );
  return described(entries, { kind: "record", max, takes: () => text("Effects.Takes.Record", { max }) });
}

function isSafePath(path: string): boolean {
  const keys = path.split(".");
  return keys.length <= MAX_PROPERTY_DEPTH && keys.every((key) => key && !FORBIDDEN_KEYS.includes(key));
}

const deltas = record(number(), 32);

export const referenceSchema = options({
  reference: name(),
  property: optional(
    described(
      v.pipe(
        v.string(),
        v.maxLength(200),
        v.check((path) => !path || isSafePath(path)),
      ),
      {
        kind: "string",
        takes: () => text("Effects.Takes.Property"),
      },
    ),
  ),
  distanceTo: optional(name()),
  directionTo: optional(name()),
  cases: optional(record(v.unknown(), 32)),
  factor: optional(range()),
  delta: optional(described(v.union([number(), deltas]), { takes: () => text("Effects.Takes.Delta") })),
  deltas: optional(deltas),
  clamp: optional(range()),
  mix: optional(
    either("Effects.Takes.Mix", [
      converted(number({ min: -1, max: 1 }), (amount) => ({ color: amount < 0 ? 0 : 0xffffff, amount: Math.abs(amount) })),
      options({ color: color(), amount: optional(number({ min: 0, max: 1 }), 0.5) }),
    ]),
  ),
});

export type ParsedReference = v.InferOutput<typeof referenceSchema>;
