import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { openClient } from "../../support";
import { tokenAt } from "../../effects/helpers";
import { ALL, inGroups } from "./groups";
import { difference, light, openStage, total } from "./stage";

const stage = await openStage();
const { client } = stage;

const lit = (frames, test?) => total(frames, (frame) => frame.count(test));
const channel = (frames, index) =>
  total(frames, ({ data }) => data.reduce((sum, value, at) => (at % 4 === index ? sum + value : sum), 0));

const films = new Map();
beforeAll(async () => {
  await stage.view();
  for (const preset of ALL) films.set(preset.name, await stage.film(preset));
});

describe.each(ALL)("$name", (preset) => {
  const { name, lasts } = preset;

  test(lasts ? "shows until it is stopped" : "shows, and ends by itself", async () => {
    expect(lit(films.get(name))).toBeGreaterThan(60);
    await stage.play(name);
    if (lasts) {
      await client.step(25_000, { frameMS: 100 });
      expect(light(await client.pixels())).toBeGreaterThan(total(films.get(name)) / 3);
      expect(await stage.result()).toBeUndefined();
      await client.evaluate(() => void handle.stop());
    }
    await client.step(4500, { frameMS: 100 });
    expect(await stage.result()).toBe(true);
    expect(light(await client.pixels())).toBe(0);
  });

  test("follows color, scale and intensity", async () => {
    const [red, blue] = [await stage.film(preset, { color: "red" }), await stage.film(preset, { color: 0x0000ff })];
    expect(channel(red, 0)).toBeGreaterThan(channel(blue, 0) * 1.3);
    expect(channel(blue, 2)).toBeGreaterThan(channel(red, 2) * 1.3);

    const usual = films.get(name);
    const larger = await stage.film(preset, { scale: 2 });
    // A haze covers as much of the map at any scale.
    if (preset.group === "weather") expect(difference(usual, larger)).toBeGreaterThan(0.02);
    else expect(total(larger)).toBeGreaterThan(total(usual) * 1.15);
    expect(total(await stage.film(preset, { intensity: 5 }))).toBeGreaterThan(total(usual) * 1.03);
  });
});

const HAZES = ["fog", "clouds"];

test.each(inGroups("weather").filter(({ name }) => !HAZES.includes(name)))(
  "$name drifts with the wind, in each of its forms",
  async ({ name }) => {
    const drift = (wind) =>
      client.evaluate(
        async ({ name, wind }) => {
          const effect = new VFXToolkit.VFXEffect(VFXToolkit.registry.presets[name]);
          void effect.play({ wind }, { seed: 3 });
          while (!effect.playing) await new Promise((resolve) => setTimeout(resolve));
          sandbox.step(20, { render: false });
          // What lies on the ground stays there.
          const speeds = Object.values(effect.components).flatMap(({ generator }) =>
            generator.sortLayer < 700 ? [] : [...generator.particles].map((one) => one.movementSpeed),
          );
          const mean = ["x", "y"].map((axis) => speeds.reduce((sum, speed) => sum + speed[axis], 0) / speeds.length / 100);
          await effect.cancel();
          return mean;
        },
        { name, wind },
      );
    const [, falling] = await drift(0);
    const [east] = await drift(4);
    const [west, down] = await drift([-4, 4]);
    const [, up] = await drift({ y: -4 });
    for (const speed of [east, -west, down - falling, falling - up]) expect(speed).toSatisfy((value) => value > 2 && value < 11);
  },
);

test.each(HAZES)("%s drifts with the wind", async (name) => {
  const [before, after] = await stage.film({ name, moments: [1600, 1850] }, { wind: [-4, 0] });
  const inner = before.points(() => true).filter(({ x }) => x > 300 && x < 900);
  const mismatch = (shift) => inner.reduce((sum, { x, y }) => sum + Math.abs(before.at(x, y)[0] - after.at(x + shift, y)[0]), 0);
  const [best] = [-200, -100, -50, 0, 50, 100].sort((a, b) => mismatch(a) - mismatch(b));
  expect(best).toSatisfy((shift) => shift === -100 || shift === -50);
});

test("fog is one draw, fades in, holds steady, and is there at once on a scene that keeps it", async () => {
  const draws = () =>
    client.evaluate(() => {
      const { gl } = canvas.app.renderer;
      const counts = [];
      gl.drawElements = (mode, count, ...rest) => {
        if (gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), "uNoise")) counts.push(count);
        WebGL2RenderingContext.prototype.drawElements.call(gl, mode, count, ...rest);
      };
      canvas.app.render();
      delete gl.drawElements;
      return counts;
    });
  const lightAfter = async (ms) => (await client.step(ms, { frameMS: 100 }), light(await client.pixels()));
  const id = await client.evaluate(async () => (await VFXToolkit.play("fog", { scale: 0.1 }, { persist: true, seed: 3 })).id);
  const [early, full, late] = [await lightAfter(300), await lightAfter(1500), await lightAfter(20_000)];
  const indices = await draws();
  await stage.view({ width: 21 });
  await stage.view();
  await expect.poll(() => client.evaluate(() => VFXToolkit.list().length)).toBe(1);
  const onReturn = await lightAfter(100);
  await client.evaluate((id) => VFXToolkit.stop(id), id);
  await stage.step(2000);
  expect(indices, "one quad").toEqual([6]);
  expect(early / full).toSatisfy((share) => share > 0.1 && share < 0.3);
  for (const later of [late, onReturn]) expect(later / full).toSatisfy((share) => share > 0.85 && share < 1.15);
});

test("the manual's examples show for a player", async () => {
  const [, code] = /```js\n([^]*?)```/.exec(readFileSync("docs/presets.md", "utf8"));
  const player = await openClient({ user: "player1", world: client.world });
  await player.viewScene(await client.evaluate(() => canvas.scene.id));
  const uuids = [await tokenAt(client, 80, 200), await tokenAt(client, 320, 120)];
  await client.evaluate(`(async () => {
    const [token, target] = ${JSON.stringify(uuids)}.map((uuid) => fromUuidSync(uuid).object);
    ${code.replaceAll("game.user.targets.first()", "target")}
  })()`);
  await expect
    .poll(() => player.evaluate(() => VFXToolkit.list().map(({ name }) => name)))
    .toEqual(["fireball", "burning", "rain"]);
  await player.setUp();
  await player.step(1100);
  const [red, , blue] = await player.pixel(320, 120);
  expect(red).toBeGreaterThan(blue + 20);
  expect([...player.errors, ...player.warnings]).toEqual([]);
  await client.evaluate(() => VFXToolkit.stopAll());
  await player.close();
});

test("no preset shows a player where a hidden target is", async () => {
  const target = await tokenAt(client, 1000, 400, { hidden: true });
  const player = await openClient({ user: "player1", world: client.world });
  await player.viewScene(await client.evaluate(() => canvas.scene.id));
  await player.evaluate(() => canvas.pan({ x: 800, y: 400, scale: 0.4 }));
  const names = inGroups("attack", "impact", "aura").map(({ name }) => name);
  // One by one: an effect that a busy player gets seconds late would be skipped.
  for (const [index, name] of names.entries()) {
    await client.evaluate(
      ([name, places]) => VFXToolkit.play(name, places).then(() => 0),
      [name, { origin: stage.at(4, 4), target }],
    );
    await expect.poll(() => player.evaluate(() => VFXToolkit.list().length)).toBe(index + 1);
    await player.setUp();
  }
  const frames = [];
  for (let frame = 0; frame < 10; frame++) {
    await player.step(200);
    frames.push(await player.pixels());
  }
  await client.evaluate(() => VFXToolkit.stopAll());
  await client.step(6000, { frameMS: 100 });
  await player.close();
  const across = frames.flatMap((frame) => frame.points()).map(({ x }) => x);
  expect(across.length, "the wind-ups still show").toBeGreaterThan(100);
  expect(across.filter((x) => x > 600).length).toBe(0);
});

describe.each([50, 200])("on a grid of %i px", (size) => {
  beforeAll(() => stage.view({ size }));

  test.each(ALL)("$name looks the same", async (preset) => {
    expect(difference(films.get(preset.name), await stage.film(preset))).toBeLessThan(0.03);
  });
});
