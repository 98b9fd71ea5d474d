import { readFileSync } from "node:fs";
import * as PIXI from "pixi.js";
import { expect } from "vitest";
import { inspectEffect } from "../../../src/effects";
import { importEffect } from "../../../src/library/import";
import { Random } from "../../../src/math/random";
import { ParticleGenerator } from "../../../src/particles/generator";

export const FRAME_MS = 1000 / 60;
const ORIGIN = 5000;

export const sample = (name) => readFileSync(`tests/library/import/samples/${name}.json`, "utf8");
export const configOf = ({ effect }) => effect.components.particles.config;

/** Imports, and checks what holds for every result. */
export async function imported(input) {
  const result = await importEffect(input);
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  // A value that Foundry V14 would tolerate stays, with a warning.
  const { problems, unknownKeys } = inspectEffect(result.effect);
  const unwarned = problems.filter(
    ({ message, tolerated }) => !tolerated || !result.warnings.includes(`${message} ${tolerated}`),
  );
  expect([...unwarned, ...unknownKeys]).toEqual([]);
  return result;
}

/** The other libraries draw from `Math.random`. */
export function seedRandom() {
  const random = new Random(7);
  const original = Math.random;
  Math.random = () => random.next();
  return () => (Math.random = original);
}

/** Our generators for an imported effect, as a stepper that gives the live particles. */
export function ours({ effect }) {
  const generators = Object.values(effect.components).map(({ config }, seed) => {
    const generator = new ParticleGenerator({
      ...config,
      seed,
      mode: "effect",
      size: undefined,
      textures: [],
      anchor: { x: ORIGIN, y: ORIGIN },
      bounds: { x: 0, y: 0, width: 2 * ORIGIN, height: 2 * ORIGIN },
      container: new PIXI.Container(),
      autoUpdate: false,
    });
    generator.start();
    return generator;
  });
  return {
    step: () => generators.forEach((generator) => generator.update(FRAME_MS)),
    particles: () =>
      generators.flatMap(({ particles }) =>
        particles.map(({ x, y, rotation, alpha, tint, scale }) => ({
          x: x - ORIGIN,
          y: y - ORIGIN,
          rotation,
          alpha,
          tint,
          scale,
        })),
      ),
    stop: () => generators.forEach((generator) => generator.stop({ hard: true })),
  };
}

/** Each measure of a particle, with the difference that is not worth seeing. */
const MEASURES = {
  x: [({ x }) => x, 2],
  y: [({ y }) => y, 2],
  distance: [({ x, y }) => Math.hypot(x, y), 2],
  cosine: [({ rotation }) => Math.cos(rotation), 0.04],
  sine: [({ rotation }) => Math.sin(rotation), 0.04],
  facingOutward: [({ x, y, rotation }) => (x * Math.cos(rotation) + y * Math.sin(rotation)) / (Math.hypot(x, y) + 5), 0.04],
  alpha: [({ alpha }) => alpha, 0.02],
  scaleX: [({ scale }) => scale.x, 0.02],
  scaleY: [({ scale }) => scale.y, 0.02],
  red: [({ tint }) => (tint >> 16) & 255, 4],
  green: [({ tint }) => (tint >> 8) & 255, 4],
  blue: [({ tint }) => tint & 255, 4],
};

function spread(values) {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return { mean, deviation: Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length) };
}

/** Steps both and, at each of `frames`, compares the counts and every measure's mean and deviation, up to sampling error. */
export function expectAlike(mine, theirs, frames, { countSlack = 0.06 } = {}) {
  const differences = [];
  let seen = 0;
  for (let frame = 1; frame <= frames.at(-1); frame++) {
    mine.step();
    theirs.step();
    if (!frames.includes(frame)) continue;
    const [a, b] = [mine.particles(), theirs.particles()];
    seen += b.length;
    if (Math.abs(a.length - b.length) > countSlack * b.length) differences.push(`frame ${frame} count: ${a.length}, ${b.length}`);
    for (const [name, [measure, least]] of a.length && b.length ? Object.entries(MEASURES) : []) {
      const [first, second] = [spread(a.map(measure)), spread(b.map(measure))];
      const slack = least + 0.02 * Math.abs(second.mean) * (least === 2) + (5 * second.deviation) / Math.sqrt(b.length);
      for (const key of ["mean", "deviation"]) {
        if (!(Math.abs(first[key] - second[key]) <= slack))
          differences.push(`frame ${frame} ${name} ${key}: ${first[key]}, ${second[key]}`);
      }
    }
  }
  mine.stop();
  expect(seen).toBeGreaterThan(0);
  expect(differences).toEqual([]);
}
