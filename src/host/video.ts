import type { Texture } from "pixi.js";
import { foundryGlobals } from "./globals";

const host = foundryGlobals<{ game?: { video?: { cloneTexture?(source: HTMLVideoElement): Promise<Texture> } } }>();

export function videoOf(texture: Texture): HTMLVideoElement | undefined {
  const source = (texture.baseTexture?.resource as { source?: unknown } | null)?.source;
  return source instanceof HTMLVideoElement ? source : undefined;
}

/** Foundry shares one element among all users of a video. The clone is the caller's to destroy. */
export async function cloneVideoTexture(video: HTMLVideoElement): Promise<Texture | undefined> {
  return host.game?.video?.cloneTexture?.(video);
}
