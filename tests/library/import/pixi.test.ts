import * as PIXI from "pixi.js";
import { beforeEach, describe, expect, test } from "vitest";
import { isEndless } from "../../../src/effects";
import { importEffect } from "../../../src/library/import";
import { pixiEmitter as theirs } from "./libraries";
import { configOf, expectAlike, imported, ours, sample, seedRandom } from "./support";

beforeEach(seedRandom);

const list = (...pairs) => ({ list: pairs.map(([time, value]) => ({ time, value })) });
const oneWave = { lifetime: { min: 1, max: 1 }, frequency: 5, particlesPerWave: 900, pos: { x: 0, y: 0 } };
const withBehaviors = (behaviors, rest = {}) => ({
  ...oneWave,
  ...rest,
  behaviors: Object.entries(behaviors).map(([type, config]) => ({ type, config })),
});
const steady = { moveSpeedStatic: { min: 200, max: 200 } };
const slowStart = [
  { s: 0, cp: 0.02, e: 0.2 },
  { s: 0.2, cp: 0.45, e: 1 },
];

describe("beside the real library", () => {
  test.each(
    Object.entries({
      "a steady speed in a cone": { moveSpeedStatic: { min: 100, max: 300 }, rotationStatic: { min: 20, max: 70 } },
      "a negative speed": { moveSpeedStatic: { min: -200, max: -100 }, rotationStatic: { min: 20, max: 70 } },
      "a speed over life": {
        moveSpeed: { speed: list([0, 300], [0.4, 80], [1, 200]), minMult: 0.5 },
        rotationStatic: { min: 90, max: 90 },
      },
      "acceleration that turns": {
        moveAcceleration: { accel: { x: 90, y: 600 }, minStart: 200, maxStart: 320, rotate: true },
        rotationStatic: { min: 250, max: 290 },
      },
      "acceleration that spins": {
        moveAcceleration: { accel: { x: 0, y: 500 }, minStart: 90, maxStart: 90 },
        rotation: { minStart: 10, maxStart: 10, minSpeed: 40, maxSpeed: 90, accel: 0 },
      },
      "a growing spin": { ...steady, rotation: { minStart: 0, maxStart: 50, minSpeed: 30, maxSpeed: 30, accel: 200 } },
      "no rotation": { ...steady, rotationStatic: { min: 0, max: 180 }, noRotation: { rotation: 30 } },
      "rotation at rest": { rotationStatic: { min: 100, max: 160 } },
      "static looks": { alphaStatic: { alpha: 0.4 }, scaleStatic: { min: 0.5, max: 2 }, colorStatic: { color: "0x3080f0" } },
      "looks over life": {
        alpha: { alpha: list([0, 0], [0.3, 1], [1, 0.1]) },
        scale: { scale: list([0, 0.2], [1, 1.5]), minMult: 0.4 },
        color: { color: list([0, "#ff0000"], [0.5, "ff00ff00"], [1, "000123"]) },
      },
      "stepped lists": {
        alpha: { alpha: { ...list([0, 1], [0.4, 0.5], [0.7, 0.2]), isStepped: true } },
        scale: { scale: { ...list([0, 1], [1, 2]), isStepped: true } },
      },
      "a list's own ease": { alpha: { alpha: { ...list([0, 1], [1, 0]), ease: slowStart } } },
      "a rectangle": { spawnShape: { type: "rect", data: { x: -20, y: 30, w: 200, h: -60 } } },
      "a torus that aims outwards": {
        ...steady,
        rotationStatic: { min: 30, max: 30 },
        spawnShape: { type: "torus", data: { x: 25, y: 0, radius: 80, innerRadius: 70, affectRotation: true } },
      },
      "a circle's rim": {
        spawnShape: { type: "circle", data: { x: 0, y: 0, radius: 60, innerRadius: 60, affectRotation: true } },
      },
      chains: {
        spawnShape: {
          type: "polygonalChain",
          data: [
            [
              { x: 0, y: 0 },
              { x: 200, y: 0 },
            ],
            [
              { x: 0, y: 50 },
              { x: 0, y: 90 },
              { x: -30, y: 90 },
            ],
          ],
        },
      },
      "a point": { ...steady, spawnPoint: {} },
      "a random burst": { ...steady, spawnBurst: { start: 0, spacing: 0, distance: 40 } },
    }),
  )("%s", async (_name, behaviors) => {
    const config = withBehaviors(behaviors);
    expectAlike(ours(await imported(config)), theirs(config), [1, 15, 32, 55, 62], { countSlack: 0 });
  });

  test("an emitter's ease and offset", async () => {
    const config = withBehaviors(
      { moveSpeed: { speed: list([0, 300], [1, 20]) }, color: { color: list([0, "ffffff"], [1, "0000ff"]) } },
      { ease: slowStart, pos: { x: 30, y: -40 } },
    );
    expectAlike(ours(await imported(config)), theirs(config), [15, 32, 55]);
  });

  test("a spaced burst puts each particle where the library does", async () => {
    const config = withBehaviors({ ...steady, spawnBurst: { start: 15, spacing: 50, distance: 30 } }, { particlesPerWave: 5 });
    const [mine, real] = [ours(await imported(config)), theirs(config)];
    for (let frame = 0; frame < 30; frame++) [mine, real].forEach((side) => side.step());
    const poses = (side) => side.particles().map(({ x, y, rotation }) => [x, y, 100 * Math.sin(rotation)].map(Math.round));
    expect(poses(mine)).toEqual(poses(real));
    expect(poses(mine)).toHaveLength(5);
  });

  test.each([
    { frequency: 0.01, emitterLifetime: 0.1 },
    { frequency: 0.001, emitterLifetime: 0.31 },
    { frequency: 0.25, emitterLifetime: 1, particlesPerWave: 7 },
    { frequency: 0.3, emitterLifetime: 1, particlesPerWave: 3 },
    { frequency: 0.002, emitterLifetime: 1, maxParticles: 120 },
    { frequency: 0.0001, emitterLifetime: 0.5 },
  ])("the count for %j is exact", async (timing) => {
    const config = withBehaviors(steady, { particlesPerWave: 1, lifetime: { min: 2, max: 2 }, ...timing });
    const result = await imported(config);
    expect(isEndless(result.effect)).toBe(false);
    expectAlike(ours(result), theirs(config), [70, 200], { countSlack: 0 });
  });

  test("a chance thins the stream", async () => {
    const config = withBehaviors(steady, { frequency: 0.0005, particlesPerWave: 2, spawnChance: 0.3, maxParticles: 9000 });
    expectAlike(ours(await imported(config)), theirs(config), [50, 90], { countSlack: 0.12 });
  });

  const editor = JSON.parse(sample("ward.editor"));
  test.each(
    Object.entries({
      "the behaviours sample": JSON.parse(sample("forge.emitter")),
      "the editor's ring": editor,
      "the editor's rectangle with gravity": {
        ...editor,
        spawnType: "rect",
        spawnRect: { x: -50, y: 0, w: 100, h: 20 },
        acceleration: { x: 0, y: 400 },
      },
      "the editor's upright point": { ...editor, spawnType: "point", noRotation: true, acceleration: { x: -200, y: 0 } },
      "the editor's burst": {
        ...editor,
        spawnType: "burst",
        particlesPerWave: 8,
        frequency: 0.02,
        particleSpacing: 20,
        angleStart: 90,
      },
      "the editor's chain": {
        ...editor,
        spawnType: "polygonalChain",
        spawnPolygon: [
          { x: 0, y: 0 },
          { x: 90, y: 90 },
        ],
      },
      "the editor's lists": {
        ...editor,
        alpha: list([0, 0.1], [0.5, 1], [1, 0]),
        scale: list([0, 1], [1, 3]),
        color: list([0, "ff8800"]),
        speed: list([0, 50], [1, 250]),
        minimumScaleMultiplier: 0.3,
        minimumSpeedMultiplier: 0.4,
      },
    }),
  )("%s", async (_name, config) => {
    expectAlike(ours(await imported(config)), theirs(config), [31, 61, 85], { countSlack: 0.08 });
  });
});

test("a config that carries over whole has no warnings, and plays at the target", async () => {
  const result = await imported(sample("forge.emitter"));
  expect(result.warnings).toEqual([]);
  expect(configOf(result)).toMatchObject({
    anchor: { reference: "target" },
    lifetime: [600, 1100],
    blend: "add",
    textures: ["vfx:spark"],
  });
  expect(isEndless((await imported(sample("ward.editor"))).effect)).toBe(true);
});

test("the editor's circle is a disc", async () => {
  const result = await imported({ ...JSON.parse(sample("ward.editor")), spawnType: "circle" });
  expect(configOf(result).area).toEqual({ x: 0, y: 0, innerRadius: 0, outerRadius: 54, evenRadius: true });
});

test.each([
  [0.01, 1200],
  [0.5, 64],
  [40, 6.4],
])("without a texture, scale %d gets a built-in one of size %d", async (scale, size) => {
  const result = await imported(withBehaviors({ scaleStatic: { min: scale, max: scale } }));
  expect(configOf(result)).toMatchObject({ textures: ["vfx:glow"], size, scale });
  expect(result.warnings).toEqual([expect.stringContaining("vfx:glow")]);
});

test("textures and animations", async () => {
  const look = async (behaviors) => configOf(await imported(withBehaviors(behaviors)));
  const textures = ["art/a.png", { texture: "art/b.png", count: 2 }];
  expect((await look({ textureRandom: { textures: ["art/a.png", "art/b.png"] } })).textures).toEqual(["art/a.png", "art/b.png"]);
  expect(await look({ animatedSingle: { anim: { framerate: 12, loop: true, textures } } })).toMatchObject({
    textures: ["art/a.png", "art/b.png", "art/b.png"],
    flipbook: { fps: 12, loop: true },
  });
  expect((await look({ animatedRandom: { anims: [{ framerate: -1, loop: true, textures }] } })).flipbook).toEqual({
    loop: false,
  });
  const texture = new PIXI.Texture(PIXI.Texture.EMPTY.baseTexture);
  PIXI.Texture.addToCache(texture, "art/ember.webp");
  expect((await look({ textureSingle: { texture } })).textures).toEqual(["art/ember.webp"]);
});

const anim = { framerate: 9, textures: ["art/a.png"] };
test.each([
  ["movePath", { movePath: { path: "sin(x / 9) * 30", speed: list([0, 90], [1, 10]) } }],
  ["behaviors[0].config.alpha.ease", { alpha: { alpha: { ...list([0, 1], [1, 0]), ease: () => expect.unreachable() } } }],
  ["ease", {}, { ease: () => expect.unreachable() }],
  ["wobble", { wobble: { amount: 3 } }],
  ["constructor", { constructor: {} }],
  ["heart", { spawnShape: { type: "heart", data: {} } }],
  ["behaviors[0].config.minMul", { scale: { scale: list([0, 1]), minMul: 0.5 } }],
  ["maxSpeed", { moveAcceleration: { accel: { x: 0, y: 900 }, minStart: 0, maxStart: 0, maxSpeed: 100 } }],
  ["rotation.accel", { rotation: { minSpeed: 0, maxSpeed: 90, accel: 20 } }],
  ["textureOrdered", { textureOrdered: { textures: ["art/a.png", "art/b.png"] } }],
  ["animatedRandom", { animatedRandom: { anims: [anim, anim] } }],
  ["coin_1.png", { textureSingle: { texture: "coin_1.png" } }],
  ["Sparkle", { textureSingle: { texture: "Sparkle" } }],
  ["blendMode: glitter", { blendMode: { blendMode: "glitter" } }],
  ["moveSpeed", { ...steady, moveSpeed: { speed: list([0, 5]) } }],
  ["addAtBack", {}, { addAtBack: true }],
  ["pos", {}, { pos: { x: 640, y: 360 } }],
  ["maxParticles", {}, { maxParticles: 5e7 }],
  ["lifetime", {}, { lifetime: { min: 0, max: 1 } }],
])("what is lost of %s is named", async (name, behaviors, rest = {}) => {
  const { warnings } = await imported(withBehaviors(behaviors, rest));
  expect(warnings.filter((warning) => !warning.includes("vfx:glow"))).toEqual([expect.stringContaining(`"${name}"`)]);
});

test("the editor's formula path is named, and its speed stays", async () => {
  const result = await imported({ ...JSON.parse(sample("ward.editor")), extraData: { path: "cos(x)" } });
  expect(result.warnings[0]).toMatch(/"extraData.path" is a formula path/);
  expect(configOf(result).velocity.speed).toEqual({ min: 0.7, max: 1, start: 140, end: 20 });
});

test("a bad value is named as the file has it", async () => {
  await expect(importEffect(withBehaviors({ moveSpeedStatic: { min: "fast", max: 3 } }))).rejects.toThrow(
    '"behaviors[0].config.min" takes a number, but got "fast"',
  );
  await expect(importEffect({ frequency: 0.1, maxParticles: 5 })).rejects.toThrow('"lifetime" is missing');
});
