import { lookEntries } from "../../particles/options/look";
import { color, number } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import type { DataOf } from "../component-schema";
import { fadeEntries, lastingEntries } from "../parts/visual";

const share = number({ min: 0, max: 1 });
const factor = optional(number({ min: 0, max: 4 }), 1);

export const sceneFilterEntries = {
  tint: optional(color(), "#ffffff"),
  saturation: factor,
  contrast: factor,
  brightness: factor,
  vignette: optional(share, 0),
  ripple: optional(share, 0),
  caustics: optional(share, 0),
  rippleSize: optional(number({ min: 0.05, max: 100 }), 2),
  rippleSpeed: optional(number({ min: 0, max: 10 }), 0.5),
  rise: optional(number({ min: -20, max: 20 }), 0),
  strength: optional(share, 1),
  regions: lookEntries.regions,
  duration: optional(number({ min: 0 }), 2000),
  ...fadeEntries,
  loop: lastingEntries.loop,
};

export type SceneFilterData = DataOf<typeof sceneFilterEntries>;
