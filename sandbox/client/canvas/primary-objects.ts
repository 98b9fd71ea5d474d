import { Container, Texture } from "pixi.js";
import { PrimaryCanvasGroup, PrimarySpriteMesh as SceneMesh } from "./primary";

export class PrimaryCanvasContainer extends Container {}

/** As scripts make one. Foundry's own objects refuse any parent but the primary group and its containers. */
export class PrimarySpriteMesh extends SceneMesh {
  constructor(options?: Texture | { texture?: Texture }) {
    super(0);
    this.texture = (options instanceof Texture ? options : options?.texture) ?? Texture.EMPTY;
    this.on("added", (parent) => {
      if (!(parent instanceof PrimaryCanvasGroup || parent instanceof PrimaryCanvasContainer))
        throw new Error(
          "PrimaryCanvasObject instances may only be children of the PrimaryCanvasGroup or a PrimaryCanvasContainer.",
        );
    });
  }
}
