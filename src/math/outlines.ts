import type { Point } from "./geometry";
import { rotated, type Polygon } from "./shapes";

/** Leaves out the corners that lie within `tolerance` of the line between their neighbours. */
export function thinned(ring: Point[], tolerance: number): Point[] {
  const kept: Point[] = [];
  for (const [index, point] of ring.entries()) {
    const [before, after] = [kept.at(-1), ring[(index + 1) % ring.length]];
    if (!before || Math.abs(twiceArea([before, point, after])) > tolerance * Math.hypot(after.x - before.x, after.y - before.y))
      kept.push(point);
  }
  return kept.length > 2 ? kept : ring;
}

function twiceArea(ring: Point[]): number {
  return ring.reduce((sum, { x, y }, index) => {
    const next = ring[(index + 1) % ring.length];
    return sum + x * next.y - next.x * y;
  }, 0);
}

export function surfaceOf(polygons: Polygon[]): number {
  const signed = polygons.flatMap((rings) => rings.map((ring, index) => (Math.abs(twiceArea(ring)) / 2) * (index ? -1 : 1)));
  return signed.reduce((sum, part) => sum + part, 0);
}

/** Where the outlines cross a level line, from left to right. The stretches between each pair lie inside. */
function crossingsAt(polygons: Polygon[], y: number): number[] {
  const crossings = polygons.flat().flatMap((ring) =>
    ring.flatMap((a, index) => {
      const b = ring[(index + 1) % ring.length];
      return a.y > y === b.y > y ? [] : [a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)];
    }),
  );
  return crossings.sort((a, b) => a - b);
}

export function covers(polygons: Polygon[], { x, y }: Point): boolean {
  return crossingsAt(polygons, y).filter((crossing) => crossing < x).length % 2 === 1;
}

/** The point itself where it lies inside, or else the middle of the first stretch at its height that does. */
export function pointWithin(polygons: Polygon[], near: Point): Point {
  const [from, to] = crossingsAt(polygons, near.y);
  return to === undefined || covers(polygons, near) ? near : { x: (from + to) / 2, y: near.y };
}

/** The smallest box around some points whose length lies along an angle, in radians. */
export function boxAlong(points: Point[], angle: number): { middle: Point; length: number; width: number } {
  const turned = points.map((point) => rotated(point, -angle));
  const [[left, right], [top, bottom]] = (["x", "y"] as const).map((axis) =>
    turned.reduce(([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])], [Infinity, -Infinity]),
  );
  if (!points.length) return { middle: { x: 0, y: 0 }, length: 0, width: 0 };
  return { middle: rotated({ x: (left + right) / 2, y: (top + bottom) / 2 }, angle), length: right - left, width: bottom - top };
}

/** The direction of a ring's longest side, in radians. */
export function longestSide(ring: Point[]): number {
  const sides = ring.map(({ x, y }, index) => {
    const next = ring[(index + 1) % ring.length];
    return { x: next.x - x, y: next.y - y };
  });
  const { x, y } = sides.reduce((a, b) => (Math.hypot(b.x, b.y) > Math.hypot(a.x, a.y) + 1e-6 ? b : a), { x: 0, y: 0 });
  return Math.atan2(y, x);
}
