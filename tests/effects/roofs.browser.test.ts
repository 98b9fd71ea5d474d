import { afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { openClient, solidTexture } from "../support";
import { only, play, RED, tokenAt, update } from "./helpers";

const [BLACK, GREEN, SCARLET] = [
  [0, 0, 0],
  [0, 90, 0],
  [255, 0, 0],
];
const HOUSE = { x: 0, y: 0, width: 150, height: 200 };
const [INDOORS, OUTDOORS] = [
  { x: 100, y: 100 },
  { x: 200, y: 100 },
];
const sheet = { textures: [RED], size: 200, lifetime: 1e6 };
const GLOWS = {
  sprite: { type: "singleImpact", position: { x: 150, y: 100 }, texture: RED, size: { w: 200, h: 200 }, loop: true, fadeIn: 0 },
  particles: { type: "particleGenerator", config: { ...sheet, area: { x: 150, y: 100 }, count: 1, blend: "add" } },
};
const weather = only({ type: "particleGenerator", config: { ...sheet, mode: "ambient", density: 4 } });

describe.each([13, 14])("V%i", (version) => {
  let gm;
  beforeAll(async () => void (gm = await openClient({ version, viewport: { width: 300, height: 200 } })));
  beforeEach(() => gm.createScene());
  afterEach(() => expect(gm.errors.splice(0)).toEqual([]));

  async function roof(data = {}) {
    const occlusion = { alpha: 0, ...(version === 13 ? { mode: 1 } : { modes: [1] }) };
    const [id] = await gm.create("Tile", { ...HOUSE, elevation: 10, occlusion, texture: { src: solidTexture(GREEN) }, ...data });
    return gm.evaluate((id) => canvas.scene.tiles.get(id).uuid, id);
  }
  async function look() {
    await gm.step(40);
    const pixels = await gm.pixels();
    return [INDOORS, OUTDOORS].map(({ x, y }) => pixels.at(x, y));
  }
  const control = (uuid) => gm.evaluate((uuid) => void fromUuidSync(uuid).object.control(), uuid);

  test.each(Object.entries(GLOWS))("a roof covers the glow of %s, until it fades for the viewer", async (_name, glow) => {
    const tile = await roof();
    await play(gm, only({ ...glow, aboveLighting: true }));
    expect(await look()).toEqual([GREEN, SCARLET]);
    await control(await tokenAt(gm, 50, 50));
    expect(await look()).toEqual([SCARLET, SCARLET]);
    await gm.evaluate(() => void canvas.tokens.releaseAll());
    await update(gm, tile, { elevation: 0 });
    expect((await look())[0][0]).toBe(255);
  });

  test.each(["torch", "shield"])("a %s under a roof leaves no trace on it", async (name) => {
    const target = await tokenAt(gm, 150, 100);
    const tile = await roof({ width: 300 });
    await play(gm, await gm.evaluate((name) => VFXToolkit.registry.presets[name], name), { target });
    await gm.step(600, { frameMS: 100 });
    const differing = async () => (await gm.pixels()).count(([red, green, blue]) => red + Math.abs(green - 90) + blue > 3);
    expect(await differing()).toBe(0);
    await update(gm, tile, { alpha: 0.5 });
    expect((await gm.pixels()).count(([red, , blue]) => red + blue > 60)).toBeGreaterThan(20);
  });

  test("weather falls on roofs, and not beneath one that restricts it", async () => {
    const tile = await roof({ restrictions: { weather: true } });
    await play(gm, weather);
    expect(await look()).toEqual([SCARLET, SCARLET]);
    await control(await tokenAt(gm, 50, 50));
    expect(await look()).toEqual([BLACK, SCARLET]);
    await update(gm, tile, { restrictions: { weather: false } });
    expect(await look()).toEqual([SCARLET, SCARLET]);
  });

  test("weather stays out of a Region that suppresses it, and follows its changes; other effects do not", async () => {
    await play(gm, weather);
    const shapes = [{ type: "rectangle", ...HOUSE }];
    const [id] = await gm.create("Region", { shapes, behaviors: [{ type: "suppressWeather" }] });
    const region = await gm.evaluate((id) => canvas.scene.regions.get(id).uuid, id);
    expect(await look()).toEqual([BLACK, SCARLET]);
    await update(gm, region, { shapes: [{ ...shapes[0], x: 150 }] });
    expect(await look()).toEqual([SCARLET, BLACK]);
    await gm.evaluate(
      (uuid) =>
        fromUuidSync(uuid)
          .behaviors.contents[0].update({ disabled: true })
          .then(() => {}),
      region,
    );
    expect(await look()).toEqual([SCARLET, SCARLET]);
    await gm.evaluate(
      (uuid) =>
        fromUuidSync(uuid)
          .behaviors.contents[0].update({ disabled: false })
          .then(() => {}),
      region,
    );
    await play(gm, only(GLOWS.particles));
    expect(await look()).toEqual([SCARLET, SCARLET]);
  });

  test("a shake of the stage takes the roof's mask along", async () => {
    await roof({ restrictions: { weather: true } });
    await control(await tokenAt(gm, 50, 50));
    await play(gm, weather);
    await gm.evaluate(() => void new VFXToolkit.CanvasShakeEffect({ maxDisplacement: 40, duration: 2000, seed: 1 }).play());
    const shifts = [];
    for (let frame = 0; frame < 4; frame++) {
      await gm.step(60);
      const middle = await gm.pixels({ x: 120, y: 100, width: 60, height: 1 });
      expect(Math.abs(middle.count() - 30)).toBeLessThanOrEqual(1);
      shifts.push(await gm.evaluate(() => Math.abs(canvas.stage.worldTransform.tx)));
    }
    expect(Math.max(...shifts)).toBeGreaterThan(3);
  });

  test("a Region's highlight does not tint an effect in it", async () => {
    await gm.create("Region", { shapes: [{ type: "rectangle", ...HOUSE, width: 300 }], color: "#0000ff", visibility: 2 });
    const [tinted] = await look();
    expect(tinted[2]).toBeGreaterThan(0);
    await play(gm, only({ ...GLOWS.sprite, position: INDOORS, size: { w: 40, h: 40 } }));
    expect(await look()).toEqual([SCARLET, tinted]);
    await gm.evaluate(() => effect.cancel());
    expect([await look(), await gm.evaluate(() => canvas.regions.filters)]).toEqual([[tinted, tinted], null]);
  });

  test("sort keys that a script sets on a generator's container stay", async () => {
    await roof({ elevation: 0, sort: 5 });
    await gm.evaluate(
      async (config) => {
        window.generator = new VFXToolkit.ParticleGenerator({ ...config, mode: "effect", manual: false });
        await generator.load();
        generator.start();
      },
      { ...GLOWS.particles.config, blend: "normal" },
    );
    for (const [keys, expected] of [
      [{ sortLayer: 400 }, GREEN],
      [{ sortLayer: 500, sort: 9 }, SCARLET],
      [{ elevation: -1 }, GREEN],
    ]) {
      await gm.evaluate((keys) => void Object.assign(generator.particlesContainer, keys), keys);
      expect((await look())[0]).toEqual(expected);
      expect(
        await gm.evaluate(() =>
          (({ elevation, sortLayer, sort }) => ({ elevation, sortLayer, sort }))(generator.particlesContainer),
        ),
      ).toMatchObject(keys);
    }
    await gm.evaluate(() => void (generator.elevation = 3));
    expect((await look())[0]).toEqual(SCARLET);
  });
});
