import { describe, expect, test } from "vitest";
import { AT, ORIGIN, pixelAt, play, reasons, RED, sparks, square, useTable } from "./table";

const ASIDE = { x: 220, y: 100 };
const aside = (config) => sparks({ anchor: ASIDE, velocity: { speed: 0 }, ...config }).components.sparks;
const ray = { type: "beam", origin: ASIDE, target: { x: 280, y: 100 }, walls: true };
const sound = { type: "positionalSound", src: "sounds/chime.wav", ...AT, duration: 100 };

/** For each optional feature that effects use, a component that would use it. */
const USES = {
  "game.time.serverTime": ray,
  "game.user.hasPermission": { type: "ping", origin: ASIDE, size: 20 },
  "canvas.effects": { ...ray, aboveLighting: true },
  "canvas.controls.pings": { type: "ping", origin: ASIDE, size: 20 },
  "canvas.hidden.invalidateMasks": { type: "shake", maxDisplacement: 1, invalidateMasks: true },
  "canvas.performance.mode": aside({}),
  "canvas.grid.getCircle": aside({ area: { shape: "gridCircle", radius: 20 } }),
  "canvas.grid.getCone": aside({ area: { shape: "gridCone", radius: 20, angle: 60 } }),
  "canvas.interface.createScrollingText": { type: "scrollingText", origin: ASIDE, content: "7" },
  "CONFIG.Canvas.polygonBackends.move.create": aside({ pointSourceMask: { type: "move" } }),
  "CONFIG.Canvas.polygonBackends.move.testCollision": ray,
  "foundry.audio.Sound": sound,
  "foundry.audio.AudioTimeout": sound,
};

/** Runs in the page. Foundry's namespaces are frozen, so those on the way are replaced by copies. */
function removeFeature(path) {
  const keys = path.split(".");
  const undo = [];
  const set = (owner, key, value) => {
    const before = Object.getOwnPropertyDescriptor(owner, key);
    undo.unshift(() => (before ? Object.defineProperty(owner, key, before) : delete owner[key]));
    return Object.defineProperty(owner, key, { value, configurable: true })[key];
  };
  const thaw = (owner, key) => (Object.isFrozen(owner[key]) ? set(owner, key, { ...owner[key] }) : owner[key]);
  set(keys.slice(0, -1).reduce(thaw, window), keys.at(-1), undefined);
  window.restoreFeature = () => undo.forEach((step) => step());
}

describe.each([13, 14])("V%i", (version) => {
  const table = useTable(version, ["gm", "player1"]);
  const missing = (client) => client.evaluate(() => VFXToolkit.diagnose().features.filter(({ ok }) => !ok));

  test("every feature is found, and the report is plain data", async () => {
    expect(await table.each(missing)).toEqual([[], []]);
    const report = await table.player1.evaluate(() => JSON.parse(JSON.stringify(VFXToolkit.diagnose())));
    expect(report).toMatchObject({ generation: version, calm: false, budget: expect.any(Object), recent: [] });
    expect(report.features.map(({ name }) => name)).toContain(version === 13 ? "canvas.edges" : "canvas.level.edges");
  });

  test("a missing optional feature is reported, and the rest of an effect still plays", async () => {
    const { gm, player1 } = table;
    await player1.unlockAudio();
    await table.token({ y: 300 });
    for (const [name, user] of Object.entries(USES)) {
      await player1.evaluate(removeFeature, name);
      await play(gm, { components: { ...square().components, user } }, undefined, { name });
      await table.step(100);
      const seen = [await missing(player1), await pixelAt(player1), await reasons(player1, name)];
      await player1.evaluate(() => restoreFeature());
      expect(seen, name).toEqual([[{ name, ok: false, optional: true }], RED, expect.not.arrayContaining(["invalid"])]);
      await gm.evaluate(() => VFXToolkit.stopAll());
    }
  });

  test("a setting that hides something is named", async () => {
    const { gm, player1 } = table;
    const set = async (on) => {
      await player1.evaluate((on) => game.settings.set("vfx-toolkit", "reducedMotion", !on), on);
      await gm.evaluate((on) => game.settings.set("core", "scrollingStatusText", on), on);
      await table.sync();
    };
    const components = { quake: { type: "shake" }, hit: { type: "scrollingText", origin: ORIGIN, content: "7" } };
    await set(false);
    await play(gm, { components }, undefined, { name: "quiet" });
    await table.step(100);
    const [calm, text] = await player1.evaluate(() => VFXToolkit.diagnose().recent);
    await set(true);
    expect(calm).toMatchObject({
      name: "quiet",
      component: "quake",
      reason: "calm",
      message: expect.stringMatching(/reduced motion/),
    });
    expect(text).toMatchObject({ component: "hit", reason: "textOff", message: expect.stringMatching(/settings/) });
  });
});
