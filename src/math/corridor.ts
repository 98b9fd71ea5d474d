import { mix, type Point } from "./geometry";
import type { Segment } from "./segment-grid";

const CAP_RAYS = 8;
const MAX_STEPS = 400;

const cross = (ax: number, ay: number, bx: number, by: number) => ax * by - ay * bx;

/** The share of a straight way that lies before the first of some walls, or 1. */
export function openShare(from: Point, to: Point, walls: readonly Segment[]): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  let open = 1;
  for (const { a, b, side } of walls) {
    const skew = cross(dx, dy, b.x - a.x, b.y - a.y);
    const share = cross(a.x - from.x, a.y - from.y, b.x - a.x, b.y - a.y) / skew;
    const onWall = cross(a.x - from.x, a.y - from.y, dx, dy) / skew;
    if (share >= 0 && share < open && onWall >= 0 && onWall <= 1 && !(side * skew < 0)) open = share;
  }
  return open;
}

/**
 * The ground within `reach` of a line that no wall parts from it, as pieces that may overlap. Undefined where no wall takes
 * any of it away. It is found by looking to both sides at every `step`, and all around the two ends.
 */
export function corridor(line: readonly Point[], reach: number, step: number, walls: readonly Segment[]): Point[][] | undefined {
  const lengths = line.slice(1).map((to, index) => Math.hypot(to.x - line[index].x, to.y - line[index].y));
  const stride = Math.max(step, lengths.reduce((sum, length) => sum + length, 0) / MAX_STEPS);
  const stops = lengths.flatMap((length, index) => {
    const [from, to] = [line[index], line[index + 1]];
    const count = Math.ceil(length / stride) || 1;
    const heading = Math.atan2(to.y - from.y, to.x - from.x);
    return Array.from({ length: count + 1 }, (_, at) => ({
      x: mix(from.x, to.x, at / count),
      y: mix(from.y, to.y, at / count),
      heading,
    }));
  });
  let isCut = false;
  const look = ({ x, y, heading }: (typeof stops)[number], turn: number): Point => {
    const [dx, dy] = [Math.cos(heading + turn) * reach, Math.sin(heading + turn) * reach];
    const open = openShare({ x, y }, { x: x + dx, y: y + dy }, walls);
    isCut ||= open < 1;
    return { x: x + dx * open, y: y + dy * open };
  };
  const cap = (stop: (typeof stops)[number], from: number) => [
    stop,
    ...Array.from({ length: CAP_RAYS + 1 }, (_, ray) => look(stop, from + (Math.PI * ray) / CAP_RAYS)),
  ];
  const pieces = [Math.PI / 2, -Math.PI / 2].flatMap((turn) => {
    const ends = stops.map((stop) => look(stop, turn));
    return stops.slice(1).map((stop, index) => [stops[index], stop, ends[index + 1], ends[index]]);
  });
  pieces.push(cap(stops[0], Math.PI / 2), cap(stops[stops.length - 1], -Math.PI / 2));
  return isCut ? pieces : undefined;
}
