import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { FOE, running, square, useDesk } from "./desk";

const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

/** Runs in the page. The words in the studio that do not fit their box, and what lies beyond the window's sides. */
function cutOff() {
  const ruler = new OffscreenCanvas(1, 1).getContext("2d");
  const frame = document.querySelector(".vfx-studio").getBoundingClientRect();
  const isCut = (element) => {
    const style = getComputedStyle(element);
    const { left, right } = element.getBoundingClientRect();
    if (left < frame.left || right > frame.right) return true;
    ruler.font = style.font;
    const room = element.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
    // A list needs room for its arrow, and a label must not break within a word.
    if (element.matches("select")) return ruler.measureText(element.selectedOptions[0]?.text ?? "").width > room - 14;
    if (element.matches(".vfx-field > label"))
      return element.textContent.split(" ").some((word) => ruler.measureText(word).width > room + 1);
    return element.scrollWidth > element.clientWidth + 1;
  };
  return [...document.querySelectorAll(".vfx-root :is(select, label, button, button span, .vfx-card span, h2)")]
    .filter((element) => element.checkVisibility() && isCut(element))
    .map((element) => element.selectedOptions?.[0].text ?? element.textContent);
}

/** Runs in the page. Opens a part of the effect in the editor, with the options that it uses. */
function unfold(index) {
  [...document.querySelectorAll(".vfx-lanes button")].at(index).click();
  for (const more of document.querySelectorAll(".vfx-more")) if (more.textContent.includes("in use")) more.click();
}

describe.each([
  [13, "light"],
  [14, "dark"],
])("on V%i in the %s theme", (version, theme) => {
  const desk = useDesk({ version, theme });

  async function findings() {
    if (!(await desk.gm.evaluate(() => "axe" in window))) await desk.page.addScriptTag({ path: AXE });
    const { violations } = await desk.gm.evaluate(() => axe.run(".vfx-studio", { resultTypes: ["violations"] }));
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 150)).slice(0, 3)}`);
    return [...found, ...(await desk.gm.evaluate(cutOff))];
  }

  test("axe-core finds nothing in any tab, and no words are cut off", async () => {
    await desk.role("option", "Fire bolt").click();
    const found = await findings();
    await desk.press("Edit a copy");
    await desk.role("checkbox", "Preview each edit").uncheck();
    found.push(...(await findings()));
    for (const index of [0, -1]) {
      await desk.gm.evaluate(unfold, index);
      found.push(...(await findings()));
    }
    await desk.gm.screenshot(`studio-editor-${theme}`);
    await desk.role("tab", "Running").click();
    await desk.gm.evaluate((args) => VFXToolkit.play(...args).then(() => 0), [square({ loop: true }), { target: FOE }]);
    await desk.role("table").waitFor();
    expect([...found, ...(await findings())]).toEqual([]);
  });

  if (version === 13) return;

  test("from a card, one Tab reaches Play, and the switches go along with it", async () => {
    await desk.aim();
    await desk.role("option", "Arrow").click();
    for (const name of ["Critical hit", "Miss", "Ignore walls"]) await desk.role("checkbox", name).check();
    expect(await desk.role("checkbox", "Critical hit").isChecked()).toBe(false);
    await desk.gm.evaluate(() => {
      const { emit } = game.socket;
      game.socket.emit = (channel, message, ...rest) => {
        if (channel === "module.vfx-toolkit") window.sent = message.references;
        return emit.call(game.socket, channel, message, ...rest);
      };
    });
    await desk.role("option", "Arrow").focus();
    for (const key of ["Tab", "Enter"]) await desk.page.keyboard.press(key);
    await expect.poll(() => desk.gm.evaluate(() => window.sent)).toMatchObject({ outcome: "miss", walls: false });
  });

  test("a detached studio picks a point on the map, and its own Escape cancels that", async () => {
    await desk.stock({ Lamp: square({ loop: true }) });
    await desk.role("option", "Lamp").click();
    const [popup] = await Promise.all([
      desk.page.waitForEvent("popup"),
      desk.gm.evaluate(() =>
        foundry.applications.instances
          .get("vfx-toolkit-studio")
          .render({ window: { detached: true } })
          .then(() => 0),
      ),
    ]);
    const lasting = async () => (await running(desk.gm)).filter(({ persist }) => persist).length;
    await popup.getByLabel("Where to play").selectOption("point");
    const answers = [
      () => popup.keyboard.press("Escape"),
      () => desk.page.mouse.click(300, 300),
      () => popup.keyboard.press("Enter"),
    ];
    for (const [count, answer] of answers.entries()) {
      await popup.getByRole("button", { name: "Play for all" }).click();
      await popup.getByText("Click the map").waitFor();
      await answer();
      await popup.getByText("Click the map").waitFor({ state: "detached" });
      await expect.poll(lasting).toBe(count);
    }
    await desk.gm.step(400);
    expect(await desk.gm.pixel(300, 300)).toEqual([255, 0, 0]);
    await popup.getByLabel("Where to play").selectOption("tokens");
  });

  test.each([
    [480, 800, 4],
    [800, 700, 10],
  ])(
    "at %i × %i the window is on the screen, and shows at least %i whole cards beside the sliders",
    async (width, height, least) => {
      await desk.page.setViewportSize({ width, height });
      await desk.gm.reload();
      await desk.open();
      await desk.role("option", "Rain").click();
      await desk.gm.screenshot(`studio-${width}`);
      const seen = await desk.gm.evaluate(() => {
        const isSeen = (element) => {
          const { left, right, top, bottom } = element.getBoundingClientRect();
          return [
            [left + 4, top + 4],
            [right - 4, bottom - 4],
          ].every((corner) => element.contains(document.elementFromPoint(...corner)));
        };
        const wanted = [
          "[data-action='close']",
          ".vfx-primary",
          "input[type='range']",
          ".vfx-details > :last-child button",
          ".vfx-card",
        ];
        return wanted.map((selector) => [...document.querySelectorAll(`.vfx-studio ${selector}`)].filter(isSeen).length);
      });
      expect(seen.slice(0, -1)).not.toContain(0);
      expect(seen.at(-1)).toBeGreaterThanOrEqual(least);
      const found = await desk.gm.evaluate(cutOff);
      await desk.role("option", "Magic missile").click();
      await desk.press("Edit a copy");
      await desk.gm.evaluate(unfold, 0);
      await desk.gm.screenshot(`studio-editor-${width}`);
      expect([...found, ...(await desk.gm.evaluate(cutOff))]).toEqual([]);
    },
  );
});
