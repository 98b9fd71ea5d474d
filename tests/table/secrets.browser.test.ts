import { expect, test } from "vitest";
import { PRESET_GROUPS } from "../../src/library/presets";
import { loaded, play, reasons, stored, useTable } from "./table";

// The presets as players get them, on a dark scene without fog over anything: only the rule can hide them.
const table = useTable(14, ["gm", "player1", "player2"]);

const SCENE = { width: 300, height: 200, grid: { size: 25 }, environment: { darknessLevel: 1 } };
const [CASTER, VICTIM] = [
  { x: 25, y: 75 },
  { x: 225, y: 75 },
];
const AROUND_CASTER = { x: 0, y: 50, width: 75, height: 75 };
const AROUND_VICTIM = { x: 200, y: 50, width: 75, height: 75 };

async function setScene(data = {}) {
  table.sceneId = await table.gm.createScene({ ...SCENE, ...data });
  await table.each((client) => client.viewScene(table.sceneId));
}

async function update(uuid, changes) {
  await table.gm.evaluate(async ([uuid, changes]) => void (await fromUuidSync(uuid).update(changes)), [uuid, changes]);
  await table.sync();
}

/** Steps a client, and tells for each area whether it was ever lit. */
async function watch(client, areas, frames = 10, frameMS = 150) {
  await table.sync();
  await loaded(client);
  const lit = areas.map(() => false);
  for (let frame = 0; frame < frames; frame++) {
    await client.step(frameMS, { frameMS: 75 });
    const points = (await client.pixels()).points((rgb) => Math.max(...rgb) > 4);
    areas.forEach(({ x, y, width, height }, index) => {
      lit[index] ||= points.some((at) => at.x >= x && at.x < x + width && at.y >= y && at.y < y + height);
    });
  }
  return lit;
}

const EVERYWHERE = { x: 0, y: 0, width: 300, height: 200 };
const isLit = async (client, frames = 2) => (await watch(client, [EVERYWHERE], frames))[0];
const stopAll = () => table.gm.evaluate(() => VFXToolkit.stopAll());

test("no preset marks a hidden token, though the GM sees it", async () => {
  await setScene();
  const references = {
    origin: await table.token({ ...CASTER, hidden: true }),
    target: await table.token({ ...VICTIM, hidden: true }),
  };
  const all = [...PRESET_GROUPS.impact, ...PRESET_GROUPS.attack, ...PRESET_GROUPS.aura];
  for (const name of all) await play(table.gm, name, references);
  expect([await isLit(table.player1, 20), await isLit(table.gm)]).toEqual([false, true]);
  expect(await table.player1.evaluate(() => events.filter(([hook]) => hook === "effectStart").length)).toBe(all.length);
});

test.each(PRESET_GROUPS.attack)("%s shows only at the end that a player can see", async (name) => {
  const { gm, player1 } = table;
  await setScene();
  const [origin, target] = [await table.token({ ...CASTER, hidden: true }), await table.token(VICTIM)];
  await play(gm, name, { origin, target });
  expect(await watch(player1, [AROUND_CASTER, AROUND_VICTIM], 12)).toEqual([false, true]);
  await stopAll();
  await update(origin, { hidden: false });
  await update(target, { hidden: true });
  await play(gm, name, { origin, target });
  // Beyond its wind-up, nothing even points the way.
  expect(await watch(player1, [{ x: 90, y: 0, width: 210, height: 200 }], 12)).toEqual([false]);
});

test("a lasting torch behind a door shows while the door is open, and `reveal` overrides that", async () => {
  const { gm, player1, player2 } = table;
  await setScene({ tokenVision: true });
  await table.token({ ...CASTER, sight: { enabled: true } });
  const target = await table.token(VICTIM);
  const [door] = await gm.create("Wall", { c: [150, 0, 150, 200], door: 1 });
  const setDoor = (ds) => update(`Scene.${table.sceneId}.Wall.${door}`, { ds });
  const removeFog = (client) => client.evaluate(() => void (canvas.visibility.renderable = false));
  await Promise.all([player1, player2].map(removeFog));
  await play(gm, "torch", { target }, { persist: true });
  expect([await isLit(gm), await isLit(player1), await reasons(player1, "torch")]).toEqual([
    true,
    false,
    expect.arrayContaining(["secret"]),
  ]);
  await setDoor(1);
  expect(await isLit(player1, 1)).toBe(true);
  await setDoor(0);
  expect(await watch(player1, [EVERYWHERE], 1, 16)).toEqual([false]);
  await player2.reload();
  await player2.viewScene(table.sceneId);
  await removeFog(player2);
  expect(await isLit(player2)).toBe(false);
  await play(gm, "torch", { target }, { persist: true, reveal: true });
  expect([await isLit(player1), await isLit(player2), Object.keys(await stored(gm)).length]).toEqual([true, true, 1]);
});

test("a token on a level out of view is unseen: its attack still lands, and its aura comes and goes with it", async () => {
  const { gm, player1 } = table;
  await setScene();
  const [level] = await gm.create("Level", { name: "Roof", elevation: { bottom: 20, top: 40 } });
  const [UP, DOWN] = [
    { level, elevation: 20 },
    { level: "defaultLevel0000", elevation: 0 },
  ];
  const [origin, target] = [await table.token({ ...CASTER, ...UP }), await table.token(VICTIM)];
  await play(gm, "fireball", { origin, target });
  expect(await watch(player1, [AROUND_CASTER, AROUND_VICTIM], 12)).toEqual([false, true]);
  await stopAll();
  await play(gm, "shield", { target: origin }, { persist: true });
  expect(await isLit(player1, 8)).toBe(false);
  await update(origin, DOWN);
  expect(await isLit(player1)).toBe(true);
  await update(origin, UP);
  expect(await isLit(player1, 1)).toBe(false);
  await update(origin, DOWN);
  await player1.step(6000, { frameMS: 100 });
  expect(await isLit(player1, 1)).toBe(true);
});

test("Foundry is asked about a token's visibility once a frame, however many layers mark it", async () => {
  const { gm, player1 } = table;
  await setScene();
  const target = await table.token(VICTIM);
  for (const name of PRESET_GROUPS.aura) await play(gm, name, { target });
  await table.step(40);
  await player1.evaluate((uuid) => {
    window.reads = 0;
    Object.defineProperty(fromUuidSync(uuid).object, "isVisible", { get: () => ++window.reads > 0 });
  }, target);
  await player1.step(100, { frameMS: 20 });
  expect(await player1.evaluate(() => reads)).toBe(5);
});
