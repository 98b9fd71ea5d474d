import { expect, test } from "vitest";
import { AdaptiveLimit } from "../../src/runtime/adaptive-limit";

const WANTED = 50_000;

/** A device on a 60 Hz display that holds its frame rate up to `capacity` particles. Returns what it showed each second. */
function play(adaptive, seconds, capacity, maxFPS = 60) {
  const shownEachSecond = [];
  for (let time = 0; time < seconds * 1000;) {
    const shown = Math.min(WANTED, adaptive.limit);
    const elapsedMS = Math.max(Math.ceil(60 / maxFPS), Math.ceil(shown / capacity)) * (1000 / 60);
    adaptive.noteFrame({ elapsedMS, maxFPS }, WANTED, shown);
    shownEachSecond[Math.floor((time += elapsedMS) / 1000)] = shown;
  }
  return shownEachSecond;
}

test("late frames thin particles out within seconds, and the limit then settles", () => {
  const shown = play(new AdaptiveLimit(1000), 300, 12_000);
  expect(shown[5]).toBeLessThanOrEqual(12_000);
  const settled = shown.slice(100);
  expect(Math.min(...settled)).toBeGreaterThan(9000);
  // One small try a minute, and the way back.
  expect(settled.filter((count, index) => index && count !== settled[index - 1]).length).toBeLessThanOrEqual(8);
});

test("it recovers fully once frames are on time", () => {
  const adaptive = new AdaptiveLimit(1000);
  play(adaptive, 10, 12_000);
  expect(play(adaptive, 60, Infinity).at(-1)).toBe(WANTED);
});

test.each([10, 25, 30, 50])("a frame cap of %d is not lateness", (maxFPS) => {
  expect(new Set(play(new AdaptiveLimit(1000), 20, Infinity, maxFPS))).toEqual(new Set([WANTED]));
});

test("a single hitch or a hidden tab changes nothing", () => {
  const adaptive = new AdaptiveLimit(1000);
  for (const elapsedMS of [900, 60_000]) {
    adaptive.noteFrame({ elapsedMS, maxFPS: 60 }, WANTED, WANTED);
    expect(play(adaptive, 2, Infinity).at(-1)).toBe(WANTED);
  }
});
