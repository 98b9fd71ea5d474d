import * as v from "valibot";
import { text } from "../host/text";
import { changing } from "../schema/changing";
import { described } from "../schema/describe";
import { boolean, choice, color, number, point } from "../schema/kinds";
import { converted, either, list, optional, options } from "../schema/structures";
import { patternNames } from "./patterns";

export const RAMP_STOPS = 6;
export const NOISE_KINDS = [
  "clouds",
  "billows",
  "flames",
  "cells",
  "crystals",
  "cracks",
  "veins",
  "streaks",
  "ripples",
  "lattice",
  "grains",
] as const;
export type NoiseKind = (typeof NOISE_KINDS)[number];
export const RUNS = ["outward", "around", "straight"] as const;
export const MAPPINGS = ["flat", "along", "radial", "around"] as const;

const share = number({ min: 0, max: 1 });
const size = number({ min: 0.01, max: 1000 });

const pattern = described(
  v.pipe(
    v.string(),
    v.check((name) => patternNames.includes(name)),
  ),
  { kind: "choice", choices: patternNames, takes: () => text("Takes.Pattern", { names: patternNames.join(", ") }) },
);

/** How particles, sprites, beams, shapes and ribbons are coloured and torn. */
export const material = options({
  ramp: optional(list(color(), { min: 1, max: RAMP_STOPS })),
  exposure: optional(changing({ min: 0, max: 100 }), 1),
  glow: optional(share, 0),
  noise: optional(choice(NOISE_KINDS)),
  strength: optional(number({ min: 0, max: 4 })),
  scale: optional(
    either("Takes.NoiseScale", [
      converted(size, (both) => ({ x: both, y: both })),
      options({ x: optional(size, 3), y: optional(size, 3) }),
    ]),
    3,
  ),
  erosion: optional(changing({ min: -1, max: 2 })),
  softness: optional(number({ min: 0.01, max: 2 })),
  edge: optional(number({ min: -4, max: 4 }), 0),
  edgeWidth: optional(number({ min: 0.01, max: 1 }), 0.15),
  relief: optional(number({ min: -4, max: 4 }), 0),
  scroll: optional(point(), { x: 0, y: 0 }),
  churn: optional(number({ min: 0, max: 20 }), 0),
  warp: optional(number({ min: 0, max: 10 }), 0),
  mapping: optional(choice(MAPPINGS)),
  pinned: optional(boolean(), false),
  twist: optional(number({ min: -20, max: 20 }), 0),
  pattern: optional(pattern),
});

export type Material = v.InferOutput<typeof material>;
export type MaterialInput = v.InferInput<typeof material>;
