import { foundryGlobals, MODULE_ID } from "./globals";
import { cachedAsset } from "./textures";

const host = foundryGlobals<{ canvas?: { sceneTextures?: Record<string, unknown> } | null }>();

/** The files that effects have used on this scene. */
const used = new Set<string>();

export function noteUsedAsset(src: string): void {
  used.add(src);
}

/** For `canvasInit`. Foundry evicts old textures whenever it draws, and effects outlive a change of level. */
export function keepUsedAssets(): void {
  const paths = [...used].filter((src) => !src.startsWith("#") && cachedAsset(src));
  Object.assign(host.canvas?.sceneTextures ?? {}, Object.fromEntries(paths.map((src, index) => [`${MODULE_ID}.${index}`, src])));
}

export function forgetUsedAssets(): void {
  used.clear();
}
