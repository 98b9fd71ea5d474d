import * as v from "valibot";
import { text, type TextKey } from "../host/text";
import { isObject, isPlainObject } from "../math/objects";
import { described, descriptionOf, type Description, type SchemaNode } from "./describe";

/** An option that may be left out, or be null as JSON has it, and then is `fallback`. */
export function optional<Schema extends v.GenericSchema>(schema: Schema): v.NullishSchema<Schema, undefined>;
export function optional<Schema extends v.GenericSchema>(
  schema: Schema,
  fallback: v.InferInput<Schema>,
): v.NullishSchema<Schema, NonNullable<v.InferInput<Schema>>>;
export function optional(schema: v.GenericSchema, fallback?: unknown): v.GenericSchema {
  return v.nullish(schema, fallback);
}

/** An object of named options. `parse` warns of its unknown keys. */
export function options<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<v.InferInput<v.ObjectSchema<Entries, undefined>>, v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  return described(v.object(entries), {
    kind: "options",
    takes: () => text("Takes.Options", { keys: Object.keys(entries).join(", ") }),
  });
}

export function list<Item extends v.GenericSchema>(item: Item, { min = 0, max = 1000 } = {}) {
  const takes = () => text("Takes.List", { min, max });
  return described(v.pipe(v.array(item), v.minLength(min), v.maxLength(max)), { kind: "list", min, max, takes });
}

/** Converts what a schema gives, and keeps its description. */
export function converted<Schema extends v.GenericSchema, Output>(
  schema: Schema,
  convert: (value: v.InferOutput<Schema>) => Output,
) {
  const piped: v.GenericSchema = v.pipe(schema, v.transform(convert));
  return piped as v.GenericSchema<v.InferInput<Schema>, Output>;
}

/** Adds a condition on the whole value, with the phrase that says what it takes. */
export function checked<Schema extends v.GenericSchema>(
  schema: Schema,
  takes: TextKey,
  test: (value: v.InferOutput<Schema>) => boolean,
) {
  const piped: v.GenericSchema = v.pipe(schema, v.check(test));
  return described(piped as v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>>, { takes: () => text(takes) });
}

/**
 * One of several forms. The form is chosen by the value's keys before it is checked, so a circle with a bad
 * radius is an error about the radius and never passes as a point.
 */
export function either<const Forms extends readonly v.GenericSchema[]>(takes: TextKey | Description, forms: Forms) {
  const description = typeof takes === "string" ? { takes: () => text(takes) } : takes;
  const union = v.union(forms);
  const chosen: v.GenericSchema = v.lazy((value) => (value === undefined ? union : (bestForm(forms, value) ?? v.never())));
  return described(chosen as v.GenericSchema<v.InferInput<Forms[number]>, v.InferOutput<Forms[number]>>, {
    kind: "either",
    ...description,
  });
}

/** A list, of which a single item is the short form. */
export function oneOrMany<Item extends v.GenericSchema>(item: Item, limits: { min?: number; max?: number } = {}) {
  return either({ takes: descriptionOf(item).takes, kind: "list" }, [list(item, limits), converted(item, (one) => [one])]);
}

function bestForm(forms: readonly SchemaNode[], value: unknown): SchemaNode | undefined {
  let best: SchemaNode | undefined;
  let bestFit = 0;
  for (const form of forms) {
    const fit = fitOf(form, value);
    if (fit > bestFit) [best, bestFit] = [form, fit];
    if (fit === Infinity) break;
  }
  return best;
}

/** 0 where a form is of another type altogether; for objects, higher the more keys agree. */
function fitOf(form: SchemaNode, value: unknown): number {
  if (form.getter) return Math.max(...(form.getter(undefined).options ?? []).map((inner) => fitOf(inner, value)));
  if (form.item) return !Array.isArray(value) ? 0 : value.length ? 1 + Math.min(fitOf(form.item, value[0]), 1000) : 1;
  if (!form.entries) return v.is(form, value) ? Infinity : 0;
  if (!isObject(value)) return 0;
  let known = 0;
  let missing = 0;
  for (const key in form.entries) {
    const entry = form.entries[key];
    if (value[key] == null) missing += entry.wrapped ? 0 : 1;
    else if (!isTag(entry)) known++;
    else if (v.is(entry, value[key])) known += 10;
    else return 0;
  }
  const isEmpty = isPlainObject(value) && Object.keys(value).length === 0;
  return known || (isEmpty && !missing) ? 100 + known - missing * 0.9 : 0;
}

function isTag(entry: SchemaNode): boolean {
  return (entry.wrapped ?? entry).type === "literal";
}

/** A fixed value, such as `shape: "cone"`, that tells the forms of an `either` apart. */
export function tag<const Name extends string>(name: Name) {
  return described(v.literal(name), { kind: "tag", choices: [name], takes: () => JSON.stringify(name) });
}
