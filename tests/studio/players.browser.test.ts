import { expect, test } from "vitest";
import { BLACK, FOE, onceDrawn, RED, running, square, useDesk } from "./desk";

const desk = useDesk({ version: 14, withPlayer: true });
const playerSees = ({ x, y }) => onceDrawn(desk.player, () => desk.player.pixel(x, y));
const setRole = (role) => desk.gm.evaluate((role) => game.settings.set("vfx-toolkit", "playRole", role).then(() => 0), role);
const theirs = (role, name?) => desk.player.page.locator(".vfx-studio").getByRole(role, { name, exact: true });

/** The colour in the middle of a macro's picture, once the hotbar has it. */
async function iconColor(client, name) {
  return client.page.locator(`#hotbar [aria-label="${name}"] img`).evaluate(async (image) => {
    await image.decode();
    const context = new OffscreenCanvas(9, 9).getContext("2d");
    context.drawImage(image, 0, 0, 9, 9);
    const [red, green, blue] = context.getImageData(4, 4, 1, 1).data;
    return [red, green, blue].map((channel) => channel > 100);
  });
}

test("Give to player makes a macro with the effect's picture, which only the chosen player may run", async () => {
  await desk.stock({ Mark: square({ texture: "vfx:glow", size: 200, loop: true }) });
  await desk.role("option", "Mark").click();
  await desk.role("textbox", "Colour: colour picker").fill("#00ff00");
  await desk.press("Give to player");
  await desk.page.getByRole("checkbox", { name: "Player 1" }).check();
  await desk.gm.screenshot("studio-give");
  await desk.answer("Give");
  await expect.poll(() => desk.notifications()).toEqual(['Player 1 has "Mark" in hotbar slot 1.']);
  expect(await iconColor(desk.player, "Mark")).toEqual([false, true, false]);
  const rights = () =>
    game.users.players.map((user) =>
      ["LIMITED", "OWNER"].map((level) => game.macros.getName("Mark").testUserPermission(user, level)),
    );
  expect((await desk.gm.evaluate(rights)).flat()).toEqual([true, false, false, false]);

  await desk.player.page.mouse.click(FOE.x, FOE.y);
  await desk.player.page.locator("#hotbar [data-slot='1']").click();
  await expect.poll(async () => (await running(desk.gm)).filter(({ local }) => !local)).toMatchObject([{ name: "Mark" }]);
  await desk.player.page.locator("#hotbar [data-slot='1']").click();
  await onceDrawn(desk.player, () => running(desk.player)).toEqual([]);

  await desk.role("option", "Arrow").click();
  await desk.press("Create a hotbar macro");
  expect(await desk.page.locator("#hotbar [aria-label='Arrow'] img").getAttribute("src")).toMatch(/presets\/arrow\.webp$/);
});

test("a player has the library, plays as far as their role allows, and sees only their own effects listed", async () => {
  await desk.stock({ Mark: square({ loop: true }) });
  await desk.gm.evaluate(() => VFXToolkit.play("torch", { target: { x: 900, y: 50 } }, { persist: true }).then(() => 0));
  await desk.player.page.keyboard.press("Alt+Shift+V");
  await theirs("option", "Mark").click();
  expect((await theirs("tab").allInnerTexts()).map((name) => name.trim())).toEqual(["Library", "Running"]);
  expect(await theirs("button", /New|Import|Edit|Delete|Give|Export/).count()).toBe(0);
  await desk.player.page.mouse.click(FOE.x, FOE.y);
  await theirs("button", "Play for all").click();
  await onceDrawn(desk.gm, () => desk.gm.pixel(FOE.x, FOE.y)).toEqual(RED);
  await desk.player.screenshot("studio-player");
  await theirs("tab", "Running").click();
  expect(await theirs("rowheader").allInnerTexts()).toEqual([expect.stringContaining("Mark")]);
  await theirs("button", "Stop Mark").click();
  await onceDrawn(desk.gm, () => running(desk.gm)).toMatchObject([{ name: "torch" }]);

  await setRole(2);
  await desk.player.sync();
  await theirs("tab", "Library").click();
  expect(await theirs("button", /Play for all|macro|^Preview$/).allInnerTexts()).toEqual(["Preview"]);
  await desk.press("Give to player");
  expect(await desk.page.getByRole("checkbox", { name: /Player 1.*role is below/ }).isDisabled()).toBe(true);
  await desk.answer("Cancel");
  await setRole(1);
});

test("a player turns effects down or off for themselves, at once and for what is playing", async () => {
  const look = {
    anchor: { x: 850, y: 650 },
    count: 2000,
    initial: 1,
    spawnRate: 1e5,
    lifetime: 100,
    size: 8,
    area: { radius: 20 },
  };
  const effect = square({ loop: true });
  effect.components.motes = { type: "particleGenerator", config: look };
  await desk.gm.evaluate((args) => VFXToolkit.play(...args).then(() => 0), [effect, { target: FOE }]);
  await desk.player.evaluate(() => VFXToolkit.openStudio());
  const choose = (label) => theirs("combobox", "Effects on this device").selectOption({ label });
  const state = async () => [
    await desk.player.pixel(FOE.x, FOE.y),
    (await desk.player.pixels({ x: 800, y: 600, width: 100, height: 100 })).count() > 0,
    await desk.player.evaluate(() => (({ budget, calm }) => [budget.shown, calm])(VFXToolkit.diagnose())),
  ];
  await choose("Fewer particles, no shake or flashes");
  await onceDrawn(desk.player, state).toEqual([RED, true, [600, true]]);
  await choose("Off");
  await onceDrawn(desk.player, state).toEqual([BLACK, false, [0, true]]);
  expect(await desk.player.evaluate(() => VFXToolkit.diagnose().recent[0].reason)).toBe("turnedOff");
  await onceDrawn(desk.gm, () => desk.gm.pixel(FOE.x, FOE.y)).toEqual(RED);
  await choose("Show all");
  await playerSees(FOE).toEqual(RED);
  await onceDrawn(desk.player, state).toEqual([RED, true, [expect.closeTo(2000, -2), false]]);
});
