import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BUILT_IN_TEXTURES, builtInFrames } from "../../src/library/textures";
import { ATLAS_SIZE, drawAtlas } from "../../src/library/textures/atlas";

const { pixels, frames } = drawAtlas();

function alphas({ x, y, width, height }) {
  return Array.from(
    { length: width * height },
    (_, at) => pixels[((y + Math.floor(at / width)) * ATLAS_SIZE + x + (at % width)) * 4 + 3],
  );
}

const grown = ({ x, y, width, height }, by) => ({ x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by });
const sum = (values) => values.reduce((total, value) => total + value, 0);

test("the manual lists every texture with its number of shapes", () => {
  const [, section] = readFileSync("docs/presets.md", "utf8").split("| Kind");
  const listed = [...section.split("\n\n")[0].matchAll(/`(\w+)`(?: \((\d))?/g)].map(([, name, count = 1]) => [
    name,
    Number(count),
  ]);
  expect(Object.fromEntries(listed)).toEqual(
    Object.fromEntries(BUILT_IN_TEXTURES.map((name) => [name, builtInFrames(name).length])),
  );
});

test.each(frames)("$name at $x, $y is drawn, is not cut off, and cannot bleed", (frame) => {
  const outer = grown(frame, 4);
  expect(Math.min(outer.x, outer.y)).toBeGreaterThanOrEqual(0);
  expect(Math.max(outer.x + outer.width, outer.y + outer.height)).toBeLessThanOrEqual(ATLAS_SIZE);
  const own = alphas(frame);
  expect(own.filter((alpha) => alpha > 128).length).toBeGreaterThan(own.length / 50);
  expect(sum(alphas(outer))).toBe(sum(own));
  const edge = (sum(own) - sum(alphas(grown(frame, -1)))) / (2 * (frame.width + frame.height));
  expect(edge).toBeLessThan(12);
});

test("no two frames are alike", () => {
  expect(new Set(frames.map((frame) => alphas(frame).join())).size).toBe(frames.length);
});

test("the atlas is grey and premultiplied, so that any tint and blend mode suits it", () => {
  const isWrong = (alpha, at) =>
    at % 4 === 3 && (pixels[at - 1] > alpha || pixels[at - 1] !== pixels[at - 2] || pixels[at - 1] !== pixels[at - 3]);
  expect(pixels.findIndex(isWrong)).toBe(-1);
});

test("all frames share one image, which is made again after a script destroys it", () => {
  const sources = new Set(BUILT_IN_TEXTURES.flatMap((name) => builtInFrames(name).map((frame) => frame.baseTexture)));
  expect(sources.size).toBe(1);
  builtInFrames("glow")[0].destroy(true);
  for (const name of ["glow", "smoke"]) expect(builtInFrames(name).every((frame) => frame.baseTexture.valid)).toBe(true);
});

test.each(["sprak", "constructor", ""])('there is no texture "%s"', (name) => {
  expect(builtInFrames(name)).toBeUndefined();
});
