import type { BaseTexture, Texture } from "pixi.js";
import { canvasRenderer } from "../host/canvas";
import { noteUsedAsset } from "../host/kept-assets";
import { warnOnce } from "../host/log";
import { PIXI } from "../host/pixi";
import { text, type TextKey } from "../host/text";
import { cachedAsset, loadAsset, type Asset } from "../host/textures";
import { ownValue } from "../math/objects";
import { isAssetName } from "./asset-names";
import { pickFile } from "./assets";
import type { Lazy } from "./lazy";
import type { Work } from "./slices";

/** A texture, an image's path, an atlas (`sheet.json`), a frame or animation in one (`sheet.json#name`), or `vfx:name`. */
export type TextureSource = Texture | string;

const BUILT_IN_PREFIX = "vfx:";
const DOT_SIZE = 32;

type BuiltIn = Lazy<{ builtInFrames(name: string): Texture[] | undefined }>;

let builtIn: BuiltIn | undefined;
let dot: Texture | undefined;

/** Sets where `vfx:name` is looked up. */
export function provideBuiltInTextures(textures: BuiltIn): void {
  builtIn = textures;
}

/** Has a texture on the GPU before its first draw. */
export function* upload(texture: BaseTexture): Work {
  const renderer = canvasRenderer();
  if (renderer instanceof PIXI.Renderer) renderer.texture.bind(texture);
  yield;
}

/** Stands in for a missing texture. */
export function softDot(): Texture {
  if (dot) return dot;
  const radius = DOT_SIZE / 2;
  const pixels = new Uint8Array(DOT_SIZE * DOT_SIZE * 4);
  for (let index = 0; index < DOT_SIZE * DOT_SIZE; index++) {
    const inside = Math.max(
      0,
      1 - Math.hypot((index % DOT_SIZE) + 0.5 - radius, Math.floor(index / DOT_SIZE) + 0.5 - radius) / radius,
    );
    pixels.fill(255 * inside * inside * (3 - 2 * inside), index * 4, index * 4 + 4);
  }
  dot = PIXI.Texture.fromBuffer(pixels, DOT_SIZE, DOT_SIZE, {
    alphaMode: PIXI.ALPHA_MODES.PMA,
    scaleMode: PIXI.SCALE_MODES.LINEAR,
  });
  return dot;
}

/** The frames of a source if they are at hand now. */
export function peekFrames(source: TextureSource): Texture[] | undefined {
  if (typeof source !== "string") return source.valid ? [source] : undefined;
  if (source.startsWith(BUILT_IN_PREFIX)) return builtIn && !builtIn.loaded ? undefined : findBuiltIn(source);
  const [path, name] = splitSource(source);
  noteUsedAsset(path);
  const frames = framesOf(cachedAsset(path), name);
  return frames?.every((frame) => frame.valid) ? frames : undefined;
}

/** One or more frames, shared and not to be destroyed. Never rejects: a missing file warns once and gives a soft dot. */
export async function loadFrames(source: TextureSource): Promise<Texture[]> {
  const ready = peekFrames(source);
  if (ready) return ready;
  if (typeof source !== "string") return whenValid(source);
  if (isAssetName(source)) {
    const file = await pickFile(source, 0);
    return file ? loadFrames(file) : [PIXI.Texture.EMPTY];
  }
  if (source.startsWith(BUILT_IN_PREFIX)) {
    await builtIn?.load().catch(() => undefined);
    return findBuiltIn(source);
  }
  const [path, name] = splitSource(source);
  return framesOf(await loadAsset(path), name) ?? standIn(source);
}

function findBuiltIn(source: string): Texture[] {
  return builtIn?.loaded?.builtInFrames(source.slice(BUILT_IN_PREFIX.length)) ?? standIn(source);
}

/** A leading "#" is Foundry's own name for a scene texture. */
function splitSource(source: string): [path: string, name?: string] {
  const at = source.indexOf("#", 1);
  return at < 0 ? [source] : [source.slice(0, at), source.slice(at + 1)];
}

function framesOf(asset: Asset | null, name: string | undefined): Texture[] | undefined {
  if (!asset) return undefined;
  if (asset instanceof PIXI.Texture) return [asset];
  const sheets = [asset, ...(asset.linkedSheets ?? [])];
  const frames = sheets.flatMap(({ textures, animations }): Texture[] =>
    name === undefined ? Object.values(textures ?? {}) : [ownValue(animations, name) ?? ownValue(textures, name) ?? []].flat(),
  );
  return frames.length ? frames : undefined;
}

function whenValid(texture: Texture): Promise<Texture[]> {
  const { baseTexture } = texture;
  const name = (baseTexture?.resource as { src?: string } | null)?.src ?? "PIXI.Texture";
  if (!baseTexture || baseTexture.destroyed) return Promise.resolve(standIn(name));
  // Such as Texture.EMPTY, which will never load and is meant to draw nothing.
  if (!baseTexture.resource) return Promise.resolve([texture]);
  return baseTexture.resource.load().then(
    () => [texture],
    () => standIn(name),
  );
}

export function reportMissingTexture(src: string, warning: TextKey = "Warnings.MissingTexture"): void {
  warnOnce(text(warning, { src }));
}

function standIn(src: string): Texture[] {
  reportMissingTexture(src);
  return [softDot()];
}
