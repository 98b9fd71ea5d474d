import { easingNamed } from "../math/easing";
import { clamp, mix } from "../math/geometry";
import { wait } from "./waiting";

function between(min: number, max: number): number {
  return mix(min, max, Math.random());
}

function pick<Item>(items: Item[]): Item {
  return items[Math.floor(between(0, items.length))];
}

/** Small functions that macros take from Sequencer, under its names. */
export const Helpers = {
  wait,
  clamp,
  interpolate: (from: number, to: number, share: number, ease = "linear") =>
    mix(from, to, easingNamed(ease.replace(/^ease(\w)/, (_all, first: string) => first.toLowerCase()))(share)),
  random_float_between: between,
  /** `max` itself is never drawn. */
  random_int_between: (min: number, max: number) => Math.floor(between(min, max)),
  random_array_element: pick,
  random_object_element: <Item>(record: Record<string, Item>) => pick(Object.values(record)),
  shuffle_array<Item>(items: Item[]): Item[] {
    const left = [...items];
    return items.map(() => left.splice(Math.floor(between(0, left.length)), 1)[0]);
  },
};
