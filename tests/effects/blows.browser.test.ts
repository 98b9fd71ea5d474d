import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { openClient, solidTexture } from "../support";
import { isRed, lit, only, play, RED, ref, runOut, skipped, tokenAt, update, WHITE } from "./helpers";

const gm = await openClient({ version: 13 });
const player = await openClient({ version: 13, user: "player1", world: gm.world });
const [origin, target] = [ref("origin"), ref("target")];
const bolt = {
  type: "singleAttack",
  path: [origin, target],
  walls: true,
  outcome: ref("outcome"),
  projectile: { duration: 400 },
};
const redToken = (x, y, more = {}) => tokenAt(gm, x, y, { texture: { src: RED }, ...more });
const redBox = async (client = gm) => (await client.pixels()).bounds(isRed);

/** Where an attack ends, and what it came to. */
const landing = (component, references, seed = 1) =>
  gm.evaluate(
    ({ component, references, seed }) => {
      const effect = new VFXToolkit.VFXEffect({ defaults: { outcome: "hit" }, components: { it: component } });
      effect.resolveReferences(references, { seed });
      const { x, y } = effect.components.it.output("impact");
      return { x, y, outcome: effect.components.it.output("outcome") };
    },
    { component, references, seed },
  );

beforeEach(async () => {
  await gm.createScene();
  await player.viewScene();
});
afterEach(() => expect([gm, player].flatMap(({ errors, warnings }) => [...errors.splice(0), ...warnings.splice(0)])).toEqual([]));

describe("outcome", () => {
  test("a miss passes clear of its target on either side, and a beam misses as a projectile does", async () => {
    const places = { origin: { x: 100, y: 500 }, target: await tokenAt(gm, 600, 500), outcome: "miss" };
    const ends = await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map((seed) => landing(bolt, places, seed)));
    for (const { x, y, outcome } of ends) {
      expect([outcome, x > 650]).toEqual(["miss", true]);
      expect(Math.abs(((y - 500) * 500) / (x - 100))).toBeGreaterThan(60);
    }
    expect(new Set(ends.map(({ y }) => y > 500)).size).toBe(2);
    expect(await landing({ type: "beam", origin, target, outcome: "miss" }, places)).toEqual(ends[0]);
    expect(await landing(bolt, { ...places, outcome: "critical" })).toEqual({ x: 600, y: 500, outcome: "critical" });
  });

  test("a miss lands in the same place for everyone, and parts are picked by it", async () => {
    const mark = (more) => ({ type: "singleImpact", position: ref("bolt.impact"), duration: 5000, ...more });
    const components = {
      bolt,
      dust: mark({ texture: RED }),
      wound: mark({ texture: WHITE, skip: ref("bolt.outcome", { cases: { miss: true, otherwise: false } }) }),
    };
    const places = { origin: { x: 10, y: 150 }, target: { x: 160, y: 150 }, outcome: "miss" };
    await gm.evaluate((all) => VFXToolkit.play(...all).then(() => 0), [{ components }, places]);
    await gm.create("Wall", { c: [1500, 0, 1500, 100] });
    await player.sync();
    for (const client of [gm, player]) {
      await client.evaluate(() => canvas.pan({ x: 200, y: 150, scale: 0.5 }));
      await expect.poll(() => client.step(20).then(() => redBox(client))).toBeTruthy();
    }
    expect(await redBox(player)).toEqual(await redBox());
  });

  test("an attack finds the open line to a token that is partly in view, and no other", async () => {
    await gm.create("Wall", { c: [500, 0, 500, 505] });
    const [from, partly, behind] = [{ x: 100, y: 500 }, await tokenAt(gm, 600, 500), await tokenAt(gm, 600, 300)];
    const curved = { ...bolt, pathType: "arc" };
    for (const attack of [bolt, curved, { type: "beam", origin, target, walls: true }]) {
      const { x, y, outcome } = await landing(attack, { origin: from, target: partly });
      expect([outcome, Math.hypot(x - 600, y - 500) < 50]).toEqual(["hit", true]);
      expect(await landing(attack, { origin: from, target: behind })).toMatchObject({ outcome: "blocked" });
    }
    expect(await landing({ ...bolt, walls: false }, { origin: from, target: behind })).toEqual({
      x: 600,
      y: 300,
      outcome: "hit",
    });
  });
});

describe("reaction", () => {
  const react = (reaction, more = {}) => only({ type: "reaction", target, reaction, ...more });
  const rest = { x: 150, y: 100, width: 100, height: 100 };
  const meshState = (client = gm) =>
    client.evaluate(
      () => canvas.tokens.placeables.map(({ mesh }) => [mesh.anchor.x, mesh.anchor.y, mesh.filters?.length ?? 0])[0],
    );

  test("moves a turned token along the blow, on top of its own move, and restores it", async () => {
    const token = await redToken(200, 150, { rotation: 90 });
    await play(gm, react("recoil", { direction: 90 }), { target: token });
    await gm.step(80);
    expect(await redBox()).toEqual({ ...rest, y: 120 });
    await update(gm, token, { x: 200 });
    await gm.step(10);
    expect(await redBox()).toEqual({ ...rest, x: 200, y: 120 });
    await runOut(gm);
    expect(await meshState()).toEqual([0.5, 0.5, 0]);
  });

  test("overlapping ones restore the token and leave another module's filter, however they end", async () => {
    const token = await redToken(200, 150);
    await play(gm, react(["dodge", "flash"], { duration: 2000 }), { target: token });
    await gm.step(160);
    expect((await gm.pixel(210, 150))[1]).toBeGreaterThan(150);
    await gm.evaluate(() => {
      window.first = effect;
      canvas.tokens.placeables[0].mesh.filters = [new PIXI.AlphaFilter()];
    });
    await play(gm, react(["shiver", "dissolve"]), { target: token });
    await gm.step(800);
    expect([await lit(gm), (await meshState())[2]]).toEqual([0, 2]);
    await gm.evaluate(() => first.cancel());
    await runOut(gm);
    expect([await meshState(), await redBox()]).toEqual([[0.5, 0.5, 1], rest]);
  });

  test("leaves a hidden token alone, and keeps a token still in calm mode", async () => {
    const token = await redToken(200, 150, { hidden: true });
    await player.sync();
    await play(player, react(["recoil", "flash"]), { target: token });
    await player.step(60);
    expect([await meshState(player), await lit(player), await skipped(player)]).toEqual([[0.5, 0.5, 0], 0, ["it: secret"]]);
    await update(gm, token, { hidden: false });
    await gm.evaluate(() => game.settings.set("vfx-toolkit", "reducedMotion", true));
    await play(gm, react(["recoil", "flash"]), { target: token });
    await gm.evaluate(() => game.settings.set("vfx-toolkit", "reducedMotion", false));
    await gm.step(80);
    expect(await redBox()).toEqual(rest);
  });
});

describe("light", () => {
  const light = only({ type: "light", position: target, radius: 180, loop: true, fadeIn: 0, intensity: 1 });

  test("brightens the map up to the walls that block light", async () => {
    await gm.createScene({ background: { src: solidTexture([80, 80, 80]) } });
    await gm.create("Wall", { c: [250, 0, 250, 2000] }, { c: [150, 0, 150, 2000], light: 0 });
    await play(gm, light, { target: { x: 200, y: 150 } });
    await gm.step(20);
    const [near, throughGlass, behind] = await Promise.all([210, 140, 260].map(async (x) => (await gm.pixel(x, 150))[0]));
    expect([near > throughGlass, throughGlass > 120, behind]).toEqual([true, true, 80]);
  });

  test("shows no token and lifts no fog", async () => {
    await gm.createScene({ tokenVision: true });
    await player.viewScene();
    await redToken(200, 150);
    await player.sync();
    await play(player, light, { target: { x: 200, y: 150 } });
    await player.step(40);
    expect([await lit(player), await player.evaluate(() => canvas.tokens.placeables[0].isVisible)]).toEqual([0, false]);
  });
});

describe("area", () => {
  const config = { textures: WHITE, size: 8, lifetime: 100, count: 3000, spawnRate: 30_000 };
  const filled = (more = {}) => ({
    components: {
      ground: { type: "area", area: ref("area"), walls: true, follow: true, ...more },
      fill: { type: "particleGenerator", config: { ...config, anchor: ref("ground.source"), area: ref("ground.source") } },
    },
  });
  const template = async (data) => {
    const [id] = await gm.create("MeasuredTemplate", data);
    return gm.evaluate((id) => canvas.scene.templates.get(id).uuid, id);
  };
  const expectFilled = async (client, box) => {
    await client.step(200);
    const found = (await client.pixels()).bounds();
    for (const key of Object.keys(box)) expect(Math.abs(found[key] - box[key]), key).toBeLessThan(12);
  };

  test("follows a template, is clipped by walls, and ends with it", async () => {
    const area = await template({ t: "ray", x: 50, y: 100, distance: 15, width: 5, direction: 0 });
    await play(gm, filled(), { area });
    await expectFilled(gm, { x: 50, y: 50, width: 300, height: 100 });
    await update(gm, area, { y: 200 });
    await gm.create("Wall", { c: [250, 0, 250, 2000] });
    await expectFilled(gm, { x: 50, y: 150, width: 200, height: 100 });
    await gm.evaluate(
      (uuid) =>
        fromUuidSync(uuid)
          .delete()
          .then(() => 0),
      area,
    );
    expect(await runOut(gm)).toBeLessThan(2000);
  });

  test("travels as a Region, as shape data and as a template's own data", async () => {
    const square = { type: "rectangle", x: 100, y: 100, width: 100, height: 100 };
    const [id] = await gm.create("Region", { name: "Square", shapes: [square] });
    for (const kind of [0, 1, 2]) {
      await gm.evaluate(
        async ({ effect, id, square, kind }) => {
          const cube = { t: "rect", x: 100, y: 100, distance: Math.hypot(5, 5), direction: 45 };
          window.handle = await VFXToolkit.play(effect, { area: [canvas.scene.regions.get(id), square, cube][kind] });
        },
        { effect: filled(), id, square, kind },
      );
      await expect.poll(() => player.step(20).then(() => lit(player))).toBeGreaterThan(0);
      await expectFilled(player, { x: 100, y: 100, width: 100, height: 100 });
      await gm.evaluate(() => handle.cancel());
      await expect.poll(() => lit(player)).toBe(0);
    }
  });

  test("gives away neither a hidden template nor either end of a cone", async () => {
    const hidden = await tokenAt(gm, 300, 150, { hidden: true });
    const areas = [
      await template({ t: "circle", x: 200, y: 150, distance: 5, hidden: true }),
      { shape: "cone", origin: { x: 50, y: 150 }, target: hidden },
    ];
    await player.sync();
    for (const area of areas) {
      await play(player, filled(), { area });
      await player.step(100);
      expect([await lit(player), await skipped(player)]).toEqual([0, ["fill: secret"]]);
    }
  });
});

test.each([false, true])(
  "a sort layer counts for more than the order of components, with aboveLighting %s",
  async (aboveLighting) => {
    const disc = (tint, sortLayer) => ({
      type: "shape",
      position: target,
      radius: 50,
      feather: 0,
      tint,
      sortLayer,
      aboveLighting,
    });
    await play(gm, { components: { top: disc("red", 810), bottom: disc("blue", 790) } }, { target: { x: 200, y: 150 } });
    await gm.step(100);
    expect(await gm.pixel(200, 150)).toEqual([255, 0, 0]);
  },
);
