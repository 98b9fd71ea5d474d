import type { BaseTexture, GLTexture, Renderer } from "pixi.js";
import { PIXI } from "../host/pixi";
import type { DistanceField } from "../math/distance-field";

/** Half floats are the only ones that every WebGL2 device can blend between. The driver converts them. */
class HalfFloats extends PIXI.Resource {
  data: Float32Array = new Float32Array(1);

  override upload({ gl }: Renderer, _texture: BaseTexture, glTexture: GLTexture): boolean {
    glTexture.width = this.width;
    glTexture.height = this.height;
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.R16F, this.width, this.height, 0, gl.RED, gl.FLOAT, this.data);
    return true;
  }
}

export class FieldTexture extends PIXI.BaseTexture<HalfFloats> {
  constructor() {
    super(new HalfFloats(1, 1), { scaleMode: PIXI.SCALE_MODES.LINEAR, mipmap: PIXI.MIPMAP_MODES.OFF, resolution: 1 });
  }

  show({ columns, rows, distances }: DistanceField): void {
    this.resource.data = distances;
    this.resource.resize(columns, rows);
    this.dirtyId++;
  }
}
