import { afterEach, beforeEach, expect, test } from "vitest";
import { openClient } from "../support";
import { lit, only, outcome, play, ref, runOut, skipped, tokenAt, update, WHITE } from "./helpers";

/** One second and ten seconds long. */
const [CHIME, GONG] = ["sounds/chime.wav", "sounds/gong.wav"];
const at = { x: 200, y: 150 };
const gm = await openClient();
const player = await openClient({ user: "player1", world: gm.world });
await gm.unlockAudio();

/** Each event of this test and its time. During a frame, the ticker still gives the time of the one before. */
const heard = (client = gm) =>
  client.evaluate(() => sandbox.sounds.map(({ event, clockMS }) => [event, Math.round(clockMS + 20 - startMS)]));
/** On a slow machine a file can take longer than an effect waits for it. */
const loaded = (client = gm) => expect.poll(() => client.evaluate(() => pendingLoads)).toBe(0);

for (const client of [gm, player]) {
  await client.evaluate(() => {
    const { prototype } = foundry.audio.Sound;
    const { load } = prototype;
    window.pendingLoads = 0;
    prototype.load = async function () {
      pendingLoads++;
      await window.heldUp;
      return load.call(this).finally(() => pendingLoads--);
    };
  });
}

beforeEach(async () => {
  await gm.createScene();
  await player.viewScene();
  for (const client of [gm, player]) {
    await expect
      .poll(() => client.evaluate(() => sandbox.sounds.reduce((sum, { event }) => sum + (event === "start" ? 1 : -1), 0)))
      .toBe(0);
    await client.evaluate(() => {
      sandbox.sounds.length = 0;
      window.startMS = canvas.app.ticker.lastTime;
    });
  }
});
afterEach(() => expect([gm, player].flatMap(({ errors, warnings }) => [...errors.splice(0), ...warnings.splice(0)])).toEqual([]));

test("the five alignments, and END by default", async () => {
  const step = (align) => ({ type: "singleImpact", position: at, duration: 3000, sound: { src: CHIME, align } });
  const components = Object.fromEntries([0, "start", 2, 3, undefined, 4].map((align, index) => [index, step(align)]));
  await play(gm, { components, timeline: Object.keys(components).map((component) => ({ component, position: 2000 })) });
  await loaded();
  expect(await runOut(gm)).toBe(6000);
  expect((await heard()).filter(([event]) => event === "start").map(([, time]) => time)).toEqual([
    1000, 2000, 3000, 4000, 4000, 5000,
  ]);
});

test("a sound that cannot start early enough is heard whole, from the effect's start", async () => {
  await play(
    gm,
    only({
      type: "singleImpact",
      position: at,
      texture: WHITE,
      duration: 100,
      sound: { src: CHIME, align: "END_START", volume: 0.5 },
    }),
  );
  await loaded();
  expect(await lit(gm)).toBe(400);
  await gm.step(20);
  expect(await gm.evaluate(() => sandbox.sounds[0])).toMatchObject({ event: "start", offset: 0, volume: 0.5 });
});

test("a positional sound lasts its own length", async () => {
  await play(gm, only({ type: "positionalSound", src: CHIME, ...at }));
  await loaded();
  expect(Math.abs((await runOut(gm)) - 1000)).toBeLessThanOrEqual(20);
});

test("a duration stops it by the audio clock, without frames", async () => {
  await play(gm, only({ type: "positionalSound", src: GONG, origin: at, duration: 100 }));
  await loaded();
  await gm.step(20);
  await expect.poll(async () => (await heard()).map(([event]) => event), { timeout: 8000 }).toEqual(["start", "stop"]);
});

test.each(["stop", "cancel"])("%s silences it, and what has not begun stays silent", async (ending) => {
  const gong = { type: "positionalSound", src: GONG, ...at };
  await play(gm, { components: { now: gong, later: gong }, timeline: ["now", { component: "later", position: 500 }] });
  await loaded();
  await gm.step(100);
  await gm.evaluate((ending) => effect[ending](), ending);
  await gm.step(1000);
  await expect.poll(async () => (await heard()).map(([event]) => event), { timeout: 8000 }).toEqual(["start", "stop"]);
  expect(await gm.evaluate(() => sandbox.sounds.map(({ volume }) => volume))).toEqual([1, 0]);
});

test("a late client joins a sound where it is, and misses one that is over", async () => {
  await play(
    gm,
    {
      components: { long: { type: "positionalSound", src: GONG, ...at }, short: { type: "positionalSound", src: CHIME, ...at } },
    },
    {},
    { elapsed: 2500 },
  );
  await loaded();
  await gm.step(20);
  expect(await gm.evaluate(() => sandbox.sounds)).toMatchObject([{ src: GONG, offset: 2.5 }]);
  await gm.evaluate(() => effect.cancel());
});

test("locked audio, a missing file and one that never comes do not hold back the picture", async () => {
  const impact = (src) => only({ type: "singleImpact", position: at, texture: WHITE, duration: 200, sound: src });
  const showsOnTime = async (client) =>
    expect([await lit(client), await runOut(client), await outcome(client)]).toEqual([400, 200, true]);
  await play(player, impact(CHIME));
  await showsOnTime(player);
  expect(await skipped(player)).toEqual(["it: audioLocked"]);

  await play(gm, impact("nowhere.ogg"));
  await loaded();
  await showsOnTime(gm);
  expect([await skipped(gm), gm.warnings.splice(0).join()]).toEqual([
    ["it: missingAsset"],
    expect.stringMatching(/"nowhere.ogg" could not be played/),
  ]);
  gm.errors.length = 0;

  await gm.evaluate(() => void (window.heldUp = new Promise((resolve) => (window.arrive = resolve))));
  await play(gm, impact(CHIME));
  await showsOnTime(gm);
  await gm.evaluate(() => arrive());
  await loaded();
  expect(await heard()).toEqual([]);
});

test("a player hears nothing from a token they cannot see", async () => {
  await player.unlockAudio();
  const actorId = await gm.evaluate(async () => (await Actor.create({ name: "Hero", ownership: { default: 3 } })).id);
  await tokenAt(gm, 50, 50, { actorId });
  const target = await tokenAt(gm, 250, 150);
  const roar = only({ type: "positionalSound", src: GONG, origin: ref("target") });
  await player.sync();
  await play(player, roar, { target });
  await loaded(player);
  await player.step(20);
  await update(gm, target, { hidden: true });
  await player.sync();
  await player.step(40);
  await play(player, roar, { target });
  await loaded(player);
  await player.step(20);
  await expect.poll(async () => (await heard(player)).map(([event]) => event), { timeout: 8000 }).toEqual(["start", "stop"]);
  expect(await skipped(player)).toEqual(["it: secret"]);
});

test("a sound without a place is heard by all, from its trim, and fades when it is stopped", async () => {
  await player.unlockAudio();
  await play(player, only({ type: "sound", src: GONG, trim: { start: 2000, end: 7000 } }));
  await loaded(player);
  await player.step(20);
  expect(await player.evaluate(() => sandbox.sounds[0])).toMatchObject({ event: "start", volume: 0.8, offset: 2 });
  expect(await runOut(player)).toBeCloseTo(1000, -2);
  await play(gm, only({ type: "sound", src: CHIME, loop: true, fadeOut: 300 }));
  await loaded();
  await gm.step(5000, { frameMS: 100 });
  expect(await outcome(gm)).toBe("pending");
  await gm.evaluate(() => void effect.stop());
  expect(await runOut(gm)).toBe(300);
});

test("a looping sound is silent for as long as its token is hidden", async () => {
  await player.unlockAudio();
  const source = await tokenAt(gm, 100, 100);
  await player.sync();
  await play(player, only({ type: "sound", src: CHIME, loop: true, source }));
  await loaded(player);
  const events = () => player.step(20).then(async () => (await heard(player)).map(([event]) => event).join());
  for (const [hidden, wanted] of [
    [false, "start"],
    [true, "start,stop"],
    [false, "start,stop,start"],
  ]) {
    await update(gm, source, { hidden });
    await expect.poll(events).toBe(wanted);
  }
  await player.evaluate(() => effect.cancel());
});
