import type * as v from "valibot";
import { type WallType } from "../../host/walls";
import type { Units } from "../../runtime/units";
import { changing } from "../../schema/changing";
import { asset, number } from "../../schema/kinds";
import { optional, options } from "../../schema/structures";
import type { VisualOptions } from "./visual";
import { paintEntries, windowEntries } from "./painted-options";

const { headFade, tailFade, taper } = windowEntries;

/** What a ribbon looks like, whatever it lies along. */
export const bandEntries = {
  width: optional(changing({ min: 0, max: 100_000 })),
  ...paintEntries,
  texture: optional(asset("texture")),
  taper,
  headFade,
  tailFade,
  wave: optional(
    options({
      amplitude: optional(number({ min: -100_000, max: 100_000 }), 0),
      length: optional(number({ min: 0, above: true })),
      speed: optional(number({ min: -60, max: 60 }), 0),
      phase: optional(number()),
    }),
  ),
};

export type BandOptions = v.InferOutput<v.ObjectSchema<typeof bandEntries, undefined>> &
  VisualOptions & {
    duration: number;
    repeat?: boolean;
    units?: Units | null;
    walls?: WallType | null;
    sortLayer?: number | null;
  };
