import * as v from "valibot";
import { PIXI } from "../host/pixi";
import { text, type TextKey } from "../host/text";
import { described } from "./describe";
import { converted, either, list, optional, options } from "./structures";
import { LARGEST } from "./tolerance";

export interface Limits {
  min?: number;
  max?: number;
  /** Excludes `min` itself. */
  above?: boolean;
  integer?: boolean;
}

export interface Range {
  min: number;
  max: number;
}

const quotedNumber = v.pipe(v.string(), v.regex(/^\s*[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?\s*$/), v.transform(Number));

function describeNumber({ min, max, above, integer }: Limits): string {
  const number = text(integer ? "Takes.WholeNumber" : "Takes.Number");
  const values = { number, min: min?.toLocaleString("en") ?? "", max: max?.toLocaleString("en") ?? "" };
  if (min === undefined) return max === undefined ? number : text("Takes.AtMost", values);
  if (max === undefined) return text(above ? "Takes.Above" : "Takes.AtLeast", values);
  return text(above ? "Takes.AboveUpTo" : "Takes.Between", values);
}

export function number(limits: Limits = {}) {
  const { min = -LARGEST, max = LARGEST, above, integer } = limits;
  const exact = v.pipe(v.number(), above ? v.gtValue(min) : v.minValue(min), v.maxValue(max), integer ? v.integer() : v.finite());
  return described(v.union([exact, v.pipe(quotedNumber, exact)]), {
    kind: "number",
    ...limits,
    takes: () => describeNumber(limits),
  });
}

export function boolean() {
  const spelled = v.pipe(
    v.picklist(["true", "false", 1, 0]),
    v.transform((value) => value === "true" || value === 1),
  );
  return described(v.union([v.boolean(), spelled]), { kind: "boolean", takes: () => text("Takes.Boolean") });
}

/** Text; a number counts as its digits. */
export function string({ min = 0, max = 1000 } = {}) {
  const schema = v.union([v.pipe(v.string(), v.minLength(min), v.maxLength(max)), v.pipe(v.number(), v.transform(String))]);
  return described(schema, { kind: "string", min, max, takes: () => text("Takes.Text", { min, max }) });
}

/** The path of something to fetch. Receivers find what an effect loads by this kind. */
export function filePath(kind: "texture" | "audio") {
  return described(v.pipe(v.string(), v.trim(), v.minLength(1), v.maxLength(2048)), { kind, takes: () => text("Takes.Path") });
}

/** A file's path, an asset key or a wildcard, or a list of them. The component picks from a list before it loads. */
export function asset(kind: "texture" | "audio") {
  const listed = converted(list(filePath(kind), { min: 1, max: 256 }), ([first]) => first);
  return either({ kind, takes: () => text("Takes.Asset") }, [filePath(kind), listed]);
}

/** One of some words, in any letter case. */
export function choice<const Choices extends readonly string[]>(choices: Choices) {
  const exact = v.picklist(choices);
  const match = (word: string) => choices.find((known) => known.toLowerCase() === word.trim().toLowerCase());
  const schema = v.union([exact, v.pipe(v.string(), v.transform(match), exact)]) as v.GenericSchema<Choices[number]>;
  const takes = () => text("Takes.Choice", { choices: choices.map((word) => `"${word}"`).join(", ") });
  return described(schema, { kind: "choice", choices, takes });
}

/** Any seed for the same random numbers on every client. */
export function seed() {
  return described(v.union([v.pipe(v.number(), v.finite()), v.pipe(v.string(), v.maxLength(200))]), {
    kind: "seed",
    takes: () => text("Takes.Seed"),
  });
}

function readColor(value: unknown): number {
  try {
    // Foundry's Color extends Number.
    if (value instanceof Number) return value.valueOf();
    if (typeof value !== "string") return new PIXI.Color(value as number[]).toNumber();
    return /^\d{7,8}$/.test(value) ? Number(value) : new PIXI.Color(value.trim()).toNumber();
  } catch {
    return NaN;
  }
}

/** Gives 0xRRGGBB. */
export function color() {
  const exact = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffffff));
  const channel = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
  const instance = live<{ valueOf(): number }>("Takes.Color", (value) => value instanceof Number || value instanceof PIXI.Color);
  const other = v.union([v.pipe(v.string(), v.maxLength(64)), v.strictTuple([channel, channel, channel]), instance]);
  return described(
    v.union([
      exact,
      v.pipe(
        other,
        v.transform((value) => readColor(value)),
        exact,
      ),
    ]),
    { kind: "color", takes: () => text("Takes.Color") },
  );
}

/** Gives one of `PIXI.BLEND_MODES`, from its number or its name. */
export function blendMode() {
  const modes = PIXI.BLEND_MODES as unknown as Record<string, number | string | undefined>;
  // Foundry's own modes are named in the table but have no reverse entry.
  const known = v.pipe(
    v.number(),
    v.check((mode) => Object.values(modes).includes(mode)),
  );
  const byName = (name: string) => (/^\d+$/.test(name) ? Number(name) : modes[name.trim().toUpperCase().replace(/[- ]/g, "_")]);
  const schema = v.union([known, v.pipe(v.string(), v.transform(byName), known)]);
  return described(schema, { kind: "blend", choices: ["normal", "add", "screen", "multiply"], takes: () => text("Takes.Blend") });
}

/** Something that exists on this client only, and so cannot be stored or sent. */
export function live<Value>(takes: TextKey, test: (value: unknown) => boolean) {
  return described(v.custom<Value>(test), { live: true, takes: () => text(takes) });
}

export function callback<Callback extends (...args: never[]) => unknown>() {
  return live<Callback>("Takes.Function", (value) => typeof value === "function");
}

export function toRange(a: number, b = a): Range {
  return { min: Math.min(a, b), max: Math.max(a, b) };
}

/** A number, `[a, b]` in either order, or `{min, max}`, which without a `max` is its `min`. */
export function range(limits: Limits = {}) {
  const end = number(limits);
  return either({ kind: "range", ...limits, takes: () => text("Takes.Range", { number: describeNumber(limits) }) }, [
    converted(end, (only) => toRange(only)),
    converted(list(end, { min: 1, max: 2 }), ([a, b]) => toRange(a, b)),
    converted(options({ min: end, max: optional(end) }), ({ min, max }) => toRange(min, max ?? min)),
  ]);
}

/** `{x, y}`, of which a missing one is 0, or `[x, y]`. */
export function point() {
  return either({ kind: "point", takes: () => text("Takes.Point") }, [
    options({ x: optional(number(), 0), y: optional(number(), 0) }),
    converted(list(number(), { min: 2, max: 2 }), ([x, y]) => ({ x, y })),
  ]);
}

export function rectangle() {
  return options({ x: optional(number(), 0), y: optional(number(), 0), width: number({ min: 0 }), height: number({ min: 0 }) });
}
