import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { openClient, solidTexture } from "../support";
import { only, play } from "./helpers";

const ORANGE = [200, 100, 40];
const STRIPES = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200"><path d="M0 100H300" stroke="#ccc" stroke-width="200" stroke-dasharray="10"/></svg>`,
)}`;
const filter = (look) => only({ type: "sceneFilter", loop: true, fadeIn: 0, ...look });
const near = (rgb) => rgb.map((value) => expect.closeTo(value, -0.7));
const changed = (a, b) => a.data.filter((value, at) => Math.abs(value - b.data[at]) > 8).length / a.data.length;
const SCENE = { width: 300, height: 200, grid: { alpha: 0 } };

describe.each([13, 14] as const)("V%d", (version) => {
  let client;
  const plain = (data = {}) => client.createScene({ ...SCENE, background: { src: solidTexture(ORANGE) }, ...data });
  const preset = async (name, references = {}) => {
    await client.evaluate(
      async ([name, references]) => void (globalThis.handle = await VFXToolkit.play(name, references)),
      [name, references],
    );
    await client.step(1100, { frameMS: 100 });
  };

  beforeAll(async () => void (client = await openClient({ version, viewport: { width: 300, height: 200 } })));
  afterEach(async () => {
    await client.evaluate(() => VFXToolkit.stopAll());
    expect([client.errors, client.warnings]).toEqual([[], []]);
    expect(await client.evaluate(() => [canvas.environment.filters ?? null, canvas.environment.filterArea ?? null])).toEqual([
      null,
      null,
    ]);
  });
  afterAll(() => client.close());

  test("it tints, drains and steepens colours, fades, and ends by itself", async () => {
    await plain();
    const looks = [
      [{}, ORANGE],
      [{ tint: "#80ff00" }, [100, 100, 0]],
      [{ saturation: 0 }, [117, 117, 117]],
      [{ contrast: 1.4 }, [244, 104, 20]],
      [{ brightness: 0, strength: 0.5 }, [100, 50, 20]],
      [{ brightness: 0, loop: false, duration: 1000, fadeIn: 80 }, [150, 75, 30]],
    ];
    for (const [look, rgb] of looks) {
      await client.evaluate(() => VFXToolkit.stopAll());
      await play(client, filter(look));
      await client.step(20);
      expect(await client.pixel(150, 100), JSON.stringify(look)).toEqual(near(rgb));
    }
    await client.step(1000, { frameMS: 100 });
    expect(await client.pixel(150, 100)).toEqual(ORANGE);
  });

  test("`grade` blends into new settings, and keeps to a Region as that moves", async () => {
    await plain({ regions: [{ name: "Pool", shapes: [{ type: "rectangle", x: 0, y: 0, width: 100, height: 200 }] }] });
    const row = async () => Promise.all([50, 250].map((x) => client.pixel(x, 100)));
    await preset("grade", { color: "white", saturation: 0, contrast: 1, inside: "Pool" });
    expect(await row()).toEqual([near([117, 117, 117]), ORANGE]);
    await client.evaluate(
      async () =>
        void (await canvas.scene.regions
          .getName("Pool")
          .update({ shapes: [{ type: "rectangle", x: 200, y: 0, width: 100, height: 200 }] })),
    );
    await client.evaluate(() => handle.update({ color: "blue", saturation: 1 }));
    await client.step(500, { frameMS: 100 });
    expect(await row()).toEqual([ORANGE, near([0, 0, 40])]);
  });

  test.each(["underwater", "heat-haze"])("%s moves the map, but not for a calm user", async (name) => {
    await plain({ background: { src: STRIPES } });
    const before = await client.pixels();
    const motion = async () => {
      const first = await client.pixels();
      await client.step(500, { frameMS: 100 });
      return changed(first, await client.pixels());
    };
    await preset(name);
    expect(await motion()).toBeGreaterThan(0.03);
    await client.evaluate(() => game.settings.set("vfx-toolkit", "reducedMotion", true));
    await client.step(20);
    expect([await motion(), changed(before, await client.pixels()) > 0.1]).toEqual([0, true]);
    await client.evaluate(() => game.settings.set("vfx-toolkit", "reducedMotion", false));
  });

  test("the fog of war and a roof's shelter stay where they are, under a pan", async () => {
    const roof = {
      x: 20,
      y: 20,
      width: 60,
      height: 60,
      elevation: 10,
      texture: { src: solidTexture(ORANGE) },
      restrictions: { weather: true },
    };
    await plain({ tokenVision: true, walls: [{ c: [200, -10, 200, 210] }], tiles: [{ ...roof, occlusion: { mode: 1 } }] });
    await client.create("Token", { x: 0, y: 0, sight: { enabled: true }, texture: { src: solidTexture(ORANGE) } });
    await client.evaluate(() => void canvas.tokens.placeables[0].control());
    const snow = {
      type: "singleImpact",
      weather: true,
      loop: true,
      position: { x: 150, y: 100 },
      texture: solidTexture([0, 0, 255]),
      size: { w: 900, h: 900 },
    };
    await play(client, only(snow));
    await client.evaluate(() => canvas.pan({ x: 120, y: 90, scale: 1.3 }));
    await client.step(500, { frameMS: 100 });
    const before = await client.pixels();
    expect([before.at(50, 50), before.at(150, 100), before.at(215, 100)]).toEqual([ORANGE, [0, 0, 255], [0, 0, 0]]);
    await play(client, filter({}));
    await client.step(20);
    expect(changed(before, await client.pixels())).toBe(0);
    await play(client, filter({ ripple: 1, contrast: 0.5 }));
    await client.step(20);
    expect((await client.pixels({ x: 202, y: 30, width: 25, height: 120 })).count((rgb) => Math.max(...rgb) > 0)).toBe(0);
  });

  test("another module's filter stays, and replacing the list does not lose ours", async () => {
    await plain();
    await play(client, filter({ tint: "#00ffff" }));
    await client.step(20);
    await client.evaluate(() => {
      globalThis.theirs = new PIXI.ColorMatrixFilter();
      theirs.brightness(0.5);
      Object.assign(canvas.environment, { filters: [theirs], filterArea: canvas.app.screen.clone() });
    });
    await client.step(20);
    expect(await client.pixel(150, 100)).toEqual(near([0, 50, 20]));
    const left = await client.evaluate(async () => {
      await effect.cancel();
      const { filters, filterArea } = canvas.environment;
      Object.assign(canvas.environment, { filters: null, filterArea: null });
      return [filters.length, filters[0] === theirs, filterArea.width];
    });
    expect(left).toEqual([1, true, 300]);
  });
});
