import { expect, test } from "vitest";
import { CENTER, curve, distance, play, positions, share, started } from "./helpers";

const births = (generator, now) => generator.particles.map(({ elapsedTime }) => Math.round(now - elapsedTime));

test("start spawns the initial share, and the stream fills up to the count", () => {
  const generator = started({ area: CENTER, count: 100, spawnRate: 50, lifetime: 10_000 });
  expect(births(generator, 0)).toEqual(Array(25).fill(0));
  expect(play(generator, 1000).particles).toHaveLength(75);
  expect(play(generator, 2000).particles).toHaveLength(100);
});

test("manual spawns are not capped, but start's are for an automatic generator", () => {
  expect(started({ area: CENTER, count: 10 }, { spawn: 40 }).particles).toHaveLength(40);
  const automatic = started({ area: CENTER, count: 10, manual: false }, { spawn: 40 });
  expect(automatic.particles).toHaveLength(10);
  expect(automatic.spawnParticles(30)).toBe(30);
});

test("a second start changes nothing", () => {
  const generator = started({ area: CENTER, emission: { bursts: 5 }, count: 100, spawnRate: 1, initial: 0 });
  generator.start();
  expect(generator.particles).toHaveLength(5);
});

test("probability and positionTest each get one candidate an attempt", () => {
  const area = { x: 900, y: 900, width: 200, height: 200 };
  const positionTest = (x, y, { generator, particle }) => x >= 1000 && particle.x === x - generator.bounds.x;
  const bounds = { x: 500, y: 500, width: 900, height: 900 };
  const generator = play(
    started({
      area,
      bounds,
      count: 9999,
      initial: 0,
      spawnRate: 2000,
      lifetime: 5000,
      probability: 0.5,
      positionTest,
      debug: true,
    }),
    1000,
  );
  const stats = generator.debugStats;
  expect(stats.spawnAttempts).toBe(2000);
  expect(stats.spawned + stats.spawnRejectedProbability + stats.spawnRejectedPositionTest).toBe(2000);
  expect(Math.abs(stats.spawnRejectedProbability - 1000)).toBeLessThan(80);
  expect(Math.abs(stats.active - 500)).toBeLessThan(80);
  expect(share(positions(generator), ({ x }) => x >= 500)).toBe(1);
});

test("waves come after their delay, for their duration, up to their cap", () => {
  const emission = { delay: 100, interval: 200, perWave: 3, duration: 700, max: 10 };
  const generator = play(started({ area: CENTER, lifetime: 5000, emission }), 2000);
  expect(births(generator, 2000)).toEqual([100, 100, 100, 300, 300, 300, 500, 500, 500, 700]);
  expect(play(generator, 4000).isActive).toBe(false);
});

test("waves take ranges and a chance", () => {
  const generator = play(
    started({ area: CENTER, lifetime: 99_000, emission: { interval: [50, 150], perWave: [5, 15], chance: 0.5 } }),
    20_000,
  );
  const times = [...new Set(births(generator, 20_000))];
  expect(Math.min(...times.slice(1).map((time, index) => time - times[index]))).toBeGreaterThanOrEqual(49);
  expect(Math.abs(generator.particles.length - 1000)).toBeLessThan(120);
});

test("bursts play once each, in any order, even within one long frame", () => {
  const generator = started({ area: CENTER, emission: { bursts: [{ time: 70, count: 1 }, 2, { time: 30, count: 1 }] } });
  generator.update(500);
  expect(births(generator, 500)).toEqual([0, 0, 30, 70]);
});

test("prewarm and a very long update reach the steady state", () => {
  const options = { area: CENTER, count: 1000, initial: 0, spawnRate: 100, lifetime: 1000 };
  expect(started({ ...options, prewarm: 3000 }).particles).toHaveLength(100);
  const generator = started({ ...options, debug: true });
  generator.update(3_600_000);
  expect(generator.particles).toHaveLength(100);
  expect(generator.debugStats.spawned).toBeLessThan(1000);
});

test("an endless rate refills at once, and a rate changed every frame still emits", () => {
  expect(play(started({ area: CENTER, count: 500, spawnRate: Infinity, lifetime: [50, 150] }), 1000).particles).toHaveLength(500);
  const generator = started({ area: CENTER, count: 500, initial: 0, spawnRate: 10, lifetime: 9000 });
  for (let frame = 0; frame < 105; frame++) {
    generator.spawnRate = frame % 2 ? 9 : 11;
    generator.update(10);
  }
  expect(generator.particles).toHaveLength(10);
});

const swirl = { area: { ...CENTER, radius: 80 }, lifetime: [400, 1500], velocity: { speed: [100, 900] } };
test.each([
  ["a capped stream", { count: 60, spawnRate: 200 }],
  ["equal lifetimes at the cap", { count: 60, spawnRate: 300, lifetime: 500 }],
  ["lives shorter than a frame", { count: 4, spawnRate: 700, lifetime: [5, 40] }],
  ["gravity and drag", { count: 999, spawnRate: 90, gravity: { x: 100, y: 2000 }, drag: 3 }],
  ["a speed curve", { count: 999, spawnRate: 90, velocity: { speed: { min: 300, max: 900, curve: curve(1, 0.1, 2, 0) } } }],
  [
    "a stepped speed curve under drag and gravity",
    {
      count: 999,
      spawnRate: 90,
      drag: 4,
      gravity: { y: 900, start: 0, end: 2 },
      velocity: { speed: { min: 900, curve: curve(1, 0, 2, 0), step: true } },
    },
  ],
  [
    "waves that bounce",
    {
      emission: { interval: [40, 90], perWave: [1, 4] },
      constraints: { mode: "bounce", area: { x: 900, y: 900, width: 200, height: 200 } },
    },
  ],
  [
    "drift, orbit and a path",
    {
      count: 999,
      spawnRate: 90,
      drift: true,
      motionPath: {
        points: [
          [0, 0],
          [90, 0],
          [90, 90],
        ],
      },
    },
  ],
])("%s gives the same particles at 30, 60 and 144 frames a second", (_, options) => {
  const [slow, ...others] = [30, 60, 144].map((fps) => positions(play(started({ ...swirl, ...options }), 2500, fps)));
  expect(slow.length).toBeGreaterThan(2);
  for (const other of others) {
    expect(other).toHaveLength(slow.length);
    expect(Math.max(...other.map((point, index) => distance(point, slow[index])))).toBeLessThan(1);
  }
});

test("a seed repeats after a hard stop, and another seed differs", () => {
  const generator = play(started({ ...swirl, count: 50, spawnRate: 80 }, { spawn: 5 }), 600);
  const first = positions(generator);
  generator.stop({ hard: true });
  generator.start({ spawn: 5 });
  expect(positions(play(generator, 600))).toEqual(first);
  expect(positions(play(started({ ...swirl, count: 50, spawnRate: 80, seed: "other" }, { spawn: 5 }), 600))).not.toEqual(first);
});

function trail(move) {
  const anchor = { x: 0, y: 0 };
  const generator = started({ anchor, count: 999, initial: 0, spawnRate: 500, lifetime: 9000 });
  for (let frame = 1; frame <= 10; frame++) {
    anchor.x = move(frame);
    // Reading or spawning between frames must not disturb the trail.
    generator.spawnParticles(0.5);
    generator.update(20);
  }
  return generator.particles.map(({ x }) => x);
}

test("a moving anchor leaves an even trail", () => {
  trail((frame) => frame * 50).forEach((x, index) => expect(x).toBeCloseTo(5 * (index + 1), 2));
});

test("a teleporting anchor leaves nothing in between", () => {
  expect(new Set(trail((frame) => (frame < 5 ? 0 : 900)))).toEqual(new Set([0, 900]));
});

test("an anchor function without an answer pauses emission", () => {
  let place = null;
  const generator = play(started({ anchor: () => place, count: 99, spawnRate: 100 }), 200);
  expect(generator.particles).toHaveLength(0);
  place = CENTER;
  expect(positions(play(generator, 100))).toEqual(Array(10).fill(CENTER));
});

test("sub-emitters spawn where and when their parents die, at any frame rate", () => {
  const run = (fps) => {
    const born = [];
    const config = { velocity: { speed: 50 }, lifetime: 300, onDeath: ({ x, y }) => born.push({ x, y }) };
    const generator = started(
      { area: CENTER, lifetime: 510, velocity: { x: 200 }, subEmitters: { count: 3, config } },
      { spawn: 2 },
    );
    expect(play(generator, 600, fps).isActive).toBe(true);
    expect(play(generator, 400, fps).isActive).toBe(false);
    return born;
  };
  const [slow, fast] = [run(20), run(140)];
  expect(slow.map((point) => Math.round(distance(point, { x: 1102, y: 1000 })))).toEqual(Array(6).fill(15));
  slow.forEach((point, index) => expect(distance(point, fast[index])).toBeLessThan(0.1));
});

test.each([
  ["a box", { area: { x: 900, y: 900, width: 200, height: 100 } }],
  ["a circle around an anchor", { anchor: CENTER, area: { radius: 50 }, velocity: { speed: [10, 90], radial: true } }],
  ["a point", { area: CENTER, velocity: { speed: 50, radial: true } }],
])("a burst in %s is the same in bulk as one by one", (_, options) => {
  const burst = (more) => {
    const generator = started({ lifetime: [500, 900], velocity: { speed: 30 }, ...options, ...more }, { spawn: 600 });
    generator.spawnParticles(7);
    return play(generator, 600).particles.map(({ x, y, rotation, lifetime }) => [x, y, rotation, lifetime]);
  };
  // Both are stepped, so that they round alike.
  const bulk = burst({ onDeath() {} });
  expect(bulk.length).toBeGreaterThan(400);
  expect(bulk).toEqual(burst({ onSpawn() {} }));
});
