import type { Container } from "pixi.js";
import { gridSize } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import type { WallType } from "../../host/walls";
import { boundsOf } from "../../math/distance-field";
import type { Point, Rect } from "../../math/geometry";
import type { Segment } from "../../math/segment-grid";
import { spend } from "../../runtime/work";
import { groundAlong, mayTouch, wallsNear } from "./wall-clip";

/** In grid spaces: how far to the side a projectile or its trail may show where walls are near. */
const SIDEWAYS_REACH = 5;
const WALLS_PER_PART = 2000;

/** The open ground beside a projectile's path, and the walls within the rectangle that was surveyed for it. */
export interface FlightGround {
  polygons: Point[][];
  start: Point;
  surveyed: Rect;
  walls: Segment[];
}

/** Undefined where no wall is in the way. */
export function flightGround(path: readonly Point[], type: WallType | null | undefined): FlightGround | undefined {
  const reach = SIDEWAYS_REACH * gridSize();
  const polygons = groundAlong(path, reach, type);
  if (!polygons || !type) return undefined;
  return { polygons, start: path[0], surveyed: boundsOf(path, reach), walls: wallsNear(path, reach, type) };
}

const local = new PIXI.Rectangle();
const swept = new PIXI.Bounds();

/** A mask costs by its area. So what flies goes without one until it first comes near a wall, which this watches for. */
export class WallWatch {
  /** Where it was last drawn, which is all open ground. */
  readonly #last = new PIXI.Bounds();
  #wasNear = false;

  constructor(readonly ground: FlightGround) {
    this.#last.addPoint(ground.start);
  }

  /** Call it on every frame, after moving the object. Its way since the last frame counts, so it cannot jump a wall. */
  hasComeNear(object: Container): boolean {
    if (this.#wasNear) return true;
    const { left, top, right, bottom, width } = object.getLocalBounds(local);
    if (!width) return false;
    swept.clear();
    swept.addBounds(this.#last);
    object.transform.updateLocalTransform();
    this.#last.clear();
    this.#last.addFrameMatrix(object.localTransform, left, top, right, bottom);
    swept.addBounds(this.#last);
    return (this.#wasNear = !this.#isOpen());
  }

  #isOpen(): boolean {
    const { minX, minY, maxX, maxY } = swept;
    const { surveyed, walls } = this.ground;
    const { x, y, width, height } = surveyed;
    spend("parts", walls.length / WALLS_PER_PART);
    const box = { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
    return minX >= x && minY >= y && maxX <= x + width && maxY <= y + height && !walls.some((wall) => mayTouch(wall, box));
  }
}
