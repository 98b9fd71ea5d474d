import { randomUUID } from "node:crypto";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import type { Data } from "../../sandbox/common/objects";
import type { UserKey } from "../../sandbox/common/protocol";
import type { DocumentName } from "../../sandbox/common/schema";
import { launchChromium } from "./chromium";
import { Pixels, readScreen, type Rect, type Rgb } from "./pixels";
import { seedRandom } from "./seeding";
import { CHECKOUT, sandboxUrl } from "./server";

declare const sandbox: { ready: Promise<void>; step(ms: number, options?: { render?: boolean }): void };
declare const Scene: { create(data: Data): Promise<{ id: string }> };

export interface ClientOptions {
  user?: UserKey;
  version?: 13 | 14;
  system?: "dnd5e" | "pf2e";
  /** The ids of other active modules, separated by commas. */
  modules?: string;
  /** By default a new, empty world. */
  world?: string;
  clock?: "manual" | "real";
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
  photosensitive?: boolean;
  noCanvas?: boolean;
  performance?: 0 | 1 | 2 | 3;
  theme?: "dark" | "light";
  /** Shows the scene controls and the hotbar. */
  ui?: boolean;
  /** Lets the module greet the GM of a new world, as it does for users. */
  welcome?: boolean;
  /** Does not wait for the scripts that the module fetches after its start. */
  cold?: boolean;
  /** Lets the module warm up in the browser's idle time, which matters only to timings. */
  idle?: boolean;
  /** Lets PIXI batch as many textures as it does for users, which matters only to timings. */
  fullBatches?: boolean;
  /** Runs in the page on each load, once Foundry's globals exist and before the module's script. */
  beforeModule?(): unknown;
  sandbox?: { url: string };
  browser?: Browser;
}

const PLAIN_SCENE = { name: "Plain", width: 2000, height: 2000, padding: 0, backgroundColor: "#000000", tokenVision: false };
/** What tsx and vitest write into the functions that `page.evaluate` sends. */
const TRANSFORM_HELPERS =
  "globalThis.__name = (value) => value; globalThis.__vite_ssr_dynamic_import__ = (path) => import(path);";
/** In software, each pixel of a sprite pays for all 16 textures of PIXI's batch shader. One gives the same picture. */
const SMALL_BATCHES = "PIXI.BatchRenderer.defaultMaxTextures = 1";
const LOAD_AHEAD = `globalThis.VFXToolkit && new VFXToolkit.VFXEffect({ components: { a: { type: "shake", duration: { reference: "a" } } } }).load()`;
/** Warming up costs each page seconds, and would make things on the GPU in the middle of a test. */
const NEVER_IDLE = "globalThis.requestIdleCallback = () => 0";
const WELCOMED = `Hooks.once("i18nInit", () => Object.assign(game.settings.settings.get("vfx-toolkit.welcomed") ?? {}, { default: true }))`;
const DRIVER_NOISE = /GL Driver Message|GPU stall due to ReadPixels/;

let sharedBrowser: Promise<Browser> | undefined;

/** One user's page. */
export class Client {
  readonly warnings: string[] = [];
  /** `console.error` calls, failed requests, uncaught exceptions and unhandled rejections. */
  readonly errors: string[] = [];
  readonly evaluate: Page["evaluate"];

  constructor(
    readonly page: Page,
    readonly world: string,
    private readonly isCold = false,
  ) {
    this.evaluate = page.evaluate.bind(page);
    page.on("pageerror", (error) => this.errors.push(error.stack ?? error.message));
    page.on("console", (message) => {
      if (message.type() === "error") this.errors.push(message.text());
      else if (message.type() === "warning" && !DRIVER_NOISE.test(message.text())) this.warnings.push(message.text());
    });
  }

  /** Creates and activates a black scene without padding or fog, and views it as `viewScene` does. Returns its id. */
  async createScene(data: Data = {}): Promise<string> {
    const id = await this.evaluate(async (all) => (await Scene.create(all)).id, { ...PLAIN_SCENE, active: true, ...data });
    await this.viewScene(id);
    return id;
  }

  /** Views a scene (by default the active one) at scale 1, with scene point (0, 0) in the top left corner. */
  async viewScene(id?: string): Promise<void> {
    await this.sync();
    await this.evaluate(async (sceneId) => {
      await (sceneId ? game.scenes.get(sceneId) : game.scenes.active)!.view();
      if (canvas.app) canvas.pan({ x: canvas.app.screen.width / 2, y: canvas.app.screen.height / 2, scale: 1 });
    }, id);
  }

  /** Creates embedded documents on the viewed scene and returns their ids. */
  create(type: DocumentName, ...data: Data[]): Promise<string[]> {
    return this.evaluate(
      async ({ type, data }) => (await canvas.scene!.createEmbeddedDocuments(type, data)).map(({ id }) => id),
      { type, data },
    );
  }

  /** Advances the manual clock in frames of at most `frameMS`, letting promises settle between them. */
  async step(ms: number, { frameMS = 20, render = false } = {}): Promise<void> {
    await this.evaluate(
      async ({ ms, frameMS, render }) => {
        const { port1, port2 } = new MessageChannel();
        for (let left = ms; left > 1e-9; left -= frameMS) {
          sandbox.step(Math.min(left, frameMS), { render });
          await new Promise((resolve) => {
            port1.onmessage = resolve;
            port2.postMessage(0);
          });
        }
        port1.close();
      },
      { ms, frameMS, render },
    );
  }

  /** A round trip to the server. `await a.sync(); await b.sync()` gives b all that a has sent. */
  async sync(): Promise<void> {
    await this.evaluate(() => game.socket.emitWithAck("time"));
    await this.setUp();
  }

  /** Waits until no effect is being set up in slices, for which the manual clock would not wait. Files may still be loading. */
  async setUp(): Promise<void> {
    if (!this.isCold) await this.evaluate("globalThis.VFXToolkit?.preload({ components: {} })");
  }

  /** Makes the user's first gesture. */
  async unlockAudio(): Promise<void> {
    await this.page.keyboard.press("Shift");
    await this.evaluate(() => game.audio.unlock);
  }

  /** Renders, without advancing time, and reads a rectangle of the scene; by default all that is on screen. */
  async pixels(area?: Rect): Promise<Pixels> {
    const read = await this.evaluate(readScreen, area);
    return new Pixels(Buffer.from(read.base64, "base64"), read.width, read.height, read.area);
  }

  async pixel(x: number, y: number): Promise<Rgb> {
    return (await this.pixels({ x, y, width: 1, height: 1 })).at(x, y);
  }

  /** Saves the page as `screenshots/<name>.png` and returns that path. */
  async screenshot(name: string): Promise<string> {
    const path = join(CHECKOUT, "screenshots", `${name}.png`);
    await this.evaluate(() => canvas.app?.render());
    await this.page.screenshot({ path });
    return path;
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.ready();
  }

  /** Waits for the `ready` hook, and for the scripts that effects need, whose arrival the manual clock would not wait for. */
  async ready(): Promise<void> {
    await this.evaluate(() => sandbox.ready);
    if (!this.isCold) await this.evaluate(LOAD_AHEAD);
  }

  close(): Promise<void> {
    return this.page.context().close();
  }
}

/** Opens one client in a browser context of its own, and waits for the `ready` hook. */
export async function openClient(options: ClientOptions = {}): Promise<Client> {
  const { sandbox: server, browser, viewport = { width: 400, height: 300 }, deviceScaleFactor, beforeModule, ...rest } = options;
  const { world = randomUUID(), clock = "manual", ui = false, fullBatches, idle, cold, welcome, ...flags } = rest;
  const query = Object.entries({ ...flags, world, clock, ui }).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, String(typeof value === "boolean" ? Number(value) : value)]],
  );
  const context = await (browser ?? (await (sharedBrowser ??= launchChromium()))).newContext({ viewport, deviceScaleFactor });
  context.setDefaultTimeout(60_000);
  await context.addInitScript(TRANSFORM_HELPERS);
  // The benchmark's peers keep the browser's own, whose speed is part of theirs.
  if (process.env.VITEST) await seedRandom(context);
  if (!idle) await context.addInitScript(NEVER_IDLE);
  const preparations = [
    ...(fullBatches ? [] : [SMALL_BATCHES]),
    ...(welcome ? [] : [WELCOMED]),
    ...(beforeModule ? [`(${asExpression(beforeModule)})()`] : []),
  ];
  await context.addInitScript(`globalThis.sandboxBeforeModule = () => [${preparations.join()}].at(-1);`);
  const client = new Client(await context.newPage(), world, cold);
  await client.page.goto(`${sandboxUrl(server)}/game?${new URLSearchParams(query)}`);
  await client.ready();
  return client;
}

/** The text of a method is no expression on its own. */
function asExpression(fn: () => unknown): string {
  return /^(async\s+)?beforeModule\s*\(/.test(String(fn)) ? `({ ${fn} }).beforeModule` : String(fn);
}

/** Closes the browser that `openClient` launched. Test files need not call it. */
export async function closeAll(): Promise<void> {
  const browser = sharedBrowser;
  sharedBrowser = undefined;
  await (await browser)?.close();
}
