import type { Point, Rect } from "./geometry";
import type { Polygon } from "./shapes";

/** Distances to the outline of some polygons, positive inside, at the centres of a grid's cells. */
export interface DistanceField {
  area: Rect;
  columns: number;
  rows: number;
  distances: Float32Array;
}

const MARGIN_CELLS = 2;

function distanceTo([a, b]: [Point, Point], x: number, y: number): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = Math.min(1, Math.max(0, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((x - a.x - along * dx) ** 2 + (y - a.y - along * dy) ** 2);
}

export function boundsOf(points: readonly Point[], margin = 0): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points)
    [left, top, right, bottom] = [
      Math.min(left, x - margin),
      Math.min(top, y - margin),
      Math.max(right, x + margin),
      Math.max(bottom, y + margin),
    ];
  return points.length ? { x: left, y: top, width: right - left, height: bottom - top } : { x: 0, y: 0, width: 0, height: 0 };
}

/**
 * The cells along each side note it, and two sweeps hand every cell its neighbours' nearest sides. So the work grows with the
 * cells and the outline's length, and not with their product. The longer side, with its margins, spans `cells`.
 */
export function distanceField(polygons: Polygon[], cells: number, margin = 0): DistanceField {
  const bounds = boundsOf(polygons.flat(2), margin);
  const cell = Math.max(bounds.width, bounds.height, 1e-6) / cells;
  const [columns, rows] = [bounds.width, bounds.height].map((side) => Math.ceil(side / cell) + 2 * MARGIN_CELLS);
  const area = {
    x: bounds.x - MARGIN_CELLS * cell,
    y: bounds.y - MARGIN_CELLS * cell,
    width: columns * cell,
    height: rows * cell,
  };
  const inCells = ({ x, y }: Point) => ({ x: (x - area.x) / cell - 0.5, y: (y - area.y) / cell - 0.5 });
  const sides = polygons
    .flat()
    .flatMap((ring) => ring.map((point, index): [Point, Point] => [inCells(point), inCells(ring[(index + 1) % ring.length])]));
  const distances = new Float32Array(columns * rows).fill(1e4);
  const nearest = new Int32Array(columns * rows).fill(-1);
  const crossings = new Uint8Array(columns * rows);
  const offer = (at: number, side: number) => {
    if (side < 0 || side === nearest[at]) return;
    const distance = distanceTo(sides[side], at % columns, Math.floor(at / columns));
    if (distance >= distances[at]) return;
    distances[at] = distance;
    nearest[at] = side;
  };
  sides.forEach(([a, b], side) => {
    const steps = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y)) || 1;
    for (let step = 0; step <= steps; step++) {
      const at = Math.floor(a.y + ((b.y - a.y) * step) / steps) * columns + Math.floor(a.x + ((b.x - a.x) * step) / steps);
      for (const near of [0, 1, columns, columns + 1]) offer(at + near, side);
    }
    for (let row = Math.ceil(Math.min(a.y, b.y)); row < Math.max(a.y, b.y); row++)
      crossings[row * columns + Math.ceil(a.x + ((b.x - a.x) * (row - a.y)) / (b.y - a.y))] ^= 1;
  });
  for (const step of [1, -1]) {
    for (let at = step > 0 ? 0 : nearest.length - 1; at >= 0 && at < nearest.length; at += step) {
      offer(at, nearest[at - step] ?? -1);
      for (let aside = -1; aside <= 1; aside++) offer(at, nearest[at - step * columns + aside] ?? -1);
    }
  }
  for (let at = 0, inside = 0; at < distances.length; at++) {
    inside ^= crossings[at];
    distances[at] *= inside ? cell : -cell;
  }
  return { area, columns, rows, distances };
}
