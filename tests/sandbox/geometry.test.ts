import fc from "fast-check";
import { Polygon } from "pixi.js";
import { expect, test } from "vitest";
import { createGrid } from "../../sandbox/client/geometry/grid";
import { PolygonTree } from "../../sandbox/client/geometry/polygon-tree";
import { areaOf } from "../../sandbox/client/geometry/region-shapes";
import { boundsOf, corners } from "../../sandbox/client/geometry/shapes";
import { stops, sweep } from "../../sandbox/client/geometry/sweep";

const grid = (type) => createGrid({ type, size: 100, distance: 5, units: "ft", color: "#000000", alpha: 0 });
const point = (step, offsetX = 0, offsetY = offsetX) =>
  fc.tuple(fc.nat(1000 / step - 1), fc.nat(1000 / step - 1)).map(([x, y]) => ({ x: x * step + offsetX, y: y * step + offsetY }));

test("a sweep holds exactly the points that a straight ray reaches, among walls that touch and cross", () => {
  const frame = corners(-100, -100, 1200, 1200).map((a, index, all) => ({ a, b: all[(index + 1) % 4], limited: false }));
  const walls = fc.array(fc.record({ a: point(100), b: point(100), limited: fc.boolean() }), { maxLength: 25, size: "max" });
  const property = fc.property(
    walls,
    point(50, 17.3, 9.1),
    fc.array(point(1, 0.377, 0.613), { minLength: 30 }),
    (some, origin, probes) => {
      const barriers = [...frame, ...some];
      const polygon = new Polygon(sweep(origin, barriers, 3000, 0, 2 * Math.PI));
      for (const probe of probes) expect(polygon.contains(probe.x, probe.y)).toBe(stops(origin, probe, barriers).length === 0);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([1, 2, 3, 4, 5])("on grid type %i, a point lies in the space that it is given", (type) => {
  const property = fc.property(point(1, 0.377, 0.613), ({ x, y }) =>
    new Polygon(grid(type).getVertices({ x, y })).contains(x, y),
  );
  expect(fc.check(property, { seed: 1 }).counterexample).toBeNull();
});

test("circles and cones take distance units and degrees", () => {
  const origin = { x: 0, y: 0 };
  const size = (points) => [boundsOf(points).width, boundsOf(points).height].map(Math.round);
  expect([0, 1, 2, 4].map((type) => size(grid(type).getCircle(origin, 10)))).toEqual([
    [400, 400],
    [400, 400],
    [400, 346],
    [346, 400],
  ]);
  expect(size(grid(0).getCone(origin, 10, 90, 60))).toEqual([200, 200]);
  expect(size(grid(1).getCone(origin, 10, 0, 90))).toEqual([200, 400]);
});

test("a polygon tree nests an island in a hole", () => {
  const disc = (radius, hole) => ({ area: areaOf({ type: "circle", x: 0, y: 0, radius }, grid(1), 13), hole });
  const tree = PolygonTree.from([disc(300, false), disc(200, true), disc(100, false)]);
  expect([...tree].map(({ depth }) => depth)).toEqual([1, 2, 3]);
  expect([50, 150, 250, 350].map((x) => tree.testPoint({ x, y: 1 }))).toEqual([true, false, true, false]);
});

test.each([
  [{ type: "cone", x: 0, y: 0, radius: 100, angle: 90, rotation: 90 }, [0, 90], [90, 0]],
  [{ type: "ring", x: 0, y: 0, radius: 100, innerWidth: 20, outerWidth: 10 }, [85, 0], [75, 0]],
  [{ type: "line", x: 0, y: 0, length: 100, width: 20, rotation: 90 }, [5, 90], [15, 90]],
  [{ type: "token", x: 0, y: 0, width: 2, height: 1 }, [190, 90], [190, 110]],
  [{ type: "grid", offsets: [{ i: 0, j: 1 }] }, [150, 50], [50, 150]],
  [{ type: "emanation", radius: 50, base: { type: "token", x: 0, y: 0, width: 1, height: 1 } }, [130, 130], [140, 140]],
])("V14's %j covers its area", (shape, inside, outside) => {
  const tree = PolygonTree.from([{ area: areaOf(shape, grid(1), 14) }]);
  expect([inside, outside].map(([x, y]) => tree.testPoint({ x, y }))).toEqual([true, false]);
});
