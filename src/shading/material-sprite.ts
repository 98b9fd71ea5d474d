import type { Renderer, Texture } from "pixi.js";
import { PIXI } from "../host/pixi";
import type { Material } from "./material";
import { stripTriangles, Surface } from "./surface";

/** A sprite in every way, but that a material colours it. */
export class MaterialSprite extends PIXI.Sprite {
  readonly surface: Surface;
  #shapedFor = "";
  #shapedFrom?: Texture;

  constructor(texture: Texture, material: Material, seed: number) {
    super(texture);
    this.surface = new Surface("sprite", material, seed);
  }

  override destroy(): void {
    this.surface.destroy();
    super.destroy();
  }

  protected override _render(renderer: Renderer): void {
    const { surface, texture } = this;
    if (!texture.valid) return;
    this.#shape();
    surface.tint = this.tintValue;
    surface.blendMode = this.blendMode;
    surface.uniforms.uImage = texture;
    surface.draw(renderer, this.worldTransform, this.worldAlpha);
  }

  #shape(): void {
    const { texture, anchor } = this;
    const key = `${texture._updateID} ${anchor.x} ${anchor.y}`;
    if (key === this.#shapedFor && texture === this.#shapedFrom) return;
    [this.#shapedFor, this.#shapedFrom] = [key, texture];
    const { orig, trim, _uvs: uv } = texture;
    const { x, y, width, height } = trim ?? { ...orig, x: 0, y: 0 };
    const corner = (right: number, down: number, u: number, v: number) => {
      const [across, below] = [x + right * width, y + down * height];
      const place = [across - anchor.x * orig.width, below - anchor.y * orig.height];
      return [...place, across / orig.width - 0.5, (below - orig.height / 2) / orig.width, u, v];
    };
    this.surface.setVertices(
      stripTriangles([
        [corner(0, 0, uv.x0, uv.y0), corner(0, 1, uv.x3, uv.y3)],
        [corner(1, 0, uv.x1, uv.y1), corner(1, 1, uv.x2, uv.y2)],
      ]),
    );
  }
}
