import { addPatterns } from "../../shading/patterns";
import { acid } from "./acid";
import { arcane } from "./arcane";
import { cold } from "./cold";
import { earth } from "./earth";
import type { Element } from "./element";
import { fire } from "./fire";
import { force } from "./force";
import { healing } from "./healing";
import { lightning } from "./lightning";
import { nature } from "./nature";
import { necrotic } from "./necrotic";
import { poison } from "./poison";
import { psychic } from "./psychic";
import { radiant } from "./radiant";
import { thunder } from "./thunder";

addPatterns(
  [
    "tongues",
    "miasma",
    "shroud",
    "shards",
    "ooze",
    "rubble",
    "vines",
    "arcs",
    "ripples",
    "hexes",
    "marble",
    "shafts",
    "silk",
    "script",
    "seal",
    "boulder",
    "corona",
    "filaments",
    "spikes",
    "jaws",
    "gash",
    "curls",
  ],
  () => import("./patterns"),
);

/** A plain record that other packages add to. */
export const elements: Record<string, Element> = {
  fire,
  cold,
  lightning,
  thunder,
  acid,
  poison,
  necrotic,
  radiant,
  force,
  psychic,
  healing,
  earth,
  nature,
  arcane,
};
