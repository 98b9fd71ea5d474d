import { PRESET_GROUPS } from "../../../src/library/presets";

/** Filters draw nothing on a black stage, and have tests of their own. */
const { view: _view, ...DRAWN } = PRESET_GROUPS;

/** Every preset that draws, with times in ms at which it is in full swing. */
export const ALL = Object.entries(DRAWN).flatMap(([group, names]) =>
  names.map((name) => ({
    name,
    group,
    lasts: group === "weather" || group === "aura",
    moments: { weather: [1600], aura: [2200], impact: [200, 500, 900], attack: [200, 500, 900, 1500] }[group],
  })),
);

export const inGroups = (...groups) => ALL.filter(({ group }) => groups.includes(group));
