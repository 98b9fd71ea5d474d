import { crossing, distanceToSegment, polar, wrapTurn, type Point } from "./shapes";

export interface Barrier {
  a: Point;
  b: Point;
  /** Stops a ray only after it has crossed another limited barrier. */
  limited: boolean;
}

const WEDGES = 720;
const WEDGE_ANGLE = (2 * Math.PI) / WEDGES;
/** Rays pass this far to either side of a corner. */
const NUDGE = 1e-8;

/** The places along from → to (0 to 1) where barriers stop a ray, nearest first. A joint of two barriers counts once. */
export function stops(from: Point, to: Point, barriers: Barrier[]): number[] {
  const hits: { t: number; limited: boolean }[] = [];
  for (const { a, b, limited } of barriers) {
    const t = crossing(from, to, a, b);
    if (t > 0 && t <= 1) hits.push({ t, limited });
  }
  hits.sort((a, b) => (Math.abs(a.t - b.t) < 1e-12 ? Number(a.limited) - Number(b.limited) : a.t - b.t));
  const distinct = hits.filter(({ t }, index) => index === 0 || t - hits[index - 1].t >= 1e-12);
  return distinct.slice(distinct[0]?.limited ? 1 : 0).map(({ t }) => t);
}

/**
 * The outline of what `origin` reaches within `reach` pixels, over `span` radians from `start`. Barriers may touch, cross and be
 * limited, which rules out the visibility-polygon libraries. Sorting them into wedges keeps thousands of them quick.
 */
export function sweep(origin: Point, barriers: Barrier[], reach: number, start: number, span: number): Point[] {
  const turnOf = ({ x, y }: Point) => wrapTurn(Math.atan2(y - origin.y, x - origin.x) - start);
  const far = (turn: number) => polar(origin, start + turn, reach);
  const wedges = Array.from({ length: WEDGES }, (): Barrier[] => []);
  for (const barrier of barriers) {
    const ends = [turnOf(barrier.a), turnOf(barrier.b)];
    const [from, to] = wrapTurn(ends[1] - ends[0]) <= Math.PI ? ends : ends.reverse();
    const last = Math.floor((from + wrapTurn(to - from) + NUDGE) / WEDGE_ANGLE);
    for (let index = Math.floor((from - NUDGE) / WEDGE_ANGLE); index <= last; index++)
      wedges[(index + WEDGES) % WEDGES].push(barrier);
  }

  const turns = new Set([NUDGE, span - NUDGE]);
  wedges.forEach((all, index) => {
    const near = (wedges[index] = withoutHidden(origin, all, [far(index * WEDGE_ANGLE), far((index + 1) * WEDGE_ANGLE)], reach));
    for (const corner of cornersOf(near)) turns.add(turnOf(corner) - NUDGE).add(turnOf(corner) + NUDGE);
  });

  const outline = [...turns]
    .filter((turn) => turn > 0 && turn < span)
    .sort((a, b) => a - b)
    .map((turn) =>
      polar(origin, start + turn, reach * (stops(origin, far(turn), wedges[Math.floor(turn / WEDGE_ANGLE)])[0] ?? 1)),
    );
  return simplify(span < 2 * Math.PI ? [origin, ...outline] : outline);
}

/** Leaves out what lies wholly behind a barrier that spans the wedge. */
function withoutHidden(origin: Point, barriers: Barrier[], sides: Point[], reach: number): Barrier[] {
  let depth = 1;
  for (const { a, b, limited } of barriers) {
    const [first, second] = sides.map((side) => crossing(origin, side, a, b));
    if (!limited && first > 0 && second > 0) depth = Math.min(depth, Math.max(first, second));
  }
  return barriers.filter(({ a, b }) => distanceToSegment(origin, a, b) <= depth * reach + 1e-6);
}

function* cornersOf(barriers: Barrier[]): Generator<Point> {
  for (const [index, { a, b }] of barriers.entries()) {
    yield a;
    yield b;
    for (const other of barriers.slice(index + 1)) {
      const t = crossing(a, b, other.a, other.b);
      if (t > 0 && t < 1) yield { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
    }
  }
}

/** Drops points that repeat or lie on a straight run. */
function simplify(points: Point[]): Point[] {
  const kept: Point[] = [];
  for (const { x, y } of points) {
    // Adding zero turns −0 into 0.
    const point = { x: Math.round(x * 1000) / 1000 + 0, y: Math.round(y * 1000) / 1000 + 0 };
    while (kept.length > 1 && distanceToSegment(kept.at(-1)!, kept.at(-2)!, point) < 0.005) kept.pop();
    kept.push(point);
  }
  return kept;
}
