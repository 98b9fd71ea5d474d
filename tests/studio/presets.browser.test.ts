import { expect, test } from "vitest";
import { openClient } from "../support";

test("every preset opens with a real control for each option, and is saved with nothing lost", async () => {
  const gm = await openClient({ noCanvas: true });
  // Hundreds of clicks, so they are made in the page, and not painted.
  const { faults, presets, entries } = await gm.evaluate(async () => {
    const all = (selector) =>
      [...document.querySelectorAll(`.vfx-studio ${selector}`)].filter((found) => !found.closest("[hidden]"));
    const press = (label) =>
      all("button")
        .find((button) => button.textContent.trim() === label)
        .click();
    const until = async (test) => {
      while (!test()) await new Promise((resolve) => setTimeout(resolve, 5));
    };
    document.body.style.visibility = "hidden";
    await VFXToolkit.openStudio();
    const faults = [];
    const { presets } = VFXToolkit.registry;
    for (const name of Object.keys(presets)) {
      press("Library");
      all(`.vfx-card img[src$='/${name}.webp']`)[0].click();
      press("Edit a copy");
      await until(() => all("#vfx-effect-name").length);
      for (const part of all(".vfx-lanes button")) {
        part.click();
        for (const more of all(".vfx-more")) if (more.textContent.includes("in use")) more.click();
        const raw = all("input[type='text'], select").filter((field) =>
          /^[[{"]/.test(field.selectedOptions?.[0].text ?? field.value),
        );
        faults.push(...[...raw, ...all(".vfx-error, .vfx-remarks")].map((found) => `${name}: ${found.id || found.textContent}`));
      }
      const [field] = all("#vfx-effect-name");
      field.value = `copy of ${name}`;
      field.dispatchEvent(new Event("input"));
      press("Save");
      await until(() => !all(".vfx-unsaved").length);
    }
    return { faults, presets, ...game.settings.get("vfx-toolkit", "library") };
  });
  expect([...faults, ...gm.errors, ...gm.warnings]).toEqual([]);
  const copies = Object.entries(presets).map(([name, preset]) => ({ ...preset, name: `copy of ${name}` }));
  expect(copies).toHaveLength(40);
  expect(entries.map(({ effect }) => effect)).toEqual(copies);
});
