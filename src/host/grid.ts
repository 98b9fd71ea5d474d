import type { Point } from "../math/geometry";
import { foundryGlobals } from "./globals";

/** Of Foundry's `GRID_SNAPPING_MODES`. */
export const SNAP_TO_CENTER = 0x1;

const host = foundryGlobals<{
  canvas: {
    grid: {
      units: string;
      getSnappedPoint(point: Point, behavior: { mode: number; resolution: number }): Point;
      measurePath(waypoints: Point[]): { distance: number };
    };
  };
}>();

export function snapped({ x, y }: Point, mode = SNAP_TO_CENTER, resolution = 1): Point {
  const point = mode ? host.canvas.grid.getSnappedPoint({ x, y }, { mode, resolution }) : { x, y };
  return { x: point.x, y: point.y };
}

/** In distance units, as the scene's ruler counts them. */
export function measured(from: Point, to: Point): number {
  return host.canvas.grid.measurePath([from, to].map(({ x, y }) => ({ x, y }))).distance;
}

export function distanceUnits(): string {
  return host.canvas.grid.units;
}
