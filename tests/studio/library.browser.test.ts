import { describe, expect, test } from "vitest";
import { openClient } from "../support";
import { BLACK, FOE, HERO, onceDrawn, RED, running, square, useDesk } from "./desk";

test("V13 fetches the studio only when its button is pressed, and has it without a scene", async () => {
  const gm = await openClient({ version: 13, ui: true, viewport: { width: 800, height: 600 } });
  const fetched = () =>
    gm.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => /studio.*\.js$/.test(name)));
  expect(await fetched()).toBe(false);
  await gm.page.getByRole("button", { name: "VFX Studio" }).click();
  await gm.page.getByRole("button", { name: "Play for all" }).click();
  expect(await fetched()).toBe(true);
  expect(await gm.page.locator(".notification").allTextContents()).toEqual(["Open a scene first."]);
  expect(gm.errors).toEqual([]);
  await gm.close();
});

describe("on V14, with a player", () => {
  const desk = useDesk({ version: 14, withPlayer: true });
  const seenAt = (client, { x, y }) => onceDrawn(client, () => client.pixel(x, y));
  const playerList = async () => (await desk.gm.sync(), await desk.player.sync(), running(desk.player));
  const cards = () => desk.role("listbox").getByRole("option");

  test("the library shows every preset with a picture and a description, and searches both", async () => {
    await desk.close();
    await desk.window.waitFor({ state: "detached" });
    await desk.open();
    expect(await cards().count()).toBe(40);
    const widths = () =>
      cards()
        .locator("img")
        .evaluateAll((images) => images.filter((image) => image.naturalWidth > 0).length);
    await expect.poll(widths).toBe(40);
    const undescribed = await desk.gm.evaluate(() =>
      Object.keys(VFXToolkit.registry.presets).filter((name) =>
        game.i18n.localize(`VFXTOOLKIT.Studio.Presets.${name}.Hint`).startsWith("VFX"),
      ),
    );
    expect(undescribed).toEqual([]);
    for (const [query, found] of [
      ["FROST", ["Frost nova", "Frost ray"]],
      ["dragon flame", ["Fire breath"]],
      ["zzz", []],
      ["", undefined],
    ]) {
      await desk.role("searchbox").fill(query);
      if (found) expect(await cards().allTextContents()).toEqual(found);
    }
  });

  test("a preview is for the GM alone, follows the settings, and ends with the window", async () => {
    await desk.stock({ Mark: square({ loop: true, fadeOut: 0 }) });
    await desk.role("option", "Mark").click();
    await seenAt(desk.gm, FOE).toEqual(RED);
    await desk.role("textbox", "Colour").fill("lime");
    await desk.page.keyboard.press("Enter");
    await seenAt(desk.gm, FOE).toEqual([0, 255, 0]);
    expect(await running(desk.gm)).toMatchObject([{ name: "Mark", local: true }]);
    expect(await playerList()).toEqual([]);
    await desk.close();
    await seenAt(desk.gm, FOE).toEqual(BLACK);
  });

  test("a previewed flight without chosen tokens finds a way that no wall blocks", async () => {
    await desk.gm.create("Wall", { c: [800, 0, 800, 900] });
    const ends = { origin: { reference: "origin" }, target: { reference: "target" } };
    await desk.stock({ Tether: { components: { ray: { type: "beam", ...ends, walls: true, loop: true } } } });
    await desk.role("option", "Tether").click();
    await seenAt(desk.gm, FOE).not.toEqual(BLACK);
  });

  test("Play for all goes from the selected token to the targeted one, and asks for them first", async () => {
    await desk.role("option", "Frost ray").click();
    await desk.press("Play for all");
    expect((await desk.notifications()).join()).toMatch(/Select the token that it starts from and target another/);
    expect(await playerList()).toEqual([]);
    await desk.aim();
    await desk.press("Play for all");
    await expect.poll(playerList).toMatchObject([{ name: "frost-ray", persist: false }]);
    await desk.player.step(600);
    await seenAt(desk.player, { x: (HERO.x + FOE.x) / 2, y: (HERO.y + FOE.y) / 2 }).not.toEqual(BLACK);
  });

  test("a clicked point selects no token, each click adds a lasting effect, and Escape only cancels", async () => {
    await desk.stock({ Lamp: square({ loop: true }) });
    await desk.role("option", "Lamp").click();
    await desk.role("combobox", "Where to play").selectOption("point");
    for (const [count, { x, y }] of [HERO, { x: 900, y: 650 }].entries()) {
      await desk.press("Play for all");
      await desk.page.mouse.click(x, y);
      await expect.poll(playerList).toHaveLength(count + 1);
      await seenAt(desk.player, { x, y }).toEqual(RED);
    }
    expect(await desk.gm.evaluate(() => canvas.tokens.controlled.length)).toBe(0);
    await desk.press("Play for all");
    await desk.window.getByText("Click the map").waitFor();
    await desk.page.keyboard.press("Escape");
    await desk.window.getByText("Click the map").waitFor({ state: "detached" });
    await desk.press("Preview");
    await desk.page.mouse.click(800, 600);
    await seenAt(desk.gm, { x: 800, y: 600 }).toEqual(RED);
    expect(await playerList()).toHaveLength(2);
    await desk.role("combobox", "Where to play").selectOption("tokens");
  });

  test("weather takes its wind, and playing it again replaces it", async () => {
    await desk.role("option", "Leaves").click();
    await desk.press("Play for all");
    await desk.role("spinbutton", "Wind to the south").fill("-3");
    await desk.press("Play for all");
    const stored = () => desk.gm.evaluate(() => Object.values(canvas.scene.getFlag("vfx-toolkit", "effects") ?? {}));
    await expect.poll(async () => (await stored()).map(({ content }) => JSON.parse(content).references.wind?.y)).toEqual([-3]);
  });

  test("the keyboard alone opens the studio, finds an effect and plays it", async () => {
    const { keyboard } = desk.page;
    await keyboard.press("Escape");
    await desk.window.waitFor({ state: "detached" });
    await keyboard.press("Alt+Shift+V");
    await desk.window.waitFor();
    const focused = () => desk.gm.evaluate(() => document.activeElement.textContent.trim());
    await expect.poll(focused).toBe("Library");
    await keyboard.press("End");
    expect(await desk.role("tab", "Running").getAttribute("aria-selected")).toBe("true");
    for (const key of ["ArrowRight", "Tab"]) await keyboard.press(key);
    await keyboard.type("whole scene");
    for (const key of ["ArrowDown", "Home", "ArrowRight"]) await keyboard.press(key);
    expect(await focused()).toBe("Snow");
    for (let presses = 0; presses < 30 && (await focused()) !== "Play for all"; presses++) await keyboard.press("Tab");
    await keyboard.press("Enter");
    await expect.poll(playerList).toMatchObject([{ name: "snow", persist: true }]);
    await desk.role("searchbox").fill("");
  });

  test("Running tells who plays what for whom, and stops one or all", async () => {
    await desk.role("tab", "Running").click();
    const play = (client, options) =>
      client.evaluate((args) => VFXToolkit.play(...args).then(() => {}), [square({ loop: true }), { target: FOE }, options]);
    const [gm, player] = await Promise.all([desk.gm, desk.player].map((client) => client.evaluate(() => game.user.name)));
    await play(desk.gm, { name: "<b>Omen</b>", users: [player] });
    await play(desk.gm, { name: "Mine", local: true });
    await play(desk.player, { name: "Glow", persist: true });
    const rows = () =>
      desk.window
        .locator("tbody tr")
        .evaluateAll((rows) => rows.map(({ cells }) => [0, 2, 3].map((index) => cells[index].textContent)));
    await expect.poll(rows).toEqual([
      ["<b>Omen</b>", gm, player],
      ["Mine", gm, "Only me"],
      ["Glowlasting", player, "Everyone"],
    ]);
    await desk.press("Stop <b>Omen</b>");
    await expect.poll(playerList).toMatchObject([{ name: "Glow" }]);
    await expect.poll(rows).toHaveLength(2);
    await desk.player.evaluate(() => VFXToolkit.stop("Glow"));
    await expect.poll(rows).toHaveLength(1);
    await play(desk.player, { name: "Again" });
    await expect.poll(rows).toHaveLength(2);
    await desk.press("Stop all");
    await desk.window.getByText("Nothing is playing.").waitFor();
    expect(await playerList()).toEqual([]);
  });

  test("the diagnosis says why an effect did not show", async () => {
    await desk.role("tab", "Running").click();
    await desk.gm.evaluate(() => VFXToolkit.play("firebal").catch(() => {}));
    await desk.window.getByText('Did you mean "fireball"?').waitFor();
    const report = await desk.window.locator(".vfx-report").innerText();
    expect(report).toContain("Foundry 14 has all that is needed.");
    expect(report).toMatch(/Budget\s+200,000/);
  });

  test("a player's stop key ends only their own effects", async () => {
    const { player, gm } = desk;
    await gm.evaluate(() => VFXToolkit.play("dust").then(() => {}));
    await player.evaluate(() => VFXToolkit.play("ash").then(() => {}));
    await expect.poll(playerList).toHaveLength(2);
    await player.page.keyboard.press("Alt+Shift+X");
    await expect.poll(() => running(gm)).toMatchObject([{ name: "dust" }]);
    await gm.page.keyboard.press("Alt+Shift+X");
    await expect.poll(playerList).toEqual([]);
  });
});
