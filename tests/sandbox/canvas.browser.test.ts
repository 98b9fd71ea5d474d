import { beforeAll, describe, expect, test } from "vitest";
import { openClient, serveFile, solidTexture } from "../support";

describe.each([13, 14] as const)("the V%i canvas", (version) => {
  let gm;
  beforeAll(async () => {
    gm = await openClient({
      version,
      beforeModule() {
        window.heard = [];
        const hooks = "init i18nInit setup canvasConfig canvasTearDown canvasInit canvasDraw canvasReady ready";
        for (const hook of hooks.split(" ")) Hooks.on(hook, () => heard.push(hook));
        window.square = (color, keys = {}) =>
          Object.assign(new PIXI.Graphics().beginFill(color).drawRect(100, 100, 50, 50), keys);
      },
    });
  });

  test("calls the hooks in order and loads the built module", async () => {
    await gm.createScene();
    await gm.reload();
    await gm.createScene();
    expect((await gm.evaluate(() => heard)).join(" ")).toBe(
      "init i18nInit setup canvasConfig canvasInit canvasDraw canvasReady ready canvasTearDown canvasInit canvasDraw canvasReady",
    );
    expect(await gm.evaluate(() => game.modules.get("vfx-toolkit").api === VFXToolkit)).toBe(true);
    expect(await gm.evaluate(() => CONFIG.Canvas.vfx.enabled)).toBe(version === 13);
    expect(await gm.evaluate(() => Reflect.set(foundry.canvas.animation, "Mine", 1))).toBe(false);
    expect([...gm.errors, ...gm.warnings]).toEqual([]);
  });

  test("sorts the primary group around tokens, and destroys its children with the scene", async () => {
    await gm.createScene();
    await gm.create("Token", { x: 125, y: 100, texture: { src: solidTexture([0, 0, 255]) } });
    await gm.evaluate(() => void (window.mine = canvas.primary.addChild(square(0xff0000))));
    expect((await gm.pixels()).bounds(([red]) => red > 0)).toEqual({ x: 100, y: 100, width: 25, height: 50 });
    await gm.evaluate(() => void (mine.sortLayer = 800));
    expect(await gm.pixel(140, 120)).toEqual([0, 0, 255]);
    await gm.evaluate(() => void (canvas.primary.sortDirty = true));
    expect(await gm.pixel(140, 120)).toEqual([255, 0, 0]);
    await gm.createScene();
    expect(await gm.evaluate(() => mine.destroyed)).toBe(true);
  });

  test("draws masks and filters inside the primary group, which has no alpha to erase", async () => {
    await gm.createScene({ backgroundColor: "#004000" });
    await gm.evaluate(() => {
      const mask = canvas.primary.addChild(new PIXI.Graphics().beginFill(0xffffff).drawCircle(100, 100, 30));
      canvas.primary.addChild(square(0xff0000, { mask }), square(0x0000ff, { x: 100, filters: [new PIXI.AlphaFilter()] }));
      canvas.primary.addChild(square(0xffffff, { y: 100, blendMode: PIXI.BLEND_MODES.ERASE }));
    });
    const pixels = await gm.pixels();
    expect(pixels.at(110, 110)).toEqual([255, 0, 0]);
    expect(pixels.at(140, 140)).toEqual([0, 64, 0]);
    expect(pixels.at(220, 120)).toEqual([0, 0, 255]);
    expect(pixels.at(120, 220)).toEqual([0, 0, 0]);
  });

  test("pads a scene to whole grid spaces", async () => {
    await gm.createScene({ width: 1000, height: 500, padding: 0.25 });
    expect(await gm.evaluate(() => ({ ...canvas.dimensions.sceneRect }))).toMatchObject({ x: 300, y: 200, width: 1000 });
  });

  test("moves time only by steps, capped as Foundry's ticker caps them", async () => {
    const deltas = await gm.evaluate(async () => {
      const seen = [];
      const listener = () => seen.push(canvas.app.ticker.deltaMS);
      canvas.app.ticker.add(listener);
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      for (const ms of [5, 16, 500]) sandbox.step(ms, { render: false });
      canvas.app.ticker.remove(listener);
      return seen;
    });
    expect(deltas).toEqual([5, 16, 100]);
  });

  test("loads images and atlases, and gives null for a missing file", async () => {
    const frames = { corner: { frame: { x: 0, y: 0, w: 8, h: 4 } } };
    await serveFile("fixtures/atlas.json", JSON.stringify({ frames, meta: { image: "../mote1.png", scale: 1 } }));
    const loaded = await gm.evaluate(async () => {
      const { loadTexture, getTexture } = foundry.canvas;
      const before = getTexture("a.png");
      const [image, atlas, missing] = await Promise.all(
        ["a.png", "fixtures/atlas.json", "no.png"].map((src) => loadTexture(src)),
      );
      return [before, image.width, getTexture("a.png") === image, atlas.textures.corner.width, missing];
    });
    expect(loaded).toEqual([null, 32, true, 8, null]);
  });
});
