import { describe, expect, test } from "vitest";
import flagV1 from "../table/fixtures/scene-flag-v1.json";
import { BLACK, RED, running, square } from "./desk";
import { lamp, SEATS, useDresser } from "./dresser";

const BLUE = [0, 0, 255];
/** To the right of the windows. */
const [A, B, C] = [
  { x: 650, y: 150 },
  { x: 750, y: 250 },
  { x: 850, y: 450 },
];
const at = (...places) => places.map((target) => ({ target }));
const box = (name, x) => ({ name, shapes: [{ type: "rectangle", x, y: 0, width: 100, height: 200 }] });

describe.each(SEATS)("V%i, %s", (version, theme) => {
  const seat = useDresser(version, theme);
  const press = (keys: string) => seat.page.keyboard.press(keys);
  const texts = (locator) => expect.poll(() => locator.allTextContents(), { timeout: 15_000 });

  test("the mouse selects, moves, recolours, copies and removes an effect, and each step can be undone", async () => {
    await seat.place(A);
    await seat.useTool();
    await seat.drag(A, B);
    await seat.saved().toEqual(at(B));
    await seat.seenAt(B).toEqual(RED);
    await seat.panel.getByRole("textbox", { name: "Colour", exact: true }).fill("blue");
    await press("Enter");
    await seat.seenAt(B).toEqual(BLUE);
    expect(await seat.violations(".vfx-dressing, .vfx-handles")).toEqual([]);

    await seat.page.mouse.click(B.x, B.y);
    await press("Control+c");
    await seat.page.mouse.move(C.x, C.y);
    await press("Control+v");
    const both = [B, C].map((target) => ({ target, color: "#0000ff" }));
    await seat.saved().toEqual(both);
    await texts(seat.panel.locator(".vfx-row")).toEqual(["lamp column 8, row 3", "lamp column 9, row 5"]);
    await seat.drag({ x: 600, y: 200 }, { x: 890, y: 500 });
    await press("Delete");
    await seat.seenAt(C).toEqual(BLACK);
    await seat.saved().toEqual([]);

    await press("Control+z");
    await seat.saved().toEqual(both);
    for (let step = 0; step < 3; step++) await press("Control+z");
    await seat.saved().toEqual(at(A));
    await seat.seenAt(A).toEqual(RED);
    await press("Control+Shift+z");
    await seat.saved().toEqual(at(B));
  });

  test("the keyboard places, moves and removes one, and leaves a selected token alone", async () => {
    await seat.token("Hero", C);
    await seat.page.mouse.click(C.x, C.y);
    await seat.useTool();
    expect(await seat.gm.evaluate(() => canvas.tokens.controlled.length)).toBe(0);
    await seat.panel.getByRole("button", { name: "Place", exact: true }).press("Enter");
    await seat.panel.getByText("Click the map or a token").waitFor();
    await press("Enter");
    await seat.saved().toHaveLength(1);
    const [{ target }] = await seat.stored();
    await seat.handles.press("Enter");
    for (const key of ["Shift+ArrowRight", "ArrowDown", "ArrowDown"]) await press(key);
    await seat.saved().toMatchObject(at({ x: target.x + 100, y: target.y + 20 }));
    await seat.panel.getByRole("slider", { name: "Intensity" }).press("End");
    await seat.saved().toMatchObject([{ intensity: 3 }]);
    await seat.panel.getByRole("button", { name: /Reset/ }).waitFor();
    await seat.gm.sync();
    await press("ArrowLeft");
    await seat.saved().toMatchObject([{ intensity: 2.99 }]);
    await seat.handles.press("Delete");
    await seat.saved().toEqual([]);
    await seat.tool("Token Controls");
    await seat.panel.waitFor({ state: "detached" });
  });

  test("the first release's effects have handles: on a token, and at a point that their data names", async () => {
    await seat.token("Branded", A);
    const other = await seat.token("Squire", C);
    const [old] = Object.values(flagV1.effects);
    const fixed = {
      ...old,
      name: "sign",
      content: JSON.stringify({ effect: square({ loop: true, position: B }), references: {} }),
    };
    const effects = { ...flagV1.effects, k3v9torch0000002: fixed };
    await seat.gm.evaluate(async (effects) => {
      const [{ id }] = canvas.scene.tokens.contents;
      await canvas.scene.setFlag("vfx-toolkit", "effects", JSON.parse(JSON.stringify(effects).replace("brandedToken0001", id)));
    }, effects);
    await seat.useTool();
    await texts(seat.panel.locator(".vfx-row")).toEqual(["brand Branded", "sign column 8, row 3"]);
    await seat.drag(A, C);
    await seat.saved().toContainEqual({ origin: other });
    await seat.drag(B, A);
    await seat.seenAt(A).toEqual(RED);
    await seat.seenAt(B).toEqual(BLACK);
  });

  test("rows name and mark their place; stopping spares lasting effects, and clearing asks and can be undone", async () => {
    await seat.gm.create("Region", box("Crypt", 600));
    await seat.place(A);
    await seat.place(await seat.token("Hero", C));
    const flash = () =>
      seat.gm.evaluate((args) => VFXToolkit.play(...args).then(() => 0), [square(), { target: B }, { name: "flash" }]);
    const names = (client) => expect.poll(async () => (await running(client)).map(({ name }) => name));
    await flash();
    await press("Alt+Shift+X");
    await names(seat.gm).toEqual(["lamp", "lamp"]);
    await press("Alt+Shift+V");
    const studio = seat.page.locator(".vfx-studio");
    await studio.getByRole("tab", { name: "Running" }).click();
    await flash();
    await studio.getByRole("button", { name: "Stop all", exact: true }).click();
    await names(seat.player).toEqual(["lamp", "lamp"]);
    await texts(studio.locator("tbody td[id]")).toEqual(["Crypt, column 7, row 2", "Hero"]);
    await seat.gm.step(100);
    expect(await seat.gm.pixel(A.x, A.y)).toEqual(RED);

    await studio.getByRole("cell", { name: "Hero" }).hover();
    const { x, y, width, height } = await seat.page.locator(".vfx-mark").boundingBox();
    expect({ x: x + width / 2, y: y + height / 2 }).toEqual(C);

    for (const answer of ["Cancel", "Remove them"]) {
      expect(await seat.stored()).toHaveLength(2);
      await studio.getByRole("button", { name: "Clear lasting effects" }).click();
      await seat.page.locator("dialog").getByRole("button", { name: answer }).click();
      await seat.page.locator("dialog").waitFor({ state: "detached" });
    }
    await seat.saved().toEqual([]);
    await studio.getByRole("button", { name: "Undo" }).click();
    await seat.seenAt(C).toEqual(RED);
    await seat.gm.evaluate(() => VFXToolkit.stopAll());
    await seat.saved().toEqual([]);
  });

  test("a player adds and ends their token's effects in its HUD, but not the GM's", async () => {
    const { page } = seat.player;
    const ownership = { [await seat.player.evaluate(() => game.user.id)]: 3 };
    const actorId = await seat.gm.evaluate(async (ownership) => (await Actor.create({ name: "Hero", ownership })).id, ownership);
    const hero = await seat.token("Hero", { x: 150, y: 150 }, { actorId });
    await seat.place(hero, { ...lamp, name: "curse" });
    await seat.saved().toHaveLength(1);
    for (const button of ["left", "right"] as const) await page.mouse.click(150, 150, { button });
    await page.getByRole("button", { name: "Visual effects" }).click();
    const hud = page.locator("#token-hud");
    await hud.getByRole("button", { name: "Add Torch" }).click();
    await texts(hud.locator("li")).toEqual([expect.stringMatching(/^cursefrom /), "Torch"]);
    expect(await seat.stored()).toMatchObject(at(hero, hero));
    expect(await seat.violations(".vfx-hud", seat.player)).toEqual([]);
    await hud.getByRole("button", { name: "End Torch" }).press("Enter");
    await seat.saved().toHaveLength(1);
    await page.keyboard.press("Control+z");
    await seat.saved().toHaveLength(2);
    expect(await page.locator("#scene-controls [data-control='vfx-toolkit']").count()).toBe(0);
    await page.keyboard.press("Escape");
    await hud.getByRole("button", { name: "Add Torch" }).waitFor({ state: "detached" });
  });

  test("the weather panel switches, adjusts and confines weather, and is true after a reload", async () => {
    const [yard] = await seat.gm.create("Region", box("Yard", 0));
    const open = async () => {
      await seat.useTool();
      await seat.tool("Weather");
    };
    const fog = seat.weather.getByRole("switch", { name: "Fog" });
    await open();
    await fog.click();
    const slider = seat.weather.getByRole("slider", { name: "Intensity" });
    await slider.hover();
    const { x, y, width } = await slider.boundingBox();
    await seat.page.mouse.down();
    await seat.saved().toMatchObject([{ intensity: expect.closeTo(1.5, 0) }]);
    await seat.page.mouse.move(x + width + 20, y);
    await seat.page.mouse.up();
    await seat.saved().toEqual([{ intensity: 3 }]);
    await seat.weather.getByRole("spinbutton", { name: "Intensity" }).fill("2");
    await seat.weather.getByRole("combobox", { name: "Yard" }).selectOption("Only here");
    await seat.saved().toEqual([{ intensity: 2, inside: [yard] }]);
    await seat.seenAt({ x: 50, y: 100 }).not.toEqual(BLACK);
    await seat.seenAt({ x: 150, y: 100 }).toEqual(BLACK);

    await seat.gm.reload();
    await open();
    expect(await seat.weather.getByRole("spinbutton", { name: "Intensity" }).inputValue()).toBe("2");
    expect(await seat.weather.getByRole("combobox", { name: "Yard" }).inputValue()).toBe("inside");
    expect(await seat.weather.getByRole("switch", { checked: true }).count()).toBe(1);
    expect(await seat.violations("#vfx-toolkit-weather .vfx-root")).toEqual([]);
    await fog.press("Space");
    await seat.saved().toEqual([]);
    await press("Space");
    await seat.saved().toEqual([{ intensity: 2, inside: [yard] }]);
  });

  test("weather that a script or the first release stored shows in the panel, and can be confined", async () => {
    const [yard] = await seat.gm.create("Region", box("Yard", 0));
    const mist = { type: "particleGenerator", config: { mode: "ambient", count: 5, tint: { reference: "color" } } };
    const effect = { version: 1, name: "fog", defaults: { color: "#ffffff", wind: { x: 1, y: 0 } }, components: { mist } };
    const old = {
      ...Object.values(flagV1.effects)[0],
      name: "sky",
      content: JSON.stringify({ effect, references: { wind: 3 } }),
    };
    await seat.gm.evaluate(async (old) => {
      await canvas.scene.setFlag("vfx-toolkit", "effects", { k3v9weather00001: old });
      await VFXToolkit.openWeather();
    }, old);
    expect(await seat.weather.getByRole("switch", { name: "Fog" }).isChecked()).toBe(true);
    expect(await seat.weather.getByRole("spinbutton", { name: "Wind to the east" }).inputValue()).toBe("3");
    await seat.weather.getByRole("combobox", { name: "Yard" }).selectOption("Never here");
    await seat.saved().toMatchObject([{ wind: 3, outside: [yard] }]);
    await seat.seenAt({ x: 50, y: 100 }).toEqual(BLACK);
    await expect(seat.player.evaluate(() => VFXToolkit.openWeather())).rejects.toThrow("Only a GM");
  });

  test.runIf(version === 14)("each level has its own handles and weather, and a copy is pasted on the viewed one", async () => {
    const levels = ["Ground", "Loft"].map((name, index) => ({
      _id: name.padEnd(16, "0"),
      name,
      elevation: { bottom: 20 * index, top: 20 * index + 20 },
    }));
    await seat.gm.createScene({ levels });
    await seat.player.viewScene();
    await seat.place(A);
    await seat.place(undefined, "dust");
    await seat.useTool();
    await seat.page.mouse.click(A.x, A.y);
    await press("Control+c");
    await seat.gm.evaluate((level) => canvas.scene.view({ level }).then(() => 0), levels[1]._id);
    await texts(seat.handles).toEqual([]);
    await seat.page.mouse.move(B.x, B.y);
    await press("Control+v");
    await texts(seat.panel.locator(".vfx-where")).toEqual([
      "column 7, row 2 (on Ground)",
      "the whole scene (on Ground)",
      "column 8, row 3",
    ]);
    await seat.saved().toHaveLength(3);
    await seat.seenAt(A).toSatisfy(([red, green]) => red > 2 * green);
    await seat.seenAt(B).toSatisfy(([red, green]) => red <= 2 * green);
    await seat.tool("Weather");
    expect(await seat.weather.getByRole("switch", { name: "Dust" }).isChecked()).toBe(false);
  });

  test("a scene's configuration offers our weather, which outlasts a redraw and a stop", async () => {
    const choose = async (label: string) => {
      await seat.page.getByRole("button", { name: "Configure Scene" }).click();
      await seat.page.locator("#scene-config select").selectOption({ label });
      await seat.page.locator("#scene-config [type='submit']").click();
    };
    await choose("Fog (VFX Toolkit)");
    await seat.seenAt(A).not.toEqual(BLACK);
    await seat.player.evaluate(() => canvas.draw().then(() => 0));
    await seat.seenAt(A).not.toEqual(BLACK);
    await seat.gm.evaluate(() => VFXToolkit.stopAll());
    await seat.gm.sync();
    await seat.player.sync();
    await seat.seenAt(A).not.toEqual(BLACK);
    await choose("");
    await seat.seenAt(A).toEqual(BLACK);
  });
});
