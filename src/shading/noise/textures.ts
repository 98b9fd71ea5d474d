import type { BaseTexture, GLTexture, Renderer } from "pixi.js";
import { PIXI } from "../../host/pixi";
import type { NoiseKind } from "../material";
import { Making, type Work } from "../../runtime/slices";
import { bakeFields, eachTexel, sample, SIDE, type Field, type Fields } from "./fields";
import { NOISES, swayX, swayY, type Height } from "./kinds";

/** "basis" holds four plain noises side by side, for patterns. */
export type TileName = NoiseKind | "basis";

/** Light falls from the top left, across this share of a tile. */
const RELIEF_STEP = 2 / SIDE;

const fields = new Making(bakeFields());
const tiles = new Map<TileName, Making<Uint8Array>>();
const textures = new Map<TileName, BaseTexture>();

/** From 0 to 1, but for the few highest and lowest texels. */
function* heights(from: Fields, height: Height): Generator<void, Field> {
  const field = new Float32Array(SIDE * SIDE);
  yield* eachTexel((x, y, at) => (field[at] = height(from, x, y)));
  const some = Float32Array.from({ length: 1000 }, (_, index) => field[(index * 7919) % field.length]).sort();
  const [low, span] = [some[4], some[995] - some[4]];
  yield* eachTexel((_x, _y, at) => (field[at] = (field[at] - low) / span));
  return field;
}

function* bake(name: TileName): Work<Uint8Array> {
  const from = yield* fields.run();
  const pixels = new Uint8ClampedArray(SIDE * SIDE * 4);
  const first = yield* heights(from, NOISES[name === "basis" ? "clouds" : name]);
  const billows = name === "basis" ? yield* heights(from, NOISES.billows) : undefined;
  yield* eachTexel((x, y, at) => {
    const rise = sample(first, x + RELIEF_STEP, y + RELIEF_STEP) - sample(first, x - RELIEF_STEP, y - RELIEF_STEP);
    pixels[4 * at] = 255 * first[at];
    pixels[4 * at + 1] = 255 * (billows ? billows[at] : 0.5 + rise / (0.6 + 2 * Math.abs(rise)));
    pixels[4 * at + 2] = 255 * (billows ? from.border[at] : 0.5 + 0.45 * swayX(from, x, y));
    pixels[4 * at + 3] = 255 * (billows ? from.id[at] : 0.5 + 0.45 * swayY(from, x, y));
  });
  return new Uint8Array(pixels.buffer);
}

/** A tile's texels: its height, how it is lit, and two smooth noises to warp by. Arithmetic alone makes them. */
export function tileOf(name: TileName): Making<Uint8Array> {
  const tile = tiles.get(name) ?? new Making(bake(name));
  tiles.set(name, tile);
  return tile;
}

/** Its texels are made in slices. Only a draw that comes before they are there has to wait for the rest. */
class Tile extends PIXI.BufferResource {
  constructor(private readonly texels: Making<Uint8Array>) {
    super(null, { width: SIDE, height: SIDE });
    texels.hurry();
  }

  override upload(renderer: Renderer, texture: BaseTexture, glTexture: GLTexture): boolean {
    this.data = this.texels.finish();
    return super.upload(renderer, texture, glTexture);
  }
}

/** It has no mipmaps, which would show the seam of polar coordinates and double the cost in software. */
export function noiseTexture(name: TileName): BaseTexture {
  const known = textures.get(name);
  if (known && !known.destroyed) return known;
  const texture = new PIXI.BaseTexture(new Tile(tileOf(name)), {
    alphaMode: PIXI.ALPHA_MODES.NPM,
    scaleMode: PIXI.SCALE_MODES.LINEAR,
    wrapMode: PIXI.WRAP_MODES.REPEAT,
    mipmap: PIXI.MIPMAP_MODES.OFF,
    resolution: 1,
  });
  textures.set(name, texture);
  return texture;
}
