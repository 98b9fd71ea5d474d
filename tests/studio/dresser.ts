import axe from "axe-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { openClient, solidTexture, type Client } from "../support";
import { BLACK, square } from "./desk";

export const SEATS = [
  [13, "dark"],
  [14, "light"],
] as const;

/** A lasting square, which costs little to draw. */
export const lamp = { name: "lamp", ...square({ loop: true, fadeIn: 0, fadeOut: 0 }) };

/** A GM and a player at a table, by what they see of the scene's tools. */
export class Dresser {
  gm!: Client;
  player!: Client;

  get page() {
    return this.gm.page;
  }

  get panel() {
    return this.page.locator("#vfx-toolkit-placed");
  }

  get weather() {
    return this.page.locator("#vfx-toolkit-weather");
  }

  get handles() {
    return this.page.locator(".vfx-handle");
  }

  tool(name: string) {
    return this.page.locator("#scene-controls").getByRole("button", { name, exact: true }).click();
  }

  async useTool() {
    await this.tool("Effects and weather");
    await this.panel.waitFor();
  }

  place(target, effect: object | string = lamp, references = {}) {
    const args = [effect, { target, ...references }, { persist: true }];
    return this.gm.evaluate(async (args) => (await VFXToolkit.play(...args)).id, args);
  }

  async token(name: string, { x, y }, data = {}) {
    const look = { name, x: x - 50, y: y - 50, texture: { src: solidTexture(BLACK) } };
    const [id] = await this.gm.create("Token", { ...look, ...data });
    return this.gm.evaluate((id) => canvas.tokens.get(id).document.uuid, id);
  }

  async drag(from, to) {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 2 });
    await mouse.up();
  }

  /** The references of the scene's lasting effects, as the player has them, from left to right. */
  async stored() {
    const flag = await this.player.evaluate(() => canvas.scene.getFlag("vfx-toolkit", "effects") ?? {});
    const all = Object.values(flag).map(({ content }) => JSON.parse(content).references);
    return all.sort((a, b) => (a.target?.x ?? 0) - (b.target?.x ?? 0));
  }

  async violations(selector: string, client = this.gm) {
    await client.evaluate(axe.source);
    const { violations } = await client.evaluate((selector) => window.axe.run(selector), selector);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  saved() {
    return expect.poll(() => this.stored(), { timeout: 15_000, interval: 20 });
  }

  /** The player's pixel, once all that is under way has been drawn. */
  seenAt({ x, y }) {
    const look = async () => {
      await this.player.evaluate((point) => canvas.pan(point), { x, y });
      await this.player.step(500, { frameMS: 100 });
      return this.player.pixel(x, y);
    };
    return expect.poll(look, { timeout: 15_000, interval: 20 });
  }
}

export function useDresser(version: 13 | 14, theme: "dark" | "light") {
  const dresser = new Dresser();
  const options = { version, theme, ui: true, viewport: { width: 900, height: 640 } };
  beforeAll(async () => {
    dresser.gm = await openClient(options);
    dresser.player = await openClient({
      ...options,
      viewport: { width: 400, height: 300 },
      user: "player1",
      world: dresser.gm.world,
    });
    for (const { page } of [dresser.gm, dresser.player]) page.setDefaultTimeout(20_000);
  });
  beforeEach(async () => {
    await dresser.gm.createScene();
    await dresser.player.viewScene();
  });
  afterEach(async () => {
    await dresser.gm.evaluate(async () => {
      document.querySelector("#scene-controls [data-control='tokens']").click();
      await Promise.all([...foundry.applications.instances.values()].map((app) => app.close()));
    });
    for (const client of [dresser.gm, dresser.player]) {
      expect(await client.page.locator(".notification.error").allTextContents()).toEqual([]);
      await client.evaluate(() => ui.notifications.clear());
      expect([...client.errors.splice(0), ...client.warnings.splice(0)]).toEqual([]);
    }
  });
  afterAll(() => Promise.all([dresser.gm.close(), dresser.player.close()]));
  return dresser;
}
