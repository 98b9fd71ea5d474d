import { describe, expect, test } from "vitest";
import { openClient, type Client } from "../support";

const viewport = { width: 160, height: 160 };
const failures = ({ results }) =>
  Object.fromEntries(results.flatMap(({ name, state, faults }) => (state === "failed" ? [[name, faults]] : [])));
/** At Foundry's lowest frame cap, so that WebGL in software leaves the processor to the check. */
const check = (gm: Client) =>
  gm.evaluate(() => {
    canvas.app.ticker.maxFPS = 10;
    return VFXToolkit.checkInstallation();
  });

test.each([13, 14] as const)(
  "on V%i all works, nothing is left behind, and the report names nobody",
  { timeout: 120_000 },
  async (version) => {
    const gm = await openClient({ version, viewport, clock: "real" });
    const player = await openClient({ version, world: gm.world, user: "player1", noCanvas: true });
    const sceneId = await gm.createScene({ name: "Crypt" });
    const report = await check(gm);
    const skipped = report.results.filter(({ state }) => state === "skipped").map(({ name }) => name);
    expect([failures(report), skipped, report.ok]).toEqual([{}, version === 13 ? ["levels"] : [], true]);
    expect(await gm.evaluate(() => [canvas.scene.id, game.scenes.size, VFXToolkit.list().length])).toEqual([sceneId, 1, 0]);
    const names = await gm.evaluate(() => [...game.users.map(({ name }) => name), game.world.id, location.host, "Crypt"]);
    expect(names.filter((name) => report.text.includes(name))).toEqual([]);
    expect(await gm.page.locator(".vfx-notice textarea").inputValue()).toBe(report.text);
    expect([gm.errors, gm.warnings, player.errors]).toEqual([[], [], []]);
    await expect(player.evaluate(() => VFXToolkit.checkInstallation())).rejects.toThrow(/Only a GM/);
    await Promise.all([gm.close(), player.close()]);
  },
);

/** Each runs in the GM's page, and breaks what the check of its name tries. */
const BREAKS = {
  features: () => void (game.keybindings.register = undefined),
  lasting() {
    const { call } = Hooks;
    Hooks.call = (hook, ...args) => {
      const [ready, isIt] = [canvas.ready, hook === "canvasReady"];
      if (isIt) canvas.ready = false;
      const result = call.call(Hooks, hook, ...args);
      if (isIt) canvas.ready = ready;
      return result;
    };
  },
  flags: () => void Hooks.on("preUpdateScene", (_scene, changes) => !changes.flags),
  drawing: () => void Hooks.on("canvasReady", () => void (canvas.effects.renderable = false)),
  shaders() {
    const { prototype } = WebGL2RenderingContext;
    const { shaderSource } = prototype;
    prototype.shaderSource = function (shader, source) {
      shaderSource.call(
        this,
        shader,
        source.includes("uCaustics") ? source.replace("void main()", "void main(){discard;}void unused()") : source,
      );
    };
  },
  order: () => void Hooks.on("canvasReady", () => void (canvas.primary.sortChildren = () => (canvas.primary.sortDirty = false))),
  walls: () => void (CONFIG.Canvas.polygonBackends.move.testCollision = () => null),
  roofs: () => void Hooks.on("preCreateTile", (tile) => void tile.updateSource({ "restrictions.weather": false })),
  regions: () => void Hooks.on("preCreateRegion", (region) => void region.updateSource({ behaviors: [] })),
  levels() {
    const { callAll } = Hooks;
    Hooks.callAll = (hook, ...args) => callAll.call(Hooks, hook, ...(hook === "canvasTearDown" ? args.slice(0, 1) : args));
  },
  fog: () => void Hooks.on("canvasReady", () => void (canvas.visibility.renderable = false)),
};

/** Before the module's script: listeners are not told who sent a message. */
function hideSenders() {
  const { on } = game.socket;
  game.socket.on = (channel, listener) =>
    on.call(game.socket, channel, channel.startsWith("module.") ? (data) => listener(data) : listener);
}

describe("it fails where an assumption is broken, and only there", () => {
  test.each([
    [["flags", "shaders", "walls", "roofs", "regions", "levels", "fog"], []],
    // Glows cannot be tried under a roof or in fog where they are not drawn at all.
    [
      ["features", "lasting", "drawing", "order"],
      ["roofs", "fog", "socket"],
    ],
  ])("%s", { timeout: 180_000 }, async (broken, also) => {
    const gm = await openClient({ version: 14, viewport, clock: "real" });
    const player =
      also.includes("socket") &&
      (await openClient({ version: 14, world: gm.world, user: "player1", noCanvas: true, beforeModule: hideSenders }));
    for (const name of broken) await gm.evaluate(`(${String(BREAKS[name]).replace(/^\w+\(\)/, "() =>")})()`);
    const report = await check(gm);
    expect([Object.keys(failures(report)).sort(), report.ok], report.text).toEqual([[...broken, ...also].sort(), false]);
    expect(await gm.evaluate(() => game.scenes.size)).toBe(0);
    await gm.page.setViewportSize({ width: 700, height: 700 });
    await gm.screenshot("checkup-failed");
    await Promise.all([gm.close(), player && player.close()]);
  });
});

test("the GM of a new world is welcomed once, and can throw a fireball from there", async () => {
  const gm = await openClient({ welcome: true, system: "dnd5e", ui: true, viewport: { width: 1000, height: 600 } });
  const player = await openClient({ welcome: true, world: gm.world, user: "player1", noCanvas: true });
  await gm.page.locator(".vfx-notice").waitFor();
  await gm.createScene();
  await gm.screenshot("welcome");
  const offers = gm.page.locator(".vfx-notice button");
  expect(await offers.allInnerTexts()).toEqual([
    "Throw a fireball",
    "Set the weather",
    "Automatic effects",
    "Check this installation",
  ]);
  await offers.first().click();
  await expect.poll(() => gm.evaluate(() => VFXToolkit.list().map(({ name }) => name))).toEqual(["fireball"]);
  await offers.nth(1).click();
  await gm.page.getByRole("switch", { name: "Rain" }).waitFor();
  await gm.reload();
  await gm.sync();
  expect([await gm.page.locator(".vfx-notice").count(), await player.page.locator(".vfx-notice").count(), gm.errors]).toEqual([
    0,
    0,
    [],
  ]);
});
