import { asset, boolean, number } from "../../schema/kinds";
import { optional } from "../../schema/structures";

export const soundEntries = {
  src: asset("audio"),
  volume: optional(number({ min: 0, max: 1 }), 1),
  radius: optional(number({ min: 0, above: true, max: 100_000 })),
  easing: optional(boolean(), true),
  walls: optional(boolean(), true),
};
