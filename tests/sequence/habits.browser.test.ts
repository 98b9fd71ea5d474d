import { afterEach, describe, expect, test } from "vitest";
import { openClient, serveFile } from "../support";
import { serveVideo } from "../support/video";
import {
  addTokens,
  advance,
  box,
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

// Ways of writing a chain that are found in published macros, beyond the calls of Sequencer's present manual.
const gm = await openClient({ beforeModule: watchLoading });
await servePictures();
await serveVideo(gm, "chain/flare.webm", { colors: ["#f00"], stepMS: 4000 });
await gm.createScene();
await chainArrived(gm);
await addTokens(gm);
afterEach(async () => {
  await clearScene(gm);
  expect([gm.errors.splice(0), gm.warnings.splice(0)]).toEqual([[], []]);
});

const CHAIN = "new VFXToolkit.Sequence()";

async function shown(calls: string, ms = 100) {
  await start(gm, `await ${CHAIN}${calls}.play({seed: 3})`);
  await advance(gm, ms);
  return gm.pixels();
}

/** A WAV file of one second. */
function silence() {
  const header = "52494646641f000057415645666d74201000000001000100401f0000401f00000100080064617461401f0000";
  return Buffer.concat([Buffer.from(header, "hex"), Buffer.alloc(8000, 128)]);
}

async function compiled(calls: string) {
  await start(gm, `return Object.values(${CHAIN}${calls}.toEffect({seed: 3}).components)[0]`);
  const { value, error } = await outcome(gm);
  expect(error).toBeUndefined();
  return value;
}

test("one video plays at three rates at once", async () => {
  const flare = (x, rate) => `.effect("chain/flare.webm").atLocation({x: ${x}, y: 50}).playbackRate(${rate})`;
  await shown(flare(50, 1) + flare(150, 0.5) + flare(250, 2));
  const reds = async () => {
    await advance(gm, 20);
    const pixels = await gm.pixels();
    return pixels.count(isRed) / 32 ** 2;
  };
  await expect.poll(reds).toBeCloseTo(3, 0);
});

test("a loop takes a path of 360 values", async () => {
  const values = "Array.from({length: 360}, (_, index) => index)";
  const loop = `.loopProperty("sprite", "position.x", {values: ${values}, duration: 2})`;
  const pixels = await shown(`.effect("chain/red.png").atLocation({x: 50, y: 50}).duration(900)${loop}`, 400);
  expectNear(pixels.centroid(isRed), { x: 250, y: 50 }, 12);
});

test("a section that is left out needs no file", async () => {
  expect(
    (await shown('.sound().file(undefined).playIf(undefined).effect("chain/red.png").atLocation(token)')).count(isRed),
  ).toBeGreaterThan(0);
});

test("tilingTexture repeats the picture along a stretch", async () => {
  const pixels = await shown('.effect("chain/strip.png").tilingTexture().atLocation({x: 0, y: 50}).stretchTo({x: 300, y: 50})');
  expectNear(pixels.centroid(isRed), { x: 125, y: 50 }, 3);
});

test("a sound takes a channel and Foundry's sound effects", async () => {
  const effects = '.baseEffect({type: "reverb"}).muffledEffect({type: "lowpass", intensity: 4})';
  expect(await compiled(`.sound("a.ogg").setAudioChannel("music").atLocation(token)${effects}`)).toMatchObject({
    channel: "music",
    baseEffect: { type: "reverb" },
    muffledEffect: { type: "lowpass", intensity: 4 },
  });
});

test("play takes remote", async () => {
  await start(gm, `await ${CHAIN}.effect("chain/red.png").atLocation(token).play({remote: true})`);
  await advance(gm, 100);
  expect((await gm.pixels()).count(isRed)).toBeGreaterThan(0);
});

test("SoundManager finds and ends sounds, and leaves pictures of the same name", async () => {
  await serveFile("chain/hum.wav", silence());
  await shown('.sound("chain/hum.wav").name("Hum").persist().effect("chain/red.png").atLocation(token).name("Hum").persist()');
  const counts = () => gm.evaluate(() => [VFXToolkit.SoundManager.sounds.length, VFXToolkit.EffectManager.effects.length]);
  await expect.poll(counts).toEqual([1, 2]);
  await gm.evaluate(() => VFXToolkit.SoundManager.endSounds({ name: "Other" }));
  expect(await counts()).toEqual([1, 2]);
  await gm.evaluate(() => VFXToolkit.SoundManager.endSounds({ name: "H*" }));
  expect(await counts()).toEqual([0, 1]);
});

test("the helpers recurse, drop doubles and take an easing function", async () => {
  const results = await gm.evaluate(() => {
    const { random_array_element, random_object_element, make_array_unique, interpolate } = VFXToolkit.Helpers;
    const deep = { recurse: true };
    return [
      random_array_element([[7]]),
      random_array_element([[7]], deep),
      random_object_element({ a: { b: 8 } }, deep),
      make_array_unique([1, 2, 1]),
      interpolate(0, 8, 0.5, (share) => share ** 2),
    ];
  });
  expect(results).toEqual([[7], 7, 8, [1, 2], 2]);
});

test("what is not supported warns by its name, and the macro goes on", async () => {
  await gm.evaluate(() => VFXToolkit.EffectManager.updateEffects({}));
  const pixels = await shown('.effect("chain/red.png").screenSpaceAboveUI().tilingTexture()');
  expect(pixels.count(isRed)).toBeGreaterThan(0);
  const names = ["EffectManager.updateEffects()", "screenSpaceAboveUI()", "tilingTexture() without"];
  expect(gm.warnings.splice(0)).toEqual(names.map((name) => expect.stringContaining(name)));
});

test("onLevels takes one level or all of them on V14", async () => {
  const client = await openClient({ version: 14 });
  await client.createScene();
  await chainArrived(client);
  const [attic, ...chosen] = await client.evaluate(async () => {
    const [attic] = await canvas.scene.createEmbeddedDocuments("Level", [{ name: "Attic" }, { name: "Cellar" }]);
    const levelOf = (given) => new VFXToolkit.Sequence().effect().onLevels(given)._options.level ?? null;
    return [attic.id, ...["Attic", [attic], canvas.scene.levels.contents, null, ["Attic", "Cellar"]].map(levelOf)];
  });
  expect(chosen).toEqual([attic, attic, "all", null, null]);
  expect(client.warnings.splice(0)).toEqual([expect.stringContaining("several levels")]);
});

test("inModuleName starts the errors", async () => {
  await start(gm, 'await new VFXToolkit.Sequence({inModuleName: "Spells"}).macro("Nothing").play()');
  await expect.poll(async () => (await outcome(gm)).error).toMatch(/^Spells: /);
});

test("preload fetches a later section's file before the first section runs", async () => {
  const fetched = [];
  gm.page.on("request", (request) => fetched.push(request.url().split("/").at(-1)));
  const later = '.wait(200).effect().baseFolder("chain").file({"05ft": ["white.png"]}).atLocation(token).duration(20)';
  await start(gm, `await ${CHAIN}.thenDo(() => (window.hasBegun = true))${later}.play({preload: true})`);
  await gm.page.waitForFunction(() => window.hasBegun);
  expect(fetched).toContain("white.png");
  await advance(gm, 300);
});

test("the calls of a motion leave the section before it alone", async () => {
  const pixels = await shown('.effect("chain/red.png").atLocation(token).motion(target).delay(500)');
  expect([pixels.count(isRed), gm.warnings.splice(0)]).toEqual([1600, [expect.stringContaining("motion()")]]);
  await advance(gm, 500);
});

test("a pan takes an ease", async () => {
  expect((await compiled('.canvasPan(token).ease("easeInCubic")')).ease).toMatch(/inCubic/i);
});

test("an animation that changes nothing needs no token, and still takes its time", async () => {
  const before = await shown('.animation().duration(200).waitUntilFinished().effect("chain/red.png").atLocation(token)');
  await advance(gm, 200);
  expect([before.count(isRed), (await gm.pixels()).count(isRed)]).toEqual([0, 1600]);
  await shown(".animation().opacity(0)");
  expect((await outcome(gm)).error).toContain('"on" is missing');
});

test("a text takes a miterLimit", async () => {
  expect((await compiled('.effect().atLocation(token).text("Ow", {miterLimit: 3})')).text.miterLimit).toBe(3);
});

test("what entryExists gives is a file", async () => {
  await gm.evaluate(() => VFXToolkit.Database.registerEntries("paints", { pot: { green: "chain/green.png" } }));
  expect((await shown('.effect(VFXToolkit.Database.entryExists("paints.pot")).atLocation(token)')).count(isGreen)).toBe(1600);
});

test.each([
  ["MeasuredTemplate", { t: "circle", x: 250, y: 50, distance: 5 }, 1600],
  ["Token", { name: "Imp", x: 200, y: 0 }, 1600],
  ["Token", { name: "Imp", x: 200, y: 0, hidden: true }, 0],
])("an outro from the deletion of a %s %j covers %i pixels where it was", async (type, data, count) => {
  await gm.evaluate(
    async ([type, data]) => {
      const [document] = await canvas.scene.createEmbeddedDocuments(type, [data]);
      Hooks.once(`delete${type}`, (gone) => void new VFXToolkit.Sequence().effect("chain/red.png").atLocation(gone).play());
      await document.delete();
    },
    [type, data],
  );
  await advance(gm, 100);
  const pixels = await gm.pixels();
  expect(pixels.count(isRed)).toBe(count);
  if (count) expectNear(pixels.bounds(isRed), box(250, 50, 40));
});

describe("Crosshair.collect", () => {
  const RAY = { t: "ray", x: 200, y: 150, distance: 15 };
  const names = (client, ...args) =>
    client.evaluate((args) => VFXToolkit.Crosshair.collect(...args).map(({ name }) => name), args);

  test("finds the tokens whose centres lie in the shape", async () => {
    expect(await names(gm, RAY)).toEqual(["Foe"]);
    expect(await names(gm, { document: { ...RAY, direction: 180 } }, "Token")).toEqual(["Hero"]);
    expect(await names(gm, { ...RAY, t: "circle", distance: 5 }, { types: "Token" })).toEqual([]);
    await expect(names(gm, false)).rejects.toThrow('"crosshair" takes');
  });

  test("takes several types, and a test of the caller's", async () => {
    const counts = await gm.evaluate((ray) => {
      const { Token, Tile } = VFXToolkit.Crosshair.collect(ray, ["Token", "Tile"], ({ center }) => center.y === ray.y);
      return [Token.length, Tile.length];
    }, RAY);
    expect(counts).toEqual([2, 0]);
  });

  test("gives a player no hidden token", async () => {
    const player = await openClient({ user: "player1", world: gm.world });
    const hide = (hidden) =>
      gm.evaluate(
        (hidden) =>
          canvas.scene.tokens
            .getName("Foe")
            .update({ hidden })
            .then(() => {}),
        hidden,
      );
    await expect.poll(() => names(player, RAY)).toEqual(["Foe"]);
    await hide(true);
    await expect.poll(() => names(player, RAY)).toEqual([]);
    expect(await names(gm, RAY)).toEqual(["Foe"]);
  });
});

describe("the calls of Sequencer 1", () => {
  test("reachTowards stretches, within startPoint and endPoint", async () => {
    const pixels = await shown(
      '.effect("chain/padded.png").atLocation(token).reachTowards(target).gridSize(100).startPoint(50).endPoint(50)',
    );
    expectNear(pixels.bounds(isRed), box(200, 150, 300, 60), 4);
  });

  test.each([
    ["pack/Ranged/dart.webm", 200],
    ["pack/Melee/club.webm", 300],
    ["pack/frost_Cone_01.webm", 0],
    ["pack.dart.red", undefined],
  ])("JB2A() pads %s by %s", async (file, padding) => {
    expect((await compiled(`.effect("${file}").atLocation(token).JB2A()`)).template?.startPoint).toBe(padding);
  });

  test("randomOffset moves the target, within its size", async () => {
    const { offset, targetOffset } = await compiled(
      '.effect("chain/red.png").atLocation(token).stretchTo(target).randomOffset(0.5)',
    );
    expect(offset).toBeUndefined();
    expectNear(targetOffset, { x: 0, y: 0 }, 25);
  });
});

describe("addOverride", () => {
  test("chooses the file for each repetition", async () => {
    await gm.evaluate(() => void (window.files = ["chain/green.png"]));
    const override = "async (_section, data) => ({file: files.pop() ?? data.file})";
    const first = await shown(
      `.effect("chain/blue.png").atLocation({x: 50, y: 50}).duration(200).repeats(2, 300).addOverride(${override})`,
    );
    await advance(gm, 300);
    expect([first.count(isGreen), (await gm.pixels()).count(isBlue)]).toEqual([1600, 1600]);
  });

  test("warns of any other change", async () => {
    const pixels = await shown(
      '.effect("chain/red.png").atLocation(token).addOverride((_section, data) => ({...data, angle: 5}))',
    );
    expect([pixels.count(isRed), gm.warnings.splice(0)]).toEqual([1600, [expect.stringContaining("addOverride(data.angle)")]]);
  });
});

describe("a crosshair in the chain", () => {
  async function aim(calls: string) {
    const opened = '.callback("show", () => void (window.isOpen = true))';
    await start(
      gm,
      `window.isOpen = window.wentOn = false; await ${CHAIN}.crosshair("aim")${opened}${calls}.thenDo(() => (wentOn = true)).play()`,
    );
    await gm.page.waitForFunction(() => isOpen);
  }

  test("holds the chain, and names the place within its range", async () => {
    await aim(
      '.fillColor("#00ff00", {alpha: 1}).label("Here").location(token, {limitMaxRange: 10}).effect("chain/red.png").atLocation("aim")',
    );
    await advance(gm, 100);
    const waiting = await gm.pixels();
    expect([waiting.count(isGreen) > 0, waiting.count(isRed)]).toEqual([true, 0]);
    await gm.page.mouse.click(390, 150);
    await advance(gm, 100);
    expectNear((await gm.pixels()).bounds(), box(250, 150, 40));
  });

  test("a cone reaches from its tip to its end", async () => {
    await aim(
      '.type("cone").distance(10).direction(0).snapPosition(0).effect("chain/strip.png").atLocation("aim").stretchTo("aim")',
    );
    await gm.page.mouse.click(120, 50);
    await advance(gm, 100);
    expectNear((await gm.pixels()).bounds(), box(220, 50, 200, 40));
  });

  test("options that are not supported warn only where they ask for something", async () => {
    for (const [asks, count] of [
      ["lockToEdgeDirection: false, offset: {x: null, y: 0}", 0],
      ["lockToEdgeDirection: true, offset: {x: 5}", 2],
    ]) {
      await aim(`.location(token, {${asks}})`);
      await gm.page.keyboard.press("Escape");
      await advance(gm, 20);
      expect(gm.warnings.splice(0)).toHaveLength(count);
    }
  });

  test("fills its range in the colour asked for", async () => {
    await aim(
      '.location(token, {limitMaxRange: 5, displayRangePoly: true, rangePolyFillColor: "#00ff00", rangePolyFillAlpha: 1})',
    );
    expect((await gm.pixels()).count(isGreen)).toBeGreaterThan(10_000);
    await gm.page.keyboard.press("Escape");
    await advance(gm, 20);
  });

  test("cancelling it ends the chain", async () => {
    await aim('.effect("chain/red.png").atLocation("aim")');
    await gm.page.keyboard.press("Escape");
    await advance(gm, 100);
    expect([await outcome(gm), await gm.evaluate(() => wentOn), (await gm.pixels()).count()]).toEqual([
      { ended: true },
      false,
      0,
    ]);
  });
});
