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
