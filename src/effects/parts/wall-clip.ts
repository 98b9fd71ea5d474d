import type { Container, Graphics } from "pixi.js";
import { gridSize } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import { blockingWalls, reachablePolygon, type WallType } from "../../host/walls";
import { corridor } from "../../math/corridor";
import { boundsOf } from "../../math/distance-field";
import type { Point, Rect } from "../../math/geometry";
import type { Segment } from "../../math/segment-grid";
import { pairUp } from "../../math/shapes";
import { MASK_PARTS, spend } from "../../runtime/work";
import type { Place } from "../place";

/** In grid spaces. */
const CORRIDOR_STEP = 0.15;

/** Polygons in scene coordinates, or undefined where no wall is in the way and so no mask is needed. */
export type OpenGround = Point[][] | undefined;

/** Whether the box around a wall meets a rectangle. */
export function mayTouch({ a, b }: Segment, { x, y, width, height }: Rect): boolean {
  return (
    Math.max(a.x, b.x) >= x && Math.min(a.x, b.x) <= x + width && Math.max(a.y, b.y) >= y && Math.min(a.y, b.y) <= y + height
  );
}

/** The walls that may come within `reach` pixels of some points. */
export function wallsNear(points: readonly Point[], reach: number, type: WallType): Segment[] {
  const box = boundsOf(points, reach);
  return blockingWalls(type).filter((wall) => mayTouch(wall, box));
}

export function groundAlong(line: readonly Point[], reach: number, type: WallType | null | undefined): OpenGround {
  const walls = type ? wallsNear(line, reach, type) : [];
  return walls.length ? corridor(line, reach, CORRIDOR_STEP * gridSize(), walls) : undefined;
}

export function groundAround(place: Place, radius: number, type: WallType | null | undefined): OpenGround {
  if (!type || !wallsNear([place], radius, type).length) return undefined;
  const polygon = reachablePolygon({ x: place.x, y: place.y, elevation: place.elevation, radius, type });
  return polygon && [pairUp(polygon.points)];
}

export function drawGround(ground: Point[][], graphics: Graphics = new PIXI.Graphics()): Graphics {
  graphics.clear().beginFill(0xffffff);
  for (const piece of ground) graphics.drawPolygon(piece);
  return graphics.endFill();
}

/** Keeps what a container shows on this side of the walls. */
export class WallClip {
  #graphics?: Graphics;
  #drawnFor = "";

  constructor(private readonly container: Container) {}

  /** Call it after moving the container. `find` is asked again only when `key` changes. */
  update(key: string, find: () => OpenGround): void {
    const { container } = this;
    if (key !== this.#drawnFor) {
      this.#drawnFor = key;
      const ground = find();
      if (ground) spend("parts", MASK_PARTS + ground.length);
      if (ground) this.#graphics = container.addChild(drawGround(ground, this.#graphics));
      else this.#graphics?.clear();
      container.mask = ground && this.#graphics ? this.#graphics : null;
    }
    if (!this.#graphics || !container.mask) return;
    container.transform.updateLocalTransform();
    this.#graphics.transform.setFromMatrix(container.localTransform.clone().invert());
  }
}
