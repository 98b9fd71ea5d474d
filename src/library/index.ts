import { initBuiltInTextures } from "./textures";

import { ownValue } from "../math/objects";
import { presets } from "./presets";
import { savedEffect, savedNames } from "./saved";

export { presets };

export function initLibrary(): void {
  initBuiltInTextures();
}

/** The world's saved effect of that name, or else the preset. Saved ones win, so a new preset never changes a world's macros. */
export function findEffect(name: string): object | undefined {
  return savedEffect(name) ?? ownValue<object>(presets, name);
}

export function effectNames(): string[] {
  return [...new Set([...savedNames(), ...Object.keys(presets)])];
}
