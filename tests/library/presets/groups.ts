import { PRESET_GROUPS } from "../../../src/library/presets";

/** Every preset, with times in ms at which it is in full swing. */
export const ALL = Object.entries(PRESET_GROUPS).flatMap(([group, names]) =>
  names.map((name) => ({
    name,
    group,
    lasts: group === "weather" || group === "aura",
    moments: { weather: [1600], aura: [2200], impact: [200, 500, 900], attack: [200, 500, 900, 1500] }[group],
  })),
);

export const inGroups = (...groups) => ALL.filter(({ group }) => groups.includes(group));
