import type { Texture } from "pixi.js";

export function videoOf(texture: Texture): HTMLVideoElement | undefined {
  const source = (texture.baseTexture?.resource as { source?: unknown } | null)?.source;
  return source instanceof HTMLVideoElement ? source : undefined;
}
