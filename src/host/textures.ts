import type { Spritesheet, Texture } from "pixi.js";
import { foundryGlobals } from "./globals";

export type Asset = Texture | Spritesheet;

const host = foundryGlobals<{
  foundry?: { canvas: { loadTexture(src: string): Promise<Asset | null>; getTexture(src: string): Asset | null } };
}>();

/** Resolves to null for a file that is missing or is no image. The asset is shared: never destroy it. */
export async function loadAsset(src: string): Promise<Asset | null> {
  try {
    return (await host.foundry?.canvas.loadTexture(src)) ?? null;
  } catch {
    return null;
  }
}

export function cachedAsset(src: string): Asset | null {
  return host.foundry?.canvas.getTexture(src) ?? null;
}

export function canLoadAssets(): boolean {
  return Boolean(host.foundry);
}
