import { beforeAll, expect, test } from "vitest";
import { openClient, serveFile } from "../support";

let gm, page;
beforeAll(async () => {
  gm = await openClient({
    ui: true,
    noCanvas: true,
    viewport: { width: 800, height: 600 },
    beforeModule() {
      window.heard = [];
      Hooks.on("getSceneControlButtons", ({ tokens }) => {
        tokens.tools.mine = {
          name: "mine",
          title: "Mine",
          icon: "fa-solid fa-fire",
          button: true,
          onChange: () => heard.push("tool"),
        };
      });
      Hooks.on("init", () => {
        const editable = [{ key: "KeyK", modifiers: ["Shift"] }];
        game.keybindings.register("world", "mine", { name: "Mine", editable, onDown: () => heard.push("key") });
      });
    },
  });
  page = gm.page;
});

const takeHeard = () => gm.evaluate(() => heard.splice(0));

test("a Handlebars window renders its parts, runs actions, submits typed values and closes on Escape", async () => {
  await serveFile(
    "fixtures/form.hbs",
    `<div><p>{{label}}</p><input name="a.n" type="number" value="1"><file-picker name="src" type="image"></file-picker>
     <button type="button" data-action="poke">Poke</button></div>`,
  );
  await gm.evaluate(async () => {
    const { ApplicationV2, HandlebarsApplicationMixin } = foundry.applications.api;
    class Sample extends HandlebarsApplicationMixin(ApplicationV2) {
      static PARTS = { form: { template: "fixtures/form.hbs" } };
      static DEFAULT_OPTIONS = {
        id: "sample",
        tag: "form",
        actions: {
          poke() {
            heard.push(this.id);
          },
        },
        form: { submitOnChange: true, handler: (_event, _form, data) => heard.push(data.object) },
      };
      async _prepareContext() {
        return { label: "<b>" };
      }
    }
    window.app = await new Sample().render();
    heard.push(app.rendered);
    await app.render({ force: true });
  });
  expect(await page.textContent("#sample.application .window-content p")).toBe("<b>");
  await page.click("text=Poke");
  await page.click("file-picker button");
  await page.click('#file-picker [data-path="a.png"]');
  await page.click("text=Select File");
  expect(await takeHeard()).toEqual([false, "sample", { "a.n": 1, src: "a.png" }]);

  await page.focus('[name="a.n"]');
  expect(await gm.evaluate(async () => (await app.render()) && document.activeElement.name)).toBe("a.n");
  await page.focus("text=Poke");
  await page.keyboard.press("Escape");
  await expect.poll(() => gm.evaluate(() => foundry.applications.instances.size)).toBe(0);
});

test("a dialog resolves to its answer, or to null when dismissed", async () => {
  for (const [act, answer] of [
    [() => page.click("text=Yes"), true],
    [() => page.keyboard.press("Enter"), false],
    [() => page.keyboard.press("Escape"), null],
  ]) {
    const asked = gm.evaluate(() => foundry.applications.api.DialogV2.confirm({ content: "<p>Go on?</p>" }));
    await page.waitForSelector("dialog[open]");
    await act();
    expect(await asked).toBe(answer);
  }
});

test("scene controls, key bindings and hotbar macros answer the user", async () => {
  await gm.evaluate(async () => {
    const macro = await Macro.create({ name: "Mine", type: "script", command: "heard.push(await speaker.alias); // a comment" });
    await game.user.assignHotbarMacro(macro, 3);
  });
  await page.click('[data-tool="mine"]');
  await page.keyboard.press("KeyK");
  await page.keyboard.press("Shift+KeyK");
  await page.click('#hotbar [data-slot="3"]');
  expect(await takeHeard()).toEqual(["tool", "key", "Gamemaster"]);
  await expect(gm.evaluate(() => game.keybindings.register("world", "late", {}))).rejects.toThrow("after the init hook");
});

test("saveDataToFile gives a download", async () => {
  const download = page.waitForEvent("download");
  await gm.evaluate(() => foundry.utils.saveDataToFile("{}", "application/json", "effect.json"));
  expect((await download).suggestedFilename()).toBe("effect.json");
  expect(gm.errors).toEqual([]);
});

test("the settings window lists what a user may change, and saves it", async () => {
  const player = await openClient({ ui: true, user: "player1", noCanvas: true, viewport: { width: 700, height: 600 } });
  await player.evaluate(() => {
    game.settings.register("mine", "loud", { name: "Loud", scope: "client", config: true, type: Boolean, default: false });
    game.settings.register("mine", "rule", { name: "House rule", scope: "world", config: true, type: String, default: "" });
  });
  await player.page.getByRole("button", { name: "Game Settings" }).click();
  await player.page.getByLabel("Loud").check();
  expect(await player.page.getByLabel("House rule").count()).toBe(0);
  await player.page.getByRole("button", { name: "Save Changes" }).click();
  await expect.poll(() => player.evaluate(() => game.settings.get("mine", "loud"))).toBe(true);
  await player.close();
});
