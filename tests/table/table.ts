import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { openClient, solidTexture, type Client } from "../support";

export const RED = [255, 0, 0];
export const BLACK = [0, 0, 0];
export const AT = { x: 100, y: 100 };
export const ORIGIN = { reference: "origin" };

/** A red square of 40 px on `origin`, for a second unless `fields` say otherwise. */
export function square(fields = {}) {
  const size = { w: 40, h: 40 };
  return {
    components: {
      mark: { type: "singleImpact", position: ORIGIN, texture: solidTexture(RED), units: "px", size, fadeIn: 0, ...fields },
    },
  };
}

export function sparks(config = {}, fields = {}) {
  const base = { anchor: ORIGIN, velocity: { speed: [30, 80] }, size: 8, lifetime: 1000, tint: "red" };
  return { components: { sparks: { type: "particleGenerator", config: { ...base, ...config }, ...fields } } };
}

/** Keeps the handle as `window.handle`, and gives its id. */
export function play(client: Client, effect, references = { origin: AT }, options = {}) {
  return client.evaluate(async (args) => (window.handle = await VFXToolkit.play(...args)).id, [effect, references, options]);
}

export const names = (client: Client) => client.evaluate(() => VFXToolkit.list().map(({ name }) => name));
export const reasons = (client: Client, name: string) =>
  client.evaluate((name) => VFXToolkit.diagnose().recent.flatMap((one) => (one.name === name ? [one.reason] : [])), name);
export const stored = (client: Client) => client.evaluate(() => canvas.scene.getFlag("vfx-toolkit", "effects") ?? {});
export const storedNames = async (client: Client) => Object.values(await stored(client)).map(({ name }) => name);
export const idOf = (client: Client) => client.evaluate(() => game.user.id);
export const pixelAt = (client: Client, { x, y } = AT) => client.pixel(x, y);

/** Waits for the client's effects to have loaded, which takes no ticks. */
export async function loaded(client: Client) {
  await client.setUp();
  await client.page.waitForFunction(() =>
    [...window.effects].every((effect) => !effect.started || effect.playing || effect.over),
  );
}

/** Follows each effect from the hook that every client calls before it plays one. */
function watchEffects() {
  Object.assign(window, { effects: new Set(), events: [] });
  Hooks.on("vfx-toolkit.preEffect", (_info, effect) => {
    const { play } = effect;
    effect.play = (...args) => play.apply(effect, args).finally(() => (effect.over = true));
    effects.add(effect);
  });
  for (const hook of ["effectStart", "effectEnd"])
    Hooks.on(`vfx-toolkit.${hook}`, ({ name }, ...rest) => void events.push([hook, name, ...rest]));
}

/** Users in pages of their own, on a new scene for each test. */
export function useTable(version: 13 | 14, users: string[]) {
  const table = {
    all: [] as Client[],
    sceneId: "",
    open: (user, options = {}) =>
      openClient({
        version,
        user,
        world: table.gm?.world,
        viewport: { width: 300, height: 200 },
        beforeModule: watchEffects,
        ...options,
      }),
    /** Twice, so that what a message caused has arrived too. */
    async sync() {
      for (const client of [...table.all, ...table.all]) await client.sync();
    },
    async step(ms: number) {
      await table.sync();
      await table.each(async (client) => {
        await loaded(client);
        await client.step(ms);
      });
    },
    each: (action) => Promise.all(table.all.map((client) => action(client))),
    /** A see-through token whose centre is at `AT`. Gives its UUID. */
    async token(data = {}) {
      const [id] = await table.gm.create("Token", { x: 50, y: 50, texture: { src: solidTexture(BLACK) }, ...data });
      await table.sync();
      return `Scene.${table.sceneId}.Token.${id}`;
    },
  };
  beforeAll(async () => {
    for (const user of users) table.all.push((table[user] = await table.open(user)));
  }, 180_000);
  beforeEach(async () => {
    table.sceneId = await table.gm.createScene();
    await table.each(async (client) => {
      await client.viewScene(table.sceneId);
      await client.evaluate(() => void (events.length = 0));
      client.warnings.length = 0;
    });
  });
  afterEach(() => expect(table.all.flatMap(({ errors }) => errors.splice(0))).toEqual([]));
  afterAll(() => table.each((client) => client.close()));
  return table;
}
