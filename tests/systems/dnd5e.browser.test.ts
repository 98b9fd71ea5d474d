import { expect, test } from "vitest";
import { running, setSetting, useParty } from "./party";

const party = useParty({ system: "dnd5e", version: 13, modules: "autoanimations" }, ["gm", "gm2", "player1", "player2"]);
const use = (item) => item.use();
const NOTHING = [[], [], [], []];
const set = async (key, value) => {
  await setSetting(party.gm, "vfx-toolkit", key, value);
  await party.settle();
};
const recent = (client) => client.evaluate(() => VFXToolkit.diagnose().recent[0]);

test("one GM is asked, is told of the other module, and nothing plays before they agree", async () => {
  const question = party.gm.page.locator("dialog", { hasText: "dice are rolled" });
  expect(await question.innerText()).toContain("autoanimations");
  expect(await party.each(({ page }) => page.locator("dialog", { hasText: "dice are rolled" }).count())).toEqual([1, 0, 0, 0]);
  expect(await party.deed(party.player1, "Sword", use)).toEqual(NOTHING);
  await question.locator("[data-action=yes]").click();
  await party.player2.page.waitForFunction(() => game.settings.get("vfx-toolkit", "automaticAsked"));
  expect(await party.player2.evaluate(() => game.settings.get("vfx-toolkit", "automatic"))).toBe(true);
});

test("players learn of a hit or a miss only where the system tells them", async () => {
  for (const [face, outcome] of [
    [2, "miss"],
    [20, "critical"],
  ]) {
    const [told, neutral] = [[`slash ${outcome}`], ["slash unknown"]];
    expect(await party.deed(party.player1, "Sword", use, { face })).toEqual([told, told, neutral, neutral]);
  }
  await setSetting(party.gm, "dnd5e", "attackRollVisibility", "hideAC");
  expect(await party.deed(party.gm, "Bow", use, { face: 9 })).toEqual(party.everyone("shot miss"));
  expect(await party.deed(party.gm2, "Cinder Dart", use, { face: 10 })).toEqual(party.everyone("bolt.fire hit"));
});

test("a save and a healing play once, and several targets are one message", async () => {
  const castAndRoll = async (item) => (await item.use(), item.system.activities.contents[0].rollDamage());
  expect(await party.deed(party.player1, "Splitting Headache", castAndRoll, { targets: 2 })).toEqual(
    party.everyone("hit.psychic", "hit.psychic"),
  );
  expect(await party.player1.evaluate(() => sent)).toEqual(["play"]);
  expect(await party.deed(party.player2, "Knit Bones", use, { targets: 0 })).toEqual(party.everyone("hit.healing"));
});

test("a cone fills its template once, or waits for its dice where none is placed", async () => {
  const roll = (item) => item.system.activities.contents[0].rollDamage();
  expect(await party.deed(party.player1, "Winter Breath", use)).toEqual(party.everyone("cone.cold"));
  await expect.poll(async () => (await party.player2.step(100), (await party.player2.pixel(250, 150))[2])).toBeGreaterThan(60);
  // Only the rim of its light reaches beside the template.
  expect(Math.max(...(await party.player2.pixel(60, 390)))).toBeLessThan(5);
  expect(await party.deed(party.player1, "Winter Breath", roll)).toEqual(NOTHING);
  expect(await party.deed(party.player1, "Winter Breath", (item) => item.use({ create: { measuredTemplate: false } }))).toEqual(
    NOTHING,
  );
  expect(await party.deed(party.player1, "Winter Breath", roll)).toEqual(party.everyone("cone.cold"));
});

test("a cloud and an aura end with their concentration", async () => {
  await party.deed(party.player1, "Marsh Vapours", use);
  await expect.poll(() => party.each(running)).toEqual(party.everyone("zone.poison"));
  await party.deed(party.player1, "Steady Guard", use);
  await expect.poll(() => party.each(running)).toEqual(party.everyone("aura.force"));
  await party.deed(party.gm2, "Sword", (item) => item.actor.effects.contents[0].delete());
  await expect.poll(() => party.each(running)).toEqual(NOTHING);
  expect(await party.gm.evaluate(() => canvas.scene.getFlag("vfx-toolkit", "effects"))).toEqual({});
});

test("a blind, private or self roll shows only to those who may read it", async () => {
  const shown = { blindroll: [1, 1, 0, 0], gmroll: [1, 1, 1, 0], selfroll: [0, 0, 1, 0] };
  for (const [mode, expected] of Object.entries(shown)) {
    await setSetting(party.player1, "core", "rollMode", mode);
    for (const item of ["Sword", "Winter Breath"])
      expect(
        (await party.deed(party.player1, item, use)).map(({ length }) => length),
        `${mode} ${item}`,
      ).toEqual(expected);
  }
  await setSetting(party.player1, "core", "rollMode", "publicroll");
});

test("a kind of event can be switched off", async () => {
  await set("automaticAttacks", false);
  expect(await party.deed(party.player1, "Sword", use)).toEqual(NOTHING);
  expect(await party.deed(party.player1, "Knit Bones", use)).toEqual(party.everyone("hit.healing"));
  await set("automaticAttacks", true);
});

test("conditions are marked only on request, and not on a defeated token", async () => {
  await party.deed(party.gm, "Sword", (item) => item.actor.toggleStatusEffect("poisoned"));
  expect(await party.each(running)).toEqual(NOTHING);
  await set("automaticConditions", true);
  expect(await party.seen()).toEqual(party.everyone("poisoned"));
  await party.deed(party.gm, "Sword", (item) => item.actor.toggleStatusEffect("dead"));
  expect(await party.each(running)).toEqual(NOTHING);
  await set("automaticConditions", false);
});

test("odd data neither throws nor cancels, and is listed by diagnose", async () => {
  const goesOn = await party.player1.evaluate(() => [
    Hooks.call("dnd5e.postUseActivity", { type: 7 }, null, null),
    Hooks.call("dnd5e.rollDamage", [{ total: 1 }]),
    Hooks.call("dnd5e.rollAttack", "none", { subject: {} }),
  ]);
  expect(goesOn).toEqual([true, true, true]);
  expect(await recent(party.player1)).toMatchObject({
    reason: "systemData",
    message: expect.stringContaining("dnd5e.rollAttack"),
  });
  expect(await party.deed(party.player1, "Sword", use, { targets: 0 })).toEqual(NOTHING);
  expect(await recent(party.player1)).toMatchObject({ reason: "noTarget" });
});

test("the item's button tells what plays and why, previews it, and changes it for everyone", async () => {
  const { page } = party.gm;
  await party.deed(party.gm, "Cinder Dart", (item) => item.sheet.render({ force: true }));
  await party.deed(party.player1, "Cinder Dart", (item) => item.sheet.render({ force: true }));
  expect(await party.player1.page.locator("[data-action=vfx-toolkit-item]").count()).toBe(0);
  await page.click("[data-action=vfx-toolkit-item]");
  expect(await page.locator(".vfx-use").innerText()).toMatch(/Bolt: Fire[^]*delivery \(ranged\).*damage \(fire\)/);
  await page.click(".vfx-use button");
  expect(await party.seen()).toEqual([["bolt.fire"], [], [], []]);
  await page.selectOption("[name=effect]", "form:ray");
  await page.selectOption("[name=element]", "acid");
  await page.fill("[name=scale]", "1.5");
  await page.press("[name=scale]", "Tab");
  const flag = () =>
    party.player1.evaluate(() => canvas.tokens.placeables[0].actor.items.getName("Cinder Dart").getFlag("vfx-toolkit", "action"));
  await expect.poll(flag).toEqual({ version: 1, off: false, effect: "ray.acid", color: null, scale: 1.5 });
  expect(await party.deed(party.player1, "Cinder Dart", use)).toEqual(party.everyone("ray.acid hit"));
  await page.selectOption("[name=effect]", "none");
  await expect.poll(flag).toMatchObject({ off: true });
  expect(await party.deed(party.player1, "Cinder Dart", use)).toEqual(NOTHING);
});
