import { afterEach, describe, expect, test } from "vitest";
import { openClient } from "../support";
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

const gm = await openClient({ beforeModule: watchLoading });
await servePictures();
await serveVideo(gm, "chain/lights.webm", { colors: ["#f00", "#0f0", "#00f"], stepMS: 500, width: 40, height: 40 });
await gm.createScene();
await chainArrived(gm);

await addTokens(gm);
afterEach(async () => {
  await clearScene(gm);
  expect([gm.errors.splice(0), gm.warnings.splice(0)]).toEqual([[], []]);
});

/** A red square of 40 px at 200, 150 for a second, unless the calls say otherwise. */
async function show(calls: string, ms = 20) {
  await start(
    gm,
    `await new VFXToolkit.Sequence().effect("chain/red.png").atLocation({x: 200, y: 150}).duration(1000)${calls}.play()`,
  );
  await advance(gm, ms);
  expect((await outcome(gm)).error).toBeUndefined();
  return gm.pixels();
}

const STRIP = '.file("chain/strip.png")';

describe("where it is, and how large", () => {
  test.each([
    ["", box(200, 150, 40)],
    [".atLocation(token)", box(50, 150, 40)],
    [".atLocation(target.document.id)", box(350, 150, 40)],
    [".atLocation(token, {offset: {x: 0.5}, gridUnits: true})", box(100, 150, 40)],
    [".offset({y: -30})", box(200, 120, 40)],
    [".spriteOffset({x: 1}, {gridUnits: true})", box(300, 150, 40)],
    [".atLocation({x: 210, y: 20}).snapToGrid()", box(250, 50, 40)],
    ['.attachTo(target, {align: "top-left"})', box(300, 100, 40)],
    [".from(target).atLocation(token)", box(50, 150, 40)],
    [".size(60)", box(200, 150, 60)],
    [".size({width: 2, height: 0.5}, {gridUnits: true})", box(200, 150, 200, 50)],
    [`${STRIP}.size({width: 200, height: "auto"})`, box(200, 150, 200, 40)],
    [".scale(2).spriteScale({x: 1.5})", box(200, 150, 120, 80)],
    [".scale(2, 2)", box(200, 150, 80)],
    [".template({gridSize: 50})", box(200, 150, 80)],
    [".atLocation(token).scaleToObject(0.8)", box(50, 150, 80)],
    [".scaleToObject(2)", box(200, 150, 200)],
    [".anchor({x: 0, y: 1})", box(220, 130, 40)],
    [".anchor(0).center()", box(200, 150, 40)],
    [".spriteAnchor(0)", box(220, 170, 40)],
    [".size(200).mask(target).atLocation(target, {offset: {x: -100}})", { x: 300, y: 100, width: 50, height: 100 }],
    [".size(300).atLocation(token).mask()", box(50, 150, 100)],
    [".screenSpace().screenSpaceAnchor({x: 0.25, y: 0.5}).screenSpacePosition({y: -50})", box(100, 100, 40)],
    [".screenSpace().screenSpaceScale({fitX: true, fitY: true})", box(200, 150, 400, 300)],
    ['.file("").shape("circle", {radius: 0.3, gridUnits: true, fillColor: "#ff0000", fillAlpha: 1})', box(200, 150, 60)],
    [
      '.file("").shape("polygon", {points: [[0, 0], [50, 0], [50, 50], [0, 50]], fillColor: 0xff0000, fillAlpha: 1})',
      box(225, 175, 50),
    ],
    ['.size(200).shape("rectangle", {width: 30, height: 20, isMask: true})', box(215, 160, 30, 20)],
  ])("%s", async (calls, wanted) => expectNear((await show(calls)).bounds(), wanted));

  test("a random offset stays on its token, and a miss does not", async () => {
    const inside = ({ x, y }) => Math.abs(x - 350) < 51 && Math.abs(y - 150) < 51;
    expect(
      (await show(".size(4).atLocation(target, {randomOffset: true}).repeats(12)"))
        .points()
        .every((at) => Math.abs(at.x - 350) < 54),
    ).toBe(true);
    expect((await gm.pixels()).count()).toBeGreaterThan(60);
    await gm.evaluate(() => VFXToolkit.stopAll());
    const missed = (await show(".size(4).atLocation(target).missed().repeats(12)")).points();
    expect([missed.length > 0, missed.some(inside)]).toEqual([true, false]);
  });
});

describe("which way it points", () => {
  test.each([
    ["", [175, 150], [225, 150]],
    [".mirrorX()", [225, 150], [175, 150]],
    [".mirrorX(false).mirrorY()", [175, 150], [225, 150]],
    [".rotate(90)", [200, 175], [200, 125]],
    [".spriteRotation(90)", [200, 125], [200, 175]],
    [".rotateTowards({x: 200, y: 0})", [200, 125], [200, 75]],
    [".rotateTowards({x: 200, y: 0}, {rotationOffset: 90}).center()", [175, 150], [225, 150]],
    [".atLocation(target).stretchTo(token)", [275, 150], [125, 150]],
    [".atLocation(token).stretchTo(target, {offset: {x: -100}, onlyX: true})", [100, 150], [200, 150]],
  ])("%s", async (calls, red, blue) => {
    const pixels = await show(STRIP + calls);
    expectNear(pixels.centroid(isRed), { x: red[0], y: red[1] });
    expectNear(pixels.centroid(isBlue), { x: blue[0], y: blue[1] });
  });

  test.each([
    ".randomRotation()",
    ".randomSpriteRotation()",
    ".randomizeMirrorX()",
    ".rotate(90).spriteRotation(90).randomizeMirrorX().randomizeMirrorY()",
  ])("%s differs from one play to the next", async (calls) => {
    const seen = new Set();
    for (let seed = 0; seed < 6; seed++) {
      await start(
        gm,
        `VFXToolkit.stopAll(); new VFXToolkit.Sequence().effect("chain/strip.png").atLocation({x: 200, y: 150})${calls}.play({seed: ${seed}})`,
      );
      await advance(gm, 20);
      seen.add(Math.round((await gm.pixels()).centroid(isRed).x / 5));
    }
    expect(seen.size).toBeGreaterThan(1);
  });

  test("a stretched file's padding lies beyond its ends", async () => {
    const pixels = await show(
      '.file("chain/padded.png").template({startPoint: 50, endPoint: 50}).atLocation({x: 100, y: 150}).stretchTo({x: 300, y: 150})',
    );
    expectNear(pixels.bounds(isRed), { x: 100, width: 200 });
  });

  test("an attached one follows both ends, and a token's turn", async () => {
    await show(
      `${STRIP}.attachTo(token).stretchTo(target, {attachTo: true, onlyX: true}).effect("chain/green.png").attachTo(token).spriteOffset({x: 60})`,
    );
    await gm.evaluate(() => canvas.scene.tokens.getName("Foe").update({ x: 200 }));
    await gm.evaluate(() => canvas.scene.tokens.getName("Hero").update({ rotation: 90 }));
    await advance(gm, 40);
    expectNear((await gm.pixels()).bounds(isBlue), { x: 150, width: 100 });
    expectNear((await gm.pixels()).centroid(isGreen), { x: 50, y: 210 });
  });
});

describe("over time", () => {
  test.each([
    [".moveTowards(target)", 500, box(275, 150, 40)],
    [".moveTowards(target, {ease: 'easeInQuad', rotate: false})", 500, box(237.5, 150, 40)],
    [".moveTowards(target).moveSpeed(100)", 500, box(250, 150, 40)],
    [".scaleIn(3, 400)", 200, box(200, 150, 80)],
    [".scaleIn({x: 3, y: 1}, 400, {delay: 200})", 100, box(200, 150, 120, 40)],
    [".scaleOut(3, 400)", 800, box(200, 150, 80)],
    [`${STRIP}.rotateIn(180, 400)`, 200, box(200, 150, 20, 100)],
    [`${STRIP}.rotateOut(180, 400)`, 800, box(200, 150, 20, 100)],
    ['.animateProperty("sprite", "position.x", {from: 0, to: 1, duration: 400, gridUnits: true})', 200, box(250, 150, 40)],
    [
      '.animateProperty("spriteContainer", "position.y", {from: 0, to: -100, duration: 400, fromEnd: true})',
      800,
      box(200, 100, 40),
    ],
    ['.loopProperty("sprite", "scale.x", {from: 1, to: 3, duration: 200, pingPong: true})', 300, box(200, 150, 80, 40)],
    ['.loopProperty("sprite", "position.x", {values: [0, 100, -100], duration: 200})', 300, box(200, 150, 40)],
    [
      `${STRIP}.spriteOffset({x: 60}).zeroSpriteRotation().loopProperty("spriteContainer", "rotation", {from: 0, to: 360, duration: 800})`,
      200,
      box(200, 210, 100, 20),
    ],
  ])("%s", async (calls, ms, wanted) => expectNear((await show(calls, ms)).bounds(), wanted, 3));

  test.each([
    [".opacity(0.5)", 20, [128, 0, 0]],
    [".opacity(0.5).fadeIn(400)", 200, [64, 0, 0]],
    [".fadeIn(400, {delay: 300})", 200, [0, 0, 0]],
    [".fadeOut(400, {ease: 'easeInQuad'})", 800, [191, 0, 0]],
    ['.loopProperty("alphaFilter", "alpha", {from: 0, to: -1, duration: 400})', 200, [128, 0, 0]],
    ['.file("chain/white.png").tint("0x00ff00")', 20, [0, 255, 0]],
    ['.filter("ColorMatrix", {hue: "120"})', 20, [0, 255, 0]],
    [
      '.filter("ColorMatrix", {brightness: 1}, "dim").animateProperty("effectFilters.dim", "brightness", {from: 1, to: 0, duration: 400, absolute: true})',
      200,
      [128, 0, 0],
    ],
    ['.baseFolder("chain").file("{{color}}.png").setMustache({color: () => "blue"})', 20, [0, 0, 255]],
    ['.file(["chain/green.png"])', 20, [0, 255, 0]],
    ['.zIndex(1).effect("chain/blue.png").atLocation({x: 200, y: 150})', 20, [255, 0, 0]],
    ['.elevation(5).effect("chain/blue.png").atLocation({x: 200, y: 150}).zIndex(9)', 20, [255, 0, 0]],
    ['.aboveLighting().effect("chain/blue.png").atLocation({x: 200, y: 150}).elevation(50)', 20, [255, 0, 0]],
    ['.aboveInterface().effect("chain/blue.png").atLocation({x: 200, y: 150}).aboveLighting()', 20, [255, 0, 0]],
    ['.xray().effect("chain/blue.png").atLocation({x: 200, y: 150}).aboveLighting()', 20, [255, 0, 0]],
    ['.belowTokens().effect("chain/blue.png").atLocation({x: 200, y: 150}).belowTiles()', 20, [255, 0, 0]],
  ])("%s", async (calls, ms, wanted) => expectNear((await show(calls, ms)).at(200, 150), wanted, 8));

  test("belowTokens lies under a token", async () => {
    expect((await show(".atLocation(target).size(140).belowTokens()")).at(350, 150)).toEqual([0, 0, 0]);
    expect(await gm.pixel(290, 150)).toEqual([255, 0, 0]);
  });

  test("a glow and a blur reach beyond the picture", async () => {
    expect((await show('.filter("Glow", {color: 0x00ff00, distance: 10})')).count(isGreen)).toBeGreaterThan(200);
    await gm.evaluate(() => VFXToolkit.stopAll());
    expect((await show('.filter("Blur", {blurX: 10, blurY: 0})')).bounds().width).toBeGreaterThan(46);
  });

  test("text is drawn", async () => {
    const { width, height } = (await show('.file("").text("Miss!", {fill: "#00ff00", fontSize: 20})')).bounds(isGreen);
    expect([width > 50, height > 15 && height < 36]).toEqual([true, true]);
  });

  test.each(["from", "copySprite"])("%s shows a token's image at its size", async (call) => {
    await gm.evaluate(() => canvas.scene.tokens.getName("Hero").update({ "texture.src": "chain/green.png", alpha: 0 }));
    await start(gm, `new VFXToolkit.Sequence().effect().${call}(token, {offset: {x: 100}}).play()`);
    await advance(gm, 40);
    expectNear((await gm.pixels()).bounds(isGreen), box(150, 150, 100));
  });

  test("extraEndDuration keeps an ended effect for a while", async () => {
    await show('.persist().name("ward").extraEndDuration(400)');
    await gm.sync();
    await advance(gm, 2000);
    await gm.evaluate(() => VFXToolkit.EffectManager.endEffects({ name: "ward" }));
    await advance(gm, 300);
    expect(await gm.pixel(200, 150)).toEqual([255, 0, 0]);
    await advance(gm, 200);
    expect(await gm.pixel(200, 150)).toEqual([0, 0, 0]);
  });
});

describe("a video of three colours, half a second each", () => {
  test.each([
    ["", isRed, 1500],
    [".playbackRate(2)", isRed, 750],
    [".startTime(600)", isGreen, 900],
    [".endTime(1000)", isRed, 500],
    [".timeRange(1050, 1450)", isBlue, 400],
    [".startTimePerc(0.4).endTimePerc(0.4)", isGreen, 300],
    [".loopOptions({loops: 2, endOnLastLoop: true}).persist()", isRed, 3000],
  ])("%s", async (calls, isFirst, length) => {
    await start(gm, `await new VFXToolkit.Sequence().effect("chain/lights.webm").atLocation({x: 200, y: 150})${calls}.play()`);
    await advance(gm, 20);
    await expect.poll(async () => (await gm.evaluate(() => sandbox.step(0.01)), isFirst(await gm.pixel(200, 150)))).toBe(true);
    await advance(gm, length - 100);
    expect((await outcome(gm)).ended).toBe(false);
    await advance(gm, 160);
    expect(await outcome(gm)).toEqual({ ended: true });
  });

  test("noLoop holds the last frame", async () => {
    await start(
      gm,
      'new VFXToolkit.Sequence().effect("chain/lights.webm").atLocation({x: 200, y: 150}).duration(3000).noLoop().play()',
    );
    await advance(gm, 1700);
    await expect.poll(async () => (await advance(gm, 20), isBlue(await gm.pixel(200, 150)))).toBe(true);
  });
});

test("a sound plays at its volume, from its start time", async () => {
  await gm.unlockAudio();
  await start(
    gm,
    'sandbox.sounds.length = 0; new VFXToolkit.Sequence().sound("sounds/gong.wav").volume(0.3).startTime(2000).fadeOutAudio(100).play()',
  );
  await advance(gm, 20);
  await expect
    .poll(() => gm.evaluate(() => sandbox.sounds[0]))
    .toMatchObject({ event: "start", volume: 0.3, offset: expect.closeTo(2, 1) });
});

test("the camera pans, zooms and shakes", async () => {
  await start(
    gm,
    "await new VFXToolkit.Sequence().canvasPan(target).scale(2).duration(200).waitUntilFinished().canvasPan().shake({duration: 400, strength: 30, fadeInDuration: 50}).play()",
  );
  await advance(gm, 300);
  const camera = () =>
    gm.evaluate(() => ({ x: canvas.stage.pivot.x, scale: canvas.stage.scale.x, shift: canvas.stage.position.x - 200 }));
  expect(await camera()).toMatchObject({ x: 350, scale: 2, shift: expect.not.closeTo(0, 1) });
  await advance(gm, 2000);
  expect([(await camera()).shift, await outcome(gm)]).toEqual([0, { ended: true }]);
});

test("scrolling text rises from its token", async () => {
  await start(gm, 'new VFXToolkit.Sequence().scrollingText(target, "-7", {fill: "#00ff00", fontSize: 40}).duration(1000).play()');
  await advance(gm, 400);
  expectNear((await gm.pixels()).centroid(isGreen), { x: 350 }, 8);
  await advance(gm, 700);
});
