import type * as v from "valibot";
import { blendMode, choice, color, number } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { material } from "../../shading/material";
import type { commonEntries } from "../component-schema";
import { VFXPath } from "../paths/path";
import { endAtWall, stoppingWalls } from "../paths/walls";
import { Place, place } from "../place";
import { fadeEntries, lastingEntries } from "./visual";

export const beamEntries = {
  origin: place(),
  target: place(),
  style: optional(choice(["ray", "lightning"]), "ray"),
  duration: optional(number({ min: 0 }), 1000),
  travel: optional(number({ min: 0, max: 60_000 }), 0),
  width: optional(number({ min: 0, max: 10_000 })),
  color: optional(color(), "#4aa8ff"),
  coreColor: optional(color(), "#ffffff"),
  glow: optional(number({ min: 0, max: 10 }), 1),
  alpha: optional(number({ min: 0, max: 1 }), 1),
  blend: optional(blendMode(), "normal"),
  material: optional(material),
  forks: optional(number({ min: 0, max: 32 }), 4),
  jaggedness: optional(number({ min: 0, max: 10 }), 1),
  flicker: optional(number({ min: 0, max: 60 }), 14),
  walls: optional(stoppingWalls),
  ...fadeEntries,
  ...lastingEntries,
};

export type BeamOptions = v.InferOutput<v.ObjectSchema<typeof beamEntries & typeof commonEntries, undefined>>;

/** Where a beam ends now: its target, or the wall before it. */
export function beamEnd({ origin, target, walls }: BeamOptions): Place {
  const whole = new VFXPath([origin, target]);
  const open = endAtWall(whole, walls);
  return open === whole ? target : new Place(open.interpolatedPoint(1));
}
