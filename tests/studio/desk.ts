import { readFile } from "node:fs/promises";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { openClient, solidTexture, type Client, type ClientOptions } from "../support";

export const RED = [255, 0, 0];
export const BLACK = [0, 0, 0];
/** The centres of the tokens, to the right of the studio. They are black, like the scene. */
export const HERO = { x: 750, y: 150 };
export const FOE = { x: 850, y: 450 };

/** A red square on the target, for a second unless `fields` say otherwise. */
export function square(fields = {}) {
  const look = { texture: solidTexture([255, 255, 255]), tint: { reference: "color" }, units: "px", size: 40 };
  return {
    defaults: { color: "#ff0000" },
    components: { mark: { type: "singleImpact", position: { reference: "target" }, ...look, ...fields } },
  };
}

export const running = (client: Client) => client.evaluate(() => VFXToolkit.list());

/** Looks again until it holds, since an effect first loads. */
export function onceDrawn<Seen>(client: Client, look: () => Promise<Seen>) {
  return expect.poll(() => client.step(20).then(look), { timeout: 20_000 });
}

/** The studio, by what a GM sees of it. */
export class Desk {
  gm!: Client;
  player!: Client;

  get page() {
    return this.gm.page;
  }

  get window() {
    return this.page.locator(".vfx-studio");
  }

  role(role, name?) {
    return this.window.getByRole(role, { name, exact: true });
  }

  press(name: string) {
    return this.role("button", name).click();
  }

  async answer(name: string) {
    const dialog = this.page.locator("dialog");
    await dialog.getByRole("button", { name, exact: true }).click();
    await dialog.waitFor({ state: "detached" });
  }

  async open() {
    await this.page.locator("#scene-controls [data-tool='vfx-toolkit']").click();
    await this.role("tab", "Library").waitFor();
  }

  async close() {
    await this.window.locator("[data-action='close']").click();
  }

  async edit(name: string) {
    await this.role("option", name).click();
    await this.role("button", /^Edit( a copy)?$/).click();
    await this.role("textbox", "Effect name").waitFor();
  }

  async save(name: string) {
    await this.role("textbox", "Effect name").fill(name);
    await this.press("Save");
    await expect.poll(() => this.saved(name)).toBeDefined();
  }

  async importFile(name: string, content: string | Buffer) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.press("Import");
    await (await chooser).setFiles({ name, mimeType: "application/json", buffer: Buffer.from(content) });
  }

  async exportFile() {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press("Export to a file")]);
    return { name: download.suggestedFilename(), text: await readFile(await download.path(), "utf8") };
  }

  /** The effect in the editor, by its JSON view. */
  async json() {
    await this.press("JSON view");
    const text = await this.role("textbox", "The effect as JSON").inputValue();
    await this.press("JSON view");
    return JSON.parse(text);
  }

  async drag(handle, right: number, down: number) {
    await handle.hover();
    const { x, y, width, height } = await handle.boundingBox();
    await this.page.mouse.down();
    await this.page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 3 });
    await this.page.mouse.up();
  }

  notifications() {
    return this.page.locator("#notifications .notification").allTextContents();
  }

  library() {
    return this.gm.evaluate(() => game.settings.get("vfx-toolkit", "library"));
  }

  async saved(name: string) {
    return (await this.library()).entries.find((entry) => entry.name === name)?.effect;
  }

  async stock(effects: Record<string, object>) {
    const entries = Object.entries(effects).map(([name, effect]) => ({ version: 1, name, effect }));
    await this.gm.evaluate((entries) => game.settings.set("vfx-toolkit", "library", { entries }), entries);
  }

  /** Selects the hero and targets the foe, on the map. */
  async aim() {
    await this.page.mouse.click(HERO.x, HERO.y);
    await this.page.mouse.click(FOE.x, FOE.y, { button: "right" });
  }
}

/** A GM with the studio open, on a new scene and with an empty library for each test. */
export function useDesk({ withPlayer = false, ...options }: ClientOptions & { withPlayer?: boolean } = {}) {
  const desk = new Desk();
  const viewport = { width: 960, height: 800 };
  const clients = () => (withPlayer ? [desk.gm, desk.player] : [desk.gm]);
  beforeAll(async () => {
    desk.gm = await openClient({ ui: true, viewport, ...options });
    desk.page.setDefaultTimeout(30_000);
    if (withPlayer) desk.player = await openClient({ ui: true, viewport, ...options, user: "player1", world: desk.gm.world });
  });
  beforeEach(async () => {
    await desk.gm.createScene();
    await desk.gm.create(
      "Token",
      ...[HERO, FOE].map(({ x, y }) => ({ x: x - 50, y: y - 50, texture: { src: solidTexture(BLACK) } })),
    );
    await desk.stock({});
    if (withPlayer) await desk.player.viewScene();
    await desk.gm.evaluate(() => (ui.notifications.clear(), VFXToolkit.openStudio()));
  });
  afterEach(async () => {
    await desk.gm.evaluate(async () => {
      const closing = foundry.applications.instances.get("vfx-toolkit-studio")?.close();
      const discarding = setInterval(() => document.querySelector("dialog [data-action='discard']")?.click(), 20);
      await closing;
      clearInterval(discarding);
    });
    for (const { errors, warnings } of clients()) expect([...errors.splice(0), ...warnings.splice(0)]).toEqual([]);
  });
  afterAll(() => Promise.all(clients().map((client) => client.close())));
  return desk;
}
