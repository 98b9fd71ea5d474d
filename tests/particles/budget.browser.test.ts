import { afterEach, expect, test } from "vitest";
import { openParticleClient, usePage } from "./page";

const page = usePage();
const set = (key, value) =>
  page().evaluate(async ([key, value]) => void (await game.settings.set("vfx-toolkit", key, value)), [key, value]);
const SPELL = { area: { x: 200, y: 150, radius: 140 }, size: 1 };

afterEach(async () => {
  await set("particleBudget", 0);
  await set("reducedMotion", false);
});

test("the budget follows the performance mode", async () => {
  const slow = await openParticleClient({ performance: 0 });
  await slow.createScene();
  const count = await slow.evaluate(async (spell) => (await emit(spell, { spawn: 50_000 })).particles.length, SPELL);
  expect([count > 4800, count <= 5000]).toEqual([true, true]);
  await slow.close();
});

test("adaptive quality thins particles out on late frames, but not under the user's own frame cap", async () => {
  await set("adaptiveQuality", true);
  const counts = await page().evaluate(async (spell) => {
    const { ticker } = canvas.app;
    await emit({ ...spell, count: 4000, initial: 1, spawnRate: 9000, lifetime: [500, 1000] });
    return [
      [20, 3000, 50],
      [60, 3000, 50],
      [60, 40_000, 17],
    ].map(([maxFPS, ms, frameMS]) => {
      ticker.maxFPS = maxFPS;
      run(ms, frameMS);
      return generator.particles.length;
    });
  }, SPELL);
  await set("adaptiveQuality", false);
  expect(counts).toEqual([expect.closeTo(4000, -2), expect.closeTo(1000, -3), expect.closeTo(4000, -2)]);
});

test("weather never starves a spell, and recovers after it", async () => {
  await set("particleBudget", 2000);
  const counts = await page().evaluate(async (spell) => {
    const weather = await emit({ mode: "ambient", density: 500, initial: 1, lifetime: [500, 1500], size: 1 });
    const measure = (ms) => (run(ms), [weather.particles.length, generator === weather ? 0 : generator.particles.length]);
    const alone = measure(500);
    await emit({ ...spell, lifetime: 400 }, { spawn: 1200 });
    return [alone, measure(20), measure(3000)];
  }, SPELL);
  expect(counts).toEqual([
    [expect.closeTo(1960, -2), 0],
    [expect.closeTo(760, -2), 1200],
    [expect.closeTo(1960, -2), 0],
  ]);
});

test("large effects share evenly, and a small one is whole", async () => {
  await set("particleBudget", 2100);
  const counts = await page().evaluate(async (spell) => {
    const all = [await emit(spell, { spawn: 9000 }), await emit(spell, { spawn: 4000 }), await emit(spell, { spawn: 100 })];
    run(20);
    return all.map(({ particles }) => particles.length);
  }, SPELL);
  expect(counts).toEqual([expect.closeTo(960, -2), expect.closeTo(960, -2), 100]);
});

test.each([
  ["a burst", { emission: { bursts: 3000 }, lifetime: 9000 }],
  ["a capped stream", { count: 3000, spawnRate: 5000, lifetime: [500, 1200] }],
  ["weather", { mode: "ambient", area: undefined, velocity: undefined, density: 250, lifetime: [500, 1200] }],
])("with %s, a thinner client shows a subset of the same particles", async (_, options) => {
  const spots = async (budget) => {
    await set("particleBudget", budget);
    return page().evaluate(
      async (options) => {
        await emit(options);
        run(2000);
        const spots = places().map(({ x, y }) => `${x},${y}`);
        generator.stop({ hard: true });
        return spots;
      },
      { ...SPELL, velocity: { speed: 30 }, ...options },
    );
  };
  const [full, thin] = [new Set(await spots(0)), await spots(500)];
  expect([full.size > 2900, thin.length > 430, thin.length <= 500]).toEqual([true, true, true]);
  expect(thin.filter((spot) => !full.has(spot))).toEqual([]);
});

test.each([
  ["waves", { emission: { interval: 160 }, lifetime: 80 }],
  ["a slow stream", { count: 9, initial: 0, spawnRate: 8, lifetime: 60 }],
  [
    "an alpha curve",
    {
      emission: { bursts: 1 },
      lifetime: 2000,
      alpha: { step: true, curve: Array.from({ length: 20 }, (_, index) => ({ time: index / 20, value: index % 2 })) },
    },
  ],
])("with reduced motion, %s of bright sprites is still seen but does not flash", async (_, options) => {
  const watch = async () => {
    await page().createScene();
    const levels = await page().evaluate(
      async (options) => {
        await emit(options);
        const { gl } = canvas.app.renderer;
        const pixel = new Uint8Array(4);
        return Array.from(
          { length: 50 },
          () => (sandbox.step(40), gl.readPixels(50, 250, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel), pixel[0] / 255),
        );
      },
      { area: { x: 50, y: 50 }, size: 90, blend: "add", ...options },
    );
    // WCAG counts a flash for each rise and fall of a tenth of the brightness.
    let [swings, extreme, direction] = [0, 0, 1];
    for (const level of levels) {
      if ((level - extreme) * direction > 0) extreme = level;
      else if (Math.abs(level - extreme) >= 0.1) [swings, extreme, direction] = [swings + 1, level, -direction];
    }
    return { flashesPerSecond: swings / 2 / 2, peak: Math.max(...levels) };
  };
  expect((await watch()).flashesPerSecond).toBeGreaterThan(3);
  await set("reducedMotion", true);
  const calm = await watch();
  expect([calm.flashesPerSecond < 1, calm.peak > 0.15]).toEqual([true, true]);
});
