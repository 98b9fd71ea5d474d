import { easingNamed, type Easing } from "../math/easing";
import { clamp, mix } from "../math/geometry";
import { isPlainObject } from "../math/objects";
import { unsupported } from "./unsupported";
import { wait } from "./waiting";

function between(min: number, max: number): number {
  return mix(min, max, Math.random());
}

function pick<Item>(items: Item[]): Item {
  return items[Math.floor(between(0, items.length))];
}

/** With `recurse`, it picks again within a list that it has picked. */
function fromList(items: unknown[], options?: { recurse?: boolean }): unknown {
  const item = pick(items);
  return options?.recurse && Array.isArray(item) ? fromList(item, options) : item;
}

function fromRecord(record: object, options?: { recurse?: boolean }): unknown {
  const item: unknown = pick(Object.values(record));
  return options?.recurse && (isPlainObject(item) || Array.isArray(item)) ? fromRecord(item, options) : item;
}

function easingOf(ease: string | Easing): Easing {
  if (typeof ease === "function") return ease;
  return easingNamed(ease.replace(/^ease(\w)/, (_all, first: string) => first.toLowerCase()));
}

/** Small functions that macros take from Sequencer, under its names. */
export const Helpers = {
  ...unsupported("Helpers.", "computeWallPolygon"),
  wait,
  clamp,
  interpolate: (from: number, to: number, share: number, ease: string | Easing = "linear") =>
    mix(from, to, easingOf(ease)(share)),
  random_float_between: between,
  /** `max` itself is never drawn. */
  random_int_between: (min: number, max: number) => Math.floor(between(min, max)),
  random_array_element: fromList,
  random_object_element: fromRecord,
  make_array_unique: <Item>(items: Item[]) => [...new Set(items)],
  shuffle_array<Item>(items: Item[]): Item[] {
    const left = [...items];
    return items.map(() => left.splice(Math.floor(between(0, left.length)), 1)[0]);
  },
};
