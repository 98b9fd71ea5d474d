import { afterEach, describe, expect, test } from "vitest";
import { openClient } from "../support";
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

/** As much of Sequencer's section manager as its manual describes. */
function beforeModule() {
  window.Sequencer = {
    BaseSection: class {},
    SectionManager: { registerSection: (...args) => (window.registered ??= []).push(args) },
  };
}

const gm = await openClient({ version: 14, beforeModule });
await gm.evaluate(watchLoading);
await servePictures();
await gm.createScene();
await chainArrived(gm);

await addTokens(gm);
afterEach(async () => {
  await clearScene(gm);
  expect([gm.errors.splice(0), gm.warnings.splice(0)]).toEqual([[], []]);
});

const CHAIN = "new VFXToolkit.Sequence()";
const square = (color, x, ms = 400) => `.effect("chain/${color}.png").atLocation({x: ${x}, y: 50}).duration(${ms})`;

/** What shows at each of these times, as the initials of its colours. */
async function film(times: number[]) {
  const frames = [];
  for (const [index, time] of times.entries()) {
    await advance(gm, time - (times[index - 1] ?? 0));
    const pixels = await gm.pixels({ x: 0, y: 40, width: 400, height: 20 });
    frames.push([isRed, isGreen, isBlue].map((test, at) => (pixels.count(test) ? "rgb"[at] : "")).join(""));
  }
  return frames.join("|");
}

const TIMES = [100, 300, 500, 700, 900];
const [RED, GREEN, BLUE] = [square("red", 50), square("green", 150), square("blue", 250)];
const TIMINGS = [
  [RED + GREEN, "rg|rg|||"],
  [`${RED}.waitUntilFinished()${GREEN}`, "r|r|g|g|"],
  [`${RED}.waitUntilFinished(-200)${GREEN}`, "r|rg|g||"],
  [`${RED}.waitUntilFinished(200)${GREEN}`, "r|r||g|g"],
  [`${RED}.wait(200)${GREEN}.wait(200, 200)${BLUE}`, "r|rg|gb|b|"],
  [`${RED}.delay(400)${GREEN}`, "g|g|r|r|"],
  [`${RED}.playIf(false).waitUntilFinished()${GREEN}.playIf(() => true)`, "g|g|||"],
  [`${square("red", 50, 160)}.repeats(2, 400).waitUntilFinished()${GREEN}`, "r||r|g|g"],
  [`${square("red", 50, 280)}.repeats(2).async().waitUntilFinished()${GREEN}`, "r|r|r|g|g"],
  [`${RED}.waitUntilFinished().addSequence(${CHAIN}${GREEN}.wait(200))${BLUE}`, "r|r|g|gb|b"],
];

describe("timing", () => {
  test.each(TIMINGS)("%s", async (calls, wanted) => {
    await start(gm, `await ${CHAIN}${calls}.play()`);
    expect(await film(TIMES)).toBe(wanted);
  });

  test.each(TIMINGS)("as one effect: %s", async (calls, wanted) => {
    await start(gm, `await VFXToolkit.play(JSON.parse(JSON.stringify(${CHAIN}${calls}.toEffect())))`);
    expect(await film(TIMES)).toBe(wanted);
  });

  test("a section that is only for others takes its time here too", async () => {
    await start(
      gm,
      `await ${CHAIN}${RED}.forUsers(game.users.find((user) => !user.isGM).name).waitUntilFinished(-200)${GREEN}.play()`,
    );
    await gm.page.waitForTimeout(200);
    expect(await film([100, 300, 500, 700])).toBe("|g|g|");
  });

  test("functions and macros run in their turn, and the chain waits for them", async () => {
    await gm.evaluate(() => Macro.create({ name: "Note", type: "script", command: "notes.push(scope.word)" }));
    const steps = `.thenDo(async () => { await VFXToolkit.Helpers.wait(200); notes.push("first"); }).macro("Note", {word: "second"})`;
    await start(
      gm,
      `window.notes = []; await ${CHAIN}${RED}.waitUntilFinished()${steps}${GREEN}.playIf(() => notes.length === 2).play()`,
    );
    expect(await film([300, 500])).toBe("r|");
    expect(await gm.evaluate(() => notes)).toEqual([]);
    expect(await film([200])).toBe("g");
    expect(await gm.evaluate(() => notes)).toEqual(["first", "second"]);
  });

  test("what follows a lasting section waits until it is ended", async () => {
    await start(gm, `await ${CHAIN}${RED}.persist().name("gate").fadeOut(400).waitUntilFinished(-200)${GREEN}.play()`);
    await gm.sync();
    expect(await film([1000])).toBe("r");
    await gm.evaluate(() => VFXToolkit.EffectManager.endEffects({ name: "gate" }));
    expect(await film([100, 300])).toBe("r|g");
  });

  test("stopping all ends the sections to come, but still restores a token", async () => {
    await start(gm, `await ${CHAIN}.animation(token).opacity(0).wait(200)${RED}.animation(token).opacity(1).play()`);
    await gm.sync();
    await gm.evaluate(() => VFXToolkit.stopAll());
    expect(await film([300])).toBe("");
    await expect.poll(() => outcome(gm)).toEqual({ ended: true });
    expect(await gm.evaluate(() => canvas.scene.tokens.getName("Hero").alpha)).toBe(1);
  });
});

describe("our own effects in a chain", () => {
  const mark = `{components: {a: {type: "sprite", texture: "chain/blue.png", position: {reference: "target"}, duration: 200},
    b: {type: "sprite", texture: "chain/blue.png", position: {reference: "target", deltas: {x: 50}}, duration: 200}}, timeline: ["a", "b"]}`;
  const calls = `${RED}.waitUntilFinished(-200).vfx(${mark}, {target: {x: 250, y: 50}}).waitUntilFinished()${GREEN}`;

  test.each([`await ${CHAIN}${calls}.play()`, `await VFXToolkit.play(${CHAIN}${calls}.toEffect())`])("%#", async (command) => {
    await start(gm, command);
    expect(await film(TIMES)).toBe("r|rb|b|g|g");
  });

  test("presets and forms join into valid data", async () => {
    await start(
      gm,
      `const data = ${CHAIN}.vfx("fire-bolt", {origin: token, target}).waitUntilFinished().vfx("burst.cold", {target}).toEffect();
      await VFXToolkit.play(data); return VFXToolkit.utils.inspectEffect(data).problems`,
    );
    await expect.poll(() => outcome(gm)).toEqual({ ended: true, value: [] });
    await advance(gm, 400);
    expect((await gm.pixels()).count()).toBeGreaterThan(100);
  });

  test("a section at the name of a miss lands where the miss did", async () => {
    const shot =
      '.effect("chain/red.png").size(20).atLocation(token, {offset: {y: 0}}).moveTowards({x: 270, y: 150}).missed().name("shot").duration(20).waitUntilFinished()';
    await start(gm, `${CHAIN}${shot}.effect("chain/green.png").atLocation("shot").vfx(${mark}, {target: "shot"}).play()`);
    await advance(gm, 100);
    const pixels = await gm.pixels();
    expect([Math.abs(pixels.centroid(isBlue).y - 150) > 60, pixels.count(isGreen) < 90]).toEqual([true, true]);
  });

  test("Sequencer's own chains get vfx(), and there is no global Sequence", async () => {
    await start(
      gm,
      `const [[module, name, Section], ...more] = registered;
      const section = Object.assign(new Section({}, ${mark}, {target: {x: 250, y: 50}}), {_shouldAsync: true, _currentWaitTime: 100});
      await section.run(); return [module, name, more.length, typeof Sequence]`,
    );
    expect([await film([100, 460]), (await outcome(gm)).ended]).toEqual(["b|", false]);
    await advance(gm, 100);
    expect((await outcome(gm)).value).toEqual(["vfx-toolkit", "vfx", 0, "undefined"]);
  });
});

describe("changes to tokens and tiles", () => {
  const hero = () => gm.evaluate(() => canvas.scene.tokens.getName("Hero").toObject());

  test.each([
    [".teleportTo({x: 230, y: 10})", { x: 230, y: 10 }],
    [".teleportTo({x: 250, y: 250}).snapToGrid().offset({x: -1, y: -1})", { x: 200, y: 200 }],
    [".teleportTo({x: 250, y: 250}, {relativeToCenter: true})", { x: 200, y: 200 }],
    [".teleportTo({elevation: 15})", { x: 0, y: 100, elevation: 15 }],
    [".teleportTo(target)", { x: 300, y: 100 }],
    [".moveTowards(target).closestSquare().moveSpeed(100)", { x: 200, y: 100 }],
    [".rotateTowards(target)", { rotation: 270 }],
    [".rotate(45).opacity(0.5).hide().tint(0xff0000)", { rotation: 45, alpha: 0.5, hidden: true, texture: { tint: "#ff0000" } }],
    [".fadeOut(100).rotateIn(90, 100)", { alpha: 0, rotation: 90 }],
    [".opacity(0).hide().waitUntilFinished().animation(token).show().opacity(0.8).fadeIn(40)", { alpha: 0.8, hidden: false }],
  ])("%s", async (calls, wanted) => {
    await start(gm, `await ${CHAIN}.animation().on(token)${calls}.play()`);
    await expect.poll(async () => (await advance(gm, 100), outcome(gm))).toEqual({ ended: true });
    expect(await hero()).toMatchObject(wanted);
  });

  test("a token and a tile glide for the duration", async () => {
    await gm.create("Tile", { x: 100, y: 200, width: 40, height: 40, texture: { src: "chain/blue.png" } });
    await gm.evaluate(() => canvas.scene.tokens.getName("Hero").update({ "texture.src": "chain/green.png" }));
    await start(
      gm,
      `${CHAIN}.animation(token).moveTowards({x: 200, y: 100}).duration(400).animation(canvas.tiles.placeables[0]).moveTowards({x: 300, y: 200}).duration(400).play()`,
    );
    for (let step = 0; step < 2; step++) await gm.sync().then(() => advance(gm, 100));
    expectNear((await gm.pixels()).bounds(isGreen), box(150, 150, 100), 12);
    const tileX = () => gm.evaluate(() => canvas.tiles.placeables[0].document.x);
    expect(await tileX()).toSatisfy((x) => x > 100 && x < 300);
    await expect.poll(async () => (await advance(gm, 100), tileX())).toBe(300);
  });

  test("a cached location stays behind when its token leaves", async () => {
    await start(
      gm,
      `${CHAIN}.animation(token).teleportTo({x: 100, y: 0}).effect("chain/red.png").atLocation(token, {cacheLocation: true}).effect("chain/blue.png").atLocation(token).play()`,
    );
    await gm.sync();
    await advance(gm, 40);
    expectNear((await gm.pixels()).centroid(isRed), { x: 50, y: 150 });
    expectNear((await gm.pixels()).centroid(isBlue), { x: 150, y: 50 });
  });
});

describe("the effect manager", () => {
  test("finds layers of one name by wildcard, object, source, target and origin", async () => {
    const layer = (name, calls) => `.effect("chain/red.png").persist().name("${name}")${calls}`;
    await start(
      gm,
      `await ${CHAIN}${layer("ward 1", ".attachTo(token).origin('Item.a')")}${layer("ward 1", ".attachTo(token).private()")}${layer("link", ".attachTo(token).stretchTo(target)")}.play();
      const count = (filters) => VFXToolkit.EffectManager.getEffects(filters).length;
      const counts = [{}, {name: "ward"}, {name: "w*1"}, {name: "*in*"}, {object: target.id}, {source: target}, {target}, {source: token.document.uuid}, {origin: "Item.a"}].map(count);
      await VFXToolkit.EffectManager.endEffects({name: "ward*", object: token});
      return [counts, VFXToolkit.EffectManager.getEffects().map(({data, source}) => [data.name, source.name])]`,
    );
    await expect.poll(() => outcome(gm)).toEqual({ ended: true, value: [[3, 0, 2, 1, 1, 0, 1, 3, 1], [["link", "Hero"]]] });
  });

  test.each([
    ["{}", /filters/],
    ["{name: undefined}", /filters/],
    ['{nmae: "ward"}', /"name"/],
  ])("ends nothing for %s", async (filters, message) => {
    await start(gm, `await VFXToolkit.EffectManager.endEffects(${filters})`);
    expect((await outcome(gm)).error).toMatch(message);
  });
});

describe("mistakes", () => {
  test.each([
    ['.effect().fadeIn("slow")', /"fadeIn" .*number/],
    [".effect().atLocation(undefined)", /"atLocation" .*token/],
    [
      '.effect("chain/red.png").name("blast").atLocation(token).effect("chain/red.png").atLocation("blsat").playIf(true)',
      /"blast"/,
    ],
    ['.effect("chain/red.png")', /atLocation/],
    [".thenDo(5)", /"thenDo" .*function/],
    ['.macro("Nothing")', /"Nothing"/],
    [".animation().opacity(0)", /"on" .*token/],
    ['.vfx("firebal")', /"fireball"/],
  ])("%s is an error that names the call", async (calls, message) => {
    await start(gm, `await ${CHAIN}${calls}.play()`);
    await expect.poll(async () => (await outcome(gm)).error).toMatch(message);
  });

  test("an unsupported call or option warns once by name, and the rest plays", async () => {
    const calls = `${RED}.syncGroup("a").syncGroup("b").fadein(5).filter("Clip").opacity(1.5).attachTo(token, {bindAlfa: false}).atLocation({x: 50, y: 50})`;
    await start(gm, `await ${CHAIN}${calls}.play()`);
    expect(await film([100])).toBe("r");
    const named = [/syncGroup\(\)/, /fadein\(\).*"fadeIn\(\)"/, /filter\("Clip"\)/, /opacity/, /bindAlfa.*"bindAlpha"/];
    expect(gm.warnings.splice(0)).toEqual(named.map((name) => expect.stringMatching(name)));
  });

  test("a failing section lets the rest play; with softFail it only warns", async () => {
    await start(gm, `await new VFXToolkit.Sequence({moduleName: "Spells", softFail: true}).macro("Nothing")${RED}.play()`);
    expect([await film([100, 500]), await outcome(gm)]).toEqual(["r|", { ended: true }]);
    expect(gm.warnings.splice(0)).toEqual([expect.stringMatching(/Spells: .*"Nothing"/)]);
  });

  test("toEffect says what data cannot hold", async () => {
    await start(gm, `return Object.keys(${CHAIN}${RED}.thenDo(() => {}).toEffect().components).length`);
    expect([(await outcome(gm)).value, gm.warnings.splice(0)]).toEqual([1, [expect.stringMatching(/thenDo\(\)/)]]);
  });
});

test("a chain that is begun before its script has arrived plays the same", async () => {
  function beginEarly() {
    Hooks.once("setup", () => {
      const chain = new VFXToolkit.Sequence();
      const first = chain.effect("chain/red.png");
      chain.addSequence(new VFXToolkit.Sequence().effect("chain/green.png").atLocation({ x: 150, y: 50 }));
      first.atLocation({ x: 50, y: 50 });
      const faulty = new VFXToolkit.Sequence().effect().fadeIn("slow").wait(1);
      window.begun = { chain, faulty, wasThere: chain instanceof VFXToolkit.Sequence };
    });
  }
  const early = await openClient({ world: gm.world, version: 14, user: "gm2", beforeModule: beginEarly });
  await early.evaluate(watchLoading);
  await early.viewScene();
  await start(
    early,
    "const error = await begun.faulty.play().catch(({message}) => message); begun.chain.play({local: true}); return [begun.wasThere, error]",
  );
  await expect.poll(() => outcome(early)).toEqual({ ended: true, value: [false, expect.stringMatching(/fadeIn/)] });
  await advance(early, 100);
  expect([await early.pixel(50, 50), await early.pixel(150, 50), early.errors]).toEqual([[255, 0, 0], [0, 255, 0], []]);
  await early.close();
});

describe("the crosshair", () => {
  const show = async (options = "", callbacks = "{}") => {
    await start(
      gm,
      `window.heard = []; return VFXToolkit.Crosshair.show({${options}}, {show: () => void heard.push("show"), ...${callbacks}})`,
    );
    await gm.page.waitForFunction(() => heard.length);
  };

  test("follows the pointer, snaps, and gives the place of a click without selecting", async () => {
    await show('distance: 5, fillColor: "#00ff00", fillAlpha: 1, label: {text: "Fog"}');
    await gm.page.mouse.move(230, 140);
    expectNear((await gm.pixels()).centroid(isGreen), { x: 250, y: 150 }, 4);
    await gm.page.mouse.click(340, 140);
    expect((await outcome(gm)).value).toMatchObject({ t: "circle", x: 350, y: 150, distance: 5 });
    expect([(await gm.pixels()).count(), await gm.evaluate(() => canvas.tokens.controlled.length)]).toEqual([0, 0]);
  });

  test("keeps to its range, and is refused behind a wall", async () => {
    await gm.create("Wall", { c: [0, 100, 400, 100] });
    const location =
      "location: {obj: token, limitMaxRange: 10, showRange: true, wallBehavior: VFXToolkit.Crosshair.PLACEMENT_RESTRICTIONS.NO_COLLIDABLES}";
    await show(location, '{collide: () => heard.push("collide"), invalidPlacement: () => heard.push("invalid")}');
    await gm.page.mouse.click(150, 50);
    await gm.screenshot("crosshair-refused");
    expect([await gm.evaluate(() => heard), (await outcome(gm)).ended]).toEqual([["show", "collide", "invalid"], false]);
    await gm.page.mouse.click(390, 150);
    expect((await outcome(gm)).value).toMatchObject({ x: 250, y: 150 });
  });

  test("a cone is turned by the wheel, moved by keys, and is a place to stretch along", async () => {
    await show('t: "cone", distance: 5, snap: {direction: 90}');
    await gm.page.mouse.move(150, 150);
    await gm.page.keyboard.down("Shift");
    await gm.page.mouse.wheel(0, 100);
    await gm.page.keyboard.up("Shift");
    await gm.page.keyboard.press("ArrowRight");
    await gm.page.keyboard.press("Enter");
    await start(
      gm,
      `${CHAIN}.effect("chain/strip.png").atLocation(${JSON.stringify((await outcome(gm)).value)}).stretchTo(${JSON.stringify((await outcome(gm)).value)}).play()`,
    );
    await advance(gm, 20);
    expectNear((await gm.pixels()).bounds(), box(250, 200, 20, 100));
  });

  test.each([() => gm.page.keyboard.press("Escape"), () => gm.page.mouse.click(200, 50, { button: "right" })])(
    "gives false when cancelled: %#",
    async (cancel) => {
      await show();
      await cancel();
      expect([await outcome(gm), (await gm.pixels()).count()]).toEqual([{ ended: true, value: false }, 0]);
    },
  );
});
