import { initBuiltInTextures } from "./textures/lazy";

import { ownValue } from "../math/objects";
import { findComposed } from "./compose";
import { presets } from "./presets";
import { savedEffect, savedNames } from "./saved";

export { compose, composedNames, elements, forms } from "./compose";
export { presets };

export function initLibrary(): void {
  initBuiltInTextures();
}

/** A saved effect, a preset, or a form in an element. Saved ones win, so a new name never changes a world's macros. */
export function findEffect(name: string): object | undefined {
  return savedEffect(name) ?? ownValue<object>(presets, name) ?? findComposed(name);
}

export function effectNames(): string[] {
  return [...new Set([...savedNames(), ...Object.keys(presets)])];
}
