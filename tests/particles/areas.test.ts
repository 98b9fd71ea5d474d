import { expect, test } from "vitest";
import { CENTER, distance, positions, share, started } from "./helpers";

const sample = (area, options = {}) => positions(started({ area, ...options }, { spawn: 4000 }));
const away = (point) => distance(point, CENTER);
const square = [900, 900, 1100, 900, 1100, 1100, 900, 1100];
const ell = [
  { x: 0, y: 0 },
  { x: 300, y: 0 },
  { x: 300, y: 100 },
];
const inSquare = ({ x, y }) => Math.max(Math.abs(x - 1000), Math.abs(y - 1000)) <= 100.01;
const ellipseReach = ({ x, y }) => Math.hypot((x - 1000) / 200, (y - 1000) / 50);

// Each row: the area, what holds for all its points, a part of it, and that part's share.
test.each([
  ["rectangle", { x: 900, y: 900, width: 200, height: 200 }, inSquare, ({ x }) => x < 950, 0.25],
  ["PIXI.Rectangle", new PIXI.Rectangle(900, 900, 200, 200), inSquare, ({ y }) => y < 950, 0.25],
  ["circle", { ...CENTER, radius: 100 }, (p) => away(p) <= 100.01, (p) => away(p) < 50, 0.25],
  ["PIXI.Circle", new PIXI.Circle(1000, 1000, 100), (p) => away(p) <= 100.01, (p) => away(p) < 50, 0.25],
  [
    "ring",
    { ...CENTER, innerRadius: 50, outerRadius: 150 },
    (p) => Math.abs(away(p) - 100) <= 50.01,
    (p) => away(p) < 100,
    0.375,
  ],
  ["ring as a range", { ...CENTER, radius: [150, 50] }, (p) => Math.abs(away(p) - 100) <= 50.01, (p) => away(p) < 100, 0.375],
  [
    "ring sector",
    { ...CENTER, radius: [50, 100], minAngle: 270, maxAngle: 90 },
    ({ x }) => x >= 999.99,
    ({ y }) => y < 1000,
    0.5,
  ],
  [
    "ellipse with a hole",
    { ...CENTER, radiusX: 200, radiusY: 50, holeScale: 0.5 },
    (p) => Math.abs(ellipseReach(p) - 0.75) <= 0.251,
    (p) => ellipseReach(p) < 0.75,
    5 / 12,
  ],
  [
    "turned ellipse",
    { ...CENTER, radiusX: 200, radiusY: 50, shapeRotation: 90 },
    ({ x }) => Math.abs(x - 1000) <= 50.01,
    ({ y }) => y < 1000,
    0.5,
  ],
  [
    "cone",
    { shape: "cone", ...CENTER, radius: 200, angle: 90, direction: 90 },
    ({ x, y }) => y - 1000 >= Math.abs(x - 1000) - 0.01,
    (p) => away(p) < 100,
    0.25,
  ],
  ["line", { from: { x: 0, y: 0 }, to: { x: 400, y: 200 } }, ({ x, y }) => Math.abs(x - 2 * y) < 0.01, ({ x }) => x < 100, 0.25],
  ["points", { points: ell }, ({ x, y }) => ell.some((p) => p.x === x && p.y === y), ({ x }) => x === 0, 1 / 3],
  ["path", { path: ell }, ({ x, y }) => y === 0 || x === 300, ({ y }) => y > 0, 0.25],
  [
    "chains",
    {
      shape: "polyline",
      points: [
        ell,
        [
          { x: 0, y: 500 },
          { x: 400, y: 500 },
        ],
      ],
    },
    ({ y }) => y <= 100 || y === 500,
    ({ y }) => y === 500,
    0.5,
  ],
  ["polygon", { shape: "polygon", points: ell }, ({ x, y }) => y <= x / 3 + 0.01, ({ x }) => x < 150, 0.25],
  ["PIXI.Polygon", new PIXI.Polygon(square), inSquare, ({ x, y }) => x < 1000 && y < 1000, 0.25],
  ["polygon data", { type: "polygon", points: square }, inSquare, ({ x }) => x < 950, 0.25],
  ["circle data", { type: "circle", ...CENTER, radius: 100 }, (p) => away(p) <= 100.01, (p) => away(p) < 50, 0.25],
  [
    "ring data",
    { type: "ring", ...CENTER, radius: 100, innerWidth: 50, outerWidth: 50 },
    (p) => away(p) >= 49.99,
    (p) => away(p) < 100,
    0.375,
  ],
  [
    "turned rectangle data",
    { type: "rectangle", x: 900, y: 990, width: 200, height: 20, rotation: 90 },
    ({ x }) => Math.abs(x - 1000) <= 10.01,
    ({ y }) => y < 950,
    0.25,
  ],
  [
    "line data",
    { type: "line", ...CENTER, length: 200, width: 20, rotation: 90 },
    ({ x, y }) => Math.abs(x - 1000) <= 10.01 && y >= 999.99,
    ({ y }) => y < 1050,
    0.25,
  ],
  [
    "flat cone data",
    { type: "cone", ...CENTER, radius: 200, angle: 90, curvature: "flat" },
    ({ x, y }) => x - 1000 >= Math.abs(y - 1000) - 0.01,
    ({ x }) => x < 1100,
    0.25,
  ],
  [
    "emanation data",
    { type: "emanation", radius: 50, base: { type: "token", x: 950, y: 950, width: 1, height: 1 } },
    inSquare,
    ({ x }) => x < 1000,
    0.5,
  ],
])("a %s is sampled evenly", (_, area, holds, part, expected) => {
  const points = sample(area);
  expect(points).toHaveLength(4000);
  expect(points.filter((point) => !holds(point))).toEqual([]);
  expect(Math.abs(share(points, part) - expected)).toBeLessThan(0.025);
});

test.each([
  [
    "rectangle",
    { x: 0, y: 0, width: 300, height: 100 },
    ({ x, y }) => x % 300 === 0 || y % 100 === 0,
    ({ y }) => y % 100 === 0,
    0.75,
  ],
  ["ring", { ...CENTER, radius: [50, 150] }, (p) => Math.abs(Math.abs(away(p) - 100) - 50) < 0.01, (p) => away(p) < 100, 0.25],
  // By the angle, a third of a flat ellipse's points would lie here; by length it is nearly half.
  [
    "flat ellipse",
    { ...CENTER, radiusX: 200, radiusY: 50 },
    (p) => Math.abs(ellipseReach(p) - 1) < 0.001,
    ({ x }) => Math.abs(x - 1000) < 100,
    0.468,
  ],
])("the boundary of a %s is sampled by length", (_, area, holds, part, expected) => {
  const points = sample(area, { sampleMode: "boundary" });
  expect(points.filter((point) => !holds(point))).toEqual([]);
  expect(Math.abs(share(points, part) - expected)).toBeLessThan(0.025);
});

test("plain shapes count from the anchor; PIXI shapes and shape data do not", () => {
  const anchored = (area) => sample(area, { anchor: { x: 500, y: 500 }, anchorOffset: { x: 10, y: 0 } })[0];
  expect(anchored({ x: 5, y: -5 })).toEqual({ x: 515, y: 495 });
  expect(anchored(undefined)).toEqual({ x: 510, y: 500 });
  expect(anchored(new PIXI.Rectangle(5, 6, 0, 0))).toEqual({ x: 5, y: 6 });
  expect(anchored({ type: "circle", x: 5, y: 6, radius: 0 })).toEqual({ x: 5, y: 6 });
});

test("units scale lengths and offsets, but no scene position", () => {
  expect(sample({ x: 1, y: 2 }, { units: "grid", anchor: CENTER })[0]).toEqual({ x: 1100, y: 1200 });
  expect(Math.max(...sample({ ...CENTER, radius: 10 }, { units: "distance" }).map(away))).toBeCloseTo(200, 0);
});

test("positions count from the corner of the bounds", () => {
  expect(sample(CENTER, { bounds: { x: 300, y: 100, width: 900, height: 900 } })[0]).toEqual({ x: 700, y: 900 });
});

test("direction and aimAt turn the area and the velocity", () => {
  const options = { anchor: CENTER, area: { x: 50, y: 0 }, velocity: { speed: 10, angle: 0 } };
  for (const turn of [{ direction: 90 }, { aimAt: { x: 1000, y: 1500 } }]) {
    const [particle] = started({ ...options, ...turn }, { spawn: 1 }).particles;
    expect(distance(particle, { x: 1000, y: 1050 })).toBeLessThan(0.01);
    expect(distance(particle.movementSpeed, { x: 0, y: 10 })).toBeLessThan(0.01);
  }
});

test("radial velocity and affectRotation point away from the centre", () => {
  const area = { ...CENTER, radiusX: 80, radiusY: 80, affectRotation: true };
  for (const p of started({ area, velocity: { speed: 1, radial: true }, rotation: { spread: 0 } }, { spawn: 20 }).particles) {
    const outward = Math.atan2(p.y - 1000, p.x - 1000);
    expect(p.rotation).toBeCloseTo(outward, 3);
    expect(Math.atan2(p.movementSpeed.y, p.movementSpeed.x)).toBeCloseTo(outward, 3);
  }
});

test("the area may be changed in place, replaced, or overridden for one spawn", () => {
  const area = { x: 10, y: 10 };
  const generator = started({ area }, { spawn: 1 });
  area.x = 20;
  generator.spawnParticle();
  generator.spawnArea = { from: { x: 30, y: 10 }, to: { x: 30, y: 10 } };
  generator.spawnParticle();
  generator.spawnArea.from.x = generator.spawnArea.to.x = 40;
  generator.spawnParticle();
  generator.spawnParticle({ area: new PIXI.Rectangle(50, 10, 0, 0) });
  generator.spawnParticle({ position: { x: 60, y: 10 } });
  generator.spawnParticle();
  expect(generator.particles.map(({ x }) => x)).toEqual([10, 20, 30, 40, 50, 60, 40]);
});

test("with neither area nor anchor nothing spawns", () => {
  const generator = started({ debug: true });
  expect(generator.spawnParticle()).toBeNull();
  expect(generator.debugStats.spawnRejectedNoArea).toBe(1);
});
