import { expect, test } from "vitest";
import { openClient } from "../support";

const OPEN = { x: 0, y: 0, width: 800, height: 405 };
const BEHIND = { x: 0, y: 415, width: 800, height: 85 };
const BEAMS = {
  "a ray with a wide glow": { width: 30, glow: 3 },
  "a ray with a material": { width: 60, glow: 0, material: { noise: "streaks" } },
  "wild lightning": { style: "lightning", forks: 16, jaggedness: 3, width: 12 },
};

const client = await openClient({ viewport: { width: 800, height: 500 } });
await client.createScene({ walls: [{ c: [-1000, 410, 2000, 410] }] });

async function film(look, walls) {
  const it = { type: "beam", origin: { x: 150, y: 390 }, target: { x: 650, y: 390 }, loop: true, ...look, walls };
  await client.evaluate((data) => VFXToolkit.play(data, {}, { seed: 1 }).then(() => undefined), { components: { it } });
  await client.step(500, { frameMS: 50 });
  const [open, behind] = [await client.pixels(OPEN), await client.pixels(BEHIND)];
  await client.evaluate(() => VFXToolkit.stopAll());
  return { open, behind };
}

test.for(Object.keys(BEAMS))("a wall beside %s takes only what lies behind it", async (name) => {
  const [free, walled] = [await film(BEAMS[name], false), await film(BEAMS[name], true)];
  expect(free.behind.count()).toBeGreaterThan(100);
  expect([walled.behind.count(), walled.open.count() / free.open.count()]).toEqual([0, expect.closeTo(1, 2)]);
});

/** Gives the most that any frame of a flight at this height shows behind the wall, and whether any used a mask. */
async function fly(y, projectile, walls = true) {
  const path = [100, 700].map((x) => ({ x, y }));
  const it = { type: "singleAttack", units: "px", path, walls, projectile: { duration: 600, ...projectile } };
  await client.evaluate((data) => VFXToolkit.play(data, {}, { seed: 1 }).then(() => undefined), { components: { it } });
  await client.evaluate(() => {
    const { stencil } = canvas.app.renderer;
    window.isMasked = false;
    stencil.push = (data) => ((window.isMasked = true), Object.getPrototypeOf(stencil).push.call(stencil, data));
  });
  let behind = 0;
  for (let frame = 0; frame < 6; frame++) {
    await client.step(100, { frameMS: 100 });
    behind = Math.max(behind, (await client.pixels(BEHIND)).count());
  }
  return { behind, isMasked: await client.evaluate(() => VFXToolkit.stopAll().then(() => isMasked)) };
}

const sinking = (more) => ({ trail: { size: 12, lifetime: 400, velocity: { speed: 600, angle: 90 }, ...more } });
const FLIGHTS = {
  "a projectile that grows": { texture: "vfx:glow", size: 100, animations: [{ function: "scale", params: { from: 1, to: 6 } }] },
  "a trail that the GPU moves": sinking(),
  "a trail that is stepped": sinking({ turbulence: 10 }),
  "a trail that its height carries outward": sinking({ velocity: { speed: 0 }, altitude: 0.7 }),
};

test.for(Object.keys(FLIGHTS))("%s never shows behind a wall that it passes", async (name) => {
  expect((await fly(330, FLIGHTS[name], false)).behind).toBeGreaterThan(20);
  expect(await fly(330, FLIGHTS[name])).toEqual({ behind: 0, isMasked: true });
});

test("a flight that keeps clear of a wall is drawn without a mask", async () => {
  const projectile = { texture: "vfx:glow", size: 60, trail: { size: 12, velocity: { speed: 40 } } };
  expect(await fly(200, projectile)).toEqual({ behind: 0, isMasked: false });
});
