import { componentsInConfig } from "../host/vfx-config";
import { ownValue } from "../math/objects";
import { VFXComponent, type ComponentClass } from "./component";

export { animations, namedAnimations } from "./animations/animation";
export { namedPaths, paths } from "./paths/path";

/** A plain record that other packages add to, as are `animations` and `paths`. The built-in entries are added by `index.ts`. */
export const components: Record<string, ComponentClass> = {};

/** By its key, or else by its `TYPE`, since Foundry's habit is to register a class under the class's name. */
export function findComponent(type: unknown): ComponentClass | undefined {
  if (typeof type !== "string" || !type) return undefined;
  const findIn = (all: typeof components) => ownValue(all, type) ?? Object.values(all).find((known) => known.TYPE === type);
  return findIn(components) ?? findIn(Object.fromEntries(componentsInConfig(VFXComponent)) as typeof components);
}
