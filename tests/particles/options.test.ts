import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { ParticleGenerator } from "../../src/particles/generator";
import { generatorEntries } from "../../src/particles/options/schema";
import { VFXError } from "../../src/schema/error";
import { BOUNDS, CENTER, play, single, started } from "./helpers";
import { warningsOf } from "../support/warnings";

afterEach(() => vi.restoreAllMocks());

test.each([
  [{ count: 1_000_001 }, /"count" takes a number from 0 to 1,000,000, but got 1000001/],
  [{ count: NaN }, /"count" takes a number/],
  [{ lifetime: -5 }, /"lifetime" takes a number of milliseconds above 0/],
  [{ mode: "efect" }, /"mode" takes one of "ambient", "effect".*Did you mean "effect"/],
  [{ area: { x: 1, y: 2, radius: "wide" } }, /"area.radius" takes a number from 0 up/],
  [{ area: { sides: 6 } }, /"area" takes a point/],
  [{ velocity: { speed: [1, "fast"] } }, /"velocity.speed\[1\]" takes a number/],
  [
    {
      alpha: {
        curve: [
          { time: 1, value: 0 },
          { time: 0, value: 1 },
        ],
      },
    },
    /"alpha.curve" takes .* times that rise/,
  ],
  [{ tint: "blurple" }, /"tint" takes a colour/],
  [{ blend: "glow" }, /"blend" takes one of PIXI.BLEND_MODES/],
  [{ textures: [null] }, /"textures\[0\]"/],
  [{ onSpawn: "alert(1)" }, /"onSpawn" takes a function/],
  [{ anchor: { x: "left" } }, /"anchor.x" takes a number/],
])("%j is tolerated, and named in a warning", (options, message) => {
  expect(warningsOf(() => new ParticleGenerator(options))).toMatch(message);
});

test.each([
  [{ alpha: { start: "faint" } }, /"alpha.start" takes a number/],
  [{ area: { shape: "cone", radius: -1 } }, /"area.radius" takes a number/],
  [{ subEmitters: { config: { initial: 3 } } }, /"subEmitters.config.initial" takes a number/],
  [{ walls: "bonce" }, /"walls" takes "bounce", "stop", "kill"/],
  [{ behaviors: ["constructor"] }, /"behaviors\[0\]" takes the name of a behaviour/],
])("%j is refused by name", (options, message) => {
  expect(() => new ParticleGenerator(options)).toThrow(message);
});

test("sub-emitters nest three deep and no deeper", () => {
  const nested = (depth) => (depth ? { subEmitters: { config: nested(depth - 1) } } : {});
  expect(() => new ParticleGenerator(nested(3))).not.toThrow();
  expect(() => new ParticleGenerator(nested(4))).toThrow(/at most 3 deep/);
});

test("an unknown key warns once and suggests the nearest", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  new ParticleGenerator({ lifeTme: 5, fade: { inn: 3, out: 2 } });
  new ParticleGenerator({ lifeTme: 5 });
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    expect.stringMatching(/"lifeTme" is ignored. Did you mean "lifetime"/),
    expect.stringMatching(/"fade.inn" is ignored. Did you mean "in"/),
  ]);
});

test("options that cannot take effect are pointed out", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  new ParticleGenerator({ area: CENTER });
  new ParticleGenerator({ mode: "effect", spawnRate: 10 });
  expect(warn.mock.calls.join()).toMatch(/"area" is ignored in ambient mode.*Give a count/);
});

test("forms with one obvious meaning are accepted", () => {
  const { generator, particle } = single({
    lifetime: "2500",
    tint: "orange",
    blend: "ADD",
    velocity: { x: [30, 30] },
    fade: 100,
  });
  expect([particle.lifetime, particle.tint, generator.blendMode]).toEqual([2500, 0xffa500, PIXI.BLEND_MODES.ADD]);
  expect([particle.movementSpeed.x, particle.fadeInDuration, particle.fadeOutDuration]).toEqual([30, 100, 100]);
  expect(single({ velocity: new PIXI.Point(3, 4) }).particle.movementSpeed.y).toBe(4);
});

test("old and new spellings mean the same", () => {
  const old = started({ perFrame: 2, rotationSpeed: 90, constraintMode: "bounce", constraintArea: "view", restitution: 0.5 });
  const young = started({
    count: 0,
    spawnRate: 120,
    rotation: { speed: 90 },
    constraints: { mode: "bounce", area: "view", restitution: 0.5 },
  });
  for (const generator of [old, young]) {
    expect([generator.spawnRate, generator.maxParticlesPerFrame]).toEqual([120, 2]);
    expect(generator.rotationSpeed).toBeCloseTo(Math.PI / 2);
    expect(generator.constraints).toEqual({ mode: "bounce", area: "view", restitution: 0.5 });
  }
  expect([old.manualSpawning, young.manualSpawning]).toEqual([true, false]);
});

test("the defaults depend on the mode", () => {
  const ambient = new ParticleGenerator();
  const effect = new ParticleGenerator({ mode: "effect" });
  expect([ambient.manualSpawning, ambient.constraints, ambient.clip.enabled]).toEqual([
    false,
    { mode: "kill", area: "budget", restitution: 1 },
    true,
  ]);
  expect([effect.manualSpawning, effect.constraints.mode, effect.clip.enabled]).toEqual([true, "none", false]);
  expect([effect.spawnRate, effect.initialBatch, effect.maxParticles, effect.elevation, effect.debugStats]).toEqual([
    300,
    0.25,
    0,
    0,
    null,
  ]);
  expect(ParticleGenerator.DEFAULT_OPTIONS).toMatchObject({ mode: "ambient", lifetime: 1000, perFrame: 5 });
});

test("members and configure change a running generator, and a bad change changes nothing", () => {
  const generator = started({ area: CENTER, manual: false, count: 0, lifetime: 10_000 });
  generator.maxParticles = 20;
  generator.configure({ tint: "red", velocity: { x: 100 } });
  generator.alphaRange.min = generator.alphaRange.max = 0.5;
  play(generator, 1000);
  expect(generator.particles.map(({ tint, alpha, movementSpeed }) => [tint, alpha, movementSpeed.x])).toEqual(
    Array(20).fill([0xff0000, 0.5, 100]),
  );
  expect(() => generator.configure({ count: 5, drag: -1 })).toThrow(/"drag"/);
  expect(() => generator.configure({ count: 5, behaviors: ["missing"] })).toThrow(/"behaviors\[0\]"/);
  generator.spawnRate = 7;
  expect(warningsOf(() => (generator.spawnRate = "many"))).toMatch(/"spawnRate" is ignored/);
  expect(generator.spawnRate).toBe(7);
  expect(generator.maxParticles).toBe(20);
});

test("a member can be written back as it was read", () => {
  const generator = started({
    area: CENTER,
    velocity: { speed: { min: 1, max: 2, start: 1, end: 0 } },
    rotation: { speed: { min: 5, max: 9, start: 1, end: 0 } },
    alpha: { start: 1, end: 0 },
    gravity: { y: 5, start: 0, end: 1 },
    blur: 0,
  });
  const warn = vi.spyOn(console, "warn");
  for (const member of [
    "velocity",
    "rotation",
    "gravity",
    "drift",
    "orbit",
    "follow",
    "clip",
    "constraints",
    "alphaRange",
    "scaleRange",
    "particleLifetime",
    "blurOptions",
    "textures",
    "anchor",
    "mask",
    "spawnArea",
  ]) {
    const value = generator[member];
    generator[member] = value;
  }
  generator.velocity.angle = 90;
  generator.velocity.speed = 8;
  const particle = generator.spawnParticle();
  expect(particle.movementSpeed.y).toBe(8);
  play(generator, 500);
  expect(particle.alpha).toBeCloseTo(0.5);
  expect(warn).not.toHaveBeenCalled();
});

test("methods check their arguments", () => {
  const generator = started({ area: CENTER });
  expect(warningsOf(() => generator.spawnParticles(NaN))).toMatch(/"count" takes a number from 0 to 1,000,000/);
  expect(warningsOf(() => generator.start({ spawn: -1 }))).toMatch(/"spawn" takes.*taken as 0/);
  expect(warningsOf(() => generator.spawnParticle({ area: { radius: -1 } }))).toMatch(/"area.radius" takes.*taken as 0/);
  expect(() => generator.stop({ fade: -1 })).toThrow(/"fade"/);
  expect(() => generator.update(NaN)).toThrow(/"deltaMS"/);
  expect([generator.spawnParticles(-3), generator.spawnParticles(2.9)]).toEqual([0, 2]);
});

test("any data either is refused with our error or plays with finite numbers", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const keys = [
    "x",
    "y",
    "min",
    "max",
    "speed",
    "angle",
    "radius",
    "in",
    "out",
    "start",
    "end",
    "strength",
    "interval",
    "bursts",
    "points",
    "config",
  ];
  const leaf = fc.oneof(
    fc.constantFrom(0, 1, -1, 0.5, 1e-9, 1e9, NaN, "orbit", "bounce", "wrap", "grid", true, false, null),
    fc.integer({ min: 0, max: 300 }),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom(...keys), tie("value"), { maxKeys: 3 }),
    ),
  }));
  // The masks and the blur need a canvas, which jsdom lacks.
  const left = ["textures", "container", "autoUpdate", "blur", "clip", "mask", "regions", "pointSourceMask"];
  const names = Object.keys(generatorEntries).filter((key) => !left.includes(key));
  let played = 0;
  const base = {
    mode: "effect",
    bounds: BOUNDS,
    area: CENTER,
    manual: false,
    count: 10,
    clip: false,
    container: new PIXI.Container(),
    autoUpdate: false,
  };
  const property = fc.property(fc.constantFrom(...names), value, (name, given) => {
    let generator;
    try {
      generator = new ParticleGenerator({ ...base, [name]: given ?? undefined });
    } catch (error) {
      return error instanceof VFXError && error.message.includes(`"${name}`);
    }
    generator.start();
    play(generator, 60);
    played++;
    const isFinite = generator.particles.slice(0, 20).every((p) => Number.isFinite(p.x + p.y + p.alpha + p.rotation + p.scaleX));
    generator.stop({ hard: true });
    return isFinite;
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(played).toBeGreaterThan(500);
});
