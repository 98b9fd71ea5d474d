import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { lit, only, play, runOut, skipped, WHITE } from "../effects/helpers";
import { openClient } from "../support";

const gm = await openClient();
const at = { x: 200, y: 150 };
const stage = () => gm.evaluate(() => [canvas.stage.x, canvas.stage.y]);
const brightness = async () => (await gm.pixel(at.x, at.y))[0];

beforeEach(() => gm.createScene());
afterEach(() => expect([...gm.errors.splice(0), ...gm.warnings.splice(0)]).toEqual([]));

test("a shake on the timeline moves the canvas, keeps a pan, and returns", async () => {
  const rest = await stage();
  await play(gm, only({ type: "shake", duration: 500 }), {}, { seed: 1 });
  await gm.step(100);
  expect(await stage()).not.toEqual(rest);
  await gm.evaluate(() => canvas.pan({ x: 900, y: 700 }));
  expect([await runOut(gm), await stage()]).toEqual([400, rest]);
  expect(await gm.evaluate(() => [canvas.stage.pivot.x, canvas.stage.pivot.y])).toEqual([900, 700]);
});

describe("a ping", () => {
  const start = (options) =>
    gm.evaluate(({ at, options }) => void (window.pings ??= []).unshift(new VFXToolkit.PulsePing(at, options).animate()), {
      at,
      options,
    });

  test("fades in white, grows into its colour and fades out", async () => {
    await start({ rings: 1, duration: 1000, size: 200, color: "#ff0000" });
    const ringAfter = async (ms, radius) => {
      await gm.step(ms);
      return gm.pixel(at.x + radius, at.y);
    };
    const near = (color) => color.map((channel) => expect.closeTo(channel, -0.5));
    expect(await ringAfter(100, 20)).toEqual(near([128, 128, 128]));
    expect(await ringAfter(100, 20)).toEqual([255, 255, 255]);
    expect(await ringAfter(200, 40)).toEqual(near([255, 128, 128]));
    expect(await ringAfter(200, 60)).toEqual([255, 0, 0]);
    expect(await ringAfter(200, 80)).toEqual(near([128, 0, 0]));
    await gm.step(200);
    expect([await gm.evaluate(() => pings[0]), await lit(gm)]).toEqual([true, 0]);
  });

  test("ends with false when one of its name or a scene change comes", async () => {
    await start({ name: "mark" });
    await start({ name: "mark" });
    expect(await gm.evaluate(() => pings[1])).toBe(false);
    await gm.createScene();
    expect(await gm.evaluate(() => pings[0])).toBe(false);
  });

  test("is a style of Foundry's pings", async () => {
    await gm.evaluate(
      (at) => void (window.drawn = canvas.controls.drawPing(at, { style: "vfx-toolkit.pulse", user: game.user })),
      at,
    );
    await gm.step(400);
    expect(await lit(gm)).toBeGreaterThan(500);
    await gm.step(500);
    expect(await gm.evaluate(() => drawn)).toBe(true);
  });
});

describe("with reduced motion", () => {
  const flash = (more = {}) => ({ type: "singleImpact", position: at, texture: WHITE, duration: 60, ...more });
  /** How often in a second the picture's middle turns brighter by a tenth of white. */
  async function flashesPerSecond() {
    let [flashes, darkest, isUp] = [0, 0, false];
    for (let frame = 0, last = 0; frame < 50; frame++) {
      await gm.step(20);
      const now = await brightness();
      if (now < last) [darkest, isUp] = [now, false];
      else if (!isUp && now - darkest > 25) [flashes, isUp] = [flashes + 1, true];
      last = now;
    }
    return flashes;
  }

  beforeEach(async () => {
    await gm.evaluate(() => game.settings.set("vfx-toolkit", "reducedMotion", true));
    return () => gm.evaluate(() => game.settings.set("vfx-toolkit", "reducedMotion", false));
  });

  test("nothing shakes, and what is marked is left out", async () => {
    const rest = await stage();
    await gm.evaluate(() => new VFXToolkit.CanvasShakeEffect().play());
    await play(gm, {
      components: { shake: { type: "shake", duration: 500 }, glare: flash({ duration: 500, skipWhenCalm: true }) },
    });
    await gm.step(250);
    expect([await stage(), await lit(gm), await skipped(gm)]).toEqual([rest, 0, ["glare: calm", "shake: calm"]]);
  });

  test("a run of flashes and a strobing loop stay under three a second, but still show", async () => {
    const names = [..."abcdefghij"];
    await play(gm, {
      components: Object.fromEntries(names.map((name) => [name, flash()])),
      timeline: names.map((component, index) => ({ component, position: index * 100 })),
    });
    expect(await flashesPerSecond()).toBeOneOf([2, 3]);
    await play(
      gm,
      only(flash({ loop: true, duration: 100, animations: { function: "fade", params: { from: 0, to: 1, yoyo: true } } })),
    );
    expect(await flashesPerSecond()).toBeOneOf([2, 3]);
  });

  test("lightning swells and holds still", async () => {
    await play(gm, only({ type: "beam", style: "lightning", origin: { x: 50, y: 150 }, target: at }));
    expect(await lit(gm)).toBe(0);
    await gm.step(300);
    const before = await gm.pixels();
    await gm.step(300);
    expect([before.count() > 500, before.equals(await gm.pixels())]).toEqual([true, true]);
  });
});
