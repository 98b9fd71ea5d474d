import { afterEach, expect } from "vitest";
import { openClient, Pixels } from "../support";
import { longFrame, only, play, WHITE } from "./helpers";

export const at = { x: 200, y: 150 };
export const sprite = (more = {}) => only({ type: "sprite", position: at, texture: WHITE, ...more });
export const box = (x, y, width, height = width) => ({ x: x - width / 2, y: y - height / 2, width, height });

/** A picture of equal columns; null is clear. */
export function columns(colors, width, height) {
  const pixel = (index) => colors[Math.floor(((index % width) * colors.length) / width)]?.concat(255) ?? [0, 0, 0, 0];
  const data = Buffer.from(Array.from({ length: width * height }, (_, index) => pixel(index)).flat());
  return `data:image/png;base64,${new Pixels(data, width, height, { x: 0, y: 0, width, height }).toPng().toString("base64")}`;
}
export const [red, blue, white] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];

/** Smoothing blurs an edge by a pixel or two. */
export function expectNear(found, wanted, within = 2) {
  expect(found).toBeDefined();
  for (const key in wanted) expect(Math.abs(found[key] - wanted[key]), JSON.stringify(found)).toBeLessThanOrEqual(within);
}

/** A GM's page for one sprite at a time, which is cleared after each test. */
export async function openSpriteStage() {
  const gm = await openClient();
  await gm.createScene();
  afterEach(async () => {
    await gm.evaluate(async () => {
      await window.effect?.cancel();
      for (const type of ["Token", "Tile", "MeasuredTemplate", "Region", "Wall"]) {
        const ids = canvas.scene.getEmbeddedCollection(type).map(({ id }) => id);
        if (ids.length) await canvas.scene.deleteEmbeddedDocuments(type, ids);
      }
      canvas.pan({ x: 200, y: 150, scale: 1 });
    });
    expect([gm.errors.splice(0), gm.warnings.splice(0)]).toEqual([[], []]);
  });

  async function show(more, ms = 20, references = {}) {
    await gm.evaluate(() => window.effect?.cancel());
    await play(gm, sprite(more), references);
    await longFrame(gm, ms);
  }

  return { gm, show, bounds: async (test?) => (await gm.pixels()).bounds(test) };
}
