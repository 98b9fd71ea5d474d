import { expect, test } from "vitest";
import { AT, names, play, square, stored, storedNames, useTable } from "./table";

const table = useTable(14, ["gm", "player1"]);
const endless = square({ loop: true });

/** An actor of the player's, with one active effect. Gives that effect's UUID. */
async function activeEffect() {
  const uuid = await table.gm.evaluate(async () => {
    const actor = await Actor.create({ name: "Monk", ownership: { default: 3 } });
    return (await actor.createEmbeddedDocuments("ActiveEffect", [{ name: "Focus" }]))[0].uuid;
  });
  await table.sync();
  return uuid;
}

const remove = (client, uuid) => client.evaluate(async (uuid) => void (await fromUuidSync(uuid).delete()), uuid);

test("an effect lasts until one of its documents, or the parent of one, is deleted", async () => {
  const [first, second, third] = [await activeEffect(), await activeEffect(), await activeEffect()];
  await play(table.player1, endless, { origin: AT }, { name: "either", until: [first, second] });
  await play(table.player1, endless, { origin: AT }, { name: "passing", until: second, persist: false });
  await play(table.player1, endless, { origin: AT }, { name: "local", until: second, local: true });
  await play(table.gm, endless, { origin: AT }, { name: "child", until: third });
  await table.sync();
  expect(await storedNames(table.gm)).toEqual(["either", "child"]);
  expect(await names(table.player1)).toHaveLength(4);
  await remove(table.player1, second);
  await table.sync();
  expect(await table.each(names)).toEqual([["child"], ["child"]]);
  await remove(table.gm, third.split(".ActiveEffect")[0]);
  await table.sync();
  expect(await table.each(names)).toEqual([[], []]);
  expect(await stored(table.gm)).toEqual({});
});

test("it is removed from a scene that nobody views", async () => {
  const until = await activeEffect();
  await play(table.gm, endless, { origin: AT }, { until });
  const other = await table.gm.createScene();
  await table.each((client) => client.viewScene(other));
  await remove(table.player1, until);
  await table.sync();
  expect(await table.gm.evaluate((id) => game.scenes.get(id).getFlag("vfx-toolkit", "effects"), table.sceneId)).toEqual({});
});

test("what is on the same scene is stored without that scene's id", async () => {
  const token = await table.token();
  await play(table.gm, endless, { origin: AT }, { until: token });
  expect(Object.values(await stored(table.gm))[0].until).toEqual([`.Token.${token.split(".").at(-1)}`]);
  expect(await names(table.gm)).toHaveLength(1);
});

test("what is no document of the world is refused", async () => {
  for (const until of ["Actor.nobody", "Compendium.a.b.Item.c", 7])
    await expect(play(table.gm, endless, { origin: AT }, { until })).rejects.toThrow(/"until".*document that is in this world/);
});

test("it ends while no GM is connected, and the next GM removes it", async () => {
  const until = await activeEffect();
  await play(table.gm, endless, { origin: AT }, { until, name: "ward" });
  await table.sync();
  await table.all.shift().close();
  await remove(table.player1, until);
  expect(await names(table.player1)).toEqual([]);
  expect(await storedNames(table.player1)).toEqual(["ward"]);
  table.all.unshift((table.gm = await table.open("gm")));
  await table.sync();
  expect(await storedNames(table.player1)).toEqual([]);
});
