import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { openClient, Pixels, solidTexture } from "../support";
import {
  BLUE,
  isBlue,
  isRed,
  lit,
  longFrame,
  only,
  outcome,
  play,
  RED,
  ref,
  runOut,
  skipped,
  tokenAt,
  update,
  WHITE,
} from "./helpers";

const gm = await openClient();
const at = { x: 200, y: 150 };
const sprite = (more = {}) => only({ type: "sprite", position: at, texture: WHITE, ...more });
const box = (x, y, width, height = width) => ({ x: x - width / 2, y: y - height / 2, width, height });
const bounds = async (test?) => (await gm.pixels()).bounds(test);

/** A picture of equal columns; null is clear. */
function columns(colors, width, height) {
  const pixel = (index) => colors[Math.floor(((index % width) * colors.length) / width)]?.concat(255) ?? [0, 0, 0, 0];
  const data = Buffer.from(Array.from({ length: width * height }, (_, index) => pixel(index)).flat());
  return `data:image/png;base64,${new Pixels(data, width, height, { x: 0, y: 0, width, height }).toPng().toString("base64")}`;
}
const [red, blue, white] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const RED_BLUE = columns([red, blue], 100, 100);

/** Smoothing blurs an edge by a pixel or two. */
function expectNear(found, wanted, within = 2) {
  expect(found).toBeDefined();
  for (const key in wanted) expect(Math.abs(found[key] - wanted[key]), JSON.stringify(found)).toBeLessThanOrEqual(within);
}

async function show(more, ms = 20, references = {}) {
  await gm.evaluate(() => window.effect?.cancel());
  await play(gm, sprite(more), references);
  await longFrame(gm, ms);
}

await gm.createScene();
afterEach(async () => {
  await gm.evaluate(async () => {
    await window.effect?.cancel();
    for (const type of ["Token", "Tile", "MeasuredTemplate", "Region", "Wall"]) {
      const ids = canvas.scene.getEmbeddedCollection(type).map(({ id }) => id);
      if (ids.length) await canvas.scene.deleteEmbeddedDocuments(type, ids);
    }
    canvas.pan({ x: 200, y: 150, scale: 1 });
  });
  expect([gm.errors.splice(0), gm.warnings.splice(0)]).toEqual([[], []]);
});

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

describe("filters", () => {
  test.each([
    [{ type: "ColorMatrix", hue: 120 }, [0, 255, 0]],
    [{ type: "colorMatrix", saturate: -1 }, [85, 85, 85]],
    [{ type: "colorMatrix", brightness: 0.5 }, [128, 0, 0]],
    [{ type: "colorMatrix", saturate: -1, brightness: 2, contrast: 1 }, [212, 212, 212]],
    [{ type: "colorMatrix", hue: 120, brightness: 0, order: ["hue"] }, [0, 255, 0]],
    [{ type: "glow", knockout: true }, [0, 0, 0]],
  ])("%j", async (filter, wanted) => {
    await show({ texture: RED, size: 60, filters: [filter] });
    expectNear(await gm.pixel(200, 150), wanted);
  });

  test("a glow reaches its distance at any zoom, and fades with the sprite", async () => {
    const filters = { type: "glow", color: "#0000ff", distance: 30 };
    await show({ texture: RED, size: 60, filters });
    expect([await gm.pixel(200, 150), await gm.pixel(232, 150), await gm.pixel(262, 150)]).toEqual([red, blue, [0, 0, 0]]);
    const reach = await bounds();
    expectNear(reach, box(200, 150, 106), 6);
    await gm.evaluate(() => canvas.pan({ scale: 2 }));
    await show({ texture: RED, size: 60, filters, alpha: 0.5 });
    expectNear(await bounds(), reach, 6);
    expectNear(await gm.pixel(232, 150), [0, 0, 128]);
  });

  test("a blur spreads along one axis, as far as a tween says", async () => {
    await show(
      { filters: { type: "blur", name: "speed", blurX: 0, blurY: 0 }, tweens: { property: "filters.speed.blurX", to: 40 } },
      500,
    );
    const { width, height } = (await bounds())!;
    expect([width > 40, height]).toEqual([true, 20]);
  });

  test("keep the blend mode, as masks do", async () => {
    const token = await tokenAt(gm, 200, 150, { texture: { src: BLUE } });
    for (const more of [{ filters: { type: "colorMatrix" } }, { mask: token }]) {
      await show({ texture: RED, blend: "add", ...more });
      expect(await gm.pixel(200, 150)).toEqual([255, 0, 255]);
    }
  });
});

describe("masks", () => {
  const wide = { texture: RED, size: 400 };

  test("a token masks by the opacity of its picture, however dark, and as it moves", async () => {
    const token = await tokenAt(gm, 100, 150, { texture: { src: columns([[0, 0, 0], null], 100, 100) } });
    await show({ ...wide, mask: ref("target"), filters: { type: "glow" } }, 20, { target: token });
    expectNear(await bounds(), box(75, 150, 50, 100));
    await update(gm, token, { x: 250, rotation: 90 });
    await gm.step(20);
    expectNear(await bounds(), box(300, 125, 100, 50));
  });

  test("a template, a Region and a drawn shape join", async () => {
    const [template] = await gm.create("MeasuredTemplate", { t: "circle", x: 60, y: 60, distance: 2 });
    const [region] = await gm.create("Region", {
      name: "Pit",
      shapes: [{ type: "rectangle", x: 300, y: 200, width: 50, height: 50 }],
    });
    const mask = await gm.evaluate(
      ([template, region]) => {
        canvas.templates.visible = canvas.regions.visible = false;
        return [canvas.scene.templates.get(template).uuid, canvas.scene.regions.get(region).uuid];
      },
      [template, region],
    );
    await show({ ...wide, mask, shapes: { type: "circle", radius: 20, isMask: true } });
    const pixels = await gm.pixels();
    expect(
      [
        [60, 60],
        [325, 225],
        [200, 150],
        [130, 100],
      ].map(([x, y]) => isRed(pixels.at(x, y))),
    ).toEqual([true, true, true, false]);
    expect(pixels.count(isRed) / (Math.PI * 2000 + 2500)).toBeCloseTo(1, 1);
  });

  test("walls stop it", async () => {
    await gm.create("Wall", { c: [250, -500, 250, 800] });
    await show({ ...wide, walls: true });
    expectNear(await bounds(isRed), { x: 0, width: 250 });
  });
});

describe("shapes and text", () => {
  test.each([
    [{ type: "circle", radius: 30, fillColor: "red" }, box(200, 150, 60), true],
    [{ type: "circle", radius: 30, lineSize: 4, lineColor: "red" }, box(200, 150, 64), false],
    [{ type: "rectangle", width: 40, height: 20, anchor: 0.5, fillColor: "red" }, box(200, 150, 40, 20), true],
    [{ type: "ellipse", width: 40, height: 20, fillColor: "red" }, box(200, 150, 80, 40), true],
    [
      {
        type: "polygon",
        points: [
          [10, 0],
          [50, 0],
          [50, 40],
          [10, 40],
        ],
        fillColor: "red",
      },
      box(230, 170, 40),
      false,
    ],
  ])("%j", async (shape, wanted, coversMiddle) => {
    await show({ texture: null, shapes: shape });
    expectNear(await bounds(isRed), wanted);
    expect(isRed(await gm.pixel(200, 150))).toBe(coversMiddle);
  });

  test("text is centred, and however much of it has a bounded texture", async () => {
    await show({ texture: null, text: { content: "HHH", fill: "red", fontSize: 60 } });
    expectNear((await gm.pixels()).centroid(isRed), at, 8);
    await show({ texture: null, text: { content: "W".repeat(500), fontSize: 256 } });
    expect(await lit(gm)).toBeGreaterThan(0);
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
