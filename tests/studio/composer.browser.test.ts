import { expect, test } from "vitest";
import { BLACK, FOE, onceDrawn, running, useDesk } from "./desk";

const desk = useDesk({ version: 14 });
const choose = (list, label) => desk.role("combobox", list).selectOption({ label });
const offered = (list) => desk.role("combobox", list).locator("option").allTextContents();
const title = () => desk.window.locator("#vfx-details-name").textContent();

test("a form and an element are two choices, which preview and play for all", async () => {
  await desk.aim();
  await choose("Form", "Slash");
  expect([await title(), (await offered("Form")).length, (await offered("Element"))[0]]).toEqual(["Slash", 17, "No element"]);
  await desk.role("checkbox", "Miss").check();
  await choose("Weapon", "Axe");
  await choose("Form", "Zone");
  expect([await title(), (await offered("Element")).length]).toEqual(["Zone: Fire", 14]);
  await choose("Element", "Cold");
  await onceDrawn(desk.gm, () => running(desk.gm)).toMatchObject([{ name: "zone.cold", local: true }]);
  await onceDrawn(desk.gm, () => desk.gm.pixel(FOE.x - 120, FOE.y)).not.toEqual(BLACK);

  await desk.press("Play for all");
  await onceDrawn(desk.gm, () => running(desk.gm)).toMatchObject([{ name: "zone.cold", persist: true }]);
  await desk.press("Edit a copy");
  expect((await desk.json()).components.ground.type).toBe("area");
});

test("a search finds a combination by both its words, and another package's element is offered", async () => {
  await desk.gm.evaluate(() => void (VFXToolkit.registry.elements.voidStuff = { color: "#402080" }));
  const cards = () => desk.role("listbox").getByRole("option").allTextContents();
  for (const [query, found] of [
    ["cold cone", ["Cone: Cold"]],
    ["ray.voidstuff", ["Ray: Void stuff"]],
    ["thrust", ["Thrust"]],
  ]) {
    await desk.role("searchbox").fill(query);
    expect(await cards()).toEqual(found);
  }
  await choose("Element", "Void stuff");
  expect([await title(), await desk.role("searchbox").inputValue()]).toEqual(["Thrust: Void stuff", ""]);
});
