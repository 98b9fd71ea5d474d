import { expect, test } from "vitest";
import { openClient } from "../support";

const client = await openClient({ cold: true, noCanvas: true });
const scripts = () =>
  client.evaluate(() =>
    performance.getEntriesByType("resource").flatMap(({ name }) => /vfx-toolkit\/dist\/([a-z]+)/.exec(name)?.[1] ?? []),
  );

/** Loads the page anew, with a canvas, and holds back all scripts that are not loaded at start. */
async function reloadHolding() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await client.page.unrouteAll({ behavior: "ignoreErrors" });
  await client.page.route(/vfx-toolkit\/dist\/(?!core|vfx-toolkit|rolldown-runtime)/, async (route) =>
    (await released) ? route.continue() : route.abort(),
  );
  await client.page.goto(client.page.url().replace("noCanvas=1", "noCanvas=0"));
  await client.ready();
  await client.createScene();
  return release;
}

test("a client starts with one script, beside its entry and the bundler's helper", async () => {
  expect((await scripts()).filter((name) => name !== "rolldown")).toEqual(["vfx", "core"]);
});

test("what scripts do before the other scripts have arrived is not lost", async () => {
  const release = await reloadHolding();
  await client.evaluate(() => {
    const position = { x: 100, y: 100 };
    const ring = { type: "shape", shape: "circle", radius: 30, position, tint: "#ff0000", duration: 900, fadeIn: 0 };
    const effect = new VFXToolkit.VFXEffect({ components: { ring } });
    window.calls = [];
    effect.components.ring.timeline.label("cue", 100).call(() => calls.push("cue"), "cue");
    window.drawn = effect.draw();
    effect.play();
    const look = { size: 60, tint: "#00ff00", material: { ramp: ["#ffffff"] }, lifetime: 5000, fade: { in: 0, out: 0 } };
    new VFXToolkit.ParticleGenerator({
      mode: "effect",
      area: { x: 250, y: 100 },
      count: 1,
      initial: 1,
      manual: false,
      ...look,
    }).start();
  });
  await client.step(40, { render: true });
  release(true);
  await client.evaluate(() => drawn);
  await client.step(60);
  expect(await client.evaluate(() => calls)).toEqual([]);
  await client.step(80);
  const [[red], [, green]] = [await client.pixel(100, 100), await client.pixel(250, 100)];
  expect([await client.evaluate(() => calls), red > 100, green > 100, client.errors]).toEqual([["cue"], true, true, []]);
});

test("a script that cannot be fetched is an error that says what to do", async () => {
  (await reloadHolding())(false);
  const play = client.evaluate(() => new VFXToolkit.VFXEffect({ components: { it: { type: "shake" } } }).play());
  await expect(play).rejects.toThrow(/could not be loaded.*reload the page/);
});
