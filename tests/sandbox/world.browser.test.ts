import { beforeAll, describe, expect, test } from "vitest";
import { openClient } from "../support";

describe.each([13, 14] as const)("a V%i world", (version) => {
  let gm, player;
  beforeAll(async () => {
    gm = await openClient({ version });
    player = await openClient({ version, user: "player1", world: gm.world, noCanvas: true });
    await gm.createScene();
  });

  test("relays module messages with the sender's id, and echoes only to a listed sender", async () => {
    for (const client of [gm, player])
      await client.evaluate(() => {
        window.heard = [];
        for (const channel of ["module.vfx-toolkit", "module.other"]) game.socket.on(channel, (...args) => heard.push(args));
      });
    const gmId = await gm.evaluate(() => {
      game.socket.emit("module.vfx-toolkit", { n: 1, lost: undefined });
      game.socket.emit("module.vfx-toolkit", { n: 2 }, { recipients: [game.user.id] });
      game.socket.emit("module.other", { n: 3 });
      return game.user.id;
    });
    await gm.sync();
    await player.sync();
    expect(await player.evaluate(() => heard)).toStrictEqual([[{ n: 1 }, gmId]]);
    expect(await gm.evaluate(() => heard)).toStrictEqual([[{ n: 2 }, gmId]]);
  });

  test("merges flags, expands dotted keys, replaces arrays and deletes in the version's way", async () => {
    const change = await gm.evaluate(async () => {
      await canvas.scene.setFlag("world", "data", { kept: 1, gone: 2, list: [1, 2] });
      await canvas.scene.setFlag("world", "data", { "a.b": 3, list: [4] });
      const heard = new Promise((resolve) => Hooks.once("updateScene", (_, changed) => resolve(changed.flags.world.data)));
      await canvas.scene.unsetFlag("world", "data.gone");
      return Object.entries(await heard).map(([key, value]) => [key, value?.constructor.name]);
    });
    expect(change).toEqual([version === 13 ? ["-=gone", undefined] : ["gone", "ForcedDeletion"]]);
    await player.reload();
    expect(await player.evaluate(() => game.scenes.active.getFlag("world", "data"))).toEqual({ kept: 1, list: [4], a: { b: 3 } });
  });

  test("lets only a GM write scenes and world settings", async () => {
    for (const client of [gm, player])
      await client.evaluate(() => {
        game.settings.register("world", "n", { scope: "world", type: Number, default: 1, onChange: (n) => (window.changed = n) });
      });
    await expect(player.evaluate(() => game.scenes.active.setFlag("world", "x", 1))).rejects.toThrow("lacks permission");
    await expect(player.evaluate(() => game.settings.set("world", "n", 2))).rejects.toThrow("lacks permission");
    await gm.evaluate(() => game.settings.set("world", "n", 3));
    await player.sync();
    expect(await player.evaluate(() => [changed, game.settings.get("world", "n")])).toEqual([3, 3]);
  });

  test("finds documents by UUID, also without a canvas", async () => {
    const [id] = await gm.create("Token", { name: "Scout", x: 100, y: 100 });
    const uuid = await gm.evaluate((id) => canvas.tokens.get(id).document.uuid, id);
    await player.sync();
    const found = await player.evaluate((uuid) => [fromUuidSync(uuid).name, fromUuidSync(uuid).object, canvas.app], uuid);
    expect(found).toEqual(["Scout", null, undefined]);
    await gm.evaluate(async (uuid) => void (await fromUuidSync(uuid).delete()), uuid);
    expect(await gm.evaluate((uuid) => fromUuid(uuid), uuid)).toBeNull();
  });

  test("knows when the GM has left", async () => {
    expect(await player.evaluate(() => game.users.activeGM.name)).toBe("Gamemaster");
    await gm.close();
    await expect.poll(() => player.evaluate(() => game.users.activeGM?.name)).toBeUndefined();
  });
});
