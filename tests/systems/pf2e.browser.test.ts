import { beforeAll, expect, test } from "vitest";
import { running, setSetting, useParty } from "./party";

const party = useParty({ system: "pf2e", version: 14, modules: "dice-so-nice" }, ["gm", "gm2", "player1"]);
const NOTHING = [[], [], []];
const place = async (item) => item.placeTemplate(await item.toMessage());

beforeAll(() => setSetting(party.gm2, "vfx-toolkit", "automatic", true));

/** Nothing plays until the dice have landed. */
async function rolled(client, name, deed, options?) {
  expect(await party.deed(client, name, deed, options)).toEqual(NOTHING);
  await client.step(1600, { frameMS: 100 });
  return party.seen();
}

test("the question closes when another GM switches it on", async () => {
  await expect.poll(() => party.gm.page.locator("dialog", { hasText: "dice are rolled" }).count()).toBe(0);
  expect(await party.gm.evaluate(() => game.settings.get("vfx-toolkit", "automatic"))).toBe(true);
});

test("a strike waits for the dice, and tells its outcome only where the system does", async () => {
  const strike = (item) => item.rollAttack();
  expect(await rolled(party.player1, "Sword", strike, { face: 20 })).toEqual(party.everyone("slash critical"));
  await setSetting(party.gm, "pf2e", "metagame_showResults", false);
  expect(await rolled(party.gm, "Bow", strike, { face: 3 })).toEqual([["shot miss"], ["shot miss"], ["shot unknown"]]);
});

test("each spell plays once, at its own step", async () => {
  const castAndRoll = async (item) => (await item.toMessage(), item.rollDamage());
  expect(await party.deed(party.player1, "Steady Guard", (item) => item.toMessage())).toEqual(party.everyone("cast.force"));
  expect(await party.deed(party.player1, "Splitting Headache", (item) => item.toMessage())).toEqual(
    party.everyone("hit.psychic"),
  );
  expect(await rolled(party.player1, "Splitting Headache", (item) => item.rollDamage())).toEqual(NOTHING);
  expect(await rolled(party.player1, "Knit Bones", castAndRoll)).toEqual(party.everyone("hit.healing"));
  expect(await party.deed(party.player1, "Cinder Dart", (item) => item.toMessage())).toEqual(NOTHING);
  expect(await party.deed(party.player1, "Winter Breath", place)).toEqual(party.everyone("cone.cold"));
});

test("a sustained area lasts as long as its Region, and a blind one is the GMs' alone", async () => {
  await setSetting(party.player1, "core", "messageMode", "blind");
  await party
    .deed(party.player1, "Winter Breath", place)
    .then((seen) => expect(seen).toEqual([["cone.cold"], ["cone.cold"], []]));
  await setSetting(party.player1, "core", "messageMode", "public");
  await party.deed(party.player1, "Marsh Vapours", place);
  await expect.poll(() => running(party.gm2)).toContain("zone.poison");
  await party.deed(party.player1, "Sword", () => canvas.scene.regions.contents.at(-1).delete());
  expect((await party.each(running)).flat()).not.toContain("zone.poison");
});

test("a spell's effect holds an aura, and persistent fire marks its token", async () => {
  await setSetting(party.gm, "vfx-toolkit", "automaticConditions", true);
  await party.deed(party.player1, "Steady Guard", ({ actor, uuid }) =>
    actor.createEmbeddedDocuments("Item", [
      { name: "Guarded", type: "effect", system: { duration: { unit: "minutes" }, context: { origin: { item: uuid } } } },
      { name: "Alight", type: "condition", system: { slug: "persistent-damage", persistent: { damageType: "fire" } } },
    ]),
  );
  const sorted = async (client) => (await running(client)).sort();
  await expect.poll(() => party.each(sorted)).toEqual(party.everyone("aura.force", "burning"));
  for (const name of ["Guarded", "Alight"]) await party.deed(party.player1, name, (item) => item.delete());
  expect(await party.each(running)).toEqual(NOTHING);
});
