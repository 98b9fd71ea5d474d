import { number } from "../../schema/kinds";
import { oneOrMany, optional, options } from "../../schema/structures";
import { bandEntries } from "./band-options";
import { taper } from "./painted-options";

export const wake = options({
  ...bandEntries,
  length: optional(number({ min: 0, above: true })),
  taper: optional(taper, { head: 0.12, tail: 0.88 }),
});

export const wakes = optional(oneOrMany(wake, { max: 8 }), []);
