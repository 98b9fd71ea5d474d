import { boolean, number } from "../../schema/kinds";
import { optional, options } from "../../schema/structures";

const cells = optional(number({ min: 1, max: 64, integer: true }), 1);

export const flipbook = options({
  columns: cells,
  rows: cells,
  frames: optional(number({ min: 1, max: 4096, integer: true })),
  fps: optional(number({ min: 0, above: true, max: 1000 })),
  loop: optional(boolean(), true),
});
