import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CanvasShakeEffect } from "../../src/feedback/canvas-shake-effect";
import { SmoothNoise } from "../../src/feedback/smooth-noise";
import { runningCount, tearDownAll } from "../../src/runtime/owner";
import { warningsOf } from "../support/warnings";

const REST = [100.5, 40];

function setUp() {
  const target = new PIXI.Container();
  target.position.set(...REST);
  const ticker = new PIXI.Ticker();
  ticker.update(0);
  ticker.lastTime = 0;
  const step = (ms, frameMS = 10) => {
    for (let left = ms; left > 0; left -= frameMS) ticker.update(ticker.lastTime + Math.min(left, frameMS));
    return [target.x, target.y];
  };
  const shake = (options = {}) => new CanvasShakeEffect({ target, ticker, duration: 1000, seed: 4, ...options });
  return { target, ticker, step, shake };
}

const away = ([x, y]) => Math.max(Math.abs(x - REST[0]), Math.abs(y - REST[1]));

describe("CanvasShakeEffect", () => {
  test("decays linearly and returns exactly", async () => {
    const { step, shake, ticker } = setUp();
    const effect = shake();
    const done = effect.play();
    expect(effect.play()).toBe(done);
    const shares = Array.from({ length: 99 }, (_, frame) => away(step(10)) / (35 * (1 - (frame + 1) / 100)));
    expect(Math.max(...shares)).toBeLessThanOrEqual(1);
    expect(Math.max(...shares.slice(0, 30))).toBeGreaterThan(0.6);
    expect(Math.max(...shares.slice(70))).toBeGreaterThan(0.6);
    expect(step(10)).toEqual(REST);
    await done;
    expect([effect.playing, ticker.count, runningCount()]).toEqual([false, 0, 0]);
  });

  test("moves alike for one seed at any frame rate", () => {
    const after = (frameMS, seed) => {
      const { step, shake } = setUp();
      shake({ seed }).play();
      return step(400, frameMS);
    };
    expect(after(5, 1)).toEqual(after(100, 1));
    expect(after(5, 1)).not.toEqual(after(5, 2));
    tearDownAll();
  });

  test("is slower with more smoothness", () => {
    const travelled = (smoothness) => {
      const { step, shake } = setUp();
      shake({ smoothness }).play();
      const xs = Array.from({ length: 100 }, () => step(10)[0]);
      return xs.slice(1).reduce((sum, x, index) => sum + Math.abs(x - xs[index]), 0);
    };
    expect(travelled(0)).toBeGreaterThan(3 * travelled(1));
  });

  test("blends into a newer shake within 150 ms", async () => {
    const [taken, alone] = [setUp(), setUp()];
    const first = taken.shake().play();
    const before = taken.step(200);
    for (const { shake } of [taken, alone]) shake({ seed: 8, maxDisplacement: 200 }).play();
    await first;
    expect(Math.abs(taken.step(1)[0] - before[0])).toBeLessThan(2);
    expect(taken.step(149)).toEqual(alone.step(150).map((at) => expect.closeTo(at)));
    expect([taken.step(850), alone.step(850)]).toEqual([REST, REST]);
  });

  test("eases back from what a short takeover leaves", () => {
    const { step, shake } = setUp();
    shake({ maxDisplacement: 200 }).play();
    step(100);
    shake({ duration: 20, returnSpeed: 0.5 }).play();
    const left = away(step(20));
    expect(away(step(50)) / left).toBeCloseTo(0.125);
    expect(step(500)).toEqual(REST);
  });

  test("keeps moves from outside, whether added or assigned", () => {
    const { target, step, shake } = setUp();
    shake().play();
    step(200);
    target.x += 30;
    target.y = 500;
    expect(step(800)).toEqual([130.5, 500]);
  });

  test("snaps back on stop, unless told not to", () => {
    const { target, step, shake } = setUp();
    const effect = shake();
    effect.play();
    const shaken = step(100);
    effect.stop({ snap: false, release: false });
    expect(step(100)).toEqual(shaken);
    effect.play();
    step(100);
    effect.stop();
    expect([target.x, target.y]).toEqual(REST);
  });

  test("ends for a destroyed target, a scene change, and with nothing to do", async () => {
    const [destroyed, tornDown] = [setUp(), setUp()];
    const endings = [destroyed.shake().play(), tornDown.shake().play()];
    destroyed.target.destroy();
    destroyed.ticker.update(10);
    await endings[0];
    tornDown.step(50);
    tearDownAll();
    await endings[1];
    for (const options of [{ duration: 0 }, { maxDisplacement: 0 }]) await tornDown.shake(options).play();
    expect(tornDown.step(50)).toEqual(REST);
  });

  test("names a bad option", () => {
    expect(warningsOf(() => new CanvasShakeEffect({ smoothness: 2 }))).toMatch(/"smoothness" takes a number from 0 to 1/);
    expect(new CanvasShakeEffect({ smoothness: 2 }).smoothness).toBe(1);
  });
});

describe("SmoothNoise", () => {
  test("is seeded, continuous and within its amplitude", () => {
    fc.assert(
      fc.property(fc.integer(), fc.double({ min: -1e6, max: 1e6, noNaN: true }), (seed, x) => {
        const [noise, twin] = [0, 1].map(() => new SmoothNoise({ seed, amplitude: 3, scale: 2 }));
        const value = noise.generate(x);
        return value >= 0 && value <= 3 && value === twin.generate(x) && Math.abs(noise.generate(x + 0.001) - value) < 0.01;
      }),
      { seed: 11 },
    );
  });

  test("needs a power of two of references", () => {
    expect(warningsOf(() => new SmoothNoise({ maxReferences: 100 }))).toMatch(/"maxReferences" takes a power of two/);
  });
});
