import { isObject, ownValue } from "../math/objects";
import { FOUNDRY_OPTIONS } from "../particles/options/foundry";
import type { Tolerance } from "../schema/describe";
import { only } from "../schema/tolerance";

const FOUNDRY_PATH_PARAMS = only(
  "peakRatio peakHeight direction tangentScale numPoints arcCount amplitude segmentPoints auxiliary",
);

/** The name of an animation or a path that nobody registered is an error in Foundry too. */
const step = only("texture duration scale size sound", { animations: { params: only("easing") } });
const pathType: Tolerance = (given) => isObject(given) && (given.type == null || { params: FOUNDRY_PATH_PARAMS });

/** The fields that Foundry's own components have, by their type. All others are ours, and strict. */
const FOUNDRY_FIELDS: Readonly<Record<string, Tolerance>> = {
  singleAttack: { pathType, charge: step, projectile: { ...step, speed: "unguessed" }, impact: step },
  singleImpact: step,
  positionalSound: only(
    "elevation radius volume easing walls gmAlways channel fade duration angle rotation baseEffect muffledEffect",
  ),
  scrollingText: only("content duration distance jitter scrollDirection textAnchor textStyle"),
  shake: only("duration maxDisplacement smoothness returnSpeed invalidateMasks seed"),
  particleGenerator: { ...FOUNDRY_OPTIONS, duration: true, config: FOUNDRY_OPTIONS },
};

/** A subclass of one of Foundry's components is as tolerant as that is. */
export function toleranceOf(Type: { TYPE?: string }): Tolerance {
  if (Type.TYPE === undefined) return false;
  return ownValue(FOUNDRY_FIELDS, Type.TYPE) ?? toleranceOf(Object.getPrototypeOf(Type) as object);
}
