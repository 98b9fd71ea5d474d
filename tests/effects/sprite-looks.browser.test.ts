import { describe, expect, test } from "vitest";
import { BLUE, isRed, lit, RED, ref, tokenAt, update } from "./helpers";
import { at, blue, box, columns, expectNear, openSpriteStage, red } from "./sprite-stage";

const { gm, show, bounds } = await openSpriteStage();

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
