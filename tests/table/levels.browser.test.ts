import { beforeEach, expect, test } from "vitest";
import { solidTexture } from "../support";
import flagV1 from "./fixtures/scene-flag-v1.json";
import { AT, BLACK, loaded, names, pixelAt, play, RED, sparks, square, stored, useTable } from "./table";

const [GROUND, LOFT] = ["groundFloor00001", "loftFloor0000001"];
const levels = [
  { _id: GROUND, name: "Ground", elevation: { bottom: 0, top: 10 } },
  { _id: LOFT, name: "Loft", elevation: { bottom: 10, top: 20 } },
];
const campfire = square({ loop: true });
const lasting = { persist: true, name: "campfire" };
const WHOLE_VIEW = { count: 1, size: 600, lifetime: 1e6, textures: [solidTexture(RED)], velocity: null, tint: null };

const table = useTable(14, ["gm", "player1"]);

beforeEach(async () => {
  table.sceneId = await table.gm.createScene({ levels });
  await table.player1.viewScene(table.sceneId);
  await view(table.gm, LOFT);
});

async function view(client, level) {
  await client.evaluate(async (level) => {
    await canvas.scene.view({ level });
    canvas.pan({ x: 150, y: 100, scale: 1 });
  }, level);
  await loaded(client);
  await client.step(20);
}

const shown = () => table.step(100).then(() => table.each(pixelAt));

test("a campfire lit upstairs burns only there, for those who come later too", async () => {
  const { gm, player1 } = table;
  const id = await play(gm, campfire, undefined, lasting);
  expect(await shown()).toEqual([RED, BLACK]);
  expect((await stored(gm))[id]).toMatchObject({ version: 2, level: LOFT });
  await player1.reload();
  await view(player1, GROUND);
  await view(gm, GROUND);
  expect(await shown()).toEqual([BLACK, BLACK]);
  await view(player1, LOFT);
  expect(await shown()).toEqual([BLACK, RED]);
});

test("weather keeps to its level, and each level has its own under one name", async () => {
  const { gm } = table;
  const weather = sparks({ ...WHOLE_VIEW, anchor: null, mode: "ambient", count: null, density: 3, size: 200 });
  await play(gm, weather, {}, lasting);
  expect(await shown()).toEqual([RED, BLACK]);
  await play(gm, weather, {}, { ...lasting, level: "Ground" });
  expect(await shown()).toEqual([RED, RED]);
  expect(await names(gm)).toEqual(["campfire", "campfire"]);
});

test("the level is that of the places that an effect uses, or the one that is named", async () => {
  const { gm } = table;
  const downstairs = await table.token({ x: 200, level: GROUND });
  const levelOf = async (references, options = {}) => {
    const id = await play(gm, campfire, references, { persist: true, ...options });
    return (await stored(gm))[id].level;
  };
  expect(await levelOf({ origin: downstairs })).toBe(GROUND);
  expect(await levelOf({ origin: { ...AT, elevation: 5 } })).toBe(GROUND);
  expect(await levelOf({ origin: AT, unused: downstairs })).toBe(LOFT);
  expect(await levelOf({ origin: AT }, { level: "all" })).toBeUndefined();
  await expect(levelOf({ origin: AT }, { level: "Attic" })).rejects.toThrow(/"level" takes a level of this scene/);
});

test("the stairs end nothing: an effect goes on from where it was", async () => {
  const { gm } = table;
  await play(gm, square({ duration: 1000 }));
  await play(gm, sparks({ ...WHOLE_VIEW, size: 20, anchor: { x: 200, y: 100 } }));
  await table.step(500);
  await view(gm, GROUND);
  expect((await gm.pixels()).count()).toBe(0);
  await view(gm, LOFT);
  expect([await pixelAt(gm), await gm.pixel(200, 100)]).toEqual([RED, RED]);
  expect(await gm.evaluate(() => events.map(([hook]) => hook))).toEqual(["effectStart", "effectStart"]);
  await gm.step(500);
  expect([await pixelAt(gm), await gm.evaluate(() => events.at(-1))]).toEqual([BLACK, ["effectEnd", "", true]]);
});

test("a script that starts a generator whenever the canvas is drawn does not pile them up", async () => {
  const { gm } = table;
  await gm.evaluate(() => {
    window.started = [];
    const start = () =>
      started.push(new VFXToolkit.ParticleGenerator({ textures: ["a.png"], count: 5 })) && started.at(-1).start();
    start();
    Hooks.once("canvasReady", start);
  });
  await view(gm, GROUND);
  await view(gm, LOFT);
  expect(await gm.evaluate(() => started.map(({ isActive }) => isActive))).toEqual([true, false]);
});

test("walls are those of the effect's level, wherever the viewer is", async () => {
  const { gm, player1 } = table;
  // From the loft one looks down into the hall, which alone has a wall.
  await gm.evaluate((ids) => canvas.scene.levels.get(ids[1]).update({ visibility: { levels: [ids[0]] } }), [GROUND, LOFT]);
  await gm.create("Wall", { c: [150, 0, 150, 200], levels: [GROUND] });
  await view(gm, LOFT);
  const flying = { velocity: { angle: 0, speed: 400 }, walls: "stop", count: 20, spawnRate: 100 };
  const beam = { type: "beam", origin: { reference: "origin" }, target: { x: 280, y: 100 }, width: 4, walls: true, loop: true };
  for (const effect of [sparks(flying), sparks({ ...WHOLE_VIEW, pointSourceMask: true }), { components: { beam } }]) {
    const reaches = [];
    for (const level of [GROUND, LOFT]) {
      await play(gm, effect, undefined, { level });
      await table.step(400);
      const [beyond, before] = [await gm.pixels({ x: 190, y: 0, width: 100, height: 200 }), await player1.pixels()];
      reaches.push([beyond.count() > 0, before.count() > 0]);
      await gm.evaluate(() => VFXToolkit.stopAll());
    }
    expect(reaches).toEqual([
      [false, true],
      [true, false],
    ]);
  }
});

test("a Region counts only on its own levels", async () => {
  const { gm } = table;
  const shapes = [{ type: "rectangle", x: 50, y: 50, width: 100, height: 100 }];
  await gm.create("Region", { name: "Cellar", shapes, levels: [GROUND] });
  for (const level of [GROUND, LOFT])
    await play(gm, sparks({ ...WHOLE_VIEW, regions: { outside: "Cellar" } }), undefined, { level });
  expect(await shown()).toEqual([RED, BLACK]);
  expect([await table.player1.pixel(200, 100), gm.warnings]).toEqual([RED, []]);
});

test("a sound is heard only on its level", async () => {
  await table.each((client) => client.unlockAudio());
  await table.token({ level: GROUND });
  await play(table.gm, { components: { gong: { type: "positionalSound", src: "sounds/chime.wav", ...AT } } });
  const heard = () => table.step(20).then(() => table.each((client) => client.evaluate(() => sandbox.sounds.length)));
  await expect.poll(heard).toEqual([1, 0]);
});

test("what the first release stored shows on every level, on its floor", async () => {
  const { gm, player1 } = table;
  const [old] = Object.values(flagV1.effects);
  const content = JSON.stringify({ effect: campfire, references: { origin: AT } });
  await gm.evaluate((entry) => canvas.scene.setFlag("vfx-toolkit", "effects", { k3v9torch0000001: entry }), { ...old, content });
  expect(await shown()).toEqual([RED, RED]);
  await gm.create("Tile", {
    x: 0,
    y: 0,
    width: 300,
    height: 200,
    elevation: 10,
    levels: [LOFT],
    texture: { src: solidTexture(BLACK) },
  });
  await view(player1, LOFT);
  expect(await shown()).toEqual([RED, RED]);
});
