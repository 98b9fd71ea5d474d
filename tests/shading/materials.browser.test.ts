import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { NOISE_KINDS } from "../../src/shading/material";
import { isBlue, isRed, only, play, WHITE } from "../effects/helpers";
import { openClient } from "../support";

const client = await openClient({ viewport: { width: 200, height: 200 } });
const middle = { x: 100, y: 100 };
const [west, east] = [10, 190].map((x) => ({ x, y: 100 }));
const long = { duration: 2000 };

/** Everything that takes a material, each over the middle of the screen for two seconds. */
const CARRIERS = {
  particle: (material) => ({
    type: "particleGenerator",
    config: { anchor: middle, textures: ["vfx:orb"], size: 180, lifetime: 2000, emission: { bursts: [1] }, material },
  }),
  sprite: (material) => ({
    type: "singleImpact",
    units: "px",
    position: middle,
    texture: "vfx:orb",
    size: 180,
    ...long,
    material,
  }),
  beam: (material) => ({
    type: "beam",
    origin: west,
    target: east,
    width: 40,
    glow: 0,
    flicker: 0,
    fadeOut: 0,
    ...long,
    material,
  }),
  shape: (material) => ({ type: "shape", position: middle, radius: 90, ...long, material }),
  ribbon: (material) => ({ type: "ribbon", path: [west, east], width: 80, ...long, material }),
};

/** The screen at each of some times. */
async function film(component, moments = [200], seed = 1) {
  await play(client, only(component), {}, { seed });
  const frames = [];
  for (const [index, moment] of moments.entries()) {
    await client.step(moment - (moments[index - 1] ?? 0), { frameMS: 100 });
    frames.push(await client.pixels());
  }
  await client.evaluate(() => effect.cancel());
  return frames;
}
const still = async (component, seed?) => (await film(component, [200], seed))[0];
const isWhite = (color) => Math.min(...color) > 200;

beforeAll(async () => {
  await client.createScene();
  await client.evaluate((to) => canvas.pan(to), { ...middle, scale: 1 });
});
afterEach(() => expect([...client.errors.splice(0), ...client.warnings.splice(0)]).toEqual([]));

describe.each(Object.entries(CARRIERS))("on a %s", (_name, carrying) => {
  test("a ramp gives the thin parts its first colour and the thick ones its last, and exposure burns those white", async () => {
    const ramp = ["blue", "blue", "red", "red"];
    const frame = await still(carrying({ ramp, softness: 0.05 }));
    const [core, rim] = [frame.bounds(isRed), frame.bounds(isBlue)];
    expect(isRed(frame.at(100, 100))).toBe(true);
    expect(rim.height).toBeGreaterThan(core.height + 10);
    expect(isWhite((await still(carrying({ ramp, exposure: 6 }))).at(100, 100))).toBe(true);
  });

  test("erosion tears it apart over its life, behind a bright edge", async () => {
    const material = { ramp: ["blue", "blue", "blue", "red"], exposure: 0.6, softness: 0.05, erosion: { start: 0, end: 1 } };
    const frames = await film(carrying(material), [100, 500, 1000, 1900]);
    const [whole, , torn, gone] = frames.map((frame) => frame.count());
    expect(torn).toSatisfy((count) => count < whole * 0.7 && count > 100);
    expect(gone).toBeLessThan(whole / 50);
    const [edged] = await film(carrying({ ...material, edge: 3, edgeWidth: 0.5 }), [500]);
    const isHot = ([red]) => red > 200;
    expect([frames[1].count(isHot), edged.count(isHot) > 30]).toEqual([0, true]);
  });

  test("its noise is the seed's, and stands still unless it is told to move", async () => {
    const material = { ramp: ["red"], noise: "clouds" };
    const [first, later] = await film(carrying(material), [200, 700]);
    expect([first.equals(later), first.equals(await still(carrying(material), 2))]).toEqual([true, false]);
    const [early, late] = await film(carrying({ ...material, churn: 2 }), [200, 700]);
    expect([early.equals(late), early.equals(await still(carrying({ ...material, churn: 2 })))]).toEqual([false, true]);
  });
});

test("each kind of noise has gaps and solid parts, and no two are alike", async () => {
  const seen = new Set();
  for (const noise of NOISE_KINDS) {
    const frame = await still({ ...CARRIERS.shape({ noise, strength: 1.5, softness: 0.05 }), feather: 1 });
    expect(frame.count() / (Math.PI * 90 ** 2), noise).toSatisfy((share) => share > 0.05 && share < 0.97);
    seen.add(frame.data.toString("base64"));
  }
  expect(seen.size).toBe(NOISE_KINDS.length);
});

test("scrolling carries the noise that many grid spaces a second", async () => {
  const sheet = { ...CARRIERS.shape({ noise: "cells", strength: 1, scroll: { x: 1, y: 0 } }), radius: 400, feather: 1 };
  const [before, after] = await film(sheet, [200, 500]);
  const mismatch = (shift) =>
    before
      .points(() => true)
      .reduce((sum, { x, y }) => sum + (x < 140 && Math.abs(before.at(x, y)[0] - after.at(x + shift, y)[0])), 0);
  const shifts = [0, 10, 20, 30, 40, 50];
  expect(shifts.sort((a, b) => mismatch(a) - mismatch(b))[0]).toBe(30);
});

describe("a shape", () => {
  const solid = { type: "shape", position: middle, feather: 0, innerFeather: 0, ...long };
  const corner = [
    { x: 0, y: 0 },
    { x: 80, y: 0 },
    { x: 0, y: 80 },
  ];

  test.each([
    [{ shape: "circle", radius: 80 }, Math.PI * 80 ** 2, [100, 100], [170, 170]],
    [{ shape: "ring", radius: 80, width: 20 }, Math.PI * (80 ** 2 - 60 ** 2), [170, 100], [100, 100]],
    [{ shape: "arc", radius: 80, width: 20, angle: 90 }, (Math.PI * (80 ** 2 - 60 ** 2)) / 4, [170, 100], [30, 100]],
    [{ shape: "cone", radius: 80, angle: 60, rotation: 90 }, (Math.PI * 80 ** 2) / 6, [100, 160], [160, 100]],
    [{ shape: "line", target: { x: 20, y: 100 }, width: 30 }, 80 * 30, [30, 100], [120, 100]],
    [{ shape: "rectangle", length: 120, width: 40 }, 120 * 40, [45, 115], [100, 130]],
    [{ shape: "polygon", points: corner }, 80 ** 2 / 2, [120, 120], [160, 160]],
  ])("%o covers its area", async (shape, area, inside, outside) => {
    const frame = await still({ ...solid, ...shape });
    expect(frame.count(isWhite) / area).toBeCloseTo(1, 1);
    expect([isWhite(frame.at(...inside)), frame.at(...outside)]).toEqual([true, [0, 0, 0]]);
  });

  test("is as sharp at a radius of 500 spaces", async () => {
    const frame = await still({ ...solid, position: { x: 100 - 50_000, y: 100 }, radius: 50_000 });
    expect([isWhite(frame.at(98, 100)), frame.at(102, 100)]).toEqual([true, [0, 0, 0]]);
  });

  test("shows only between its tail and its head", async () => {
    const line = { ...solid, shape: "line", position: { x: 0, y: 100 }, length: 200, headFade: 0, tailFade: 0 };
    expect((await still({ ...line, tail: 0.25, head: 0.6 })).bounds()).toMatchObject({ x: 50, width: 70 });
  });
});

test("a ribbon tapers to its tail, and stretches its texture from end to end", async () => {
  const ribbon = { type: "ribbon", path: [west, east], width: 60, texture: WHITE, taper: { tail: 1 }, ...long };
  const frame = await still(ribbon);
  const widthAt = (at) => frame.points(isWhite).filter(({ x }) => Math.floor(x) === at).length;
  // It swells as share * (2 - share).
  for (const [x, width] of [
    [28, 11.4],
    [100, 45],
    [185, 60],
  ])
    expect(Math.abs(widthAt(x) - width)).toBeLessThan(2);
});

test("a particle at an altitude of a half looks twice as large, and twice as far from the middle of the view", async () => {
  const config = { anchor: { x: 130, y: 100 }, textures: [WHITE], rotation: { spread: 0 }, emission: { bursts: [1] } };
  const frame = await still({ type: "particleGenerator", config: { ...config, altitude: 0.5 } });
  expect(frame.bounds(isWhite)).toEqual({ x: 140, y: 80, width: 40, height: 40 });
});

test("what has no material is drawn by shaders that hold none", async () => {
  const usesNoise = async (component) => {
    await play(client, only(component));
    await client.step(100);
    return client.evaluate(async () => {
      const { gl } = canvas.app.renderer;
      const seen = new Set();
      for (const name of ["drawArrays", "drawElements"])
        gl[name] = (...given) => {
          seen.add(gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), "uNoise") !== null);
          WebGL2RenderingContext.prototype[name].apply(gl, given);
        };
      canvas.app.render();
      delete gl.drawArrays;
      delete gl.drawElements;
      await effect.cancel();
      return seen.has(true);
    });
  };
  for (const carrying of [CARRIERS.particle, CARRIERS.sprite, CARRIERS.beam])
    expect([await usesNoise(carrying(undefined)), await usesNoise(carrying({ noise: "clouds" }))]).toEqual([false, true]);
});
