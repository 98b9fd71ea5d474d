import fc from "fast-check";
import { expect, test } from "vitest";
import { combine } from "../../src/host/clipper";
import { covers, surfaceOf } from "../../src/math/outlines";
import { corners } from "../../src/math/shapes";

const whole = (max) => fc.integer({ min: 1, max });
const box = fc.tuple(whole(12), whole(12), whole(8), whole(8), fc.boolean()).map(([x, y, width, height, isReversed]) => {
  const ring = corners(x, y, width, height);
  return [isReversed ? ring.reverse() : ring];
});
const boxes = fc.array(box, { maxLength: 4 });
const RULES = { union: (a, b) => a || b, intersection: (a, b) => a && b, difference: (a, b) => a && !b };

test.each(Object.keys(RULES))("the %s of overlapping polygons covers the right points, whichever way they wind", (operation) => {
  const points = Array.from({ length: 400 }, (_, at) => ({ x: (at % 20) + 0.5, y: Math.floor(at / 20) + 0.5 }));
  const isIn = (polygons, point) => polygons.some((polygon) => covers([polygon], point));
  fc.assert(
    fc.property(boxes, boxes, (some, others) => {
      const result = combine(operation, some, others);
      const expected = points.filter((point) => RULES[operation](isIn(some, point), isIn(others, point)));
      expect(points.filter((point) => isIn(result, point))).toEqual(expected);
      expect(surfaceOf(result)).toBe(expected.length);
    }),
    { seed: 1 },
  );
});

test("an island in a hole is a polygon of its own", () => {
  const result = combine("union", [[corners(0, 0, 9, 9), corners(1, 1, 7, 7)]], [[corners(4, 4, 1, 1)]]);
  expect([result.map(({ length }) => length), surfaceOf(result)]).toEqual([[2, 1], 33]);
});
