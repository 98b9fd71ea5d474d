import fc from "fast-check";
import { beforeAll, expect, test, vi } from "vitest";
import { loadToPlay } from "../../src/runtime/lazy";
import { formulaOptions, frameTimes, interruption, STEPPED } from "./formula-cases";
import { CENTER, play, started, texture } from "./helpers";

// Bounds come from the painter.
beforeAll(loadToPlay);

const inFlight = (generator) => generator.run.simulation.store.inFlight;
const flightOf = (generator) => generator.run.simulation.launcher.flight;
const STREAM = { area: CENTER, count: 1000, initial: 0, spawnRate: 200, lifetime: [500, 1000], velocity: { speed: 50 } };
const textures = [texture(12, 8), texture(20)];

const FIELDS = {
  x: 0.02,
  y: 0.02,
  velocityX: 0.02,
  velocityY: 0.02,
  alpha: 1e-4,
  scaleX: 1e-3,
  scaleY: 1e-4,
  tint: 0,
  lifetime: 0,
};

function expectSameParticles(actual, expected) {
  expect(actual.particles.length).toBe(expected.particles.length);
  const wrong = expected.particles.flatMap((particle, index) => {
    const other = actual.particles[index];
    const fields = Object.keys(FIELDS).filter((field) => !(Math.abs(other[field] - particle[field]) <= FIELDS[field]));
    if (!(Math.abs(Math.sin((other.rotation - particle.rotation) / 2)) < 2e-3)) fields.push("rotation");
    if (other.texture !== particle.texture) fields.push("texture");
    return fields.map((field) => `${index}.${field}: ${other[field]} for ${particle[field]}`);
  });
  expect(wrong).toEqual([]);
}

test("whatever interrupts their flight, particles go on as if they had been stepped all along", () => {
  const property = fc.property(formulaOptions, frameTimes, interruption, frameTimes, (options, before, event, after) => {
    const pair = [{}, STEPPED].map((path) => started({ ...options, textures, clip: false, debug: true, ...path }));
    for (const generator of pair) for (const ms of before) generator.update(ms);
    expect(pair.map(inFlight)).toEqual([pair[1].particles.length, 0]);
    for (const generator of pair) {
      if (event === "read") void generator.particles[0];
      else generator.configure(event);
      for (const ms of after) generator.update(ms);
    }
    expect(pair[0].debugStats).toEqual(pair[1].debugStats);
    expectSameParticles(...pair);
    for (const generator of pair) generator.stop({ hard: true });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("the bounds of particles in flight hold them all, and leave them in flight", () => {
  const property = fc.property(formulaOptions, frameTimes, fc.integer({ min: 1, max: 20 }), (options, frames, askEvery) => {
    const pair = [{}, STEPPED].map((path) => started({ ...options, textures, clip: false, ...path }));
    for (const [frame, ms] of frames.entries()) {
      for (const generator of pair) generator.update(ms);
      if (frame % askEvery === 0) pair[0].particlesContainer.getBounds();
    }
    const [loose, tight] = pair.map(({ particlesContainer }) => particlesContainer.getBounds());
    expect(inFlight(pair[0])).toBe(pair[1].particles.length);
    // The stepped path takes a streak to be as wide as it is long.
    const margins = [tight.left - loose.left, tight.top - loose.top, loose.right - tight.right, loose.bottom - tight.bottom];
    if (tight.width && !options.stretch) expect(Math.min(...margins)).toBeGreaterThan(-0.01);
    for (const { x, y } of pair[1].particles) expect(loose.contains(x, y)).toBe(true);
    for (const generator of pair) generator.stop({ hard: true });
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test.each([20, 2200])("the bounds let go of where an emitter has been, when they are asked for every %i ms", (everyMS) => {
  const anchor = { x: 100, y: 100 };
  const generator = play(started({ ...STREAM, area: undefined, anchor, textures }), 1000);
  anchor.x = 1500;
  for (let passed = 0; passed < 2200; passed += everyMS) {
    generator.particlesContainer.getBounds();
    play(generator, everyMS);
  }
  const { left, right } = generator.particlesContainer.getBounds();
  expect([left, right].map((edge) => Math.abs(edge - 1500) < 70)).toEqual([true, true]);
});

test.each([
  ["a callback", { onUpdate() {} }],
  ["a function for a value", { alpha: { fn: () => 1 } }],
  ["a behaviour", { behaviors: [{ update() {} }] }],
  ["turbulence", { turbulence: 10 }],
  ["an attractor", { attractors: { strength: 10 } }],
  ["an orbit", { behavior: "orbit" }],
  ["a sub-emitter", { subEmitters: { config: {} } }],
  ["bounds that kill", { constraintMode: "kill" }],
  ["drag with a speed curve", { drag: 1, velocity: { speed: { start: 50, end: 0 } } }],
  ["a life without end", { lifetime: Infinity }],
])("with %s, particles are stepped", (_, options) => {
  const generator = play(started({ ...STREAM, ...options }), 200);
  expect([generator.particles.length, inFlight(generator)]).toEqual([40, 0]);
});

test("generators that are stepped from mid-flight on keep their particles apart from each other's", () => {
  const seeds = [1, 2, 3];
  const together = seeds.map((seed) => started({ ...STREAM, textures, seed }));
  for (let frame = 0; frame < 30; frame++)
    for (const [index, generator] of together.entries()) {
      if (frame === 10 * index) generator.configure(STEPPED);
      generator.update(20);
    }
  for (const [index, seed] of seeds.entries())
    expectSameParticles(together[index], play(started({ ...STREAM, textures, seed, ...STEPPED }), 600));
});

test("counting particles and changing how they are born leave them in flight", () => {
  const generator = play(started({ ...STREAM, onTick() {} }), 200);
  generator.configure({ spawnRate: 100, tint: "red", alpha: 0.5, velocity: { speed: 9 }, elevation: 5 });
  generator.spawnParticles(5);
  expect([play(generator, 200).particles.length, inFlight(generator)]).toEqual([65, 65]);
});

test("after a change of forces, only the particles that lived through it are stepped", () => {
  const generator = play(started(STREAM), 200);
  generator.gravity = { y: 50 };
  expect([play(generator, 100).particles.length, inFlight(generator)]).toEqual([60, 20]);
  expect(inFlight(play(generator, 1000))).toBe(generator.particles.length);
});

test("a callback that is set between frames hears of the particles that were in flight", () => {
  const generator = play(started(STREAM), 200);
  generator.onDeath = vi.fn();
  const { onDeath } = generator;
  generator.stop({ hard: true });
  expect(onDeath).toHaveBeenCalledTimes(40);
});

test("a record is written once, and takes under 160 bytes a particle however lifetimes differ", () => {
  for (const lifetime of [1000, [1000, 2000], [1, 2000]]) {
    const generator = play(started({ ...STREAM, count: 1e6, spawnRate: 20_000, lifetime }), 5000, 20);
    const flight = flightOf(generator);
    const { records, births, ends, written } = flight;
    expect((records.byteLength + births.byteLength + ends.values.byteLength) / generator.particles.length).toBeLessThan(160);
    if (lifetime[0] !== 1) expect(flightOf(play(generator, 3000, 20)).written - written).toBe(60_000);
    generator.stop({ hard: true });
    expect(flight.records.length).toBe(0);
  }
});

test("the GPU is not handed the dead of a large burst for as long as its last few live", () => {
  const generator = started({ area: CENTER, lifetime: [1, 10_000] }, { spawn: 50_000 });
  for (let tenth = 0; tenth < 99; tenth++) {
    generator.update(100);
    expect(flightOf(generator).span).toBeLessThanOrEqual(3 * inFlight(generator) + 512);
  }
  expect(inFlight(generator)).toBeGreaterThan(400);
});
