import { expect, test } from "vitest";
import { CENTER, curve, play, single, started, texture } from "./helpers";

/** What a field is at some ages within a life of one second. */
function over(ages, options, read) {
  const { generator, particle } = single({ lifetime: 1000, ...options });
  return ages.map((age) => {
    generator.update(age - particle.elapsedTime);
    return Number(read(particle).toFixed(3));
  });
}

test("fades are milliseconds from 1 up and shares below it", () => {
  const alphas = (fade) => over([0, 100, 200, 600, 900], { alpha: 0.8, fade }, ({ alpha }) => alpha);
  expect(alphas({ in: 200, out: 400 })).toEqual([0, 0.4, 0.8, 0.8, 0.2]);
  expect(alphas({ in: 0.2, out: 0.4 })).toEqual([0, 0.4, 0.8, 0.8, 0.2]);
  expect(alphas({ in: 1000, out: 1000 })).toEqual([0, 0.08, 0.16, 0.32, 0.08]);
});

test("a curve multiplies the drawn number, smoothly, in steps or eased", () => {
  const scales = (scale) => over([0, 250, 500, 750], { scale }, (particle) => particle.scale.x);
  expect(scales({ min: 2, max: 2, curve: curve(0, 1, 0) })).toEqual([0, 1, 2, 1]);
  expect(scales({ curve: curve(1, 3, 5), step: true })).toEqual([1, 1, 3, 3]);
  expect(scales({ start: 0, end: 16, easing: "inQuad" })).toEqual([0, 1, 4, 9]);
  expect(scales({ fn: ({ time }) => 1 + time })).toEqual([1, 1.25, 1.5, 1.75]);
});

test("alpha takes curves and functions, times the fade", () => {
  expect(over([100, 500], { alpha: { curve: curve(1, 0) }, fade: { in: 200 } }, ({ alpha }) => alpha)).toEqual([0.45, 0.5]);
  expect(over([100, 500], { alpha: { fn: () => 0.5 }, fade: { in: 200 } }, ({ alpha }) => alpha)).toEqual([0.25, 0.5]);
});

test("x and y scale apart", () => {
  const { generator, particle } = single({ lifetime: 1000, scale: { x: { start: 1, end: 3 }, y: 0.5 } });
  generator.update(500);
  expect([particle.scale.x, particle.scale.y]).toEqual([2, 0.5]);
});

test("tint blends by channel, picks from a list, or asks a function", () => {
  const tints = (tint) => over([0, 500], { tint }, (particle) => particle.tint);
  expect(tints({ curve: curve("#ff0000", 0x0000ff) })).toEqual([0xff0000, 0x800080]);
  expect(tints({ fn: ({ time }) => (time ? "lime" : 0x123456) })).toEqual([0x123456, 0x00ff00]);
  const picked = started({ area: CENTER, tint: ["red", "blue"] }, { spawn: 50 }).particles.map(({ tint }) => tint);
  expect(new Set(picked)).toEqual(new Set([0xff0000, 0x0000ff]));
});

test("size is a width whatever the texture's", () => {
  const { particles } = started(
    { area: CENTER, textures: [texture(8), texture(64, 32)], units: "grid", size: 0.5, scale: 2 },
    { spawn: 20 },
  );
  expect(new Set(particles.map((p) => `${p.scale.x * p.texture.width} × ${p.height}`))).toEqual(
    new Set(["100 × 100", "100 × 50"]),
  );
});

test("stretch aligns and lengthens by the speed", () => {
  for (const size of [undefined, 10]) {
    const { generator, particle } = single({ textures: [texture(10)], size, velocity: { y: 400 }, stretch: 0.05 });
    play(generator, 100);
    expect([particle.width, particle.height, particle.rotation]).toEqual([expect.closeTo(30), 10, expect.closeTo(Math.PI / 2)]);
  }
});

test("a flip-book plays a list of textures, or the cells of a sheet", () => {
  const textures = [1, 2, 3, 4].map((width) => texture(width));
  const ages = [0, 300, 600, 990];
  const widths = (flipbook) => over(ages, { textures, flipbook }, (particle) => particle.texture.width);
  expect(widths(true)).toEqual([1, 2, 3, 4]);
  expect(widths({ fps: 10 })).toEqual([1, 4, 3, 2]);
  expect(widths({ fps: 10, loop: false })).toEqual([1, 4, 4, 4]);
  const cell = ({ texture: { frame } }) => frame.x + frame.y * 100;
  expect(over(ages, { textures: [texture(20)], flipbook: { columns: 2, rows: 2 } }, cell)).toEqual([0, 10, 1000, 1010]);
});

test("a spawn may force a texture", () => {
  const [usual, special] = [texture(), texture()];
  const generator = started({ area: CENTER, textures: [usual] });
  expect(generator.spawnParticle({ texture: special }).texture).toBe(special);
  expect(generator.spawnParticle().texture).toBe(usual);
  expect(generator.textures).toEqual([usual]);
});

test("debug tints by palette, by texture or at random", () => {
  const tints = (tint) =>
    new Set(
      started({ area: CENTER, textures: [texture(), texture()], debug: { tint } }, { spawn: 40 }).particles.map((p) => p.tint),
    );
  expect(tints({ mode: "palette", palette: [1, 2, 3] })).toEqual(new Set([1, 2, 3]));
  expect([tints({ mode: "byTexture" }).size, tints(true).size]).toEqual([2, 40]);
});
