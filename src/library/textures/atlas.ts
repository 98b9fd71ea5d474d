import type { Rect } from "../../math/geometry";
import { atOnce, type Work } from "../../runtime/slices";
import { fillNoise, length, type Drawing, type Paint } from "./drawing";
import { LIGHT } from "./light";
import { MARKS } from "./marks";
import { PROPS } from "./props";
import { SKY } from "./sky";
import { THINGS } from "./things";
import { VAPOR } from "./vapor";

export const ATLAS_SIZE = 1280;
/** Around each frame, so that neighbours do not bleed into each other in the smaller mipmaps. */
const PADDING = 4;

export const DRAWINGS: Record<string, Drawing> = { ...LIGHT, ...VAPOR, ...THINGS, ...MARKS, ...SKY, ...PROPS };

export interface Atlas {
  /** Premultiplied RGBA. */
  pixels: Uint8Array;
  frames: (Rect & { name: string })[];
}

/** Draws every frame, in rows from the tallest down. Arithmetic alone does it, so all clients get the same pixels. */
export function* drawingAtlas(): Work<Atlas> {
  yield* fillNoise();
  const atlas: Atlas = { pixels: new Uint8Array(ATLAS_SIZE * ATLAS_SIZE * 4), frames: [] };
  const cells = Object.entries(DRAWINGS).map(([name, [paint, width, height = width, count = 1]]) => ({
    name,
    paint,
    width,
    height,
    count,
  }));
  let [left, top, bottom] = [0, 0, 0];
  for (const { name, paint, width, height, count } of cells.sort((a, b) => b.height - a.height)) {
    for (let frame = 0; frame < count; frame++) {
      if (left + width > ATLAS_SIZE) [left, top] = [0, bottom];
      const area = { name, x: left + PADDING, y: top + PADDING, width: width - 2 * PADDING, height: height - 2 * PADDING };
      for (let row = 0; row < area.height; row++) {
        fillRow(atlas.pixels, area, row, paint, frame);
        yield;
      }
      atlas.frames.push(area);
      left += width;
      bottom = Math.max(bottom, top + height);
    }
  }
  return atlas;
}

export function drawAtlas(): Atlas {
  return atOnce(drawingAtlas());
}

function fillRow(pixels: Uint8Array, { x: left, y: top, width, height }: Rect, row: number, paint: Paint, frame: number): void {
  const y = (2 * row + 1) / height - 1;
  for (let column = 0; column < width; column++) {
    const x = (2 * column + 1) / width - 1;
    const r = length(x, y);
    if (r > 1 && width === height) continue;
    const ink = paint(x, y, r, frame);
    const isWhite = typeof ink === "number";
    const alpha = clamp(isWhite ? ink : ink[0]) * 255;
    const at = ((top + row) * ATLAS_SIZE + left + column) * 4;
    pixels[at] = pixels[at + 1] = pixels[at + 2] = alpha * (isWhite ? 1 : clamp(ink[1])) + 0.5;
    pixels[at + 3] = alpha + 0.5;
  }
}

function clamp(value: number): number {
  return value > 0 ? (value < 1 ? value : 1) : 0;
}
