import { expect, test } from "vitest";
import { openClient } from "../support";
import { square, useDesk } from "./desk";

const desk = useDesk({ version: 13 });
const sizes = async () =>
  Object.fromEntries((await desk.library()).entries.map(({ name, effect }) => [name, effect.components.mark.size]));
const isGone = (words) => desk.window.getByText(words).waitFor({ state: "detached" });

async function saveAs(name, answer) {
  await desk.role("textbox", "Effect name").fill(name);
  await desk.page.keyboard.press("Control+s");
  await desk.answer(answer);
}

test("a new name asks whether to rename or to copy", async () => {
  await desk.stock({ Mark: square() });
  await desk.edit("Mark");
  await saveAs("Sign", "Cancel");
  expect(await sizes()).toEqual({ Mark: 40 });
  await saveAs("Sign", "Rename");
  await expect.poll(sizes).toEqual({ Sign: 40 });
  await saveAs("Omen", "Save a copy");
  await expect.poll(sizes).toEqual({ Sign: 40, Omen: 40 });
});

test("the second GM to save is told, also after a reload, and can keep both", async () => {
  const other = await openClient({ user: "gm2", version: 13, world: desk.gm.world, noCanvas: true });
  const theySave = (size) =>
    other.evaluate(
      (effect) => game.settings.set("vfx-toolkit", "library", { entries: [{ version: 2, name: "Mark", effect }] }).then(() => 0),
      square({ size }),
    );
  await theySave(40);
  await desk.edit("Mark");
  await desk.press("mark");
  await desk.role("spinbutton", "Size").fill("55");
  await theySave(70);
  await desk.window.getByText("Another GM has saved this effect").waitFor();
  await saveAs("Mark", "Cancel");
  expect(await sizes()).toEqual({ Mark: 70 });

  await desk.gm.reload();
  await desk.open();
  await desk.window.getByText("from before the page was reloaded").waitFor();
  await saveAs("Mark", "Overwrite");
  await expect.poll(sizes).toEqual({ Mark: 55 });
  await isGone("from before the page was reloaded");
  await isGone("Another GM");

  await theySave(90);
  await desk.window.getByText("Another GM has saved this effect").waitFor();
  await saveAs("Mark", "Save a copy");
  await expect.poll(sizes).toEqual({ Mark: 90, "Mark 2": 55 });
  expect(await desk.role("textbox", "Effect name").inputValue()).toBe("Mark 2");
  await other.close();
});

test("the whole effect's settings are added, tied and removed, and its parts switched together, without JSON", async () => {
  const { mark } = square({ tint: "#ff0000" }).components;
  await desk.stock({ Mark: { components: { mark, other: mark } } });
  await desk.edit("Mark");
  await desk.role("textbox", "Name of a new setting").fill("Bulk");
  await desk.page.keyboard.press("Enter");
  await desk.page.keyboard.type("colour");
  await desk.press("Add setting");
  await desk.role("textbox", "Name of a new setting").fill("target");
  await desk.press("Add setting");
  expect((await desk.notifications()).join()).toContain("A setting needs a name of its own");
  await desk.role("checkbox", "Glows in the dark").check();
  await desk.gm.screenshot("studio-whole");
  await desk.press("mark");
  await desk.press("Size: tie to a setting of the effect");
  await desk.press("Whole effect");
  await desk.role("spinbutton", "Bulk").fill("3");
  expect(await desk.json()).toMatchObject({
    defaults: { Bulk: 3, color: "#ff9a3c" },
    components: { mark: { size: { reference: "Bulk", factor: 40 }, aboveLighting: true }, other: { aboveLighting: true } },
  });
  await desk.press("Remove Bulk");
  const { defaults, components } = await desk.json();
  expect([defaults, components.mark.size]).toEqual([{ color: "#ff9a3c" }, 120]);
});

test("a picture that does not load shows an error at its field, until it is mended", async () => {
  await desk.stock({ Mark: square() });
  await desk.edit("Mark");
  await desk.press("mark");
  const path = desk.role("textbox", "Picture");
  await path.fill("effects/nowhere.png");
  await path.press("Enter");
  await expect
    .poll(() => path.evaluate((field) => field.closest(".vfx-field").innerText))
    .toContain('"effects/nowhere.png" does not load');
  expect(await path.getAttribute("aria-invalid")).toBe("true");
  await desk.gm.screenshot("studio-missing-file");
  await desk.role("combobox", "Picture").selectOption({ label: "Ring" });
  await isGone("does not load");
  expect(desk.gm.warnings.splice(0).join()).toContain("nowhere.png");
  expect(desk.gm.errors.splice(0).filter((error) => !/404|nowhere/.test(error))).toEqual([]);
});
