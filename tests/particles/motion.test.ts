import fc from "fast-check";
import { expect, test } from "vitest";
import { CENTER, curve, distance, play, positions, single, started } from "./helpers";

function after(ms, options) {
  const { generator, particle } = single(options);
  play(generator, ms);
  return particle;
}

test("velocity, gravity and drag follow their formulas", () => {
  expect(distance(after(2000, { velocity: { speed: 100, angle: 90 } }), { x: 1000, y: 1200 })).toBeLessThan(0.05);
  expect(after(2000, { velocity: { y: -100 }, gravity: { y: 100 } }).y).toBeCloseTo(1000, 1);
  expect(after(1000, { velocity: { x: 400 }, drag: 2 }).x).toBeCloseTo(1000 + 200 * (1 - Math.exp(-2)), 1);
  expect(after(5000, { gravity: { y: 300 }, drag: 3 }).movementSpeed.y).toBeCloseTo(100, 1);
  expect(after(1000, { units: "grid", velocity: { x: 2 }, gravity: { x: 2 } }).x).toBeCloseTo(1300, 1);
});

test("curves shape speed, gravity and spin over life", () => {
  expect(after(5000, { velocity: { speed: { min: 100, start: 1, end: 0 }, angle: 0 } }).x).toBeCloseTo(1375, 0);
  expect(after(5000, { gravity: { y: 10, start: 0, end: 2 } }).movementSpeed.y).toBeCloseTo(25, 1);
  expect(after(5000, { rotation: { spread: 0, speed: { min: 72, curve: curve(0, 2) } } }).rotation).toBeCloseTo(Math.PI, 2);
});

test("a speed curve leaves gravity's part alone", () => {
  const particle = after(1000, { velocity: { speed: { min: 100, curve: curve(0, 0) } }, gravity: { y: 100 } });
  expect(distance(particle, { x: 1000, y: 1050 })).toBeLessThan(0.05);
});

test("functions set velocity, speed and spin", () => {
  const times = [];
  const fn = (particle, deltaMS, out) => void (times.push([particle.time, deltaMS]), out.set(50, 0));
  expect(after(40, { velocity: { fn } }).x).toBeCloseTo(1002);
  expect(times).toEqual([
    [0, 0],
    [0.002, 20],
    [0.004, 20],
  ]);
  expect(after(1000, { velocity: { fn: () => ({ x: 0, y: 7 }) } }).y).toBeCloseTo(1007, 1);
  expect(after(1000, { velocity: { speed: { fn: () => 30 }, angle: 180 } }).x).toBeCloseTo(970, 1);
  expect(after(1000, { rotation: { spread: 0, speed: { fn: () => 180 } } }).rotation).toBeCloseTo(Math.PI, 3);
});

test("rotation starts within its spread, and may follow the velocity", () => {
  const angles = started({ area: CENTER, rotation: { initial: 1, spread: 0.5 } }, { spawn: 500 }).particles.map(
    ({ rotation }) => rotation,
  );
  expect([Math.min(...angles), Math.max(...angles)]).toEqual([expect.closeTo(0.5, 1), expect.closeTo(1.5, 1)]);
  const arrow = { velocity: { x: 100, y: -100 }, gravity: { y: 100 }, rotation: { alignVelocity: true, initial: 0.25 } };
  expect(single(arrow).particle.rotation).toBeCloseTo(0.25 - Math.PI / 4);
  expect(after(2000, arrow).rotation).toBeCloseTo(0.25 + Math.PI / 4);
});

const zone = { x: 900, y: 900, width: 200, height: 200 };
test.each([
  ["clamp", 1, 1100, 6500],
  ["wrap", 1, 1050, 6500],
  ["bounce", 1, 950, -6500],
  ["bounce", 0.5, 937.5, 1625],
])("%s at restitution %d is right for a particle that crosses the area three times in a frame", (mode, restitution, x, speed) => {
  const { generator, particle } = single({ velocity: { x: 6500 }, constraints: { mode, area: zone, restitution } });
  generator.update(100);
  expect([particle.x, particle.movementSpeed.x]).toEqual([expect.closeTo(x), expect.closeTo(speed)]);
});

test("kill ends a particle that leaves, with its reason", () => {
  const reasons = [];
  const { generator } = single({
    velocity: { x: 1000 },
    constraintMode: "kill",
    constraintArea: zone,
    onDeath: (_, { reason }) => reasons.push(reason),
  });
  expect(play(generator, 80).particles).toHaveLength(1);
  expect(play(generator, 40).particles).toHaveLength(0);
  expect(reasons).toEqual(["constraint"]);
});

test("no particle ever lies outside a clamping, wrapping or bouncing area", () => {
  const modes = fc.constantFrom("clamp", "wrap", "bounce");
  const property = fc.property(
    modes,
    fc.integer({ min: 0, max: 1e6 }),
    fc.integer({ min: 0, max: 20 }),
    fc.integer({ min: 0, max: 200 }),
    (mode, speed, tenths, width) => {
      const constraints = { mode, restitution: tenths / 10, area: { ...zone, width } };
      const generator = play(started({ area: zone, velocity: { speed }, gravity: { y: 900 }, constraints }, { spawn: 10 }), 100);
      return positions(generator).every(({ x, y }) => x >= 900 && x <= 900 + width && y >= 900 && y <= 1100);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 150 });
});

test("an orbit circles a moving anchor", () => {
  const anchor = { ...CENTER };
  const orbit = { radius: 100, phase: 0, angularSpeed: 90, radialSpeed: 20, direction: -1, rotation: "tangent" };
  const { generator, particle } = single({ anchor, area: undefined, behavior: "orbit", orbit });
  expect(positions(generator)).toEqual([{ x: 1100, y: 1000 }]);
  anchor.x = 500;
  play(generator, 1000);
  expect(distance(particle, { x: 500, y: 880 })).toBeLessThan(0.01);
  expect(Math.cos(particle.rotation)).toBeCloseTo(-1);
});

test("an orbit without a radius keeps the spawn distance, also around an area without an anchor", () => {
  const generator = started(
    { area: { ...CENTER, radius: [40, 90] }, behavior: "orbit", orbit: { direction: "random" }, lifetime: 5000 },
    { spawn: 30 },
  );
  const before = positions(generator);
  const turns = positions(play(generator, 500)).map((point, index) => {
    expect(distance(point, CENTER)).toBeCloseTo(distance(before[index], CENTER), 2);
    return Math.sign((before[index].x - 1000) * (point.y - 1000) - (before[index].y - 1000) * (point.x - 1000));
  });
  expect(new Set(turns)).toEqual(new Set([1, -1]));
});

test("follow keeps the offset, at once or with a lag that no frame rate changes", () => {
  const chase = (follow, fps) => {
    const anchor = { ...CENTER };
    const { generator, particle } = single({ anchor, area: { x: 10, y: 0 }, behavior: "follow", follow });
    anchor.x = 1100;
    play(generator, 100, fps);
    return particle.x;
  };
  expect([chase({}, 60), chase({ offset: { x: -30, y: 0 } }, 60)]).toEqual([1110, 1070]);
  expect(chase({ stiffness: 0.1 }, 30)).toBeCloseTo(1110 - 100 * 0.9 ** 6, 2);
  expect(chase({ stiffness: 0.1 }, 120)).toBeCloseTo(1110 - 100 * 0.9 ** 6, 2);
});

test("drift wanders within its reach", () => {
  const strays = positions(play(started({ area: CENTER, drift: true, lifetime: 9000 }, { spawn: 200 }), 3000)).map((p) =>
    distance(p, CENTER),
  );
  expect(new Set(strays).size).toBeGreaterThan(190);
  expect(Math.max(...strays)).toBeGreaterThan(24);
  expect(Math.max(...strays)).toBeLessThan(70);
});

test("turbulence moves neighbours alike and does not clump them", () => {
  const area = { x: 0, y: 0, width: 2000, height: 2000 };
  const generator = started({ area, turbulence: { strength: 150, scale: 200 }, lifetime: 9000 }, { spawn: 4000 });
  const [a, b] = [1000, 1002].map((x) => generator.spawnParticle({ position: { x, y: 1050 } }));
  play(generator, 400);
  expect(distance(a, { x: 1000, y: 1050 })).toBeGreaterThan(10);
  expect(distance(a, b)).toBeLessThan(6);
  const cells = Array(16).fill(0);
  for (const { x, y } of positions(play(generator, 3000)))
    if (Math.max(Math.abs(x - 1000), Math.abs(y - 1000)) < 400)
      cells[Math.floor((x - 600) / 200) * 4 + Math.floor((y - 600) / 200)]++;
  expect([Math.min(...cells) > 20, Math.max(...cells) < 62]).toEqual([true, true]);
});

test("attractors pull, swirl and absorb", () => {
  expect(after(1000, { attractors: { x: 1500, y: 1000, strength: 100 } }).x).toBeCloseTo(1050, 0);
  expect(after(1000, { attractors: { x: 1500, y: 1000, strength: 100, radius: 400 } }).x).toBe(1000);
  // West of the centre, clockwise on screen is north.
  expect(after(1000, { attractors: { x: 1500, y: 1000, swirl: 100 } }).y).toBeCloseTo(950, 0);
  const reasons = [];
  after(100, {
    velocity: { x: 20_000 },
    attractors: { x: 1500, y: 1000, killRadius: 5 },
    onDeath: (_, { reason }) => reasons.push(reason),
  });
  expect(reasons).toEqual(["attractor"]);
});

test("a motion path is covered by life or by speed", () => {
  const points = [
    [0, 0],
    [100, 0],
    [100, 100],
  ];
  const byLife = after(7500, { motionPath: { points, orient: true } });
  expect([byLife.x, byLife.y, byLife.rotation]).toEqual([
    expect.closeTo(1100, 1),
    expect.closeTo(1050, 1),
    expect.closeTo(Math.PI / 2),
  ]);
  const bySpeed = after(1500, { motionPath: { points, by: "speed" }, velocity: { speed: 100, angle: 90 } });
  expect(distance(bySpeed, { x: 950, y: 1100 })).toBeLessThan(0.1);
});
