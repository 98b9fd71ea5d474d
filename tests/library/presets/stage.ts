import { afterEach, beforeEach, expect } from "vitest";
import { openClient, type ClientOptions, type Pixels } from "../../support";

/** The screen shows 12 by 8 grid spaces from the scene's corner, whatever the grid. */
export const VIEW = { width: 12, height: 8 };

export const light = ({ data }: Pixels) => data.reduce((sum, value, at) => (at % 4 === 3 ? sum : sum + value), 0);
export const total = (frames: Pixels[], measure = light) => frames.reduce((sum, frame) => sum + measure(frame), 0);

/** From 0 for the same pictures to 1 for pictures that share nothing. */
export function difference(some: Pixels[], others: Pixels[]) {
  const apart = ({ data }, index) => data.reduce((sum, value, at) => sum + Math.abs(value - others[index].data[at]), 0);
  return some.map(apart).reduce((sum, part) => sum + part) / (total(some) + total(others));
}

/** A client on a black scene, which must end each test with a clean console. */
export async function openStage({ pixelsPerSpace = 20, ...options }: ClientOptions & { pixelsPerSpace?: number } = {}) {
  const viewport = { width: VIEW.width * pixelsPerSpace, height: VIEW.height * pixelsPerSpace };
  const client = await openClient({ viewport, ...options });
  // Long manual frames would count as lateness, and thin the particles out.
  await client.evaluate(() => game.settings.set("vfx-toolkit", "adaptiveQuality", false));
  const scenes = new Map<string, string>();
  let [grid, viewed] = [100, ""];

  const stage = {
    client,
    /** A point, from grid spaces. */
    at: (x, y) => ({ x: x * grid, y: y * grid }),

    /** Views a scene, which is made once. Its size and its walls are in grid spaces. */
    async view({ size = 100, width = 20, height = 20, walls = [] } = {}) {
      const key = JSON.stringify([size, width, height, walls]);
      if (key === viewed) return;
      [grid, viewed] = [size, key];
      const data = {
        width: width * size,
        height: height * size,
        grid: { size },
        walls: walls.map((c) => ({ c: c.map((end) => end * size) })),
      };
      if (scenes.has(key)) await client.viewScene(scenes.get(key));
      else scenes.set(key, await client.createScene(data));
      await stage.lookAt(VIEW.width / 2, VIEW.height / 2);
    },

    async lookAt(x, y, zoom = 1) {
      await client.evaluate((to) => canvas.pan(to), { ...stage.at(x, y), scale: (zoom * pixelsPerSpace) / grid });
    },

    /** Plays a preset as `window.handle`, by default from (3, 4) to (8, 4). */
    async play(name, references = {}) {
      await client.evaluate(
        async ({ name, references }) => {
          const handle = (window.handle = await VFXToolkit.play(name, references, { seed: 3, local: true }));
          void handle.finished.then((result) => (handle.result = result));
          await new Promise((resolve) => setTimeout(resolve));
        },
        { name, references: { origin: stage.at(3, 4), target: stage.at(8, 4), ...references } },
      );
    },

    step: (ms) => client.step(ms, { frameMS: 50 }),
    /** What `finished` gave, or undefined while it plays. */
    result: () => client.evaluate(() => handle.result),
    cancel: () => client.evaluate(() => window.handle?.cancel()),

    /** The screen at each of a preset's moments. */
    async film({ name, moments }, references = {}) {
      await stage.play(name, references);
      const frames: Pixels[] = [];
      for (const [index, moment] of moments.entries()) {
        await stage.step(moment - (moments[index - 1] ?? 0));
        frames.push(await client.pixels());
      }
      await stage.cancel();
      return frames;
    },
  };

  beforeEach(async () => {
    if (!viewed) await stage.view();
  });
  afterEach(async () => {
    await stage.cancel();
    expect([...client.errors.splice(0), ...client.warnings.splice(0)]).toEqual([]);
  });
  return stage;
}
