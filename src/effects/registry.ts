import { ownValue } from "../math/objects";
import type { ComponentClass } from "./component";

export { animations, namedAnimations } from "./animations/animation";
export { namedPaths, paths } from "./paths/path";

/** A plain record that other packages add to, as are `animations` and `paths`. The built-in entries are added by `index.ts`. */
export const components: Record<string, ComponentClass> = {};

/** By its key, or else by its `TYPE`, since Foundry's habit is to register a class under the class's name. */
export function findComponent(type: unknown): ComponentClass | undefined {
  if (typeof type !== "string" || !type) return undefined;
  return ownValue(components, type) ?? Object.values(components).find((known) => known.TYPE === type);
}
