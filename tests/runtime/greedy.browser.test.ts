import { expect, test } from "vitest";
import { AT, names, play, reasons, sparks, square, storedNames, pixelAt, RED, BLACK, useTable } from "../table/table";

const table = useTable(13, ["gm", "player1"]);

const many = (count, component) => ({ components: { ...Array(count).fill(component) } });
const generators = (count, config) => many(count, { type: "particleGenerator", config: { anchor: AT, ...config } });
const FLOOD = generators(8, { count: 1e6, spawnRate: 1e9, lifetime: 1, debug: true });
const PREWARM = generators(20, { count: 1e6, spawnRate: 1e9, lifetime: 4000, prewarm: 1e6, debug: true });

/** The attempts that the generators of the GM's latest effect have made so far. */
const attempts = () =>
  table.gm.evaluate(() =>
    Object.values([...effects].at(-1).components).reduce((sum, { generator }) => sum + generator.debugStats.spawnAttempts, 0),
  );

test.each([
  ["a flood of births", FLOOD],
  ["an endless prewarm", PREWARM],
])("%s makes a bounded number of attempts, and the GM is told", async (name, effect) => {
  await play(table.player1, effect, {}, { name });
  await table.step(20);
  const first = await attempts();
  await table.step(100);
  expect([first > 0, first < 800_000, (await attempts()) - first < 5 * 50_000]).toEqual([true, true, true]);
  expect(await reasons(table.gm, name)).toEqual(["overBudget"]);
});

test.each(["gm", "player1"])("an honest effect keeps its particles beside a greedy one of the %s", async (sender) => {
  await table.gm.evaluate(() => game.settings.set("vfx-toolkit", "particleBudget", 5000).then(() => 0));
  const places = async () => {
    await play(table.gm, sparks({ count: 900, spawnRate: 1500, initial: 0.5 }), { origin: AT }, { seed: 4 });
    await table.step(200);
    return table.gm.evaluate(() => [...effects].at(-1).components.sparks.generator.particles.map(({ x, y }) => [x, y]));
  };
  const alone = await places();
  await play(table[sender], generators(40, { count: 1e6, spawnRate: 1e9, lifetime: [1, 300] }), {});
  await table.step(40);
  expect([alone.length > 700, await places()]).toEqual([true, alone]);
  await table.gm.evaluate(() => game.settings.set("vfx-toolkit", "particleBudget", 0).then(() => 0));
});

test("particles that each cover the screen are drawn only in part, and a sprite beside them still shows", async () => {
  await play(table.player1, generators(1, { count: 20_000, initial: 1, size: 1e5, alpha: 0.001 }), {});
  await play(table.gm, square());
  await table.step(20);
  const quads = await table.gm.evaluate(() => {
    const { gl } = canvas.app.renderer;
    let indices = 0;
    gl.drawElements = (...args) => ((indices += args[1]), WebGL2RenderingContext.prototype.drawElements.apply(gl, args));
    canvas.app.render();
    delete gl.drawElements;
    return indices / 6;
  });
  // An eighth of 64 screens of half a million pixels, in a window of 300 × 200.
  expect(quads).toEqual(expect.closeTo(67, -1));
  expect((await pixelAt(table.gm))[0]).toBeGreaterThan(230);
});

test("more sub-emitters than a frame can keep going are refused by name, before anything is sent", async () => {
  const nested = (depth) => (depth ? { subEmitters: Array(4).fill({ config: nested(depth - 1) }) } : {});
  await expect(play(table.player1, generators(13, nested(3)), {})).rejects.toThrow(/"components.12".*more than 1024/);
  await table.sync();
  expect(await names(table.gm)).toEqual([]);
});

test("so are outlines that would take seconds to cut, though one reference stands for them all", async () => {
  const scribble = { type: "polygon", points: Array.from({ length: 800 }, (_, at) => (at * at * 7919) % 1009) };
  const areas = (count) => many(count, { type: "area", area: { reference: "scribble" }, walls: "move" });
  await expect(play(table.player1, areas(200), { scribble })).rejects.toThrow(/"components.3".*simpler outlines/);
});

/** Runs in the page. A "slow" component makes each frame, or its start, seem to take seconds. */
function registerSlow() {
  const now = performance.now.bind(performance);
  let lostMS = 0;
  performance.now = () => now() + lostMS;
  const { VFXComponent, registry } = VFXToolkit;
  registry.components.slow = class extends VFXComponent {
    static TYPE = "slow";
    static isEndless = () => true;
    _attach() {
      window.storedAtStart = { ...localStorage };
    }
    _update() {
      lostMS += this.data.frameMS;
    }
  };
}
const slow = (frameMS) => ({ components: { ...square({ loop: true }).components, slow: { type: "slow", frameMS } } });

test("an effect that stalls a client is dropped there alone, and stays out after a reload", async () => {
  const { gm, player1: player } = table;
  await gm.evaluate(registerSlow);
  await play(gm, slow(800), { origin: AT }, { name: "stall", persist: true });
  await table.step(20);
  expect(await pixelAt(gm)).toEqual(RED);
  await table.step(80);
  expect([await pixelAt(gm), await pixelAt(player), await reasons(gm, "stall")]).toEqual([BLACK, RED, ["stalled"]]);

  // This one is frozen in its start when the tab is closed.
  await play(gm, slow(0), { origin: AT }, { name: "frozen", persist: true });
  await table.step(20);
  await gm.evaluate(() => Object.assign(window, { frozen: storedAtStart }).length);
  await play(gm, square({ loop: true }), { origin: { x: 200, y: 100 } }, { name: "honest", persist: true });
  await table.step(20);
  await gm.evaluate(() => void Object.assign(localStorage, frozen));
  await gm.reload();
  await gm.viewScene();
  await table.step(20);
  expect([await reasons(gm, "stall"), await reasons(gm, "frozen")]).toEqual([["stalled"], ["stalled"]]);
  expect([await pixelAt(gm), await pixelAt(gm, { x: 200, y: 100 })]).toEqual([BLACK, RED]);
  expect((await names(gm)).sort()).toEqual((await storedNames(gm)).sort());
});
