import { isPlainObject, ownValue } from "../../math/objects";
import type { EffectData } from "../inspect";
import { ownerOf } from "../positions";
import { isReference, type References } from "../references/reference";

function isSame(a: unknown, b: unknown): boolean {
  if (!(Array.isArray(a) && Array.isArray(b)) && !(isPlainObject(a) && isPlainObject(b))) return (a ?? null) === (b ?? null);
  return Object.keys({ ...a, ...b }).every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key)));
}

/** Gives a test of whether a piece of an effect's data comes out differently with the new references. */
export function changeTest({ components, defaults }: EffectData, before: References, after: References) {
  const followed = new Set<string>();

  function hasChanged(name: unknown): boolean {
    if (typeof name !== "string" || followed.has(name)) return false;
    const given = ownValue(after, name);
    if (!isSame(ownValue(before, name), given)) return true;
    if (given != null) return false;
    // A default, or what a component offers, may rest on other references.
    followed.add(name);
    const source = ownValue(defaults ?? undefined, name) ?? ownValue(components, ownerOf(name, Object.keys(components)) ?? "");
    const result = isAffected(source);
    // What has not changed is not followed a second time, which bounds the work.
    if (result) followed.delete(name);
    return result;
  }

  function isAffected(data: unknown): boolean {
    if (isReference(data) && [data.reference, data.distanceTo, data.directionTo].some(hasChanged)) return true;
    return (Array.isArray(data) || isPlainObject(data)) && Object.values(data).some(isAffected);
  }

  return isAffected;
}
