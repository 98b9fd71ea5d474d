import type { EffectData, References } from "../effects";
import { findRegion, sceneRegions } from "../host/areas";
import { text } from "../host/text";
import { ownValue } from "../math/objects";
import { badOption, report } from "../schema/parse";
import { didYouMean } from "../schema/suggest";

export const REGION_REFERENCES = ["inside", "outside"];

/** An effect offers `inside` and `outside` by giving them a default of null, as weather does. */
export function takesRegions({ defaults }: EffectData, name: string): boolean {
  return REGION_REFERENCES.includes(name) && ownValue(defaults ?? undefined, name) === null;
}

/**
 * Throws for a Region that the scene lacks. Ids outlive a new name and the copying of the scene, and with them the
 * effect does not end when one of its Regions is deleted.
 */
export function withRegionIds(subject: string, effect: EffectData, references: References): References {
  const idOf = (name: string, given: unknown) => {
    const id = findRegion(given)?.id;
    if (id) return id;
    const problem = badOption([name], text("Table.Takes.Region"), given);
    const names = sceneRegions().map((region) => region.name);
    if (typeof given === "string") problem.message += didYouMean(given, names);
    return report(subject, { problems: [problem], unknownKeys: [] });
  };
  const ids = REGION_REFERENCES.flatMap((name) => {
    const given = ownValue(references, name);
    if (given == null || !takesRegions(effect, name)) return [];
    const all = given instanceof Set ? [...(given as Set<unknown>)] : [given].flat();
    return [[name, all.length ? all.map((one) => idOf(name, one)) : null] as const];
  });
  return ids.length ? { ...references, ...Object.fromEntries(ids) } : references;
}
