import { afterEach, expect, test } from "vitest";
import { openClient } from "../support";
import { serveVideo } from "../support/video";
import { MACROS } from "./macros";
import {
  addTokens,
  advance,
  chainArrived,
  clearScene,
  expectNear,
  isBlue,
  isGreen,
  isRed,
  outcome,
  servePictures,
  start,
  watchLoading,
} from "./stage";

const gm = await openClient({ beforeModule: watchLoading });
const player1 = await openClient({ beforeModule: watchLoading, user: "player1", world: gm.world });
const both = [gm, player1];
await servePictures();
await serveVideo(gm, "chain/bolt_short.webm", { colors: ["#f00"], stepMS: 400, width: 100, height: 16 });
await serveVideo(gm, "chain/bolt_long.webm", { colors: ["#f00"], stepMS: 400, width: 300, height: 16 });
await serveVideo(gm, "chain/burst.webm", { colors: ["#00f"], stepMS: 400 });
await gm.createScene();
await player1.viewScene();
for (const client of both) {
  await chainArrived(client);
  await client.evaluate(() =>
    VFXToolkit.Database.registerEntries("pack", {
      bolt: { red: { "05ft": "chain/bolt_short.webm", "15ft": "chain/bolt_long.webm" } },
      burst: { blue: ["chain/burst.webm"] },
    }),
  );
}

async function sync() {
  for (const client of [...both, gm, player1]) await client.sync();
}

await addTokens(gm).then(sync);
afterEach(async () => {
  await clearScene(gm);
  await sync();
  expect(both.flatMap(({ errors, warnings }) => [...errors.splice(0), ...warnings.splice(0)])).toEqual([]);
});

const renamed = (code: string) =>
  code.replaceAll("Sequencer.", "VFXToolkit.").replaceAll("new Sequence", "new VFXToolkit.Sequence");

async function pass(ms: number) {
  for (let left = ms; left > 0; left -= 100) {
    await sync();
    await Promise.all(both.map((client) => advance(client, 100)));
  }
}

test("there are twenty", () => expect(MACROS).toHaveLength(20));

test.each(MACROS)("$name", async ({ code, by, shows }) => {
  const caller = by ? player1 : gm;
  await start(caller, renamed(code));
  if (code.includes("Preloader")) await expect.poll(() => outcome(caller)).toEqual({ ended: true });
  let time = 0;
  for (const [ms, color, x, y] of shows) {
    await pass(ms - time);
    time = ms;
    for (const client of both) {
      const test = { red: isRed, green: isGreen, blue: isBlue }[color];
      if (color) expectNear((await client.pixels()).centroid(test), { x, y }, 8);
      else expect((await client.pixels()).count(), `at ${ms}`).toBe(0);
    }
  }
  expect((await outcome(caller)).error).toBeUndefined();
});

const lit = () => Promise.all(both.map(async (client) => (await client.pixels()).count() > 0));

test.each([
  ".atLocation(target)",
  ".atLocation(target, {cacheLocation: true, randomOffset: true}).xray()",
  ".atLocation(token).stretchTo(target).missed()",
  '.atLocation(target).name("foe").opacity(0).effect("chain/red.png").atLocation("foe")',
  ".atLocation(token).locally()",
  ".atLocation(token).locally().persist()",
  ".atLocation(token).forUsers(game.user.id)",
])("a player sees nothing of %s while the target is hidden", async (calls) => {
  await gm.evaluate(() => canvas.scene.tokens.getName("Foe").update({ hidden: true }));
  await start(gm, `new VFXToolkit.Sequence().effect("chain/red.png")${calls}.play()`);
  await pass(200);
  expect(await lit()).toEqual([true, false]);
});

test("a player can neither move the GM's view, nor change a token or end an effect that is not theirs", async () => {
  await gm.evaluate(async () => {
    const actor = await Actor.create({ name: "Ogre", type: "npc" });
    await canvas.scene.tokens.getName("Foe").update({ actorId: actor.id });
  });
  await start(gm, 'await new VFXToolkit.Sequence().effect("chain/red.png").attachTo(token).persist().name("Ward").play()');
  await pass(100);
  await start(
    player1,
    'await VFXToolkit.EffectManager.endEffects({name: "Ward"}); await new VFXToolkit.Sequence().canvasPan(token).animation(target).hide().play()',
  );
  await pass(400);
  expect((await outcome(player1)).error).toMatch(/own/);
  expect(
    await gm.evaluate(() => [
      canvas.stage.pivot.x,
      canvas.scene.tokens.getName("Foe").hidden,
      VFXToolkit.list({ name: "Ward" }).length,
    ]),
  ).toEqual([200, false, 1]);
  await player1.viewScene();
});

test("preloading makes the other client fetch the files", async () => {
  const fetched = [];
  player1.page.on("request", (request) => fetched.push(request.url().split("/").at(-1)));
  await gm.evaluate(() => VFXToolkit.Preloader.preloadForClients("chain/padded.png"));
  expect(fetched).toContain("padded.png");
});
