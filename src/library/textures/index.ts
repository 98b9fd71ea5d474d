import type { BaseTexture, Texture } from "pixi.js";
import { canvasRenderer } from "../../host/canvas";
import { onHook } from "../../host/module";
import { PIXI } from "../../host/pixi";
import { provideBuiltInTextures } from "../../runtime/textures";
import { ATLAS_SIZE, drawAtlas, DRAWINGS, type Atlas } from "./atlas";

/** The names that follow `vfx:`. */
export const BUILT_IN_TEXTURES: readonly string[] = Object.keys(DRAWINGS);

let atlas: Atlas | undefined;
let base: BaseTexture | undefined;
const known = new Map<string, Texture[]>();

/** PIXI keeps the pixels, and uploads them again after a lost context. A script may have destroyed the texture itself. */
function baseTexture(): BaseTexture {
  if (base && !base.destroyed) return base;
  atlas ??= drawAtlas();
  return (base = PIXI.BaseTexture.fromBuffer(atlas.pixels, ATLAS_SIZE, ATLAS_SIZE, {
    alphaMode: PIXI.ALPHA_MODES.PMA,
    scaleMode: PIXI.SCALE_MODES.LINEAR,
    mipmap: PIXI.MIPMAP_MODES.ON,
    resolution: 1,
  }));
}

export function builtInFrames(name: string): Texture[] | undefined {
  if (!BUILT_IN_TEXTURES.includes(name)) return undefined;
  const source = baseTexture();
  if (!known.get(name)?.every((frame) => frame.baseTexture === source)) {
    const areas = atlas!.frames.filter((area) => area.name === name);
    known.set(
      name,
      areas.map(({ x, y, width, height }) => new PIXI.Texture(source, new PIXI.Rectangle(x, y, width, height))),
    );
  }
  return known.get(name);
}

/** Draws and uploads the atlas while a scene loads, so that the first effect does not wait for it. */
function warmUp(): void {
  const source = baseTexture();
  const renderer = canvasRenderer();
  if (renderer instanceof PIXI.Renderer) renderer.texture.bind(source);
}

export function initBuiltInTextures(): void {
  provideBuiltInTextures(builtInFrames);
  onHook("canvasInit", warmUp);
}
