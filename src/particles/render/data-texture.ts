import type { BaseTexture, GLTexture, Renderer, Resource } from "pixi.js";
import { PIXI } from "../../host/pixi";

export const FLOAT_TEXELS = {
  format: PIXI.FORMATS.RGBA,
  type: PIXI.TYPES.FLOAT,
  scaleMode: PIXI.SCALE_MODES.NEAREST,
  mipmap: PIXI.MIPMAP_MODES.OFF,
  alphaMode: PIXI.ALPHA_MODES.NPM,
  resolution: 1,
};

/** Gets ready for an upload. True where the GPU holds nothing yet, as after a lost context. */
export function allocate(gl: Renderer["gl"], glTexture: GLTexture, { width, height }: Resource): boolean {
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
  if (glTexture.width === width && glTexture.height === height) return false;
  glTexture.width = width;
  glTexture.height = height;
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, width, height, 0, gl.RGBA, gl.FLOAT, null);
  return true;
}

/** Uploads only the texels that are new, straight from the array that holds them. */
class FloatRows extends PIXI.Resource {
  data: Float32Array = new Float32Array(0);
  /** The texels that the GPU lacks. They go on at 0 after the array's end. */
  from = 0;
  to = 0;
  /** How many of those before `to` still matter. */
  needed = 0;

  override upload({ gl }: Renderer, _texture: BaseTexture, glTexture: GLTexture): boolean {
    const { width, height, to } = this;
    const size = width * height;
    if (allocate(gl, glTexture, this)) this.from = 0;
    const count = Math.min(this.needed, to - this.from);
    const start = (to - count) % size;
    if (count) this.send(gl, start, Math.min(size, start + count));
    if (start + count > size) this.send(gl, 0, start + count - size);
    this.from = to;
    return true;
  }

  /** Sends a part of one row, or else whole rows. */
  private send(gl: Renderer["gl"], from: number, to: number): void {
    const { width, data } = this;
    const row = Math.floor(from / width);
    const rows = Math.ceil(to / width) - row;
    const left = rows > 1 ? 0 : from % width;
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      left,
      row,
      rows > 1 ? width : to - from,
      rows,
      gl.RGBA,
      gl.FLOAT,
      data,
      4 * (row * width + left),
    );
  }
}

/** Floats for a vertex shader to fetch. As a PIXI texture, it is uploaded again after a lost context. */
export class DataTexture extends PIXI.BaseTexture<FloatRows> {
  constructor(texelsPerRow: number) {
    super(new FloatRows(texelsPerRow, 1), FLOAT_TEXELS);
  }

  /** `data` holds whole rows, of which the first `texels` matter. */
  show(data: Float32Array, texels: number): void {
    this.showRing(data, texels, texels);
    this.resource.from = 0;
    this.dirtyId++;
  }

  /** For whole rows that are filled round and round, and have taken `texels` so far, of which the last `needed` matter. */
  showRing(data: Float32Array, texels: number, needed: number): void {
    const { resource } = this;
    if (data !== resource.data) {
      resource.resize(resource.width, Math.max(1, data.length / 4 / resource.width));
      resource.data = data;
      resource.from = 0;
    }
    resource.to = texels;
    resource.needed = needed;
    if (texels > resource.from) this.dirtyId++;
  }
}
