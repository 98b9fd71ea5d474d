import { expect, test } from "vitest";
import { running, useParty } from "./party";

const party = useParty({ version: 14 }, ["gm", "player1"]);

/** `build` is given the three tokens. */
async function act(build, client = party.gm) {
  await client.evaluate(
    `VFXToolkit.act((${build})(...canvas.tokens.placeables)).then((handle) => void (window.handle = handle))`,
  );
  return party.seen();
}

test("another system gets no question, no settings and no adapter", async () => {
  const found = await party.gm.evaluate(() => ({
    settings: [...game.settings.settings.keys()].filter((key) => key.includes("automatic")),
    scripts: performance.getEntriesByType("resource").filter(({ name }) => /dnd5e|pf2e/.test(name)).length,
  }));
  expect(found).toEqual({ settings: [], scripts: 0 });
});

test("each target has its own outcome, in one message and under one handle", async () => {
  const volley = (origin, one, other) => ({
    origin,
    weapon: "longbow",
    targets: [one, { token: other.document.uuid, outcome: "miss" }],
  });
  expect(await act(volley, party.player1)).toEqual(party.everyone("shot", "shot miss"));
  expect(await party.player1.evaluate(() => sent)).toEqual(["play"]);
  await party.player1.evaluate(() => handle.cancel());
  await party.settle();
  expect(await party.each(running)).toEqual([[], []]);
});

test("every prop and the neutral outcome can be drawn", async () => {
  const count = await party.gm.evaluate(async () => {
    const [origin, token] = canvas.tokens.placeables;
    const weapons = {
      melee: ["sword", "axe", "whip", "spear", "mace", "fist", "bite", "claw"],
      ranged: ["javelin", "sling", "musket", "dagger"],
    };
    const actions = Object.entries(weapons).flatMap(([delivery, all]) => all.map((weapon) => ({ delivery, weapon })));
    for (const action of [...actions, { damage: "fire" }, { delivery: "ray", damage: "fire" }])
      await VFXToolkit.act({ origin, targets: { token, outcome: "unknown" }, ...action });
    return VFXToolkit.list().length;
  });
  await party.gm.step(900, { frameMS: 100 });
  expect(count).toBe(14);
  expect(await party.gm.evaluate(() => VFXToolkit.diagnose().recent)).toEqual([]);
});

test("without a target, a spell is only cast, and healing stays on its caster", async () => {
  expect(await act((origin) => ({ origin, delivery: "ranged", damage: "fire", school: "evocation" }))).toEqual(
    party.everyone("cast.fire"),
  );
  expect(await act((origin) => ({ origin, damage: "healing", targets: game.user.targets }))).toEqual(
    party.everyone("hit.healing"),
  );
  expect(await act((origin) => ({ origin }))).toEqual([[], []]);
  expect(await party.gm.evaluate(() => handle)).toBeNull();
});

test("an endless effect for what does not last ends by itself", async () => {
  await act((origin, target) => ({ origin, targets: target, shape: "wall", damage: "fire" }));
  expect(await party.each(running)).toEqual(party.everyone("wall.fire"));
  await party.gm.step(2600, { frameMS: 100 });
  await party.settle();
  expect(await party.each(running)).toEqual([[], []]);
});

test("two auras that look alike each end with their own document", async () => {
  await act((origin, until) => ({ origin, school: "divine", until }));
  await act((origin, _other, until) => ({ origin, school: "divine", until }));
  await party.gm.evaluate(() => canvas.tokens.placeables[2].document.delete());
  await party.settle();
  expect(await party.each(running)).toEqual(party.everyone("aura.radiant"));
});

test("bad input is named", async () => {
  await expect(act(() => ({ damage: "fire" }))).rejects.toThrow(/act: .*"origin"/);
  await expect(act((origin, token) => ({ origin, targets: [{ token, outcome: "graze" }] }))).rejects.toThrow(
    /outcome.*"critical"/,
  );
});
