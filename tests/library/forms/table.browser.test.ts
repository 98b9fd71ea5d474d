import { describe, expect, test } from "vitest";
import { PRESET_GROUPS } from "../../../src/library/presets";
import { isRed, RED, update } from "../../effects/helpers";
import { loaded, play, useTable } from "../../table/table";
import { FILMED, formOf, FORMS, RANGED, SAMPLE } from "./combinations";

const table = useTable(14, ["gm", "player1"]);
const SCENE = { width: 300, height: 200, grid: { size: 25 } };

async function setScene(origin = {}, target = {}) {
  table.sceneId = await table.gm.createScene(SCENE);
  await table.each(async (client) => {
    await client.viewScene(table.sceneId);
    await client.evaluate(() => game.settings.set("vfx-toolkit", "adaptiveQuality", false));
  });
  return { origin: await table.token({ x: 25, y: 75, ...origin }), target: await table.token({ x: 175, y: 75, ...target }) };
}

async function film(client, frames, frameMS) {
  await loaded(client);
  const pictures = [];
  while (pictures.length < frames) pictures.push(await client.step(frameMS, { frameMS: 100 }).then(() => client.pixels()));
  return pictures;
}

/** Every point that a player's own client ever lights for some effects. */
async function shown(names, references) {
  const { player1 } = table;
  await player1.evaluate(
    async ({ names, references }) => {
      window.handles = await Promise.all(names.map((name) => VFXToolkit.play(name, references, { local: true })));
    },
    { names, references },
  );
  const pictures = await film(player1, 3, 280);
  await player1.evaluate(() => Promise.all(handles.map((handle) => handle.cancel())).then(() => 0));
  return pictures.flatMap((picture) => picture.points((rgb) => Math.max(...rgb) > 2));
}

describe("secrets", () => {
  test(`none of ${FILMED.length} combinations marks hidden tokens`, async () => {
    const places = await setScene({ hidden: true }, { hidden: true });
    for (const form of FORMS)
      expect([
        form,
        await shown(
          FILMED.filter((name) => formOf(name) === form),
          places,
        ),
      ]).toEqual([form, []]);
    await update(table.gm, places.target, { hidden: false });
    await table.sync();
    expect((await shown(["hit.fire"], places)).length).toBeGreaterThan(500);
  });

  test("a hidden target shows nothing but the caster's wind-up, which points nowhere", async () => {
    const places = await setScene({ x: 125 }, { x: 275, hidden: true });
    const other = await table.token({ x: 0, y: 175, hidden: true });
    for (const name of SAMPLE) {
      const seeded = async (target) => {
        await play(table.player1, name, { ...places, target, outcome: "critical" }, { local: true, seed: 5 });
        const pictures = await film(table.player1, 3, 220);
        await table.player1.evaluate(() => handle.cancel());
        return pictures;
      };
      const [east, west] = [await seeded(places.target), await seeded(other)];
      expect([name, east.every((picture, index) => picture.equals(west[index]))]).toEqual([name, true]);
    }
  });
});

const ATTACKS = process.env.ALL_COMBINATIONS
  ? [...SAMPLE.filter((name) => RANGED.includes(formOf(name))), ...PRESET_GROUPS.attack, "slash"]
  : ["shot", "frost-ray", "slash"];

describe.each(ATTACKS)("%s", (name) => {
  test("misses and hits critically in the same way for everyone", async () => {
    const places = await setScene(name === "slash" ? { x: 150 } : {}, { texture: { src: RED } });
    const films = {};
    for (const outcome of ["hit", "miss", "critical"]) {
      await play(table.gm, name, { ...places, outcome }, { seed: 5 });
      await table.sync();
      const [gm, player] = await table.each((client) =>
        film(client, 3, ["fireball", "magic-missile"].includes(name) ? 450 : 300),
      );
      expect([outcome, gm.every((picture, index) => picture.equals(player[index]))]).toEqual([outcome, true]);
      films[outcome] = gm;
      await table.gm.evaluate(() => handle.cancel());
      await table.sync();
      expect((await table.player1.pixels()).bounds(isRed), "the token is restored").toEqual({
        x: 175,
        y: 75,
        width: 25,
        height: 25,
      });
    }
    const lit = (outcome) => films[outcome].reduce((sum, { data }) => sum + data.reduce((all, value) => all + value), 0);
    expect(lit("critical")).toBeGreaterThan(lit("hit"));
    expect(films.miss.some((picture, index) => !picture.equals(films.hit[index]))).toBe(true);
  });
});
