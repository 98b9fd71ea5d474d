import { readFileSync } from "node:fs";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { openClient, serveFile } from "../support";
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
const sprite = (more = {}) => only({ type: "singleImpact", position: at, texture: WHITE, ...more });
const attack = (more = {}) =>
  only({
    type: "singleAttack",
    path: [
      { x: 50, y: 150 },
      { x: 350, y: 150 },
    ],
    ...more,
  });
const bounds = async (test?) => (await gm.pixels()).bounds(test);
const square = (x, y, width = 20, height = width) => ({ x: x - width / 2, y: y - height / 2, width, height });

/** Red on the left, blue on the right. */
const SHEET = await gm.evaluate(() => {
  const context = Object.assign(document.createElement("canvas"), { width: 40, height: 20 }).getContext("2d");
  ["red", "blue"].forEach((fillStyle, index) => Object.assign(context, { fillStyle }).fillRect(20 * index, 0, 20, 20));
  return context.canvas.toDataURL();
});

beforeEach(() => gm.createScene());
afterEach(() => expect([...gm.errors.splice(0), ...gm.warnings.splice(0)]).toEqual([]));

describe("a sprite", () => {
  test.each([
    [{}, square(200, 150)],
    [{ size: 5 }, square(200, 150, 100)],
    [{ size: { w: 60, h: 10 }, scale: 2 }, square(200, 150, 120, 20)],
    [{ units: "grid", size: { w: 1, h: 0.2 }, rotation: 90, offset: { x: 1, y: 0 } }, square(300, 150, 20, 100)],
    [
      { textureAnchor: { x: 0, y: 0 }, scale: { x: 3 } },
      { ...at, width: 60, height: 20 },
    ],
  ])("with %j has its size and place", async (options, expected) => {
    await play(gm, sprite(options));
    expect(await bounds()).toEqual(expected);
  });

  test("in grid units follows the scene's grid", async () => {
    await gm.createScene({ grid: { size: 50, distance: 2 } });
    await play(gm, sprite({ units: "grid", size: 2 }));
    expect(await bounds()).toEqual(square(200, 150, 100));
  });

  test("is tinted and blended", async () => {
    await play(gm, sprite({ texture: RED }));
    await play(gm, sprite({ tint: ref("color"), alpha: 0.4, blend: "add" }), { color: "lime" });
    expect(await gm.pixel(200, 150)).toEqual([255, 102, 0]);
  });

  test("takes a token in any form for its centre, elevation and sort", async () => {
    const uuid = await tokenAt(gm, 150, 250, { elevation: 15, sort: 3 });
    const places = await gm.evaluate(
      ({ uuid, position }) => {
        const document = fromUuidSync(uuid);
        return [document.object, document, document.object.mesh, uuid].flatMap((target) =>
          [position, { ...position, property: "center" }, target].map((given) => {
            const effect = new VFXToolkit.VFXEffect({
              components: { it: { type: "singleImpact", position: given, rotation: { ...position, property: "x" } } },
            });
            effect.resolveReferences({ target });
            return { ...effect.components.it.position, rotation: effect.components.it.rotation };
          }),
        );
      },
      { uuid, position: ref("target") },
    );
    expect(places).toEqual(Array(12).fill({ x: 150, y: 250, elevation: 15, sort: 3, sortLayer: 800, rotation: 150 }));
    await play(gm, sprite({ position: ref("target") }), { target: `${uuid}x` });
    expect(await outcome(gm)).toMatch(/"target", which is not on the viewed scene/);
  });

  test("reads a token's other properties from its document or its placeable", async () => {
    const values = await gm.evaluate(
      (target) =>
        ["width", "w", "document.x", "name"].map((property) =>
          new VFXToolkit.fields.VFXReferenceField().resolve({ reference: "target", property }, { target }),
        ),
      await tokenAt(gm, 150, 250, { width: 2, name: "Ogre" }),
    );
    expect(values).toEqual([2, 200, 100, "Ogre"]);
  });

  test("lies above its token, or with a sort below it beneath", async () => {
    const target = await tokenAt(gm, 200, 150);
    await play(gm, sprite({ position: ref("target", { deltas: { sort: -1 } }), texture: RED, size: 6 }), { target });
    await play(gm, sprite({ position: ref("target"), texture: BLUE }), { target });
    const pixels = await gm.pixels();
    expect([pixels.count(isRed), pixels.count(isBlue)]).toEqual([120 ** 2 - 100 ** 2, 400]);
  });

  test("that loops follows its token, and ends with it", async () => {
    const target = await tokenAt(gm, 150, 150);
    await play(gm, sprite({ position: ref("target", { deltas: { y: -20 } }), loop: true, duration: 100 }), { target });
    await update(gm, target, { x: 200, elevation: 30 });
    await gm.step(1000);
    expect(await bounds()).toEqual(square(250, 130));
    await gm.evaluate(async (uuid) => void (await fromUuidSync(uuid).delete()), target);
    expect([await runOut(gm), await outcome(gm)]).toEqual([320, true]);
  });

  test("plays a flip-book sheet", async () => {
    await play(gm, sprite({ texture: SHEET, flipbook: { columns: 2, fps: 5 } }));
    expect(await bounds(isRed)).toEqual(square(200, 150));
    await gm.step(200);
    expect([await gm.pixel(200, 150), await runOut(gm)]).toEqual([[0, 0, 255], 200]);
  });

  test("takes an atlas's frame or animation", async () => {
    await serveFile("atlas/sheet.png", Buffer.from(SHEET.split(",")[1], "base64"));
    const frames = { red: { frame: { x: 0, y: 0, w: 20, h: 20 } }, blue: { frame: { x: 20, y: 0, w: 20, h: 20 } } };
    await serveFile(
      "atlas/sheet.json",
      JSON.stringify({ frames, animations: { back: ["blue", "red"] }, meta: { image: "sheet.png", scale: 1 } }),
    );
    await play(gm, sprite({ texture: "atlas/sheet.json#blue", position: { x: 50, y: 50 } }));
    await play(gm, sprite({ texture: "atlas/sheet.json#back" }));
    await gm.step(600);
    expect([await gm.pixel(50, 50), await gm.pixel(200, 150)]).toEqual([
      [0, 0, 255],
      [255, 0, 0],
    ]);
  });

  test("plays a video of its own each time, for the video's length", async () => {
    await serveFile("clip.webm", readFileSync("tests/effects/red-then-blue.webm"));
    const video = () =>
      gm.evaluate(
        () =>
          void (window.videos ??= []).push(
            effect.components.it.managedDisplayObjects.primary[0].sprites.impact.texture.baseTexture.resource.source,
          ),
      );
    await play(gm, sprite({ texture: "clip.webm", position: { x: 50, y: 50 } }));
    await video();
    await expect.poll(() => gm.evaluate(() => videos[0].ended)).toBe(true);
    await gm.evaluate(() => {
      // The second one stands still on its first frame, however slow the machine is.
      const { play } = HTMLMediaElement.prototype;
      HTMLMediaElement.prototype.play = async () => void (HTMLMediaElement.prototype.play = play);
    });
    await play(gm, sprite({ texture: "clip.webm" }));
    await video();
    await expect.poll(async () => [isBlue(await gm.pixel(50, 50)), isRed(await gm.pixel(200, 150))]).toEqual([true, true]);
    expect(await runOut(gm)).toBe(600);
    expect(await gm.evaluate(() => videos.map((video) => [video.paused, video.getAttribute("src") || ""]))).toEqual([
      [true, ""],
      [true, ""],
    ]);
  });

  test("whose file is missing shows a dot and says why", async () => {
    await play(gm, sprite({ texture: "nowhere.png" }));
    expect([(await lit(gm)) > 0, await skipped(gm)]).toEqual([true, ["it: missingAsset"]]);
    expect(gm.warnings.splice(0).join()).toMatch(/"nowhere.png" could not be loaded/);
    gm.errors.length = 0;
  });
});

describe("animations", () => {
  const animated = (name, params, more = {}) =>
    sprite({ size: { w: 100, h: 20 }, animations: [{ function: name, params }].flat(), ...more });

  test.each([
    ["scale", { from: 1, to: 3 }, square(200, 150, 200, 40)],
    ["scale", { from: 0, to: 4, easing: "inQuad" }, square(200, 150, 100, 20)],
    ["scale", { to: 2, yoyo: true }, square(200, 150, 200, 40)],
    [
      "scale",
      {
        curve: [
          { time: 0, value: 0 },
          { time: 0.5, value: 0.2 },
        ],
      },
      square(200, 150, 20, 4),
    ],
    ["spin", { to: 180 }, square(200, 150, 20, 100)],
    ["spin", { speed: 180 }, square(200, 150, 20, 100)],
    ["drawBack", { distance: 40, easing: "linear" }, square(180, 150, 100, 20)],
  ])("%s with %j, halfway", async (name, params, expected) => {
    await play(gm, animated(name, params));
    await gm.step(500);
    expect(await bounds()).toEqual(expected);
  });

  test("fade runs down, or in and out, and two multiply", async () => {
    await play(gm, sprite({ animations: ["fade", { function: "fade", params: { in: 400 } }] }));
    await gm.step(200);
    expect(await gm.pixel(200, 150)).toEqual([102, 102, 102]);
  });

  test("in a loop repeat, unless they are for once", async () => {
    const animations = [
      { function: "scale", params: { once: true } },
      { function: "scale", params: { from: 1, to: 3 } },
    ];
    await play(gm, sprite({ loop: true, animations }));
    await gm.step(2500);
    expect(await bounds()).toEqual(square(200, 150, 40));
  });

  test("get their setup, their end and their tear-down in one long frame", async () => {
    await gm.evaluate(() => {
      const note = (what, { name }) => void (window.notes ??= []).push(`${name} ${what}`);
      CONFIG.Canvas.vfx.animations.note = {
        setup: (_, params) => note("setup", params),
        animate: (t, _, params) => t === 1 && note("end", params),
        tearDown: (_, params) => note("tearDown", params),
      };
    });
    const step = (name) => ({ duration: 100, animations: [{ function: "note", params: { name } }] });
    await play(gm, attack({ charge: step("a"), projectile: step("b"), impact: step("c") }));
    await longFrame(gm, 2000);
    expect(await gm.evaluate(() => notes)).toEqual(
      ["a", "b", "c"].flatMap((name) => ["setup", "end", "tearDown"].map((what) => `${name} ${what}`)),
    );
  });
});

describe("an attack", () => {
  test("charges, flies at its speed and hits", async () => {
    await play(
      gm,
      attack({
        charge: { texture: RED, duration: 200 },
        projectile: { texture: WHITE, speed: 30 },
        impact: { texture: BLUE, duration: 300 },
      }),
    );
    expect([await bounds(isRed), await lit(gm)]).toEqual([square(50, 150), 400]);
    await gm.step(450);
    expect(await bounds()).toEqual(square(200, 150));
    await gm.step(250);
    expect([await bounds(isBlue), await lit(gm), await runOut(gm)]).toEqual([square(350, 150), 400, 300]);
  });

  test("still hits where its target was deleted in flight", async () => {
    const target = await tokenAt(gm, 350, 150);
    await play(gm, attack({ path: [at, ref("target")], projectile: { duration: 100 }, impact: { texture: RED } }), { target });
    await gm.evaluate(async (uuid) => void (await fromUuidSync(uuid).delete()), target);
    await gm.step(200);
    expect(await bounds()).toEqual(square(350, 150));
  });

  test("between one place and itself ends", async () => {
    await play(
      gm,
      attack({
        path: [at, at],
        pathType: "arc",
        projectile: { texture: WHITE, speed: 30, trail: { lifetime: 100 } },
        impact: { duration: 100 },
      }),
    );
    expect([await runOut(gm), await outcome(gm)]).toEqual([100, true]);
  });

  test("climbs over a token on its way", async () => {
    await tokenAt(gm, 200, 150, { elevation: 10 });
    await play(
      gm,
      attack({
        path: [
          { x: 50, y: 150, elevation: 0 },
          { x: 350, y: 150, elevation: 20 },
        ],
        projectile: { texture: WHITE },
      }),
    );
    await gm.step(440);
    expect(await lit(gm)).toBe(0);
    await gm.step(120);
    expect(await lit(gm)).toBe(400);
  });

  test("leaves trails that turn with it and outlive it", async () => {
    const trail = [
      { textures: RED, size: 4, lifetime: 600 },
      { textures: BLUE, size: 4, lifetime: 600, velocity: { speed: 100, angle: 90 } },
    ];
    await play(
      gm,
      attack({
        path: [
          { x: 200, y: 20 },
          { x: 200, y: 280 },
        ],
        projectile: { duration: 400, trail },
      }),
    );
    await gm.step(500);
    const [red, blue] = [await bounds(isRed), await bounds(isBlue)];
    expect([red.x, red.height, blue.x, blue.x + blue.width].map((value) => Math.round(value / 10) * 10)).toEqual([
      200, 260, 150, 190,
    ]);
    expect(await runOut(gm)).toBe(500);
  });
});
