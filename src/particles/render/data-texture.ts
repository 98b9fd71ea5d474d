import type { BaseTexture, GLTexture, Renderer } from "pixi.js";
import { PIXI } from "../../host/pixi";

/** Uploads only the texels in use, straight from the array that holds them. */
class FloatRows extends PIXI.Resource {
  data: Float32Array = new Float32Array(0);
  texels = 0;

  override upload({ gl }: Renderer, _texture: BaseTexture, glTexture: GLTexture): boolean {
    const { width, height, texels, data } = this;
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    if (glTexture.width !== width || glTexture.height !== height) {
      glTexture.width = width;
      glTexture.height = height;
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA32F, width, height, 0, gl.RGBA, gl.FLOAT, null);
    }
    if (texels)
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, Math.min(texels, width), Math.ceil(texels / width), gl.RGBA, gl.FLOAT, data);
    return true;
  }
}

/** Floats for a vertex shader to fetch. As a PIXI texture, it is uploaded again after a lost context. */
export class DataTexture extends PIXI.BaseTexture<FloatRows> {
  constructor(texelsPerRow: number) {
    super(new FloatRows(texelsPerRow, 1), {
      format: PIXI.FORMATS.RGBA,
      type: PIXI.TYPES.FLOAT,
      scaleMode: PIXI.SCALE_MODES.NEAREST,
      mipmap: PIXI.MIPMAP_MODES.OFF,
      alphaMode: PIXI.ALPHA_MODES.NPM,
      resolution: 1,
    });
  }

  /** `data` holds whole rows, of which the first `texels` matter. */
  show(data: Float32Array, texels: number): void {
    const { resource } = this;
    if (data !== resource.data) resource.resize(resource.width, Math.max(1, data.length / 4 / resource.width));
    resource.data = data;
    resource.texels = texels;
    this.dirtyId++;
  }
}
