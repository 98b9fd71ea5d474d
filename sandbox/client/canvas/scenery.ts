import { BLEND_MODES, Graphics, Sprite, Texture } from "pixi.js";
import { SORT_LAYERS } from "../constants";
import type { Scene } from "../documents/scene";
import { mix } from "../utils";
import { PrimarySpriteMesh } from "./primary";

/** The brightness of an unlit map at darkness level 1. */
const DARKEST = 0x30 / 255;

export function drawBackground({ dimensions }: Scene, texture: unknown): void {
  if (!(texture instanceof Texture)) return;
  const { x, y, width, height } = dimensions.sceneRect;
  const mesh = canvas.primary.addChild(new PrimarySpriteMesh(SORT_LAYERS.SCENE));
  Object.assign(mesh, { texture, x, y, width, height, sort: -Infinity, elevation: canvas.level?.elevation.bottom ?? 0 });
}

export function drawGrid({ grid, dimensions: { rows, columns } }: Scene): void {
  if (!grid.alpha || grid.isGridless) return;
  const lines = canvas.interface
    .addChildAt(new Graphics(), 0)
    .lineStyle({ width: 1, color: grid.color.valueOf(), alpha: grid.alpha, native: true });
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) lines.drawPolygon(grid.getVertices({ i, j }));
}

/** Multiplies all that was drawn before it, which is the whole primary group. */
export class Darkness extends Sprite {
  constructor() {
    super(Texture.WHITE);
    this.blendMode = BLEND_MODES.MULTIPLY;
  }

  refresh(scene: Scene | null): void {
    const level = scene?.environment.darknessLevel ?? 0;
    const brightness = mix(1, DARKEST, level);
    this.visible = level > 0;
    this.tint = [brightness, brightness, brightness];
    if (scene) Object.assign(this, { width: scene.dimensions.width, height: scene.dimensions.height });
  }
}
