import { expect, test } from "vitest";
import { usePage } from "./page";

const page = usePage();
// The view is 400 × 300 of a scene of 2000 × 2000, which is 3%.
const WEATHER = { mode: "ambient", count: 20_000, initial: 1, lifetime: [2000, 4000], size: 2 };

/** How many particles each of four columns of the view holds. */
const columns = () =>
  page().evaluate(() => {
    const { x, y, width, height } = generator.viewRectLocal;
    const inView = generator.particles.filter((p) => p.y >= y && p.y <= y + height);
    return [0, 1, 2, 3].map((column) => inView.filter((p) => Math.floor(((p.x - x) / width) * 4) === column).length);
  });

function expectEven(counts, mean) {
  for (const count of counts) expect(Math.abs(count - mean)).toBeLessThan(4 * Math.sqrt(mean));
}

test("the target is the count's share in the padded view, with mixed ages", async () => {
  const seen = await page().evaluate(async (options) => {
    canvas.pan({ x: 1000, y: 1000 });
    const { adjustedMaxParticles, particles } = await emit({ ...options, initial: 0.5 });
    const young = particles.filter(({ time }) => time < 0.5).length;
    const padded = await emit({ ...options, viewPadding: 0.5 });
    return [adjustedMaxParticles, particles.length, young, padded.adjustedMaxParticles, { ...padded.budgetRectLocal }];
  }, WEATHER);
  expect(seen).toEqual([
    600,
    300,
    expect.closeTo(150, -2),
    2400,
    expect.objectContaining({ x: 600, y: 700, width: 800, height: 600 }),
  ]);
});

test("a pan, a jump and a zoom leave no empty edge", async () => {
  await page().evaluate(async (options) => void (await emit({ ...options, debug: true })), WEATHER);
  const move = (view) => page().evaluate((view) => (canvas.pan(view), run(20), generator.debugStats.newlyVisibleAreaCount), view);
  for (let frame = 1; frame <= 10; frame++) expect(await move({ x: 200 + 25 * frame })).toBe(1);
  expectEven(await columns(), 150);
  await move({ x: 1200, y: 1200 });
  expectEven(await columns(), 150);
  expect(await move({ scale: 0.5 })).toBe(4);
  expectEven(await columns(), 600);
  await move({ scale: 1 });
  expectEven(await columns(), 150);
  expect((await page().pixels()).count()).toBeGreaterThan(2000);
});

test("newlyVisible and randomizeAgeInPadding can be turned off", async () => {
  const afterJump = (extra) =>
    page().evaluate(
      async (options) => {
        canvas.pan({ x: 200, y: 150 });
        await emit(options);
        canvas.pan({ x: 1000 });
        run(20);
        return [generator.particles.length, Math.max(0, ...generator.particles.map(({ elapsedTime }) => elapsedTime))];
      },
      { ...WEATHER, ...extra },
    );
  expect((await afterJump({ newlyVisible: false }))[0]).toBeLessThan(10);
  expect(await afterJump({ randomizeAgeInPadding: false })).toEqual([expect.closeTo(600, -1), expect.closeTo(0, -2)]);
});

test("outside its bounds it has no particles, and coming back fills the view", async () => {
  const counts = await page().evaluate(async (options) => {
    await emit({ ...options, count: 600, bounds: new PIXI.Rectangle(0, 0, 400, 300) });
    return [1000, 200].map((x) => (canvas.pan({ x }), run(20), generator.particles.length));
  }, WEATHER);
  expect(counts).toEqual([0, 600]);
});

test("a density suits any map and grid, and keeps up with short lives", async () => {
  for (const [width, size, expected] of [
    [1000, 100, 1200],
    [9000, 100, 1200],
    [2000, 50, 4800],
  ]) {
    await page().createScene({ width, grid: { size } });
    const count = await page().evaluate(
      async () => (await emit({ mode: "ambient", density: 100, lifetime: [200, 400] }), run(2000), generator.particles.length),
    );
    expect(count).toBeGreaterThan(expected * 0.97);
    expect(count).toBeLessThanOrEqual(expected);
  }
});
