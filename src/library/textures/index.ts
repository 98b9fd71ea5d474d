import type { BaseTexture, Texture } from "pixi.js";
import { canvasRenderer } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import { Making } from "../../runtime/slices";
import { upload } from "../../runtime/textures";
import { ATLAS_SIZE, drawingAtlas, DRAWINGS } from "./atlas";

/** The names that follow `vfx:`. */
export const BUILT_IN_TEXTURES: readonly string[] = Object.keys(DRAWINGS);

export const atlas = new Making(drawingAtlas());
let base: BaseTexture | undefined;
const known = new Map<string, Texture[]>();

/** PIXI keeps the pixels, and uploads them again after a lost context. A script may have destroyed the texture itself. */
export function baseTexture(): BaseTexture {
  if (base && !base.destroyed) return base;
  return (base = PIXI.BaseTexture.fromBuffer(atlas.finish().pixels, ATLAS_SIZE, ATLAS_SIZE, {
    alphaMode: PIXI.ALPHA_MODES.PMA,
    scaleMode: PIXI.SCALE_MODES.LINEAR,
    mipmap: PIXI.MIPMAP_MODES.ON,
    resolution: 1,
  }));
}

/** Sending the atlas to the GPU takes as long as a frame, so it gets a task of its own. */
const uploaded = new Making(
  (function* () {
    yield* upload(baseTexture());
  })(),
);

export function builtInFrames(name: string): Texture[] | undefined {
  if (!BUILT_IN_TEXTURES.includes(name)) return undefined;
  const source = baseTexture();
  if (canvasRenderer()) uploaded.hurry();
  if (!known.get(name)?.every((frame) => frame.baseTexture === source)) {
    const areas = atlas.finish().frames.filter((area) => area.name === name);
    known.set(
      name,
      areas.map(({ x, y, width, height }) => new PIXI.Texture(source, new PIXI.Rectangle(x, y, width, height))),
    );
  }
  return known.get(name);
}
