import fc from "fast-check";
import { expect, test } from "vitest";
import { effectsApi } from "../../src/effects";
import { lightning } from "../../src/math/lightning";
import { Random } from "../../src/math/random";

const { VFXPath, utils } = effectsApi;
const ends = [
  { x: 0, y: 0, elevation: 0, sort: 0, sortLayer: 700 },
  { x: 400, y: 0, elevation: 20, sort: 10, sortLayer: 900 },
];
const point = fc.record({ x: fc.integer({ min: -2000, max: 2000 }), y: fc.integer({ min: -2000, max: 2000 }) });

test("a linear path turns at its corners and carries elevation and sort along", () => {
  const path = new VFXPath([...ends, { x: 400, y: 100, elevation: 20 }]);
  expect(path.pathLength).toBe(500);
  expect(path.interpolatedPoint(0.6)).toEqual({
    x: 300,
    y: 0,
    elevation: 15,
    sort: 7.5,
    sortLayer: 900,
    rotation: 0,
    distance: 300,
    index: 0,
  });
  expect(path.interpolatedPointAtDistance(450)).toMatchObject({ x: 400, y: 50, rotation: Math.PI / 2, index: 1 });
});

test("an arc peaks where it is told to, and faces along itself", () => {
  const path = VFXPath.create("arc", ends);
  expect(path.interpolatedPoint(0.5)).toMatchObject({
    x: expect.closeTo(200),
    y: expect.closeTo(-120),
    rotation: expect.closeTo(0),
    elevation: expect.closeTo(10),
  });
  expect(path.interpolatedPoint(0).rotation).toBeCloseTo(Math.atan2(-240, 200));
  const other = VFXPath.create("arc", ends, { peakRatio: 0.25, peakHeight: 0.1, direction: -1 }).pathPoints;
  expect(other.toSorted((a, b) => b.y - a.y)[0]).toMatchObject({ x: expect.closeTo(100), y: expect.closeTo(40) });
});

test("a weave changes sides with each arc", () => {
  const { pathPoints } = VFXPath.create("weave", ends, { arcCount: 4, amplitude: 0.1 });
  expect([50, 150, 250, 350].map((x) => Math.round(pathPoints.find((point) => Math.abs(point.x - x) < 1e-6).y))).toEqual([
    -40, 40, -40, 40,
  ]);
});

test("every path runs from end to end at constant speed, also without length", () => {
  fc.assert(
    fc.property(fc.constantFrom("linear", "arc", "weave"), point, fc.option(point), (type, from, to) => {
      const path = VFXPath.create(type, [from, to ?? from]);
      const samples = Array.from({ length: 201 }, (_, index) => path.interpolatedPoint(index / 200));
      expect(samples[0]).toMatchObject(from);
      expect(samples[200]).toMatchObject(to ?? from);
      for (const [index, { x, y, rotation }] of samples.slice(1).entries()) {
        const stride = Math.hypot(x - samples[index].x, y - samples[index].y);
        expect(Math.abs(stride * 200 - path.pathLength)).toBeLessThanOrEqual(path.pathLength * 0.01);
        expect(rotation).not.toBeNaN();
      }
    }),
    { seed: 7, numRuns: 40 },
  );
});

test("bad paths are refused", () => {
  expect(() => new VFXPath([ends[0]])).toThrow(/"points" takes a list of 2/);
  expect(() => new VFXPath([ends[0], { x: NaN, y: 0 }])).toThrow(/"points\[1\]" takes a point/);
  expect(() => VFXPath.create("waeve", ends)).toThrow(/Did you mean "weave"/);
  expect(() => VFXPath.getPathGenerator("constructor")).toThrow(/registered path/);
});

test("lightning joins its ends, never passes them, and follows its seed", () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 0, max: 20_000 }), fc.nat(32), (seed, length, forks) => {
      const strokes = lightning(length, 35, 20, forks, new Random(seed));
      expect(strokes).toHaveLength(forks + 1);
      expect([strokes[0].points[0], strokes[0].points.at(-1)]).toEqual([
        { x: 0, y: 0 },
        { x: length, y: 0 },
      ]);
      expect(strokes.flatMap(({ points }) => points).every(({ x, y }) => x <= length + 35 && Number.isFinite(y))).toBe(true);
      expect(lightning(length, 35, 20, forks, new Random(seed))).toEqual(strokes);
    }),
    { seed: 9, numRuns: 30 },
  );
});

test("the utilities", () => {
  expect(utils.resolveEasing("inQuad")(0.5)).toBe(0.25);
  expect(utils.resolveEasing("in", [3])(0.5)).toBe(0.125);
  expect(utils.resolveEasing("linear")(0.3)).toBe(0.3);
  expect(utils.resolveEasing("outBack")(0.7)).toBeGreaterThan(1);
  expect(() => utils.resolveEasing("outQaud")).toThrow(/Did you mean "outQuad"/);
  expect(utils.interpolateRotation(0.1, 2 * Math.PI - 0.1, 0.5)).toBeCloseTo(0);
  expect([{ angle: 180 }, { rotation: 1 }, { origin: ends[1], rotateTowards: ends[0] }, {}].map(utils.parseRotation)).toEqual([
    Math.PI,
    1,
    Math.PI,
    0,
  ]);
  expect(utils.interpolateProperties(ends[0], ends[1], 0.5, ["elevation"])).toEqual({ elevation: 10 });
});
