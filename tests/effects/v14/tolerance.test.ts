import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { effectsApi, inspectEffect, VFXEffect } from "../../../src/effects";
import { ParticleGenerator } from "../../../src/particles/generator";
import { CENTER, play, started } from "../../particles/helpers";
import { warningsOf } from "../../support/warnings";

const { CanvasShakeEffect, PulsePing, SmoothNoise, VFXPath, utils, animations, components } = effectsApi;
const at = { x: 1, y: 2 };
// jsdom's canvas cannot paint the white square that every PIXI.Graphics starts from.
vi.spyOn(HTMLCanvasElement.prototype, "getContext").mockReturnValue({ fillRect() {} } as never);

const curve = [
  { time: 0, value: 1 },
  { time: 1, value: 0 },
];
const value = { min: 1, max: 2, curve, step: false };
const step = {
  ...{ texture: "a.png", duration: 100, scale: { x: 1, y: 1 }, size: { w: 3, h: 3 } },
  sound: { src: "a.ogg", align: 1, volume: 1, radius: 30, easing: true, walls: true },
};
const rect = { x: 0, y: 0, width: 500, height: 500 };
const shake = { duration: 100, maxDisplacement: 5, smoothness: 0.5, returnSpeed: 0.1, invalidateMasks: false, seed: 1 };

/** Each of Foundry's options, with a good value. */
const GENERATOR = {
  ...{ mode: "effect", bounds: rect, count: 5, spawnRate: 50, perFrame: 1, initial: 1, manual: false, probability: 1 },
  ...{
    viewPadding: 0,
    newlyVisible: true,
    randomizeAgeInPadding: true,
    area: { x: 9, y: 9, radius: [1, 5] },
    sampleMode: "interior",
  },
  ...{
    constraintMode: "wrap",
    constraintArea: rect,
    restitution: 1,
    constraints: { mode: "kill", area: "world", restitution: 1 },
  },
  ...{ clip: { enabled: true, rect }, mask: null, lifetime: { min: 50, max: 90 }, fade: { in: 0, out: 0.5 } },
  ...{ velocity: { speed: value, angle: [0, 90] }, rotation: { alignVelocity: false, initial: 0, spread: 1, speed: value } },
  ...{ rotationSpeed: 1, alpha: value, scale: value, tint: { curve }, textures: [], particleAnchor: at, blend: 0 },
  ...{ blur: { enabled: false, intensity: 1, quality: 1 }, drift: { enabled: true, intensity: 1 }, elevation: 0, sort: 0 },
  ...{ anchor: at, anchorPoint: "center", anchorOffset: at, behavior: "orbit", follow: { offset: at, stiffness: 1 } },
  orbit: { radius: 5, angularSpeed: 5, phase: 0, radialSpeed: 0, direction: 1, rotation: "none" },
  ...{
    positionTest: null,
    onSpawn: null,
    onUpdate: null,
    onDeath: null,
    onTick: null,
    shaderClass: null,
    container: null,
    ticker: null,
  },
  debug: { stats: false, profile: false, useWhiteTexture: false, tint: { mode: "palette", palette: [1] } },
};

const resolving = (required) => (fields) => new VFXEffect({ components: { it: { ...required, ...fields } } }).resolveReferences();

const SUBJECTS = {
  ParticleGenerator: [GENERATOR, (options) => new ParticleGenerator(options)],
  CanvasShakeEffect: [{ ...shake, target: null, ticker: null }, (options) => new CanvasShakeEffect(options)],
  SmoothNoise: [{ amplitude: 1, scale: 1, maxReferences: 16 }, (options) => new SmoothNoise(options)],
  PulsePing: [{ duration: 9, size: 9, color: "red", color2: 0, rings: 3, name: "a" }, (options) => new PulsePing(at, options)],
  arc: [
    { peakRatio: 0.5, peakHeight: 1, direction: 1, tangentScale: 1, numPoints: 8 },
    (params) => VFXPath.create("arc", [at, CENTER], params),
  ],
  weave: [
    { arcCount: 2, amplitude: 1, segmentPoints: 4, auxiliary: ["a"] },
    (params) => VFXPath.create("weave", [at, CENTER], params),
  ],
  singleAttack: [
    { charge: step, projectile: { ...step, speed: 9 }, impact: step },
    resolving({ type: "singleAttack", path: [at, at] }),
  ],
  singleImpact: [step, resolving({ type: "singleImpact", position: at })],
  positionalSound: [
    {
      elevation: 0,
      radius: 9,
      volume: 1,
      easing: true,
      walls: true,
      gmAlways: true,
      channel: "music",
      fade: 0,
      duration: 9,
      angle: 9,
      rotation: 0,
      baseEffect: { type: "a", intensity: 1 },
    },
    resolving({ type: "positionalSound", src: "a.ogg", ...at }),
  ],
  scrollingText: [
    { duration: 9, distance: 9, jitter: 0, scrollDirection: 1, textAnchor: 1, textStyle: { fill: "red", fontSize: 9 } },
    resolving({ type: "scrollingText", content: "a", origin: at }),
  ],
  shake: [shake, resolving({ type: "shake" })],
  particleGenerator: [
    { ...GENERATOR, duration: 9, config: { count: 1, lifetime: [1, 2] } },
    resolving({ type: "particleGenerator" }),
  ],
};

const ODD = [null, -1, 0, 2.5, 1e12, Infinity, NaN, "", "odd", false, [], [9, null, -9], {}];

/** Every copy of the options in which one value, at any depth, is replaced. */
function* damaged(options, odd) {
  for (const [key, good] of Object.entries(options)) {
    const replacements = [odd, ...(typeof good === "object" && good ? damaged(good, odd) : [])];
    for (const bad of replacements) yield Array.isArray(options) ? options.with(Number(key), bad) : { ...options, [key]: bad };
  }
}

test.each(Object.keys(SUBJECTS))("no value for one of Foundry's options of %s throws", (name) => {
  const [options, make] = SUBJECTS[name];
  expect(warningsOf(() => make(options))).not.toMatch(/ takes /);
  warningsOf(() => {
    for (const [key, good] of Object.entries(options))
      for (const odd of ODD)
        for (const one of damaged({ [key]: good }, odd)) expect(() => make(one), JSON.stringify(one)).not.toThrow();
  });
});

test("a generator with any of them damaged plays with finite numbers", () => {
  const { container: _container, ...options } = GENERATOR;
  const cases = ODD.flatMap((odd) => [...damaged(options, odd)]);
  const isFinite = (index) =>
    play(started(cases[index]), 60).particles.every(({ x, y, alpha }) => Number.isFinite(x + y + alpha));
  warningsOf(() => fc.assert(fc.property(fc.nat(cases.length - 1), isFinite), { seed: 1, numRuns: 150 }));
});

test.each([
  [{ initial: 3 }, "initialBatch", 1],
  [{ probability: -1 }, "spawnProbability", 0],
  [{ count: "12 sparks" }, "maxParticles", 12],
  [{ mode: "efect" }, "mode", "effect"],
  [{ manual: 2 }, "manualSpawning", true],
  [{ lifetime: { min: 800 } }, "particleLifetime", { min: 800, max: 800 }],
  [{ lifetime: { min: 800, max: null } }, "particleLifetime", { min: 800 }],
  [{ lifetime: { max: 500 } }, "particleLifetime", { min: 500, max: 500 }],
  [{ alpha: [-0.2, 0.5] }, "alphaRange", { min: 0, max: 0.5 }],
  [{ rotation: [0, 360] }, "rotation", { initial: 0 }],
  [{ sort: [2, 4] }, "sort", 3],
])("%j gets its nearest meaning", (options, member, meaning) => {
  warningsOf(() => expect({ it: new ParticleGenerator(options)[member] }).toMatchObject({ it: meaning }));
});

test("a warning comes once, and does not flood when a script writes another bad value on every frame", () => {
  const generator = started();
  const lines = (write) => warningsOf(() => Array.from({ length: 50 }, (_, frame) => write(frame))).split("\n");
  expect(lines(() => generator.spawnParticles("some"))).toHaveLength(1);
  expect(lines((frame) => (generator.maxParticlesPerFrame = -1 - frame)).length).toBeLessThanOrEqual(5);
});

test("a tolerated value never hides an error of our own options", () => {
  const it = { type: "particleGenerator", textures: Array(60).fill(null), drag: -1 };
  expect(() => new VFXEffect({ components: { it } })).toThrow(/"components.it.drag" takes/);
});

describe("count: null", () => {
  test("is a stream that only its rate limits", () => {
    const generator = started({ manual: false, count: null, spawnRate: 100, lifetime: 2000, area: CENTER });
    expect(play(generator, 1500).particles).toHaveLength(150);
  });

  test.each([
    [{ count: null }, 150],
    [{ config: { count: null } }, 150],
    [{ count: null, config: { count: 20 } }, 20],
    [{}, 50],
  ])("in a component with %j gives %d particles", async (fields, count) => {
    const own = { spawnRate: 100, lifetime: { min: 2000 }, area: CENTER, bounds: rect, container: new PIXI.Container() };
    const component = new components.VFXParticleGeneratorComponent({ ...own, ...fields });
    await component.draw();
    component.attach();
    for (let time = 0; time <= 1500; time += 50) component.advanceTo(time);
    expect(component.generator.particles).toHaveLength(count);
  });
});

test("an easing takes one value, a list or null", () => {
  const { resolveEasing } = utils;
  expect(resolveEasing("outBack", 0.8)(0.5)).toBe(resolveEasing("outBack", [0.8])(0.5));
  expect(resolveEasing("outBack", 0.8)(0.5)).toBeCloseTo(0.975);
  expect(resolveEasing("outBack", null)(0.5)).toBe(resolveEasing("outBack")(0.5));
  expect([resolveEasing("steps", 4)(0.3), resolveEasing("steps", [4, true])(0.3), resolveEasing("linear", null)(0.3)]).toEqual([
    0.25, 0.5, 0.3,
  ]);
  expect(resolveEasing("cubicBezier", [0.42, 0, 1, 1])(0.5)).toBeCloseTo(0.315, 2);
  expect(resolveEasing("linear", [0, "0.8 25%", 1])(0.25)).toBeCloseTo(0.8);
  expect(warningsOf(() => expect(resolveEasing("outElastic", { a: 1 })(1)).toBe(1))).toMatch(/"params" is ignored/);
});

test("a path blends its auxiliary numbers, and the animations have their namespace", () => {
  const points = [
    { ...at, heat: 0 },
    { ...CENTER, heat: 10 },
  ];
  for (const name of ["linear", "arc", "weave"])
    expect(VFXPath.create(name, points, { auxiliary: ["heat"] }).interpolatedPoint(0.5).heat).toBeCloseTo(5, 1);
  expect(animations.followPath).toBe(utils.resolveAnimation("followPath"));
});

describe("updateSource", () => {
  const make = () => new VFXEffect({ name: "a", components: { it: { type: "shake", duration: 5 }, other: { type: "shake" } } });

  test("changes the source, the components and the clones", () => {
    const effect = make();
    const { _source, components } = effect;
    components.other.duration = 77;
    effect.updateSource({ name: "b", "components.it.duration": 9, components: { more: { type: "shake" } } });
    components.more.updateSource({ smoothness: 1 });
    expect([effect.name, components.it.duration, components.other.duration, components.more.smoothness]).toEqual(["b", 9, 77, 1]);
    expect([effect.clone().toObject(), _source.components.more]).toEqual([_source, { type: "shake", smoothness: 1 }]);
  });

  test("changes nothing for a bad value or in a dry run, and is refused once the effect loads", async () => {
    const effect = make();
    expect(() => effect.updateSource({ "components.it.units": "miles" })).toThrow(/"components.it.units" takes/);
    expect(() => effect.components.it.updateSource({ units: "miles" })).toThrow(/"components.it.units" takes/);
    expect(effect.updateSource({ name: "b" }, { dryRun: true })).toEqual({ name: "b" });
    expect(effect.toObject()).toEqual(make().toObject());
    await effect.load();
    for (const model of [effect, effect.components.it]) expect(() => model.updateSource({})).toThrow(/begun to load/);
  });

  test("has its fellows on a component", () => {
    const { VFXShakeComponent } = components;
    const shake = VFXShakeComponent.fromJSON(JSON.stringify(VFXShakeComponent.fromSource({ duration: 5 })));
    expect([shake.duration, shake.clone({ duration: 6 }).toObject()]).toEqual([5, { type: "shake", duration: 6 }]);
    expect(inspectEffect({ components: { it: shake._source } }).problems).toEqual([]);
  });
});

test("a script may move the area by its early name, `_spawnArea`", () => {
  const born: number[] = [];
  const generator = started({ area: CENTER, count: null, spawnRate: 100, onSpawn: ({ x }) => born.push(x) });
  generator._spawnArea = { x: CENTER.x + 70, y: CENTER.y };
  play(generator, 50);
  expect(new Set(born)).toEqual(new Set([CENTER.x + 70 - generator.bounds.x]));
  generator.spawnArea = CENTER;
  expect(generator._spawnArea).toEqual(CENTER);
});
