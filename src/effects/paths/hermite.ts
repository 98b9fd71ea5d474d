import { mix, turnBetween, type Point } from "../../math/geometry";

/** A point that a path is made from. */
export interface BasePathPoint extends Point {
  elevation?: number;
  sort?: number;
  sortLayer?: number;
  /** In radians; without it a path faces along each segment. */
  rotation?: number;
}

const AUXILIARY = ["elevation", "sort"];

/** By the shorter way round, in radians. */
export function interpolateRotation(from: number, to: number, share: number): number {
  return from + turnBetween(from, to) * share;
}

/** The named numbers of two points, blended. One that neither point has is left out. */
export function interpolateProperties(
  from: object,
  to: object,
  share: number,
  keys: string[] = AUXILIARY,
): Record<string, number> {
  const blended: Record<string, number> = {};
  for (const key of keys) {
    const [start, end] = [from, to].map((point) => (point as Record<string, number | undefined>)[key]);
    const either = start ?? end;
    if (either !== undefined) blended[key] = mix(either, end ?? either, share);
  }
  return blended;
}

/** `count` points of a cubic Hermite spline, both ends included, each facing along the curve. */
export function generateHermiteSegment(
  from: BasePathPoint,
  fromTangent: Point,
  to: BasePathPoint,
  toTangent: Point,
  count: number,
  auxiliary?: string[],
): BasePathPoint[] {
  return Array.from({ length: count }, (_, index) => {
    const t = count > 1 ? index / (count - 1) : 0;
    const at = (axis: keyof Point) =>
      mix(from[axis], to[axis], t * t * (3 - 2 * t)) + t * (1 - t) * ((1 - t) * fromTangent[axis] - t * toTangent[axis]);
    const slope = (axis: keyof Point) =>
      6 * t * (1 - t) * (to[axis] - from[axis]) + (1 - t) * (1 - 3 * t) * fromTangent[axis] + t * (3 * t - 2) * toTangent[axis];
    const [dx, dy] = [slope("x"), slope("y")];
    const rotation = dx || dy ? Math.atan2(dy, dx) : Math.atan2(to.y - from.y, to.x - from.x);
    return { ...interpolateProperties(from, to, t, auxiliary), x: at("x"), y: at("y"), rotation };
  });
}
