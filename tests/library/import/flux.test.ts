import { beforeEach, describe, expect, test } from "vitest";
import { isEndless } from "../../../src/effects";
import { importEffect } from "../../../src/library/import";
import { particleFlux as theirs } from "./libraries";
import { configOf, expectAlike, imported, ours, sample, seedRandom } from "./support";

beforeEach(seedRandom);

const script = (...pairs) => ({ script: pairs.map(([time, value]) => ({ time, value })) });
const oneWave = (particle, emitter = {}) => ({
  emitterConfig: { spawnParticlesPerWave: 900, ...emitter },
  particleConfig: { lifeTime: { value: 1000 }, ...particle },
});
const east = { speed: { value: 3 }, direction: { angle: 0 } };
const box = { type: "Rectangle", x: -40, y: 20, width: 160, height: 50 };

describe("beside the real library", () => {
  test.each(
    Object.entries({
      "speed in every direction": { speed: { value: 4 } },
      "an eased speed in a cone": {
        speed: { start: 5, end: 1, easing: "easeInOutCubic" },
        direction: { minAngle: 30, maxAngle: 100 },
      },
      "a multiplier below 1": { ...east, speed: { value: 6, multiplier: { min: 0.3, max: 0.9 } } },
      "a multiplier above 1": { ...east, speed: { value: 2, multiplier: { min: 1, max: 2 } } },
      "a scripted speed": { ...east, speed: script([0, 1], [30, 5], [100, 2]) },
      gravity: {
        speed: { value: 4 },
        gravity: { value: 3 },
        direction: { minAngle: 240, maxAngle: 300, isRotateByDirection: true },
      },
      "gravity under a falling speed": { speed: { start: 6, end: 1 }, gravity: { value: 4 }, direction: { angle: 300 } },
      "a fixed rotation": { ...east, rotation: { value: 100, multiplier: { min: 0.2, max: 0.8 } } },
      "a spin by delta": { ...east, rotation: { value: 20, delta: 2 } },
      "an eased rotation on top of the direction": {
        speed: { value: 2 },
        direction: { angle: 45, isRotateByDirection: true },
        rotation: { start: 10, end: 200, easing: "easeOutSine" },
      },
      "a scripted rotation": { rotation: script([0, 0], [50, 90], [100, -40]) },
      "static looks": { alpha: { value: 0.5 }, scale: { value: 2, multiplier: 0.7 }, color: { value: "#4080c0" } },
      "looks over life": {
        alpha: { start: 1, end: 0, easing: "easeInQuad" },
        scale: script([0, 0.2], [40, 2], [100, 1]),
        color: { start: "#ff2000", end: "#0020ff" },
      },
      "stepped scripts": {
        alpha: { ...script([0, 1], [40, 0.3], [100, 0]), isInterpolate: false },
        color: script([0, "#ffffff"], [60, "#00ff00"], [100, "#000000"]),
      },
      "a scale along each axis": { scale: { x: { value: 2 }, y: { value: 0.5 } } },
      "a point": { spawnPosition: { x: 20, y: 30 }, spawnShape: { shape: { type: "Point", x: 50, y: -10 } } },
      "a rectangle": { spawnShape: { shape: box } },
      "part of a torus": {
        spawnShape: { shape: { type: "Torus", x: 10, y: 0, innerRadius: 40, outerRadius: 120, startAngle: 90, endAngle: 200 } },
      },
      "a chain": {
        spawnShape: {
          shape: {
            type: "Chain",
            chain: [
              { x: 0, y: 0 },
              { x: 150, y: 0 },
              { x: 150, y: 150 },
            ],
          },
        },
      },
      "several points": {
        spawnShape: {
          shape: [
            { type: "Point", x: -90, y: 0 },
            { type: "Point", x: 0, y: 70 },
          ],
        },
      },
      "several shapes": { spawnShape: { shape: [box, { type: "Torus", x: -200, y: 0, outerRadius: 30 }] } },
    }),
  )("%s", async (_name, particle) => {
    const result = await imported(oneWave(particle));
    expect(isEndless(result.effect)).toBe(false);
    expectAlike(ours(result), theirs(oneWave(particle)), [2, 15, 32, 55, 63], { countSlack: 0 });
  });

  test("a burst direction fans out evenly", async () => {
    const config = oneWave({ speed: { value: 3 }, direction: { startAngle: 10, deltaAngle: 40 } }, { spawnParticlesPerWave: 4 });
    expectAlike(ours(await imported(config)), theirs(config), [30], { countSlack: 0 });
    const mine = ours(await imported(config));
    for (let frame = 0; frame < 30; frame++) mine.step();
    expect(mine.particles().map(({ x, y }) => Math.round((Math.atan2(y, x) * 180) / Math.PI))).toEqual([10, 50, 90, 130]);
  });

  test.each([
    { spawnInterval: 110, spawnTime: 600, spawnParticlesPerWave: 5 },
    { spawnInterval: 110, spawnTime: 600, spawnTimeout: 290, spawnParticlesPerWave: 5 },
    { spawnInterval: 20, spawnTime: 900, spawnParticlesPerWave: 10, maxParticles: 64 },
  ])("the count for %j is exact", async (emitter) => {
    const config = oneWave({ lifeTime: { value: 2000 } }, emitter);
    expectAlike(ours(await imported(config)), theirs(config), [10, 70], { countSlack: 0 });
  });

  test("a chance and a range of intervals", async () => {
    const config = oneWave({}, { spawnInterval: { min: 30, max: 40 }, spawnParticlesPerWave: 100, spawnChance: 40 });
    const result = await imported(config);
    expect(isEndless(result.effect)).toBe(true);
    expectAlike(ours(result), theirs(config), [90], { countSlack: 0.12 });
  });

  test("the sample", async () => {
    const config = JSON.parse(sample("spores.flux"));
    expectAlike(ours(await imported(config)), theirs(config), [31, 62, 85], { countSlack: 0.08 });
  });
});

describe("version 0.0.84", () => {
  const older = async (particle) =>
    configOf(
      await imported({
        emitterConfig: { spawnInterval: 80 },
        particleBehaviorsConfig: { lifeTime: { value: 500 }, ...particle },
      }),
    );

  test("values, multipliers, scripts and deltas", async () => {
    expect(
      await older({
        speed: { value: 2, mult: { min: 0.5, max: 1.5 } },
        alpha: { start: 0.8, end: 0.2, mult: 0.5, easing: "easeOutBack" },
        scale: script([0, 1], [0.4, 4], [1, 2]),
        rotation: { value: 0, delta: -1.5 },
        color: { value: "#102030" },
      }),
    ).toMatchObject({
      lifetime: 500,
      emission: { interval: 80, perWave: 1 },
      velocity: { speed: [60, 180], angle: [0, 360] },
      alpha: { start: 0.4, end: 0.1, easing: "outBack" },
      scale: { curve: script([0, 1], [0.4, 4], [1, 2]).script },
      rotation: { initial: 0, spread: 0, speed: -90 },
      tint: "#102030",
    });
  });

  test("shapes lie in spawnShape itself", async () => {
    const line = [
      { x: 0, y: 0 },
      { x: 5, y: 5 },
    ];
    expect((await older({ spawnShape: box })).area).toEqual({ x: -40, y: 20, width: 160, height: 50 });
    expect((await older({ spawnShape: { type: "Polygon", chain: [line, line] } })).area).toEqual({ path: [line, line] });
    expect((await older({ spawnShape: { type: 2, x: 0, y: 0, outerRadius: 9 } })).area).toMatchObject({ outerRadius: 9 });
  });

  test("a speed may be a range, and a scale changes along each axis", async () => {
    expect((await older({ speed: { min: 1, max: 3 } })).velocity.speed).toEqual([60, 180]);
    const scale = { x: { start: 1, end: 3 }, y: { start: 2, end: 0 } };
    expect((await older({ scale })).scale).toEqual(scale);
    expect((await older({ scale: script([0, { x: 1, y: 2 }], [1, { x: 3, y: 0 }]) })).scale).toEqual(scale);
  });

  test("a gravity that grows bends the course by its sum", async () => {
    const mine = ours(await imported(oneWave({ ...east, gravity: { start: 0, end: 6 } }, { spawnParticlesPerWave: 1 })));
    for (let frame = 0; frame < 54; frame++) mine.step();
    // The direction's y is 0.0005 f² after f frames, at 3 px a frame.
    expect(mine.particles()[0].y).toBeCloseTo(0.0005 * 54 ** 3, 0);
  });
});

test.each([
  ["path", { ...east, path: { path: "sin(x) * 4" } }],
  ["speed.easing: wiggle", { speed: { start: 1, end: 2, easing: "wiggle" } }],
  ["speed.multiplier", { speed: { value: 1, multiplier: { min: 0.5, max: 1 } } }],
  ["alpha.script", { alpha: script([0, 1], [1, 0]) }],
  ["gravity", { speed: { value: 1, multiplier: { min: 0.2, max: 0.8 } }, gravity: { value: 1 } }],
  ["isGroupWave", { spawnShape: { shape: box, isGroupWave: true } }],
  ["deltaAngle", { spawnShape: { shape: box }, direction: { startAngle: 0, deltaAngle: 1 } }],
  ["Star", { spawnShape: { shape: { type: "Star", x: 0, y: 0 } } }],
  ["spawnPosition", { spawnPosition: { x: 400, y: 300 } }],
  ["lifeTime", { lifeTime: undefined }],
  ["particleConfig.lifeTime.value", { lifeTime: { value: Infinity } }],
  ["particleConfig.sped", { sped: { value: 1 } }],
])("what is lost of %s is named", async (name, particle) => {
  const { warnings } = await imported(oneWave(particle));
  expect(warnings.filter((warning) => !warning.includes("vfx:glow"))).toEqual([expect.stringContaining(`"${name}"`)]);
});

test("a bad value is named as the file has it", async () => {
  await expect(importEffect(oneWave({ color: { start: "#ff0000", end: "reddish" } }))).rejects.toThrow(
    '"particleConfig.color.end" takes',
  );
});

describe("version 1.0", () => {
  const keys = (...pairs) => ({ timelapses: script(...pairs).script });

  // It is not on npm, so each config is held against the same one in the words of 0.16.
  test.each([
    [
      { speed: { ...keys([0, 6], [100, 1]), randomRange: { min: 0.3, max: 0.9 } }, gravity: keys([0, 0]) },
      { speed: { start: 6, end: 1, multiplier: { min: 0.3, max: 0.9 } } },
    ],
    [
      { speed: keys([0, 4]), gravity: keys([0, 3], [100, 3]), rotation: keys([100, 180], [0, 0]) },
      { speed: { value: 4 }, gravity: { value: 3 }, rotation: { start: 0, end: 180 } },
    ],
    [
      { alpha: keys([0, 0], [12, 1], [100, 0]), color: keys([0, "#ddd6ff"], [45, "#a78bfa"], [100, "#4f46e5"]) },
      { alpha: script([0, 0], [12, 1], [100, 0]), color: script([0, "#ddd6ff"], [45, "#a78bfa"], [100, "#4f46e5"]) },
    ],
    [{ scale: { ...keys([0, 2], [100, 0.2]), easing: "easeInQuad" } }, { scale: { start: 2, end: 0.2, easing: "easeInQuad" } }],
  ])("%j", async (newer, older) => {
    const result = await imported(oneWave(newer));
    expect(result.warnings).toEqual([expect.stringContaining("vfx:glow")]);
    expectAlike(ours(result), theirs(oneWave(older)), [2, 15, 32, 55], { countSlack: 0 });
  });

  test("an easing runs from each key to the next, and a random range is taken as written", async () => {
    const scale = { ...keys([0, 0], [50, 4], [100, 0]), easing: "easeInQuad", randomRange: { min: 1, max: 2 } };
    const { curve, min, max } = configOf(await imported(oneWave({ scale }))).scale;
    expect([0.25, 0.5, 0.75].map((time) => curve.find((point) => point.time === time).value)).toEqual([1, 4, 3]);
    expect([min, max]).toEqual([1, 2]);
  });

  test("a project of its editor gives the config and the blend mode, and a slanted chain is a line", async () => {
    const chain = [
      { x: 0, y: 0 },
      { x: 90, y: 60 },
    ];
    const config = oneWave({ speed: keys([0, 1]), spawnShape: { shape: { type: "Chain", chain } } });
    const result = await imported({ version: 2, name: "Mist", config, textures: [], scene: { blend: "add", zoom: 1 } });
    expect(configOf(result)).toMatchObject({ blend: "add", area: { path: [chain] }, velocity: { speed: 60 } });
  });
});
