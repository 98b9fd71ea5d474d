import { afterEach } from "vitest";
import { ParticleGenerator } from "../../src/particles/generator";
import { tearDownAll } from "../../src/runtime/owner";

export const BOUNDS = { x: 0, y: 0, width: 2000, height: 2000 };
export const CENTER = { x: 1000, y: 1000 };

afterEach(tearDownAll);

/** A started effect-mode generator in a container of its own, which only `update` moves. */
export function started(options = {}, start = {}) {
  const defaults = { mode: "effect", seed: 7, bounds: BOUNDS, container: new PIXI.Container(), autoUpdate: false };
  const generator = new ParticleGenerator({ ...defaults, ...options });
  generator.start(start);
  return generator;
}

/** One particle at the centre that lives for ten seconds. */
export function single(options = {}) {
  const generator = started({ area: CENTER, lifetime: 10_000, ...options }, { spawn: 1 });
  return { generator, particle: generator.particles[0] };
}

export function play(generator, ms, fps = 50) {
  const frames = Math.round((ms * fps) / 1000);
  for (let frame = 0; frame < frames; frame++) generator.update(ms / frames);
  return generator;
}

export const positions = (generator) => generator.particles.map(({ x, y }) => ({ x, y }));
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
export const share = (items, test) => items.filter(test).length / items.length;
export const curve = (...values) => values.map((value, index) => ({ time: index / (values.length - 1), value }));
export const texture = (width = 10, height = width) => PIXI.Texture.fromBuffer(new Uint8Array(width * height * 4), width, height);
