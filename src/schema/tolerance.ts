import type * as v from "valibot";
import { clamp } from "../math/geometry";
import { isObject, ownValue } from "../math/objects";
import { described, descriptionOf, type Description, type SchemaNode, type Tolerance, type ToleranceByKey } from "./describe";
import { nearestName } from "./suggest";

/** Beyond this, sums of coordinates or times lose their fractions or overflow a 32-bit float. */
export const LARGEST = 1e9;
/** How far above a bound that is itself excluded the nearest number lies. */
const JUST_ABOVE = 0.001;

/** Says which options of a schema are Foundry's. A bad value for one of them is mended with a warning, and never throws. */
export function tolerant<Schema extends v.GenericSchema>(schema: Schema, tolerance: Tolerance = true) {
  return described(schema, { tolerance });
}

/** These keys, separated by spaces, and all that lies within them. */
export function only(keys: string, more: ToleranceByKey = {}): ToleranceByKey {
  return { ...Object.fromEntries(keys.split(" ").map((key) => [key, true])), ...more };
}

/** Every key but these. */
export function allBut(keys: string): ToleranceByKey {
  return { "*": true, ...Object.fromEntries(keys.split(" ").map((key) => [key, false])) };
}

/** A list passes its tolerance on to its items. */
export function toleranceWithin(outer: Tolerance, key: string | number): Tolerance {
  return typeof outer !== "object" || typeof key === "number" ? outer : (ownValue(outer, key) ?? outer["*"] ?? false);
}

/** What a bad value might mean to a schema or to one of its forms, best first. The caller checks each. */
export function* guesses(schema: SchemaNode, value: unknown): Generator<unknown> {
  const guess = guessFor(descriptionOf(schema), value);
  if (guess != null) yield guess;
  const inner = schema.wrapped ? [schema.wrapped] : (schema.getter?.(undefined).options ?? []);
  for (const form of inner) yield* guesses(form, value);
}

function guessFor({ kind, min, max, above, integer, choices }: Description, value: unknown): unknown {
  switch (kind) {
    case "number": {
      const nearest = clamp(toNumber(value), (min ?? -LARGEST) + (above ? JUST_ABOVE : 0), max ?? LARGEST);
      return Number.isNaN(nearest) ? undefined : integer ? Math.round(nearest) : nearest;
    }
    case "color":
      return typeof value === "number" ? clamp(Math.round(value), 0, 0xffffff) : undefined;
    case "boolean":
      return typeof value === "object" ? undefined : Boolean(value);
    case "string":
      return typeof value === "string" || typeof value === "boolean" ? String(value).slice(0, max) : undefined;
    case "choice":
    case "blend":
      return typeof value === "string" ? nearestName(value, (choices ?? []).map(String)) : undefined;
    case "list":
      return Array.isArray(value) ? value.slice(0, max) : undefined;
    case "curve":
    case "colorCurve":
      return Array.isArray(value) ? inOrderOfTime(value, max) : undefined;
  }
}

/** Text counts as the number that it starts with, and a range as its middle. */
function toNumber(value: unknown): number {
  if (typeof value === "string") return parseFloat(value);
  if (typeof value === "number" || value === true) return Number(value);
  const ends: unknown[] = Array.isArray(value) ? value : isObject(value) ? [value.min, value.max] : [];
  const numbers = ends.filter((end) => typeof end === "number");
  return (numbers[0] + numbers[numbers.length - 1]) / 2;
}

/** Too many points are thinned out evenly, so that the curve keeps its shape. */
function inOrderOfTime(points: unknown[], max = points.length): unknown[] {
  const timeOf = (point: unknown) => Number(isObject(point) ? point.time : 0);
  const sorted = points.toSorted((a, b) => timeOf(a) - timeOf(b));
  if (sorted.length <= max) return sorted;
  return Array.from({ length: max }, (_, index) => sorted[Math.round((index * (sorted.length - 1)) / (max - 1))]);
}
