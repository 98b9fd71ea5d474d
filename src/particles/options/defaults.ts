import * as v from "valibot";
import { generatorEntries } from "./schema";
import { DEFAULT_SPAWN_RATE, FRAMES_PER_SECOND } from "./settings";

/** The schema's own defaults, and those that the settings fill in whatever the mode. */
export const DEFAULT_OPTIONS: Readonly<Record<string, unknown>> = Object.freeze({
  ...Object.fromEntries(
    Object.entries(generatorEntries).map(([key, schema]) => [key, structuredClone(v.getDefault(schema)) ?? null]),
  ),
  perFrame: DEFAULT_SPAWN_RATE / FRAMES_PER_SECOND,
  viewPadding: 0,
  newlyVisible: true,
  randomizeAgeInPadding: true,
  restitution: 1,
});
