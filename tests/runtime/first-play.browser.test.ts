import { expect, test } from "vitest";
import { openClient } from "../support";

/** To `Math.floor` in one stretch. A whole noise takes over a million. */
const MOST_CALLS = 200_000;
const CIRCLE = { position: { x: 200, y: 150 }, radius: 100, duration: 5000 };
const EFFECTS = {
  "a preset": "rain",
  "a shape": { components: { it: { type: "shape", shape: "circle", ...CIRCLE, material: { noise: "cracks" } } } },
  "a generator": {
    components: { it: { type: "particleGenerator", area: CIRCLE.position, size: 80, material: { noise: "flames" } } },
  },
  "a filter": "underwater",
};

/** Its tests need noises that no earlier one has made. Test pages never warm up. */
const client = await openClient();
await client.createScene({ backgroundColor: "#404040", walls: [{ c: [260, 0, 260, 300] }] });

test.for(Object.keys(EFFECTS))("before the warm-up, the noise of %s is made a little at a time", async (name) => {
  if (name === "a filter") await client.reload().then(() => client.viewScene());
  const before = await client.pixels();
  await client.evaluate(() => {
    const { floor } = Math;
    let [calls, now] = [0, performance.now()];
    // A slice then has as many steps on any machine.
    performance.now = () => now++;
    window.mostCalls = 0;
    Math.floor = (value) => {
      if (!calls++) queueMicrotask(() => ([window.mostCalls, calls] = [Math.max(mostCalls, calls), 0]));
      return floor(value);
    };
    window.restore = () => delete performance.now && (Math.floor = floor);
  });
  await client.evaluate((effect) => VFXToolkit.play(effect).then(() => undefined), EFFECTS[name]);
  await client.step(1000, { frameMS: 100 });
  const after = await client.pixels();
  const mostCalls = await client.evaluate(() => (restore(), VFXToolkit.stopAll().then(() => mostCalls)));
  expect(mostCalls).toBeGreaterThan(1000);
  expect(mostCalls).toBeLessThan(MOST_CALLS);
  expect([after.equals(before), client.errors]).toEqual([false, []]);
});

test("a shape that grows has swept the walls before its first frame", async () => {
  await client.evaluate((circle) => {
    const growing = { min: 600, max: 600, start: 0, end: 1 };
    const it = { type: "shape", shape: "circle", ...circle, radius: growing, duration: 1000, feather: 0, walls: true };
    return VFXToolkit.play({ components: { it } }).then(() => undefined);
  }, CIRCLE);
  await client.evaluate(() => {
    const backend = CONFIG.Canvas.polygonBackends.move;
    const { create } = backend;
    window.sweeps = 0;
    backend.create = (...given) => (sweeps++, create.apply(backend, given));
  });
  await client.step(900, { frameMS: 100 });
  const [[near], [behind]] = [await client.pixel(240, 150), await client.pixel(280, 150)];
  expect([await client.evaluate(() => sweeps), near > 100, behind]).toEqual([0, true, 0x40]);
});
