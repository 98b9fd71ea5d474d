import { changing } from "../../schema/changing";
import { blendMode, boolean, color, number } from "../../schema/kinds";
import { optional, options } from "../../schema/structures";
import { material } from "../../shading/material";
import { fadeEntries, lastingEntries } from "./visual";

export const share = number({ min: 0, max: 1 });
export const taper = options({ head: optional(share, 0), tail: optional(share, 0) });

/** What shapes and ribbons are coloured with. */
export const paintEntries = {
  material: optional(material, {}),
  tint: optional(color(), 0xffffff),
  alpha: optional(changing({ min: 0 }), 1),
  blend: optional(blendMode(), "normal"),
};

/** The part of its length that shows. */
export const windowEntries = {
  head: optional(changing()),
  tail: optional(changing()),
  headFade: optional(number({ min: 0, max: 10 })),
  tailFade: optional(number({ min: 0, max: 10 })),
  taper: optional(taper, {}),
};

export const lifeEntries = {
  duration: optional(number({ min: 0 }), 1000),
  repeat: optional(boolean(), false),
  ...fadeEntries,
  ...lastingEntries,
};
