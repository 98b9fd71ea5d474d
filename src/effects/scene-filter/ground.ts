import type { Texture } from "pixi.js";
import { gridSize } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import type { Polygon } from "../../math/shapes";
import { polygonsOfRegions, treeOf } from "../../particles/render/masks";
import { Snapshot } from "../../particles/snapshot";
import { spend } from "../../runtime/work";
import type { SceneFilterData } from "./options";

const SIDE = 512;
const POINTS_PER_PART = 32;
/** What painting the picture and sending it to the GPU counts for. */
const PICTURE_PARTS = 16;

/** Where a filter applies, as a picture that is opaque there. Its coarse texels soften the edge. */
export class Ground {
  texture: Texture = PIXI.Texture.WHITE;
  /** The picture's corner in grid spaces, and one over its size. */
  readonly box = new Float32Array([0, 0, 0, 0]);
  readonly #inputs = new Snapshot();
  #canvas?: HTMLCanvasElement;

  constructor(private readonly regions: SceneFilterData["regions"]) {}

  /** Catches up with the Regions. */
  refresh(level: string | undefined): void {
    const { inside, outside } = this.regions ?? {};
    if (!inside && !outside) return;
    for (const source of inside ?? []) this.#inputs.note(treeOf(source, level));
    for (const source of outside ?? []) this.#inputs.note(treeOf(source, level));
    if (this.#inputs.hasChanged() || !this.#canvas)
      this.#paint(inside && polygonsOfRegions(inside, level), polygonsOfRegions(outside ?? [], level));
  }

  destroy(): void {
    if (this.#canvas) this.texture.destroy(true);
  }

  #paint(inside: Polygon[] | null | undefined, outside: Polygon[]): void {
    const points = (inside ?? outside).flat(2);
    spend("parts", PICTURE_PARTS + points.length / POINTS_PER_PART);
    const bounds = new PIXI.Bounds();
    for (const point of points) bounds.addPoint(point);
    // The margin is what the picture's edge repeats beyond it.
    const { x, y, width, height } = (points.length ? bounds.getRectangle().clone() : new PIXI.Rectangle()).pad(gridSize());
    if (!this.#canvas) {
      this.#canvas = Object.assign(document.createElement("canvas"), { width: SIDE, height: SIDE });
      this.texture = new PIXI.Texture(new PIXI.BaseTexture(this.#canvas, { mipmap: PIXI.MIPMAP_MODES.OFF, resolution: 1 }));
    }
    const pen = this.#canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
    pen.reset();
    if (!inside) pen.fillRect(0, 0, SIDE, SIDE);
    pen.scale(SIDE / width, SIDE / height);
    pen.translate(-x, -y);
    for (const polygon of inside ?? []) fill(pen, polygon);
    pen.globalCompositeOperation = "destination-out";
    for (const polygon of outside) fill(pen, polygon);
    this.texture.update();
    this.box.set([x / gridSize(), y / gridSize(), gridSize() / width, gridSize() / height]);
  }
}

function fill(pen: CanvasRenderingContext2D, polygon: Polygon): void {
  pen.beginPath();
  for (const ring of polygon) for (const [index, { x, y }] of ring.entries()) pen[index ? "lineTo" : "moveTo"](x, y);
  pen.fill("evenodd");
}
