import fc from "fast-check";
import { expect, test } from "vitest";
import { curveThrough, RateCurve } from "../../src/math/curve";
import { subtractRect } from "../../src/math/geometry";
import { MinHeap } from "../../src/math/min-heap";
import { drawFor, hash } from "../../src/math/random";
import { pointAtAngle } from "../../src/math/sine-table";

const SEEDED = { seed: 5, numRuns: 200 };

test("a heap gives its values in order, also those that came all at once", () => {
  const property = fc.property(fc.float64Array({ noNaN: true, maxLength: 80, size: "max" }), fc.nat(80), (values, singly) => {
    const heap = new MinHeap();
    values.subarray(0, singly).forEach((_, index) => heap.pushFrom(values, index));
    const rest = values.subarray(singly);
    const at = heap.append(rest.length);
    heap.values.set(rest, at);
    heap.sort();
    return values.toSorted().every((value) => [heap.values[0] === value, heap.dropLeast()][0]);
  });
  fc.assert(property, SEEDED);
});

test("the parts of a rectangle outside another cover each such point once", () => {
  const whole = fc.integer({ min: 0, max: 12 });
  const rect = fc.record({ x: whole, y: whole, width: whole, height: whole });
  const property = fc.property(rect, rect, whole, whole, (outer, hole, column, row) => {
    const parts = [{}, {}, {}, {}];
    const covers = ({ x, y, width, height }) => column >= x && column < x + width && row >= y && row < y + height;
    expect(parts.slice(0, subtractRect(outer, hole, parts)).filter(covers)).toHaveLength(Number(covers(outer) && !covers(hole)));
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test("a curve's mean over two steps adds up to its mean over both", () => {
  const share = fc.integer({ min: 1, max: 999 }).map((value) => value / 1000);
  const property = fc.property(fc.array(share, { minLength: 2, maxLength: 6 }), share, fc.boolean(), (values, cut, step) => {
    const rate = new RateCurve(
      curveThrough(
        values.map((value, index) => ({ time: index / (values.length - 1), value })),
        step,
      ),
    );
    expect(rate.mean(0, cut) * cut + rate.mean(cut, 1) * (1 - cut)).toBeCloseTo(rate.mean(0, 1), 9);
  });
  fc.assert(property, SEEDED);
});

test("the channels of consecutive particles are uniform and independent", () => {
  const cells = Array(100).fill(0);
  for (let serial = 0; serial < 50_000; serial++)
    cells[Math.floor(drawFor(hash(9, serial), 1) * 10) * 10 + Math.floor(drawFor(hash(9, serial), 2) * 10)]++;
  // Chi-squared with 99 degrees of freedom is above 150 once in 1,400 times.
  expect(cells.reduce((sum, count) => sum + (count - 500) ** 2 / 500, 0)).toBeLessThan(150);
});

test("the sine table agrees with Math at any angle", () => {
  const property = fc.property(fc.double({ min: -1e5, max: 1e5, noNaN: true }), (angle) => {
    const out = { x: 0, y: 0, angle };
    pointAtAngle(out);
    return Math.hypot(out.x - Math.cos(angle), out.y - Math.sin(angle)) < 1e-8;
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
