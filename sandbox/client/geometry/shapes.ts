import { Rectangle } from "pixi.js";
import { toRadians } from "../utils";

export interface Point {
  x: number;
  y: number;
}

export function polar(origin: Point, radians: number, distance: number): Point {
  return { x: origin.x + Math.cos(radians) * distance, y: origin.y + Math.sin(radians) * distance };
}

export function rotate(points: Point[], center: Point, degrees: number): Point[] {
  const [cos, sin] = [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))];
  return points.map(({ x, y }) => {
    const [dx, dy] = [x - center.x, y - center.y];
    return { x: center.x + dx * cos - dy * sin, y: center.y + dx * sin + dy * cos };
  });
}

export function corners(x: number, y: number, width: number, height: number): Point[] {
  return pairUp([x, y, x + width, y, x + width, y + height, x, y + height]);
}

/** Strays less than a quarter of a pixel from the true circle. */
export function circle(center: Point, radius: number): Point[] {
  const count = 4 * Math.max(2, Math.ceil(Math.PI / Math.acos(Math.max(0, 1 - 0.25 / radius)) / 4));
  return Array.from({ length: count }, (_, index) => polar(center, (index / count) * 2 * Math.PI, radius));
}

/** The slice of a convex outline around `origin` that spans `angle` degrees about `direction`. */
export function sector(outline: Point[], origin: Point, direction: number, angle: number): Point[] {
  if (angle >= 360 || !outline.length) return outline;
  const [start, span] = [toRadians(direction - angle / 2), toRadians(angle)];
  const turn = (point: Point) => wrapTurn(Math.atan2(point.y - origin.y, point.x - origin.x) - start);
  const rim = (radians: number) => {
    const toward = polar(origin, radians, 1);
    const reaches = outline.map((a, index) => crossing(origin, toward, a, outline[(index + 1) % outline.length]));
    return polar(origin, radians, Math.min(...reaches.filter((reach) => reach > 0)));
  };
  const between = outline.filter((point) => turn(point) > 1e-9 && turn(point) < span - 1e-9).sort((a, b) => turn(a) - turn(b));
  return [{ x: origin.x, y: origin.y }, rim(start), ...between, rim(start + span)];
}

export function wrapTurn(radians: number): number {
  return radians - 2 * Math.PI * Math.floor(radians / (2 * Math.PI));
}

/** Where the endless line through `from` (0) and `to` (1) crosses the segment ab, or NaN. */
export function crossing(from: Point, to: Point, a: Point, b: Point): number {
  const [dx, dy, ex, ey] = [to.x - from.x, to.y - from.y, b.x - a.x, b.y - a.y];
  const determinant = dx * ey - dy * ex;
  const alongSegment = ((a.x - from.x) * dy - (a.y - from.y) * dx) / determinant;
  return alongSegment >= -1e-11 && alongSegment <= 1 + 1e-11 ? ((a.x - from.x) * ey - (a.y - from.y) * ex) / determinant : NaN;
}

export function distanceToSegment({ x, y }: Point, a: Point, b: Point): number {
  const [ex, ey] = [b.x - a.x, b.y - a.y];
  const along = Math.min(1, Math.max(0, ((x - a.x) * ex + (y - a.y) * ey) / (ex * ex + ey * ey) || 0));
  return Math.hypot(a.x + along * ex - x, a.y + along * ey - y);
}

export function pairUp(flat: readonly number[]): Point[] {
  return Array.from({ length: flat.length >> 1 }, (_, index) => ({ x: flat[2 * index], y: flat[2 * index + 1] }));
}

export function boundsOf(points: Point[]): Rectangle {
  if (!points.length) return new Rectangle();
  const extreme = (pick: typeof Math.min, axis: "x" | "y") =>
    points.reduce((best, point) => pick(best, point[axis]), points[0][axis]);
  const [left, top] = [extreme(Math.min, "x"), extreme(Math.min, "y")];
  return new Rectangle(left, top, extreme(Math.max, "x") - left, extreme(Math.max, "y") - top);
}

export class Ray {
  constructor(
    readonly A: Point,
    readonly B: Point,
  ) {}

  static fromAngle(x: number, y: number, radians: number, distance: number): Ray {
    return new Ray({ x, y }, polar({ x, y }, radians, distance));
  }

  get dx(): number {
    return this.B.x - this.A.x;
  }

  get dy(): number {
    return this.B.y - this.A.y;
  }

  get angle(): number {
    return Math.atan2(this.dy, this.dx);
  }

  get distance(): number {
    return Math.hypot(this.dx, this.dy);
  }

  project(t: number): Point {
    return { x: this.A.x + t * this.dx, y: this.A.y + t * this.dy };
  }
}
