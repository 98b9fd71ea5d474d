export const MODULE_ID = "vfx-toolkit";

/**
 * Foundry's globals, typed by the caller with just the members it uses. Read them on use: most appear
 * after this module loads, and the canvas may never appear.
 */
export function foundryGlobals<Globals>(): Globals {
  return globalThis as Globals;
}
