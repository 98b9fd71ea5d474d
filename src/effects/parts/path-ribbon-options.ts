import { number } from "../../schema/kinds";
import { list, optional } from "../../schema/structures";
import type { DataOf } from "../component-schema";
import { bandEntries } from "./band-options";
import { lifeEntries, windowEntries } from "./painted-options";
import { stoppingWalls } from "../paths/walls";
import { place } from "../place";
import { namedPaths } from "../registry";

export const ribbonEntries = {
  path: list(place(), { min: 2, max: 64 }),
  pathType: optional(namedPaths.schema("type"), "linear"),
  ...bandEntries,
  ...windowEntries,
  ...lifeEntries,
  walls: optional(stoppingWalls),
  sortLayer: optional(number()),
};

export type RibbonOptions = DataOf<typeof ribbonEntries>;
