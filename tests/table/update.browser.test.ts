import { describe, expect, test } from "vitest";
import { solidTexture } from "../support";
import { AT, BLACK, names, pixelAt, play, RED, sparks, square, stored, useTable } from "./table";

const BLUE = [0, 0, 255];
const COLOR = { reference: "color" };
const tinted = (effect) => ({ defaults: { color: "#ff0000" }, ...effect });
const lamp = tinted(square({ loop: true, texture: solidTexture(), tint: COLOR }));
const update = (client, filter, references) => client.evaluate((args) => VFXToolkit.update(...args), [filter, references]);
const box = (name, x) => ({ name, shapes: [{ type: "rectangle", x, y: 0, width: 100, height: 200 }] });

describe.each([13, 14])("V%i", (version) => {
  const table = useTable(version, ["gm", "player1"]);
  const settle = async (ms = 500) => {
    await table.step(20);
    await table.step(ms);
  };

  test.each([false, true])("a colour blends in for everyone without a restart (lasting: %s)", async (persist) => {
    const { gm, player1 } = table;
    const id = await play(gm, lamp, { origin: AT }, { persist, name: "lamp" });
    await settle();
    await gm.evaluate(() => handle.update({ color: "blue" }));
    await table.step(200);
    const [red, , blue] = await pixelAt(player1);
    expect(Math.min(red, blue)).toBeGreaterThan(30);
    await settle();
    expect(await table.each((client) => pixelAt(client))).toEqual([BLUE, BLUE]);
    await update(gm, "lamp", { origin: { x: 200, y: 100 }, color: null });
    await settle();
    expect([await pixelAt(player1), await player1.pixel(200, 100)]).toEqual([BLACK, RED]);
    expect(await player1.evaluate(() => events)).toEqual([["effectStart", "lamp"]]);
    expect(Object.keys(await stored(gm))).toEqual(persist ? [id] : []);
  });

  test("a generator keeps its particles, and a change made while it loads is not lost", async () => {
    const { gm } = table;
    await play(gm, tinted(sparks({ tint: COLOR })), { origin: AT }, { name: "sparks" });
    await settle();
    const isKept = await gm.evaluate(async () => {
      const { components } = [...effects].at(-1);
      const { generator } = components.sparks;
      await VFXToolkit.update("sparks", { color: "blue" });
      return components.sparks.generator === generator && generator.particles.length > 0;
    });
    expect(isKept).toBe(true);
    await gm.evaluate(
      (lamp) =>
        Promise.all([
          VFXToolkit.play(lamp, { origin: { x: 250, y: 30 } }, { name: "new" }),
          VFXToolkit.update("new", { color: "blue" }),
        ]),
      lamp,
    );
    await settle(1200);
    for (const client of table.all) {
      expect((await client.pixels()).count(([red]) => red > 20)).toBe(0);
      expect(await client.pixel(250, 30)).toEqual(BLUE);
    }
  });

  test("a player changes their own effects only, and a bad value changes nothing", async () => {
    const { gm, player1 } = table;
    const other = await play(gm, lamp, { origin: { x: 200, y: 100 } }, { persist: true, name: "lamp" });
    await play(player1, lamp, { origin: AT }, { persist: true, name: "lamp" });
    await expect(update(player1, other, { color: "blue" })).rejects.toThrow(/Only a GM/);
    await update(player1, "lamp", { color: "blue" });
    const before = await stored(gm);
    await expect(update(gm, "lamp", { color: "bleu!" })).rejects.toThrow(/update: .*"color"/);
    await expect(update(gm, {}, { color: "blue" })).rejects.toThrow(/filter/);
    expect(await stored(gm)).toEqual(before);
    await update(gm, "lamp", { colour: "green" });
    expect(gm.warnings).toEqual([expect.stringMatching(/"colour".*"color"/)]);
    await player1.reload();
    await player1.viewScene();
    await settle();
    expect([await pixelAt(player1), await player1.pixel(200, 100)]).toEqual([BLUE, RED]);
  });

  test("an effect that is moved to a hidden token keeps that secret", async () => {
    const { gm, player1 } = table;
    const [seen, hidden] = [await table.token(), await table.token({ x: 150, hidden: true })];
    await play(gm, sparks({ velocity: { speed: 0 }, size: 40 }), { origin: seen }, { persist: true, name: "mark" });
    await settle();
    await update(gm, "mark", { origin: hidden });
    for (const ms of [100, 500]) {
      await settle(ms);
      expect(await player1.pixel(200, 100)).toEqual(BLACK);
    }
    expect((await gm.pixel(200, 100))[0]).toBeGreaterThan(100);
    await gm.evaluate((uuid) => fromUuidSync(uuid).delete(), seen);
    await settle();
    expect(await names(gm)).toEqual(["mark"]);
  });

  test("weather cross-fades to a new colour, without a gap or a flash", async () => {
    const { gm } = table;
    await play(gm, "fog", { color: "red", intensity: 2 }, { local: true });
    await settle(2000);
    await update(gm, "fog", { color: "blue" });
    const seen = [await pixelAt(gm)];
    for (let frame = 0; frame < 5; frame++) seen.push(await gm.step(100).then(() => pixelAt(gm)));
    const [reds, greens, blues] = [0, 1, 2].map((channel) => seen.map((color) => color[channel]));
    expect(reds[1]).toSatisfy((red) => red < reds[0] - 10 && red > reds[5] + 10);
    expect(blues[2]).toSatisfy((blue) => blue > blues[0] + 10 && blue < blues[5] - 10);
    for (const green of greens) expect(green / greens[0]).toSatisfy((ratio) => ratio > 0.8 && ratio < 1.2);
  });

  test("weather keeps inside or outside Regions, and a name that matches none is an error", async () => {
    const { gm, player1 } = table;
    const [yard] = await gm.create("Region", box("Yard", 0), box("Hall", 200));
    await expect(play(gm, "fog", { inside: "Yrad" })).rejects.toThrow(/"inside".*Yard/);
    expect(await names(gm)).toEqual([]);
    await play(gm, "fog", { inside: "Yard", intensity: 2 }, { persist: true });
    const lit = async () => {
      await settle(2000);
      const pixels = await player1.pixels();
      return [50, 150, 250].map((x) => [20, 100, 180].some((y) => pixels.at(x, y)[2] > 10));
    };
    expect(await lit()).toEqual([true, false, false]);
    await expect(update(gm, "fog", { outside: "Hal" })).rejects.toThrow(/"outside".*Hall/);
    await gm.evaluate((id) => canvas.scene.regions.get(id).update({ name: "Garden" }), yard);
    expect(await lit()).toEqual([true, false, false]);
    await update(gm, "fog", { inside: null, outside: ["Garden"] });
    expect(await lit()).toEqual([false, true, true]);
  });
});
