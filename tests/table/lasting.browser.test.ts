import { describe, expect, test } from "vitest";
import { solidTexture } from "../support";
import flagV1 from "./fixtures/scene-flag-v1.json";
import { AT, BLACK, idOf, loaded, names, pixelAt, play, RED, sparks, square, stored, storedNames, useTable } from "./table";

const torch = square({ loop: true });
const lasting = (name?: string, options = {}) => ({ persist: true, name, ...options });

describe.each([13, 14])("V%i", (version) => {
  const table = useTable(version, ["gm", "gm2", "player1", "player2"]);
  const everyone = (value) => table.all.map(() => value);

  test("it opens whole, and returns after a reload in full swing and without its shake", async () => {
    const { gm, player1 } = table;
    const components = { ...sparks().components, quake: { type: "shake", duration: 5000, maxDisplacement: 30 } };
    const id = await play(gm, { components }, undefined, lasting("embers"));
    const isShaking = () => player1.evaluate(() => [...effects].at(-1).components.quake.playing);
    await table.step(40);
    expect(await stored(gm)).toEqual({ [id]: expect.objectContaining({ version: 2, name: "embers" }) });
    expect(await isShaking()).toBe(true);
    expect((await player1.pixels()).bounds().width).toBeLessThan(30);
    await player1.reload();
    await player1.viewScene();
    await table.step(40);
    expect(await isShaking()).toBe(false);
    expect((await player1.pixels()).bounds().width).toBeGreaterThan(60);
    expect(await player1.evaluate(() => VFXToolkit.list())).toMatchObject([{ id, name: "embers", persist: true }]);
  });

  test("it follows its token, returns with its scene and is removed with the token", async () => {
    const { gm, player1 } = table;
    const origin = await table.token();
    await play(gm, square(), { origin }, lasting("torch"));
    await gm.evaluate((uuid) => fromUuidSync(uuid).update({ x: 150 }, { animate: false }), origin);
    await player1.viewScene(await gm.evaluate(async () => (await Scene.create({ name: "Elsewhere" })).id));
    expect(await names(player1)).toEqual([]);
    await player1.viewScene(table.sceneId);
    await table.step(1500);
    expect(await table.each((client) => client.pixel(200, 100))).toEqual(everyone(RED));
    await table.gm2.evaluate((uuid) => fromUuidSync(uuid).delete(), origin);
    await table.step(400);
    expect(await table.each((client) => client.pixel(200, 100))).toEqual(everyone(BLACK));
    expect([await stored(gm), await table.each(names)]).toEqual([{}, everyone([])]);
    expect(await gm.evaluate(() => handle.finished)).toBe(true);
    expect(gm.warnings).toEqual([]);
  });

  test("the same name on the same token replaces, as far as the user may stop the earlier one", async () => {
    const { gm, player1 } = table;
    const [first, second] = [await table.token(), await table.token({ x: 150 })];
    await play(gm, torch, { origin: first }, lasting("torch"));
    const kept = [
      await play(gm, torch, { origin: first, target: second }, lasting("torch")),
      await play(gm, torch, { origin: second }, lasting("torch")),
      await play(gm, { ...torch, name: "fire" }, { origin: { x: 1, y: 1 } }, lasting()),
    ];
    await play(gm, { ...torch, name: "fire" }, undefined, lasting());
    kept.push(await play(gm, { ...torch, name: "fire" }, undefined, lasting()));
    await play(player1, torch, { origin: first }, lasting("torch"));
    kept.push(await play(player1, torch, { origin: first }, lasting("torch")));
    await table.sync();
    expect(Object.keys(await stored(gm))).toEqual(kept);
    expect(await table.player2.evaluate(() => VFXToolkit.list().map(({ id }) => id))).toEqual(kept);
  });

  test("simultaneous starts are all kept, and a player's is written once", async () => {
    const { gm, player1 } = table;
    await table.each((client) =>
      client.evaluate(
        ([data, origin]) =>
          Promise.all([1, 2, 3, 4, 5].map(() => VFXToolkit.play(data, { origin }, { persist: true }))).then(() => {}),
        [torch, AT],
      ),
    );
    await table.sync();
    expect(await table.each(async (client) => (await names(client)).length)).toEqual(everyone(20));
    await table.each((client) => client.evaluate(() => void Hooks.once("preUpdateScene", () => void events.push("write"))));
    const id = await play(player1, torch, undefined, lasting("mine"));
    await table.sync();
    expect(
      (await table.each((client) => client.evaluate(() => events))).flat().filter((event) => event === "write"),
    ).toHaveLength(1);
    expect((await stored(gm))[id]).toMatchObject({ userId: await idOf(player1), trusted: false });
    await player1.evaluate(() => VFXToolkit.stopAll());
    expect(await storedNames(player1)).toHaveLength(15);
    await table.gm2.evaluate(() => VFXToolkit.stopAll());
    await table.sync();
    expect([await stored(gm), await table.each(pixelAt)]).toEqual([{}, everyone(BLACK)]);
  });

  test.each(["gm", "player1"])("a stop by %s wins over a save that is under way", async (user) => {
    for (const pause of [0, 3]) {
      const finished = await table[user].evaluate(
        async ([data, origin, pause]) => {
          const playing = VFXToolkit.play(data, { origin }, { persist: true, name: "brief" });
          for (let turn = 0; turn < pause; turn++) await null;
          await VFXToolkit.stop({ name: "brief" });
          window.handle = await playing;
          return Object.keys(canvas.scene.getFlag("vfx-toolkit", "effects") ?? {});
        },
        [torch, AT, pause],
      );
      await table.step(400);
      expect([finished, await table.each(names), await table.each(pixelAt)]).toEqual([[], everyone([]), everyone(BLACK)]);
      expect(await table[user].evaluate(() => handle.finished)).toBeTypeOf("boolean");
    }
  });

  test("one GM's stop wins over another's slow save, and a failed save rejects", async () => {
    const { gm, gm2 } = table;
    await gm2.evaluate(
      ([data, origin]) => {
        const { scene } = canvas;
        scene.update = (changes) =>
          new Promise((resolve) => (window.release = () => delete scene.update && resolve(scene.update(changes))));
        window.playing = VFXToolkit.play(data, { origin }, { persist: true });
      },
      [torch, AT],
    );
    await gm.evaluate(() => VFXToolkit.stopAll());
    await table.sync();
    await gm2.evaluate(() => release() || playing.then(() => {}));
    await table.step(400);
    expect([await stored(gm), await table.each(pixelAt)]).toEqual([{}, everyone(BLACK)]);
    await gm.evaluate(() => void Hooks.once("preUpdateScene", () => false));
    await expect(play(gm, torch, undefined, lasting())).rejects.toThrow(/could not be saved/);
    await expect(play(gm, { components: { quake: { type: "shake" } } }, {}, lasting())).rejects.toThrow(
      /something that can last/,
    );
  });

  test("a player whose GM does not answer is told so, and the late save is taken back", async () => {
    const { gm, player1 } = table;
    await gm.evaluate(() => {
      const { scene } = canvas;
      scene.update = (changes) =>
        new Promise((resolve) => (window.release = () => delete scene.update && resolve(scene.update(changes))));
    });
    const message = await player1.evaluate(
      ([data, origin]) => {
        const { setTimeout: real } = window;
        window.setTimeout = (callback) => real(callback);
        const playing = VFXToolkit.play(data, { origin }, { persist: true });
        window.setTimeout = real;
        return playing.catch((error) => error.message);
      },
      [torch, AT],
    );
    expect(message).toMatch(/did not answer/);
    await table.sync();
    await gm.evaluate(() => release());
    await table.step(400);
    expect([await stored(gm), await table.each(pixelAt)]).toEqual([{}, everyone(BLACK)]);
  });

  test("one for some users is listed by the GMs, and outlives its preset", async () => {
    const { gm, player1 } = table;
    await gm.evaluate((data) => void (VFXToolkit.registry.presets.curse = data), torch);
    await play(gm, "curse", undefined, { persist: true, users: await idOf(player1) });
    await gm.evaluate(() => delete VFXToolkit.registry.presets.curse);
    await table.step(100);
    expect(await table.each(pixelAt)).toEqual([BLACK, BLACK, RED, BLACK]);
    expect(await table.each(names)).toEqual([["curse"], ["curse"], ["curse"], []]);
  });

  test("the copy of a scene plays on its own tokens", async () => {
    const { gm } = table;
    await play(gm, torch, { origin: await table.token() }, lasting("torch"));
    const copy = await gm.evaluate(async () => {
      const scene = await Scene.create({ ...canvas.scene.toObject(), active: false });
      await [...scene.tokens.values()][0].update({ x: 150 });
      return scene.id;
    });
    await gm.viewScene(copy);
    await table.step(100);
    expect([await pixelAt(gm), await gm.pixel(200, 100)]).toEqual([BLACK, RED]);
    await gm.evaluate(() => VFXToolkit.stop({ name: "torch" }));
    await table.sync();
    expect([await names(gm), await names(table.player1)]).toEqual([[], ["torch"]]);
  });

  test("a version 1 flag opens, beside damaged and newer entries that are left untouched", async () => {
    const { gm } = table;
    const [good] = Object.values(flagV1.effects);
    const bad = {
      newer: { ...good, version: 3 },
      cut: { ...good, content: good.content.slice(0, 40) },
      wrong: { ...good, content: good.content.replace('"count":30', '"drag":-1') },
      empty: null,
      word: "torch",
    };
    const tokens = [{ _id: "brandedToken0001", x: 50, y: 50, texture: { src: solidTexture(BLACK) } }];
    await gm.createScene({ tokens, flags: { "vfx-toolkit": { effects: { ...bad, ...flagV1.effects } } } });
    await loaded(gm);
    await gm.step(100);
    expect([await names(gm), await pixelAt(gm)]).toEqual([["brand"], RED]);
    expect(gm.warnings.map((warning) => /newer version|damaged/.exec(warning)[0])).toEqual([
      "newer version",
      ...Array(4).fill("damaged"),
    ]);
    await play(gm, torch, undefined, lasting("brand"));
    await gm.evaluate(() => VFXToolkit.stopAll());
    expect(await stored(gm)).toEqual(bad);
    await gm.evaluate(() => VFXToolkit.stop("cut"));
    expect(await stored(gm)).not.toHaveProperty("cut");
  });

  test("its return brings no opening sound, and a GM without a canvas still saves for a player", async () => {
    const { player1 } = table;
    await player1.unlockAudio();
    const sounding = { components: { ...torch.components, gong: { type: "positionalSound", src: "sounds/gong.wav", ...AT } } };
    const origin = await table.token();
    for (const gm of table.all.splice(0, 2)) await gm.close();
    table.all.unshift((table.gm = await table.open("gm", { noCanvas: true })));
    await table.sync();
    await play(player1, sounding, { origin }, lasting("torch"));
    await loaded(player1);
    await expect.poll(() => player1.step(20).then(() => player1.evaluate(() => sandbox.sounds.length))).toBe(1);
    await player1.viewScene(await table.gm.evaluate(async () => (await Scene.create({ name: "Elsewhere" })).id));
    await player1.viewScene(table.sceneId);
    await loaded(player1);
    await player1.step(100);
    expect([await pixelAt(player1), await player1.evaluate(() => [...effects].at(-1).components.gong.loaded)]).toEqual([
      RED,
      false,
    ]);
    await expect(play(table.gm, torch)).rejects.toThrow(/No scene is drawn/);
  });

  test("without a GM, a player can neither save nor remove one", async () => {
    const { player1 } = table;
    await play(player1, torch, undefined, lasting("mine"));
    await table.all.shift().close();
    await player1.page.waitForFunction(() => !game.users.activeGM);
    await expect(play(player1, torch, undefined, lasting())).rejects.toThrow(/GM must be connected/);
    await expect(player1.evaluate(() => handle.stop())).rejects.toThrow(/GM must be connected/);
    expect(await table.each(names)).toEqual([["mine"], ["mine"]]);
  });
});
