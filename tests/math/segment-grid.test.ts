import fc from "fast-check";
import { expect, test } from "vitest";
import { SegmentGrid, Sweep } from "../../src/math/segment-grid";

const coordinate = fc.integer({ min: -50_000, max: 50_000 }).map((value) => value / 37);
const point = fc.record({ x: coordinate, y: coordinate });
const cross = (a, b, p) => (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);

function firstCrossing(segments, from, to) {
  const shares = segments
    .filter(
      ({ a, b, side }) =>
        cross(a, b, from) * cross(a, b, to) < 0 && cross(from, to, a) * cross(from, to, b) < 0 && cross(a, b, from) * side >= 0,
    )
    .map(({ a, b }) => cross(a, b, from) / (cross(a, b, from) - cross(a, b, to)));
  return Math.min(...shares);
}

test("the grid finds the same first crossing as a test of every segment", () => {
  const segments = fc.array(fc.record({ a: point, b: point, side: fc.constantFrom(0, 1, -1) }), { maxLength: 12 });
  let hits = 0;
  const property = fc.property(segments, point, point, (all, from, to) => {
    const sweep = Object.assign(new Sweep(), { fromX: from.x, fromY: from.y, toX: to.x, toY: to.y });
    const expected = firstCrossing(all, from, to);
    expect(new SegmentGrid(all).cast(sweep)).toBe(expected <= 1);
    if (expected > 1) return;
    hits++;
    expect(sweep.share).toBeCloseTo(expected, 6);
    expect(sweep.normalX * (to.x - from.x) + sweep.normalY * (to.y - from.y)).toBeLessThan(0);
  });
  fc.assert(property, { seed: 4, numRuns: 500, unbiased: true });
  expect(hits).toBeGreaterThan(150);
});

test("a move through the very point where two segments meet is a hit", () => {
  const corner = { x: 100, y: 100 };
  const grid = new SegmentGrid([
    { a: { x: 100, y: 0 }, b: corner, side: 0 },
    { a: corner, b: { x: 0, y: 100 }, side: 0 },
  ]);
  expect(grid.cast(Object.assign(new Sweep(), { fromX: 90, fromY: 90, toX: 110, toY: 110 }))).toBe(true);
});
