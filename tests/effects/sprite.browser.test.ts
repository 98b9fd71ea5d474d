import { beforeEach, describe, expect, test } from "vitest";
import { openClient, solidTexture } from "../support";
import { BLUE, isBlue, isRed, lit, only, outcome, play, RED, ref, runOut, skipped, tokenAt, update } from "./helpers";
import { at, blue, box, columns, expectNear, openSpriteStage, red, sprite, white } from "./sprite-stage";

const { gm, show, bounds } = await openSpriteStage();
const RED_BLUE = columns([red, blue], 100, 100);

describe("its size and place", () => {
  test.each([
    [{}, box(200, 150, 20)],
    [{ template: { gridSize: 50 } }, box(200, 150, 40)],
    [{ size: 60, scale: { x: 2 } }, box(200, 150, 120, 60)],
    [{ size: { w: 1, h: 0.4 }, units: "grid", rotation: 90 }, box(200, 150, 40, 100)],
    [{ fit: 0.5 }, box(200, 150, 50)],
    [{ offset: [10, 20], spriteOffset: { x: 50 }, rotation: 90 }, box(210, 220, 20)],
    [{ anchor: 0 }, box(210, 160, 20)],
    [{ spriteAnchor: 1 }, box(190, 140, 20)],
    [{ align: "top-right", edge: "outer" }, box(260, 90, 20)],
    [{ align: "left", edge: "inner" }, box(160, 150, 20)],
    [{ target: { x: 200, y: 250 }, aim: "turn", size: { w: 60, h: 20 } }, box(200, 180, 20, 60)],
    [{ target: { x: 200, y: 250 }, aim: "turn", anchor: 0.5, localOffset: { x: 50 } }, box(200, 200, 20)],
    [{ target: { x: 300, y: 150 } }, box(250, 150, 100)],
    [{ target: { x: 300, y: 150 }, aim: "stretchX" }, box(250, 150, 100, 20)],
    [{ target: { x: 300, y: 150 }, scale: { x: 1, y: 0.5 }, targetOffset: { x: 20 } }, box(260, 150, 120, 60)],
  ])("%j", async (more, wanted) => {
    await show(more);
    expectNear(await bounds(), wanted, 0);
  });

  test("padding hangs over both ends, also when mirrored", async () => {
    const ray = { texture: columns([red, white, white, blue], 400, 40), template: { startPoint: 100, endPoint: 100 } };
    await show({ ...ray, position: { x: 150, y: 150 }, target: { x: 250, y: 150 } });
    expectNear(await bounds(isRed), box(125, 150, 50, 20));
    expectNear(await bounds(isBlue), box(275, 150, 50, 20));
    await show({ ...ray, position: { x: 150, y: 150 }, target: { x: 250, y: 150 }, mirrorX: true });
    expectNear(await bounds(isRed), box(275, 150, 50, 20));
  });

  test("a tiled picture repeats at its own size", async () => {
    await show({ texture: RED_BLUE, position: { x: 50, y: 150 }, target: { x: 330, y: 150 }, aim: "tile" });
    const pixels = await gm.pixels();
    expect([75, 125, 175, 225, 275].map((x) => isRed(pixels.at(x, 150)))).toEqual([true, false, true, false, true]);
    expectNear(pixels.bounds(), box(190, 150, 280, 100));
  });

  test("it stays stretched between two tokens that move, and ends with either", async () => {
    const [origin, target] = [await tokenAt(gm, 50, 150), await tokenAt(gm, 150, 150)];
    const tether = { position: ref("origin"), target: ref("target"), aim: "stretchX", loop: true, followTarget: true };
    await show(tether, 400, { origin, target });
    await update(gm, origin, { x: 100, y: 0 });
    await update(gm, target, { y: 200 });
    await gm.step(20);
    expectNear(await bounds(), box(150, 150, 20, 200));
    await gm.evaluate(
      (uuid) =>
        fromUuidSync(uuid)
          .delete()
          .then(() => {}),
      target,
    );
    expect(await runOut(gm)).toBe(320);
  });

  test("it spans a cone from its tip to its end, and fits a circle", async () => {
    const ids = await gm.create(
      "MeasuredTemplate",
      { t: "cone", x: 100, y: 150, distance: 10, angle: 53 },
      { t: "circle", ...at, distance: 5 },
    );
    const [cone, circle] = await gm.evaluate((ids) => ids.map((id) => canvas.scene.templates.get(id).uuid), ids);
    await gm.evaluate(() => void (canvas.templates.visible = canvas.regions.visible = false));
    await show({ position: cone, target: cone, aim: "stretchX", texture: RED });
    expectNear(await bounds(isRed), box(200, 150, 200, 20), 4);
    await show({ position: circle, fit: 1, texture: RED });
    expectNear(await bounds(isRed), box(200, 150, 200));
  });

  test("it moves at its speed, which sets its length", async () => {
    await show(
      { position: { x: 50, y: 150 }, target: { x: 350, y: 150 }, aim: "move", move: { speed: 150, ease: "easeInQuad" } },
      1000,
    );
    expectNear(await bounds(), box(125, 150, 20));
    expect(await runOut(gm)).toBe(1000);
  });

  test("on the screen it ignores the camera", async () => {
    await gm.evaluate(() => canvas.pan({ x: 900, y: 900, scale: 2 }));
    await show({ position: null, screen: { anchor: { x: 0.5, y: 0 }, position: { y: 10 }, fitX: true } });
    const pixels = await gm.pixels();
    expectNear(pixels.bounds(), { x: 800, y: 825, width: 200, height: 10 }, 0.5);
  });

  test("it lies beneath tokens or above them", async () => {
    const token = await tokenAt(gm, 200, 150, { texture: { src: BLUE } });
    await show({ position: token, texture: RED, sortLayer: 600 });
    expect(await gm.pixel(200, 150)).toEqual(blue);
    await show({ position: token, texture: RED });
    expect(await gm.pixel(200, 150)).toEqual(red);
    await show({ position: token, texture: RED, elevation: -1 });
    expect(await gm.pixel(200, 150)).toEqual(blue);
  });
});

describe("a token", () => {
  test("is copied with its size, mirroring and rotation", async () => {
    const token = await tokenAt(gm, 100, 150, { texture: { src: RED_BLUE, scaleX: -1, scaleY: 0.5 }, rotation: 90 });
    await show({ texture: null, position: null, copy: token, offset: { x: 200 } });
    const pixels = await gm.pixels();
    for (const [x, y] of [
      [-20, -40],
      [20, 40],
      [40, 0],
    ])
      expect(pixels.at(300 + x, 150 + y)).toEqual(pixels.at(100 + x, 150 + y));
    expect([pixels.at(300, 110), pixels.at(300, 190)]).toEqual([blue, red]);
  });

  test("gives its size, rotation and opacity to what follows it", async () => {
    const token = await tokenAt(gm, 150, 100);
    await show({
      position: token,
      texture: solidTexture(white, 40, 10),
      fit: 1,
      follow: true,
      followRotation: true,
      followAlpha: true,
    });
    await update(gm, token, { x: 100, y: 50, width: 2, height: 2, rotation: 90, alpha: 0.5 });
    await gm.step(20);
    expectNear(await bounds(), box(200, 150, 50, 200));
    expectNear(await gm.pixel(200, 150), [128, 128, 128]);
  });

  test("that is deleted leaves its copy as it was", async () => {
    const token = await tokenAt(gm, 150, 100, { texture: { src: RED }, width: 2, height: 2 });
    await show({ texture: null, position: null, copy: token, fit: 0.5 });
    await gm.evaluate(async (uuid) => void (await fromUuidSync(uuid).delete()), token);
    await gm.step(20);
    expectNear(await bounds(isRed), box(200, 150, 100));
  });

  test("is found where it is when a later sprite begins", async () => {
    const token = await tokenAt(gm, 100, 150);
    await play(gm, { ...sprite({ position: token }), timeline: [{ component: "it", position: 200 }] });
    await update(gm, token, { x: 250 });
    await gm.step(240);
    await update(gm, token, { x: 0 });
    await gm.step(20);
    expectNear(await bounds(), box(300, 150, 20));
  });
});

describe("tweens", () => {
  test.each([
    [{ property: "x", from: 0, to: 100 }, box(250, 150, 20)],
    [{ property: "y", to: 100, ease: "easeInQuad" }, box(200, 175, 20)],
    [{ property: "scaleX", from: 1, to: 5 }, box(200, 150, 60, 20)],
    [{ property: "height", to: 40 }, box(200, 150, 20, 40)],
    [{ property: "frame.x", values: [0, 100, -100], duration: 400, loop: true }, box(250, 150, 20)],
    [{ property: "scale", from: 2, delay: 600, hold: true }, box(200, 150, 40)],
    [{ property: "x", to: 100, duration: 1000, fromEnd: true, delay: -100 }, box(260, 150, 20)],
  ])("%j", async (tween, wanted) => {
    await show({ duration: 1000, tweens: [tween] }, 500);
    expectNear(await bounds(), wanted, 0);
  });

  test("an upright picture circles without turning", async () => {
    const orbit = { property: "frame.rotation", from: 0, to: 360, loop: true };
    await show({ size: { w: 40, h: 10 }, spriteOffset: { x: 80 }, upright: true, tweens: orbit }, 250);
    expectNear(await bounds(), box(200, 230, 40, 10));
  });

  test("those on the way out run when a lasting sprite is stopped", async () => {
    await show(
      { loop: true, fadeIn: 0, fadeOut: 0, size: 100, tweens: { property: "scale", to: 0, duration: 400, fromEnd: true } },
      5000,
    );
    expectNear(await bounds(), box(200, 150, 100));
    await gm.evaluate(() => void effect.stop());
    await gm.step(200);
    expectNear(await bounds(), box(200, 150, 50));
    expect(await runOut(gm)).toBe(200);
  });

  test("one for a filter that is not there names the nearest", async () => {
    await play(gm, sprite({ filters: { type: "glow" }, tweens: { property: "filters.glow.distanc", to: 1 } }));
    expect(await outcome(gm)).toMatch(/tweens\[0\]\.property.*"filters\.glow\.distance"/);
  });
});

describe("for another user", () => {
  let player;
  beforeEach(async () => {
    player ??= await openClient({ world: gm.world, user: "player1" });
    await player.viewScene();
  });
  const view = (client) => client.evaluate(() => [canvas.stage.pivot.x, canvas.stage.pivot.y, canvas.stage.scale.x]);

  test("a copy of a hidden token, a mask by it and a pan to it give nothing away", async () => {
    const token = await tokenAt(gm, 100, 100, { texture: { src: RED }, hidden: true });
    await player.sync();
    for (const more of [
      { texture: null, copy: token },
      { size: 400, mask: token },
      { target: token },
      { screen: true, position: token },
    ]) {
      await play(player, sprite(more));
      await player.step(20);
      expect([await lit(player), await skipped(player)]).toEqual([0, ["it: secret"]]);
      await runOut(player);
    }
    await play(player, only({ type: "pan", position: token }), {}, { userId: await gm.evaluate(() => game.user.id) });
    await runOut(player);
    expect(await view(player)).toEqual([200, 150, 1]);
  });

  test("only a GM moves others' views, and calm mode makes it a cut", async () => {
    const pan = only({ type: "pan", position: { x: 600, y: 550 }, zoom: 2.25, duration: 1000, ease: "linear" });
    const [gmId, playerId] = await Promise.all([gm, player].map((client) => client.evaluate(() => game.user.id)));
    await play(gm, pan, {}, { userId: playerId });
    await runOut(gm);
    expect([await view(gm), await skipped(gm)]).toEqual([[200, 150, 1], ["it: pan"]]);
    await play(player, pan, {}, { userId: gmId });
    await player.step(500);
    expect(await view(player)).toEqual([400, 350, 1.5]);
    await runOut(player);
    await player.viewScene();
    await player.evaluate(() => game.settings.set("vfx-toolkit", "reducedMotion", true));
    await play(player, pan, {}, { userId: playerId });
    await player.step(20);
    expect(await view(player)).toEqual([600, 550, 2.25]);
  });
});
