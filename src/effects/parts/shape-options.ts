import { changing } from "../../schema/changing";
import { choice, number, point } from "../../schema/kinds";
import { list, optional } from "../../schema/structures";
import { RUNS } from "../../shading/material";
import type { DataOf } from "../component-schema";
import { stoppingWalls } from "../paths/walls";
import { place } from "../place";
import { lifeEntries, paintEntries, share, windowEntries } from "./painted-options";

const length = changing({ min: 0, max: 100_000 });

export const shapeEntries = {
  shape: optional(choice(["circle", "ring", "arc", "cone", "line", "rectangle", "polygon", "area"]), "circle"),
  position: place(),
  target: optional(place()),
  radius: optional(length),
  width: optional(length),
  length: optional(length),
  angle: optional(changing({ min: 0, max: 360 })),
  points: optional(list(point(), { min: 3, max: 1000 })),
  ...paintEntries,
  ...lifeEntries,
  rotation: optional(changing(), 0),
  spin: optional(number({ min: -100_000, max: 100_000 }), 0),
  offset: optional(point(), { x: 0, y: 0 }),
  scale: optional(changing({ min: 0, max: 1000 }), 1),
  squash: optional(number({ min: -1000, max: 1000 }), 1),
  run: optional(choice(RUNS)),
  ...windowEntries,
  front: optional(number({ min: -4, max: 4 }), 0),
  feather: optional(length),
  innerFeather: optional(length),
  spill: optional(number({ min: -100_000, max: 100_000 }), 0),
  fill: optional(share, 1),
  outline: optional(number({ min: 0, max: 4 }), 0),
  outlineWidth: optional(number({ min: 0, max: 100_000 })),
  walls: optional(stoppingWalls),
  sortLayer: optional(number()),
};

export type ShapeOptions = DataOf<typeof shapeEntries>;
