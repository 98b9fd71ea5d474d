import { generatorEntries } from "../../particles/options/schema";
import { oneOrMany, optional, options } from "../../schema/structures";

export const TRAIL_DEFAULTS = { mode: "effect", count: 2000, spawnRate: 120, initial: 0, lifetime: 500 } as const;

const { anchor: _anchor, aimAt: _aimAt, ...trailEntries } = generatorEntries;
const withDefaults = Object.fromEntries(
  Object.entries(TRAIL_DEFAULTS).map(([key, value]) => [
    key,
    optional(trailEntries[key as keyof typeof TRAIL_DEFAULTS].wrapped, value),
  ]),
);

export const trails = optional(oneOrMany(options({ ...trailEntries, ...withDefaults }), { max: 8 }), []);
