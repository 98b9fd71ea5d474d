import { expect, test } from "vitest";
import { FOE, onceDrawn, RED, square, useDesk } from "./desk";

const desk = useDesk({ version: 13, theme: "light" });
const target = { reference: "target" };
const fading = { curve: [1, 0.5, 0].map((value, index) => ({ time: index / 2, value })) };
const puff = (config = {}) => ({
  type: "particleGenerator",
  config: { anchor: target, emission: { bursts: 5 }, lifetime: 1000, size: 20, alpha: fading, ...config },
});
const atFoe = () => onceDrawn(desk.gm, () => desk.gm.pixel(FOE.x, FOE.y));

async function editPart(effect, part: string) {
  await desk.stock({ Test: effect });
  await desk.edit("Test");
  await desk.press(part);
}

test("the preview follows a slider, the colour picker and a file, and each is undone", async () => {
  await editPart(square({ loop: true, fadeOut: 0 }), "mark");
  await atFoe().toEqual(RED);
  const width = () => onceDrawn(desk.gm, async () => (await desk.gm.pixels({ x: 750, y: FOE.y, width: 200, height: 1 })).count());
  await desk.role("slider", "Size").fill("80");
  await width().toBe(80);
  await desk.press("Whole effect");
  await desk.role("textbox", "Colour: colour picker").fill("#0000ff");
  await atFoe().toEqual([0, 0, 255]);
  await desk.page.keyboard.press("Control+z");
  await atFoe().toEqual(RED);
  await desk.press("Undo");
  await width().toBe(40);
  await desk.press("Redo");
  await width().toBe(80);

  await desk.press("mark");
  await desk.press("Picture: browse files");
  const file = desk.page.locator("#file-picker .file").first();
  const path = await file.textContent();
  await file.click();
  await desk.page.getByRole("button", { name: "Select File" }).click();
  expect((await desk.json()).components.mark.texture).toBe(path);
  await desk.press("Picture: show the built-in pictures");
  await desk.press("Ring");
  expect((await desk.json()).components.mark.texture).toBe("vfx:ring");
});

test("a curve's points are dragged, moved by keys, added and removed", async () => {
  await editPart({ components: { puff: puff() } }, "puff");
  const curve = async () => (await desk.json()).components.puff.config.alpha.curve;
  const plot = desk.window.locator(".vfx-plot");
  const { width, height } = await plot.boundingBox();
  const point = desk.role("slider", "Opacity, point 2");
  await desk.drag(point, width / 4, -height / 4);
  expect((await curve())[1]).toEqual({ time: 0.75, value: 0.75 });
  await desk.press("Undo");
  expect(await curve()).toEqual(fading.curve);
  await point.press("Shift+ArrowDown");
  await point.press("ArrowLeft");
  await plot.dblclick({ position: { x: width * 0.2, y: 5 } });
  expect((await curve()).slice(1, 3)).toMatchObject([{ time: 0.2 }, { time: 0.49, value: 0.4 }]);
  await point.press("Delete");
  expect((await curve()).map(({ time }) => time)).toEqual([0, 0.49, 1]);
});

test("a range's slider keeps its ratio, and a fade's slider stays a share of life", async () => {
  await editPart({ components: { puff: puff({ lifetime: [500, 1000], fade: { out: 0.5 } }) } }, "puff");
  for (const value of ["10", "2000"]) await desk.role("slider", "Lifetime (ms)").fill(value);
  await desk.window.getByRole("button", { name: /in use/ }).click();
  await desk.role("slider", "Out").press("End");
  expect((await desk.json()).components.puff.config).toMatchObject({ lifetime: [1000, 2000], fade: { out: 0.99 } });
});

test("the timeline moves parts, and keeps them tied through a rename and a removal", async () => {
  const path = [{ reference: "origin" }, target];
  const dart = { type: "singleAttack", path, projectile: { texture: "vfx:glow", duration: 500 } };
  const components = { dart, puff: puff({ anchor: { reference: "dart.impact" } }) };
  await editPart({ components, timeline: ["dart", { component: "puff", position: "dart.impact" }] }, "dart");
  const bar = desk.role("slider", "Start of puff");
  await expect.poll(() => bar.getAttribute("aria-valuenow")).toBe("500");
  await desk.role("textbox", "Part name").fill("bolt");
  await desk.page.keyboard.press("Enter");
  await expect.poll(() => bar.getAttribute("aria-valuemax"), { timeout: 5000 }).toBe("2000");
  const { width } = await desk.window.locator(".vfx-track").first().boundingBox();
  await desk.drag(bar, width / 10, 0);
  await bar.press("ArrowRight");
  let effect = await desk.json();
  expect(effect.timeline[1]).toEqual({ component: "puff", position: "bolt.impact+=210" });
  expect(effect.components.puff.config.anchor).toEqual({ reference: "bolt.impact" });
  await desk.press("bolt");
  await desk.press("Remove this part");
  effect = await desk.json();
  expect(effect.timeline).toEqual([{ component: "puff", position: 710 }]);
  expect(effect.components).toEqual({ puff: puff() });
});

test("the keyboard reaches each part's form, and the whole effect's", async () => {
  await editPart(square(), "Whole effect");
  const press = async (...keys) => {
    for (const key of keys) await desk.page.keyboard.press(key);
    return desk.gm.evaluate(() => document.activeElement.ariaLabel);
  };
  const pastAdding = ["Tab", "Tab", "Tab", "Tab"];
  expect(await press("ArrowDown")).toBe("Start of mark");
  expect(await press(...pastAdding)).toBe("Part name");
  await desk.role("slider", "Start of mark").focus();
  expect(await press("ArrowUp", ...pastAdding)).toBe("Colour: colour picker");
});

test("a part can be previewed alone", async () => {
  const [under, over] = ["#ff0000", "#0000ff"].map((tint) => square({ loop: true, fadeOut: 0, tint }).components.mark);
  await editPart({ components: { under, over } }, "under");
  await atFoe().toEqual([0, 0, 255]);
  await desk.press("Preview this part alone");
  await atFoe().toEqual(RED);
  await desk.press("over");
  await atFoe().toEqual([0, 0, 255]);
});

test("a new effect shows at once, and takes every kind of part", async () => {
  await desk.press("New");
  await onceDrawn(desk.gm, async () => (await desk.gm.pixels({ ...FOE, width: 30, height: 30 })).count()).toBeGreaterThan(0);
  const kinds = desk.role("combobox", "Kind of part to add");
  for (const label of await kinds.locator("option").allTextContents()) {
    await kinds.selectOption({ label });
    await desk.press("Add part");
    if (label.startsWith("Sound")) await desk.role("textbox", "File").fill("sounds/chime.wav");
  }
  await desk.save("All kinds");
  expect(Object.keys((await desk.saved("All kinds")).components)).toHaveLength((await kinds.locator("option").count()) + 1);
});

test("another module's component gets a form from its schema", async () => {
  await desk.gm.evaluate(() => {
    const { VFXComponent, fields, registry } = VFXToolkit;
    registry.components.ripple = class extends VFXComponent {
      static TYPE = "ripple";
      static defineSchema = () => ({ at: fields.place(), waveCount: fields.number({ min: 1, max: 9 }) });
    };
  });
  await desk.press("New");
  await desk.role("combobox", "Kind of part to add").selectOption({ label: "Ripple" });
  await desk.press("Add part");
  await desk.role("slider", "Wave count").press("End");
  expect((await desk.json()).components.Ripple).toEqual({ type: "ripple", at: target, waveCount: 9 });
});

test("a sound that has no file yet keeps the field to name one", async () => {
  await editPart(square(), "mark");
  await desk.window.getByRole("button", { name: "More options" }).click();
  await desk.role("combobox", "Sound").selectOption({ label: "A file" });
  await desk.role("textbox", "Sound").fill("sounds/chime.wav");
  expect((await desk.json()).components.mark.sound).toBe("sounds/chime.wav");
});

test("an error stands beside its field, which stays, and nothing is saved until it is mended", async () => {
  await editPart({ components: { puff: puff({ turbulence: 1 }) } }, "puff");
  await desk.window.getByRole("button", { name: /in use/ }).click();
  const labels = ["Lifetime (ms)", "Turbulence"];
  for (const label of labels) {
    await desk.role("spinbutton", label).fill("-5");
    const notes = await desk.role("spinbutton", label).evaluate((field) => field.closest(".vfx-field").innerText);
    expect(notes).toContain(`"${label}" takes a`);
    expect(await desk.role("spinbutton", label).getAttribute("aria-invalid")).toBe("true");
  }
  await desk.press("Whole effect");
  await desk.press("Save");
  expect(await desk.notifications()).toEqual(["The effect has an error. Mend it or undo it first."]);
  await desk.window.locator("button.vfx-error").first().click();
  expect(await desk.gm.evaluate(() => document.activeElement.value)).toBe("-5");
  for (const label of labels) await desk.role("spinbutton", label).fill("7");
  await desk.page.keyboard.press("Control+s");
  await expect.poll(async () => (await desk.saved("Test")).components.puff.config).toMatchObject({ lifetime: 7, turbulence: 7 });
});

test("the JSON view keeps broken text with its line, and applies sound text", async () => {
  await editPart(square({ loop: true }), "mark");
  await desk.press("JSON view");
  const area = desk.role("textbox", "The effect as JSON");
  const text = await area.inputValue();
  await area.fill('{\n"components": oops }');
  await desk.press("JSON view");
  expect(await desk.role("alert").textContent()).toContain("line 2");
  expect(await area.inputValue()).toContain("oops");
  await area.fill(text.replace("#ff0000", "#00ff00"));
  await atFoe().toEqual([0, 255, 0]);
  await desk.press("JSON view");
  await desk.press("Whole effect");
  expect(await desk.role("textbox", "Colour").inputValue()).toBe("#00ff00");
});

test("unsaved work is asked about on closing and on opening another effect, and outlives a reload", async () => {
  await editPart(square(), "mark");
  const size = desk.role("spinbutton", "Size");
  await size.fill("55");
  await desk.close();
  await desk.answer("Keep editing");
  await desk.role("button", "Undo").press("Escape");
  await desk.page.locator("dialog[open]").press("Escape");
  await desk.role("tab", "Library").click();
  await desk.press("New");
  await desk.answer("Keep editing");
  await desk.edit("Test");
  expect(await size.inputValue()).toBe("55");

  await desk.gm.reload();
  await desk.open();
  await desk.window.getByText("This unsaved work is from before the page was reloaded.").waitFor();
  await desk.close();
  await desk.answer("Save");
  await desk.window.waitFor({ state: "detached" });
  expect((await desk.saved("Test")).components.mark.size).toBe(55);

  await desk.open();
  await desk.edit("Test");
  await desk.role("textbox", "Effect name").fill("Given up");
  await desk.close();
  await desk.answer("Discard");
  await desk.window.waitFor({ state: "detached" });
  await desk.open();
  expect(await desk.role("tab", "Library").getAttribute("aria-selected")).toBe("true");
  expect(await desk.saved("Given up")).toBeUndefined();
});
