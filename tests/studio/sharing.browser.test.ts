import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BLACK, FOE, HERO, onceDrawn, RED, running, square, useDesk } from "./desk";

const desk = useDesk({ version: 13, withPlayer: true });
const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const playerSees = ({ x, y }) => onceDrawn(desk.player, () => desk.player.pixel(x, y));

async function createMacro(answer?: string) {
  await desk.press("Create a hotbar macro");
  if (answer) await desk.answer(answer);
  const created = desk.page.locator(".notification", { hasText: "is in hotbar slot" });
  const [, slot] = /slot (\d+)\.$/.exec(await created.textContent());
  await created.click();
  return () => desk.page.locator(`#hotbar [data-slot="${slot}"]`).click();
}

test("a name with quotes, backticks and HTML stays text in the library, a question and a macro that runs", async () => {
  const name = '"a\' `${window.ran=1}` \\ <img src=x onerror="window.ran=1"> */\u2028{name}';
  await desk.stock({ Mark: square({ duration: 60_000 }) });
  await desk.edit("Mark");
  await desk.role("textbox", "Effect name").fill(name);
  const run = await createMacro("Rename");
  await run();
  await expect.poll(() => desk.gm.warnings.splice(0)).toEqual(["Select or target a token first."]);
  await desk.aim();
  await run();
  await playerSees(FOE).toEqual(RED);
  expect(await desk.player.pixel(HERO.x, HERO.y)).toEqual(BLACK);
  expect(await running(desk.player)).toMatchObject([{ name }]);

  await desk.role("tab", "Library").click();
  await desk.window.locator(".vfx-card", { hasText: "onerror" }).click();
  expect(await desk.window.locator("#vfx-details-name").textContent()).toBe(name);
  await desk.press("Delete");
  expect(await desk.page.locator("dialog[open] p").textContent()).toContain(name);
  await desk.answer("Delete");
  await expect.poll(() => desk.saved(name)).toBeUndefined();
  expect(await desk.gm.evaluate(() => [window.ran, document.querySelector("img[src='x']")])).toEqual([undefined, null]);
});

test("a preset's macro keeps its settings, and one for weather is a switch, even during a preview", async () => {
  await desk.role("option", "Dust").click();
  await desk.role("spinbutton", "Intensity").fill("0.5");
  await expect.poll(() => running(desk.gm)).toMatchObject([{ local: true }]);
  const run = await createMacro();
  await run();
  await expect.poll(() => running(desk.player)).toMatchObject([{ name: "dust", persist: true }]);
  const [{ content }] = await desk.gm.evaluate(() => Object.values(canvas.scene.getFlag("vfx-toolkit", "effects")));
  expect(JSON.parse(content).references).toEqual({ intensity: 0.5 });
  await run();
  await expect.poll(() => running(desk.player)).toEqual([]);

  await desk.role("option", "Arrow").click();
  const shoot = await createMacro();
  await desk.aim();
  await shoot();
  await expect.poll(() => running(desk.player)).toMatchObject([{ name: "arrow" }]);
});

test("a player plays a saved effect by name, and saving asks before it replaces another", async () => {
  await desk.stock({ Mark: square(), Other: square({ size: 1 }) });
  await desk.edit("Mark");
  await desk.role("textbox", "Effect name").fill("Other");
  for (const [answer, size] of [
    ["Cancel", 1],
    ["Replace", 40],
  ]) {
    await desk.press("Save");
    await desk.page.getByRole("button", { name: answer }).click();
    if (answer === "Replace") await desk.page.getByRole("button", { name: "Save a copy" }).click();
    await expect.poll(async () => (await desk.saved("Other")).components.mark.size).toBe(size);
  }
  await desk.player.sync();
  await desk.player.evaluate((target) => VFXToolkit.play("Other", { target }).then(() => {}), HERO);
  await onceDrawn(desk.gm, () => desk.gm.pixel(HERO.x, HERO.y)).toEqual(RED);
});

test("an exported preset comes back as it was", async () => {
  await desk.role("option", "Magic missile").click();
  const { name, text } = await desk.exportFile();
  expect(name).toBe("magic-missile.json");
  await desk.importFile(name, text);
  expect(await desk.json()).toEqual(await desk.gm.evaluate(() => VFXToolkit.registry.presets["magic-missile"]));
  expect((await desk.library()).entries).toEqual([]);
});

test("another tool's config opens in the editor with its notes, and plays", async () => {
  const config = read("../library/import/samples/ward.editor.json");
  await desk.importFile("ward.json", Buffer.from(`\ufeff${config}`, "utf16le"));
  await desk.window.getByText("names no texture file").waitFor();
  expect(await desk.role("textbox", "Effect name").inputValue()).toBe("ward");
  await desk.aim();
  await desk.press("Play for all");
  const around = { x: FOE.x - 100, y: FOE.y - 100, width: 200, height: 200 };
  await onceDrawn(desk.player, async () => (await desk.player.pixels(around)).count()).toBeGreaterThan(0);
});

test("a broken file gets its line and cause, and changes nothing", async () => {
  await desk.stock({ Mark: square() });
  const before = await desk.library();
  await desk.importFile("mark.json", '{\n  "name": "Mark",\n  "components": { @ }\n}');
  expect(await desk.role("alert").textContent()).toMatch(/^mark\.json was not imported\..*line 3.*unexpected.*@/);
  await desk.importFile("mark.json", JSON.stringify({ name: "Mark", ...square({ fadeIn: -1 }) }));
  await expect.poll(() => desk.role("alert").textContent()).toContain('fadeIn" takes a number');
  expect(await desk.library()).toEqual(before);
});

test("a damaged saved effect says so, and can be deleted", async () => {
  await desk.stock({ Damaged: { components: { gone: null }, defaults: 3, timeline: "x" } });
  await desk.role("option", "Damaged").click();
  expect(await desk.window.locator(".vfx-details .vfx-error").textContent()).toContain("takes");
  expect(await desk.role("button", "Edit").count()).toBe(0);
  await desk.press("Delete");
  await desk.answer("Delete");
  await expect.poll(() => desk.library()).toEqual({ entries: [] });
});

// The fixtures stand for worlds and files that exist. Never change them.
test("a version 1 library still plays and exports, and a version 1 file still imports and saves", async () => {
  const [library, exported] = ["library-v1", "exported-v1"].map((name) => read(`fixtures/${name}.json`));
  const renewed = (json) => JSON.parse(json, (key, value) => (key === "version" ? 2 : value));
  await desk.gm.evaluate((value) => game.settings.set("vfx-toolkit", "library", value), JSON.parse(library));
  await desk.player.sync();
  await desk.player.evaluate((target) => VFXToolkit.play("Warding mark", { target }, { local: true }).then(() => {}), HERO);
  await playerSees(HERO).toEqual([0, 255, 0]);
  await desk.player.step(1200);
  expect(await desk.player.pixel(HERO.x, HERO.y + 100)).toEqual([0, 0, 255]);
  await desk.role("option", "Warding mark").click();
  expect(JSON.parse((await desk.exportFile()).text)).toEqual(renewed(exported));

  await desk.stock({});
  await desk.importFile("old.json", exported);
  await desk.save("Warding mark");
  expect(await desk.library()).toEqual(renewed(library));
});
