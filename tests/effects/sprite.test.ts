import fc from "fast-check";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { inspectEffect } from "../../src/effects";
import { spriteEntries } from "../../src/effects/sprite/options";
import { Reel } from "../../src/effects/sprite/reel";
import { Tweens } from "../../src/effects/sprite/tweens";

const parsed = (data) => v.parse(v.object(spriteEntries), data);
const problems = (data) =>
  inspectEffect({ components: { it: { type: "sprite", position: { x: 0, y: 0 }, ...data } } }).problems.map(
    ({ message }) => message,
  );

function valuesOf(tweens, times, { base = 0, length = Infinity, unit = 1, calm = false } = {}) {
  const all = new Tweens(parsed({ tweens }).tweens, unit, calm);
  return times.map((time) => (all.setTime(time, length - time), all.value([tweens].flat()[0].property, base)));
}

describe("tweens", () => {
  test("add up, and keep their last value", () => {
    const there = { property: "x", to: 10, duration: 100 };
    expect(valuesOf([there, { ...there, to: -4, delay: 200 }], [0, 50, 150, 250, 900], { base: 1 })).toEqual([1, 6, 11, 9, 7]);
  });

  test("of lengths are in the component's units, and of scales are not", () => {
    expect(valuesOf({ property: "frame.x", to: 1 }, [1000], { unit: 100 })).toEqual([100]);
    expect(valuesOf({ property: "scaleX", to: 3 }, [1000], { unit: 100, base: 2 })).toEqual([6]);
  });

  test("go round, or there and back, for a number of rounds", () => {
    const loop = { property: "y", from: 0, to: 10, duration: 100 };
    expect(valuesOf({ ...loop, loop: true }, [50, 120, 1070]).map(Math.round)).toEqual([5, 2, 7]);
    expect(valuesOf({ ...loop, loop: 2, pingPong: true }, [100, 180, 300, 400, 450]).map(Math.round)).toEqual([10, 2, 10, 0, 0]);
  });

  test("that set a value go from or to the sprite's own", () => {
    const turn = { property: "frame.rotation", mode: "set", duration: 100 };
    const both = [
      { ...turn, from: 90, delay: 50, hold: true },
      { ...turn, to: -90, fromEnd: true },
    ];
    expect(valuesOf(both, [0, 100, 500, 950, 1000], { base: 10, length: 1000 })).toEqual([90, 50, 10, -40, -90]);
  });

  test("flash less than three times a second in calm mode", () => {
    const blink = fc.record({ duration: fc.nat(500), pingPong: fc.boolean(), values: fc.constantFrom([0, 1], [0, 1, 0, 1, 0]) });
    const times = Array.from({ length: 400 }, (_, step) => step * 10);
    const staysCalm = (tween) => {
      const values = valuesOf({ property: "alpha", loop: true, ...tween }, times, { base: 1, calm: true });
      expect(values.filter((value, at) => value > 0.5 && values[at - 1] <= 0.5).length).toBeLessThan(12);
    };
    fc.assert(fc.property(blink, staysCalm), { seed: 1, numRuns: 40 });
  });
});

test("a video's cut lies within its file, whatever the trim", () => {
  const ms = fc.nat(5000);
  const data = fc.record({
    trim: fc.record({ start: ms, end: ms, to: ms }, { requiredKeys: [] }),
    loop: fc.boolean(),
    repeatDelay: ms,
  });
  const isWithin = (given, time) => {
    const reel = new Reel(parsed(given), 3000);
    const { cut, position } = reel.at(time);
    expect(0 <= cut.from && cut.from <= cut.to && cut.to <= 3000 && position >= cut.from && reel.length >= 0).toBe(true);
  };
  fc.assert(fc.property(data, fc.nat(100_000), isWithin), { seed: 1, numRuns: 200 });
});

test.each([
  [{ filters: { type: "bloom" } }, /filters.*colorMatrix, glow, blur or noise/],
  [{ filters: [{ type: "Glow", distance: 900 }] }, /filters\[0\]\.distance.*0 to 200/],
  [{ tweens: [{ property: "position.x" }] }, /property.*"frame.rotation"/],
  [{ tweens: [{ property: "x", ease: "easeOutCubik" }] }, /ease.*"outCubic"/],
  [{ copy: { x: 1, y: 2 } }, /copy.*a token or a tile/],
  [{ mask: { x: 1, y: 2 } }, /mask.*a token, a tile, a template/],
  [{ texture: [] }, /texture/],
  [{ texture: {} }, /texture/],
  [{ rate: 0 }, /rate.*16/],
])("%j is refused by name", (data, message) => {
  expect(problems(data).join()).toMatch(message);
});
