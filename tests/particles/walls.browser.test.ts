import { describe, expect, test } from "vitest";
import { BLACK, usePage, WHITE } from "./page";

const outline = (points, rest = {}) =>
  points.map((point, index) => ({ c: [...point, ...points[(index + 1) % points.length]], ...rest }));
const WALL = [200, -500, 200, 2500];

describe.each([13, 14])("V%d", (version) => {
  const page = usePage({ version });

  const throwAtWall = (walls, options = {}) =>
    page().evaluate(
      async ({ walls, options }) => {
        const reasons = [];
        await emit(
          { area: { x: 100, y: 100 }, velocity: { x: 300 }, walls, onDeath: (_, { reason }) => reasons.push(reason), ...options },
          { spawn: 1 },
        );
        run(500);
        return reasons[0] ?? Math.round(places()[0].x);
      },
      { walls, options },
    );

  test("particles bounce, stop or die at the walls of their type", async () => {
    await page().create("Wall", { c: WALL, sight: 0 });
    expect(await throwAtWall("bounce")).toBe(150);
    expect(await throwAtWall({ restitution: 0.5 })).toBe(175);
    expect(await throwAtWall("bounce", { velocity: { speed: { min: 300, start: 1, end: 1 }, angle: 0 } })).toBe(150);
    expect(await throwAtWall("stop", { gravity: { x: 99 } })).toBe(200);
    expect(await throwAtWall("kill")).toBe("wall");
    expect(await throwAtWall({ response: "kill", type: "sight" })).toBe(250);
  });

  test.each([1, 2])("a one-way wall of direction %d blocks as Foundry's own collision test does", async (dir) => {
    await page().create("Wall", { c: WALL, dir });
    const blocked = await page().evaluate(() =>
      CONFIG.Canvas.polygonBackends.move.testCollision({ x: 100, y: 100 }, { x: 300, y: 100 }, { type: "move", mode: "any" }),
    );
    expect(await throwAtWall("kill")).toBe(blocked ? "wall" : 250);
    expect(await throwAtWall("kill", { area: { x: 300, y: 100 }, velocity: { x: -300 } })).toBe(blocked ? 150 : "wall");
  });

  test("a door that opens in mid-effect lets particles and the mask through", async () => {
    await page().create("Wall", { c: [200, -500, 200, 100] }, { c: [200, 100, 200, 200], door: 1 }, { c: [200, 200, 200, 2500] });
    const beyond = () => page().evaluate(() => (run(600), places().filter(({ x }) => x > 200).length));
    await page().evaluate(async () => {
      await emit({ area: { x: 100, y: 150 }, size: 900, pointSourceMask: true }, { spawn: 1 });
      await emit({ area: { x: 100, y: 150 }, alpha: 0, velocity: { x: 300 }, count: 999, spawnRate: 50, walls: "kill" });
    });
    expect([await beyond(), await page().pixel(190, 20), await page().pixel(300, 150)]).toEqual([0, WHITE, BLACK]);
    await page().evaluate(() => void canvas.scene.walls.find(({ door }) => door).update({ ds: 1 }));
    await expect.poll(beyond).toBeGreaterThan(20);
    expect([await page().pixel(300, 150), await page().pixel(300, 20)]).toEqual([WHITE, BLACK]);
  });

  test("layers that start together at one point share a sweep, and others have their own", async () => {
    const sweeps = await page().evaluate(() => {
      const counts = [];
      const sweep = foundry.canvas.geometry.ClockwiseSweepPolygon;
      const { create } = sweep;
      let count = 0;
      sweep.create = (...args) => (count++, create.apply(sweep, args));
      for (const radius of [50, 50, 50, 80]) {
        const area = { x: 100, y: 150 };
        const options = { mode: "effect", textures: [PIXI.Texture.WHITE], area, pointSourceMask: { radius } };
        const generator = new VFXToolkit.ParticleGenerator(options);
        generator.start({ spawn: 1 });
        generator.stop({ hard: true });
        counts.push(count);
      }
      sweep.create = create;
      return counts;
    });
    expect(sweeps).toEqual([1, 1, 1, 2]);
  });

  test("a point source mask has a radius, and works together with a clip", async () => {
    await page().evaluate(async () => {
      await emit(
        {
          area: { x: 200, y: 150 },
          size: 9,
          units: "grid",
          pointSourceMask: { radius: 1 },
          clip: { x: 0, y: 0, width: 200, height: 300 },
        },
        { spawn: 1 },
      );
    });
    expect((await page().pixels()).count() / (Math.PI * 5000)).toBeCloseTo(1, 1);
  });

  test("no particle leaves a room with sharp corners, at any speed", async () => {
    const room = [
      [1000.3, 1000.7],
      [1900, 1013],
      [1100, 1040],
      [1300, 1500],
      [1010, 1100],
      [700, 1400],
    ];
    await page().createScene({ padding: 0.15 });
    await page().create("Wall", ...outline(room.map((point) => point.map(Math.round))));
    const escaped = await page().evaluate(async (room) => {
      const polygon = new PIXI.Polygon(room.flat().map(Math.round));
      const area = { x: 1040, y: 1030, radius: 5 };
      let turn = 0;
      const atCorners = {
        fn: (particle, _, out) =>
          particle.time
            ? out
            : out.set(...room[turn++ % room.length].map((to, axis) => (Math.round(to) - [1040, 1030][axis]) * 50)),
      };
      const kinds = [
        { velocity: { speed: [1, 3000] }, gravity: { x: 5000 }, restitution: 0.3 },
        { velocity: { speed: [1e4, 1e7] } },
        { velocity: atCorners, area: { x: 1040, y: 1030 } },
        { velocity: { speed: 900 }, turbulence: 900, drift: 9 },
      ];
      const counts = [];
      for (const kind of kinds) {
        await emit({ area, walls: "bounce", ...kind }, { spawn: 1500 });
        run(3000, 33);
        counts.push([places().length, places().filter(({ x, y }) => !polygon.contains(x, y)).length]);
        generator.stop({ hard: true });
      }
      return counts;
    }, room);
    expect(escaped).toEqual(Array(4).fill([1500, 0]));
  });

  test("a wall hit spawns a sub-emitter's particles at the wall", async () => {
    await page().create("Wall", { c: WALL });
    await page().evaluate(async () => {
      const subEmitters = { on: "wall", config: { textures: square, rotation: { spread: 0 } } };
      await emit({ area: { x: 100, y: 100 }, velocity: { x: 900 }, walls: "kill", subEmitters }, { spawn: 1 });
      run(300);
    });
    expect((await page().pixels()).bounds()).toEqual({ x: 192, y: 92, width: 16, height: 16 });
  });
});
