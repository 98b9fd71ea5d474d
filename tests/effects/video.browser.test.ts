import { afterEach, describe, expect, test } from "vitest";
import { openClient, serveFile, serveVideo, solidTexture } from "../support";
import { BLUE, lit, longFrame, only, play, RED, runOut, skipped, tokenAt, update } from "./helpers";

/** Notes every video element, and has it stand still unless `running` is set, so that only the effect's clock moves it. */
function beforeModule() {
  const { createElement } = Document.prototype;
  const { play } = HTMLMediaElement.prototype;
  window.videos = [];
  Document.prototype.createElement = function (...args) {
    const element = createElement.apply(this, args);
    if (args[0] === "video") videos.push(element);
    return element;
  };
  HTMLMediaElement.prototype.play = async function () {
    if (window.running) await play.call(this);
  };
}

const gm = await openClient({ beforeModule });
const player = await openClient({ beforeModule, user: "player1", world: gm.world });
await gm.createScene();
await player.viewScene();

const COLORS = { red: [1, 0, 0], lime: [0, 1, 0], blue: [0, 0, 1], white: [1, 1, 1], black: [0, 0, 0] };
/** Two seconds: red, lime, blue, white. */
const CLIP = await serveVideo(gm, "clips/four.webm", { colors: ["red", "lime", "blue", "white"] });
const NEAR = await serveVideo(gm, "clips/near.webm", { colors: ["red"], width: 96 });
const FAR = await serveVideo(gm, "clips/far.webm", { colors: ["blue"], width: 256 });
const LIME = solidTexture([0, 255, 0], 20, 20);

const sprite = (more = {}) => only({ type: "sprite", position: { x: 200, y: 150 }, texture: CLIP, ...more });
const decoders = (client = gm) => client.evaluate(() => videos.filter((video) => video.getAttribute("src")).length);
async function colorAt(x = 200, y = 150, client = gm) {
  await client.step(0.01);
  const bits = (await client.pixel(x, y)).map((channel) => Number(channel > 128));
  return Object.keys(COLORS).find((name) => COLORS[name].join() === bits.join());
}
const shows = (color, ...where) => expect.poll(() => colorAt(...where), { interval: 15, timeout: 10_000 }).toBe(color);
const register = (client, name, tree) =>
  client.evaluate(([name, tree]) => VFXToolkit.Database.registerEntries(name, tree), [name, tree]);
async function broadcast(from, data, options = {}) {
  await from.evaluate(([data, options]) => VFXToolkit.play(data, {}, options).then(() => {}), [data, options]);
  for (const client of [from, gm, player]) await client.sync();
}

afterEach(async () => {
  for (const client of [gm, player]) {
    await client.evaluate(async () => {
      window.running = false;
      await window.effect?.cancel();
      if (game.user.isGM) for (const { id } of VFXToolkit.list()) await VFXToolkit.stop({ id });
    });
    await client.sync();
    await client.step(3000, { frameMS: 100 });
    await expect.poll(() => decoders(client)).toBe(0);
    expect([client.errors.splice(0), client.warnings.splice(0)]).toEqual([[], []]);
  }
});

describe("a video", () => {
  test.each([
    [{}, "red", 2000],
    [{ rate: 2 }, "red", 1000],
    [{ trim: { start: 600, end: 400 } }, "lime", 1000],
    [{ trim: { startShare: 0.6, to: 1800 }, rate: 0.5 }, "blue", 1200],
    [{ passes: 2, repeatDelay: 200 }, "red", 4200],
  ])("with %j begins %s and lasts %i ms", async (more, color, length) => {
    await play(gm, sprite(more));
    await shows(color);
    expect(await runOut(gm)).toBe(length);
  });

  test("keeps up with the effect's clock at its rate, and may hold its last frame", async () => {
    await play(gm, sprite({ rate: 0.5, duration: 9000, repeat: false }));
    await longFrame(gm, 2400);
    await shows("blue");
    await longFrame(gm, 5000);
    await shows("white");
  });

  test("is heard at its volume times the user's, unless its token is secret", async () => {
    await player.unlockAudio();
    const position = await tokenAt(gm, 350, 50);
    await player.sync();
    await play(player, sprite({ position, volume: 0.6 }));
    const volume = () => player.step(1).then(() => player.evaluate(() => (videos.at(-1).muted ? "muted" : videos.at(-1).volume)));
    await expect.poll(volume).toBe(0.3);
    await update(gm, position, { hidden: true });
    await expect.poll(volume).toBe(0);
  });

  test("that lasts takes a new file and a new place from an update", async () => {
    const data = sprite({ texture: { reference: "file" }, position: { reference: "at" }, loop: true, fadeIn: 0 });
    await broadcast(gm, { ...data, defaults: { file: NEAR, at: { x: 200, y: 150 } } }, { persist: true, name: "ward" });
    await shows("red", 200, 150, player);
    await gm.evaluate((file) => VFXToolkit.update({ name: "ward" }, { file, at: { x: 200, y: 250 } }).then(() => {}), FAR);
    await expect.poll(() => player.step(200).then(() => colorAt(200, 250, player))).toBe("blue");
    await expect.poll(() => player.step(200).then(() => decoders(player))).toBe(1);
  });

  test("that does not state its length is measured", async () => {
    const texture = await serveVideo(gm, "clips/recorded.webm", { colors: ["red", "blue"], isRecording: true });
    await play(gm, sprite({ texture }));
    await shows("red");
    expect(Math.abs((await runOut(gm)) - 1000)).toBeLessThanOrEqual(60);
  });

  test("with an opening shares its loop with those who began earlier", async () => {
    await register(gm, "opening", { _markers: { loop: { start: 500, end: 1000 } }, aura: CLIP });
    const aura = (x) => sprite({ texture: "opening.aura", position: { x, y: 150 }, loop: true, fadeIn: 0 });
    await play(gm, aura(100), {}, { settled: true, elapsed: 700 });
    await broadcast(gm, aura(200), { local: true });
    await shows("red");
    expect(await decoders()).toBe(2);
    await gm.step(600);
    await shows("lime");
    expect(await decoders()).toBe(1);
  });

  test("that is trimmed loops within its trim", async () => {
    await gm.evaluate(() => void (window.running = true));
    await play(gm, sprite({ loop: true, fadeIn: 0, trim: { start: 700, to: 1300 } }));
    for (const color of ["lime", "blue", "lime"]) await shows(color);
  });

  test("with markers loops its middle, and plays its ending when it is stopped", async () => {
    await register(gm, "marked", { _markers: { loop: { start: 500, end: 1000 }, forcedEnd: 1600 }, aura: CLIP });
    await play(gm, sprite({ texture: "marked.aura", loop: true, fadeOut: 0 }), {}, { settled: true, elapsed: 60_200 });
    await shows("lime");
    await gm.evaluate(() => void effect.stop());
    await shows("white");
    expect(await runOut(gm)).toBe(400);
  });

  test.each(["sprite", "singleImpact"])("on 20 looping %ss needs one decoder", async (type) => {
    const before = await gm.evaluate(() => videos.length);
    const aura = (index) => only({ type, position: { x: 10 + index * 20, y: 150 }, texture: CLIP, loop: true, fadeIn: 0 });
    await Promise.all(Array.from({ length: 10 }, (_, index) => broadcast(gm, aura(index), { local: true })));
    await shows("red", 190, 150);
    await gm.step(300);
    for (let index = 10; index < 20; index++) await broadcast(gm, aura(index), { local: true });
    await shows("red", 390, 150);
    expect([await decoders(), (await gm.evaluate(() => videos.length)) - before]).toEqual([1, 1]);
  });

  test("played 200 times leaves no element and no texture behind", async () => {
    const textures = () => gm.evaluate(() => canvas.app.renderer.texture.managedTextures.length);
    await gm.pixels();
    const before = await textures();
    const components = Object.fromEntries(
      Array.from({ length: 50 }, (_, index) => [`s${index}`, sprite({ rate: 10 }).components.it]),
    );
    const timeline = Object.keys(components).map((component, index) => ({ component, position: 200 * Math.floor(index / 10) }));
    for (let round = 0; round < 4; round++) {
      await play(gm, { components, timeline });
      await shows("red");
      expect(await decoders()).toBeLessThanOrEqual(2);
      await (round % 2 ? gm.evaluate(() => effect.cancel()) : gm.step(1100, { frameMS: 100, render: true }));
    }
    expect([await decoders(), await textures()]).toEqual([0, before]);
  });

  test("that is missing or is no video says so", async () => {
    for (const texture of ["clips/none.webm", await serveFile("clips/text.webm", "no video")]) {
      await play(gm, sprite({ texture }));
      expect([await skipped(gm), await runOut(gm)]).toEqual([["it: missingAsset"], 1000]);
      expect(gm.warnings.splice(0).join()).toContain(`The video "${texture}" could not be loaded`);
    }
    gm.errors.length = 0;
  });
});

describe("an asset key", () => {
  test("picks its file by range, honours its padding, and changes it as the ends move", async () => {
    await register(gm, "rays", {
      _templates: { ranged: [32, 16, 16] },
      bolt: { _template: "ranged", "05ft": NEAR, "15ft": FAR },
    });
    const target = await tokenAt(gm, 200, 150);
    await play(
      gm,
      sprite({ texture: "rays.bolt", position: { x: 100, y: 150 }, target, followTarget: true, loop: true, fadeIn: 0 }),
    );
    await shows("red");
    expect((await gm.pixels()).bounds()).toEqual({ x: 75, y: 125, width: 150, height: 50 });
    await update(gm, target, { x: 274 });
    await shows("blue");
    expect([(await gm.pixels()).bounds(), await decoders()]).toEqual([{ x: 84, y: 134, width: 256, height: 32 }, 1]);
  });

  test("a branch, a list and a wildcard give every client the same pick, in any component", async () => {
    for (const client of [gm, player]) await register(client, "dots", { warm: { a: RED, b: [BLUE, LIME] } });
    for (const [name, url] of Object.entries({ RED, BLUE, LIME }))
      await serveFile(`wild/dot ${name}.png`, Buffer.from(url.split(",")[1], "base64"));
    const sources = ["dots.warm", [RED, BLUE, LIME], "wild/dot *.png"];
    const components = {};
    for (let index = 0; index < 60; index++) {
      const position = { x: 10 + 20 * Math.floor(index / 6), y: 10 + 20 * (index % 6) };
      components[`c${index}`] = { type: index % 6 < 3 ? "sprite" : "singleImpact", position, texture: sources[index % 3] };
    }
    await broadcast(gm, { components }, { seed: 3 });
    for (const client of [gm, player]) await expect.poll(() => client.step(1).then(() => lit(client))).toBe(60 * 400);
    const seen = await gm.pixels();
    expect(seen.equals(await player.pixels())).toBe(true);
    for (let row = 0; row < 6; row++)
      expect(
        new Set(Array.from({ length: 10 }, (_, column) => seen.at(10 + 20 * column, 10 + 20 * row).join())).size,
      ).toBeGreaterThan(1);
  });

  test("gives particles and sounds their files", async () => {
    await gm.unlockAudio();
    await register(gm, "kit", { spark: RED, chime: "sounds/chime.wav" });
    const config = {
      textures: ["kit.spark"],
      anchor: { x: 200, y: 150 },
      emission: { bursts: [1] },
      velocity: { speed: 0 },
      fade: 0,
    };
    await play(gm, { components: { a: { type: "particleGenerator", config }, b: { type: "sound", src: ["kit.chime"] } } });
    await gm.step(100);
    await shows("red");
    await expect.poll(() => gm.step(1).then(() => gm.evaluate(() => sandbox.sounds[0]?.src))).toBe("sounds/chime.wav");
  });

  test("that is unknown draws nothing and names the nearest", async () => {
    await register(gm, "spells", { fire_bolt: { orange: RED } });
    for (const type of ["sprite", "singleImpact"]) {
      await play(gm, sprite({ type, texture: "spells.firebolt.orange" }));
      expect([await lit(gm), await skipped(gm), await runOut(gm)]).toEqual([0, ["it: unknownAsset"], 1000]);
    }
    expect(gm.warnings.splice(0).join()).toMatch(/no asset "spells.firebolt.orange".*"spells.fire_bolt.orange"/);
  });

  test("of a lasting effect appears when its pack registers late, here or with Sequencer", async () => {
    await broadcast(gm, sprite({ texture: "late.aura", loop: true }), { persist: true });
    for (const client of [gm, player])
      await expect.poll(() => client.evaluate(() => JSON.stringify(VFXToolkit.diagnose()))).toContain("late.aura");
    await register(gm, "late", { aura: RED });
    await player.evaluate((file) => {
      const getEntry = (key) => "late.aura".startsWith(key) && { dbPath: "late.aura", file, template: [100, 0, 0] };
      window.Sequencer = { Database: { getEntry } };
      Hooks.callAll("registerSequencerDatabaseEntries", "late");
    }, BLUE);
    await shows("red");
    await shows("blue", 200, 150, player);
    for (const client of [gm, player]) client.warnings.length = 0;
  });

  test("a player who cannot browse has wildcards among the files of packs", async () => {
    for (const client of [gm, player]) await register(client, "known", { near: NEAR });
    await broadcast(player, sprite({ texture: "clips/ne*.webm" }));
    await shows("red");
    await broadcast(player, sprite({ texture: "nowhere/*.webm" }), { local: true });
    await expect.poll(() => player.warnings.splice(0).join()).toMatch(/permission to use the file browser/);
  });
});
