import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { isRed, RED, ref, tokenAt } from "../effects/helpers";
import { openClient } from "../support";

const TYPE = "vfx-toolkit.effect";
const ROOM = { type: "rectangle", x: 200, y: 0, width: 200, height: 200 };
const [INSIDE, OUTSIDE] = [ROOM, { x: 0, y: 0, width: 120, height: 200 }];

/** Runs before the module, as Monk's Active Tiles may. */
function preparePage() {
  const actions = {};
  const monks = {
    registerTileGroup() {},
    registerTileAction: (namespace, id, action) => (actions[`${namespace}.${id}`] = action),
    getEntities: async ({ tile, tokens }, _kind, { id }) =>
      id === "tile" ? [tile] : id === "token" ? tokens : [fromUuidSync(id)],
  };
  Hooks.once("init", () => Hooks.call("setupTileActions", (game.MonksActiveTiles = monks)));
  Object.assign(globalThis, { actions, started: [] });
  Hooks.on("vfx-toolkit.preEffect", ({ name }, effect) => void started.push({ name, effect }));
}

const dart = {
  defaults: { color: "red" },
  components: { it: { type: "singleAttack", path: [ref("origin"), ref("target")], projectile: { texture: RED, duration: 400 } } },
};

describe.each([13, 14] as const)("V%d", (version) => {
  let gm, player;
  const both = (action) => Promise.all([gm, player].map(action));
  const names = (client) => client.evaluate(() => started.map(({ name }) => name));
  const lit = async (client, area) => (await client.pixels(area)).count((rgb) => Math.max(...rgb) > 10);

  /** Lets the change arrive, and the scripts and files that it needs. */
  async function settle(ms = 0) {
    await gm.sync();
    await both(async (client) => {
      await client.sync();
      await client.step(20);
      await client.setUp();
      await client.page.waitForFunction(() =>
        started.every(({ effect }) => !effect.started || Object.values(effect.components).some(({ loaded }) => loaded)),
      );
      await client.step(ms, { frameMS: 100 });
    });
  }

  async function region(system, data = {}) {
    const [id] = await gm.create("Region", { name: "Crypt", shapes: [ROOM], behaviors: [{ type: TYPE, system }], ...data });
    await settle();
    return id;
  }

  const change = (changes) =>
    gm.evaluate(
      async (changes) => void (await canvas.scene.regions.getName("Crypt").behaviors.contents[0].update(changes)),
      changes,
    );
  const move = (uuid, x, options = {}) =>
    gm.evaluate(async ([uuid, x, options]) => void (await fromUuidSync(uuid).update({ x }, options)), [uuid, x, options]);

  beforeAll(async () => {
    const options = { version, viewport: { width: 400, height: 200 }, beforeModule: preparePage };
    gm = await openClient(options);
    await gm.createScene({ width: 500, height: 200, grid: { size: 50 } });
    player = await openClient({ ...options, user: "player1", world: gm.world });
    await player.viewScene();
    await both((client) => client.evaluate((dart) => void (VFXToolkit.registry.presets.dart = dart), dart));
    // The behaviours' script is fetched when a scene first has one.
    await gm.create("Region", { shapes: [ROOM], behaviors: [{ type: TYPE, system: { effect: "grade" } }] });
    await both((client) => client.page.waitForFunction(() => started.length));
    await clear();
  });
  async function clear() {
    await gm.evaluate(async () => {
      await VFXToolkit.stopAll();
      for (const type of ["Region", "Token", "Tile"])
        await canvas.scene.deleteEmbeddedDocuments(
          type,
          canvas.scene.getEmbeddedCollection(type).map(({ id }) => id),
        );
    });
    await gm.sync();
    await both(async (client) => {
      await client.sync();
      await client.evaluate(() => Promise.all(started.splice(0).map(({ effect }) => effect.cancel())));
      expect(client.errors).toEqual([]);
    });
  }
  afterEach(clear);
  afterAll(() => both((client) => client.close()));

  test.each(["fog", "zone.poison"])(
    "%s fills its Region for everyone, outlives `stopAll`, and ends with the behaviour",
    async (effect) => {
      await region({ effect });
      await settle(2000);
      for (const client of [gm, player])
        expect([(await lit(client, INSIDE)) > 8000, await lit(client, OUTSIDE)]).toEqual([true, 0]);
      expect([await both(names), await gm.evaluate(() => [VFXToolkit.list(), canvas.scene.flags])]).toEqual([
        [[effect], [effect]],
        [[], {}],
      ]);
      await gm.evaluate(() => VFXToolkit.stopAll());
      await settle(200);
      expect(await lit(player, INSIDE)).toBeGreaterThan(8000);
      await change({ disabled: true });
      await settle(4000);
      expect(await lit(player, INSIDE)).toBe(0);
    },
  );

  test("a trap springs once on each client, when the token's picture gets there, from the far corner", async () => {
    await region({ effect: "dart", trigger: "enter" });
    const token = await tokenAt(gm, 50, 50);
    await move(token, 250, { animation: { duration: 1000 } });
    await settle(300);
    expect(await both(names)).toEqual([[], []]);
    await both((client) => client.step(1000));
    await settle();
    expect(await both(names)).toEqual([["dart"], ["dart"]]);
    const from = await player.evaluate(() => ({ ...started[0].effect.components.it.path[0] }));
    expect([from.x > 380, from.y > 180]).toEqual([true, true]);
    await move(token, 300);
    await move(token, 0);
    await settle(100);
    expect(await both(names)).toEqual([["dart"], ["dart"]]);
  });

  test("leaving counts too, a named token is the origin, and `once` disarms it", async () => {
    await gm.create("Token", { name: "Hole", x: 0, y: 150, hidden: true });
    const token = await tokenAt(gm, 250, 50);
    await region({ effect: "dart", trigger: "exit", origin: "Hole", once: true });
    await move(token, 100);
    await settle();
    await settle();
    expect((await player.pixels({ x: 0, y: 130, width: 70, height: 70 })).count(isRed)).toBeGreaterThan(100);
    for (const x of [250, 100]) await move(token, x);
    await settle(100);
    expect(await both(names)).toEqual([["dart"], ["dart"]]);
  });

  test("a hidden token sets it off for the GM alone", async () => {
    await region({ effect: "burst.fire", trigger: "both", at: "region" });
    const [id] = await gm.create("Token", { x: 0, y: 50, hidden: true });
    await move(await gm.evaluate((id) => canvas.scene.tokens.get(id).uuid, id), 250);
    await settle();
    await settle(200);
    expect([await both(names), (await lit(gm)) > 8000, await lit(player)]).toEqual([[["burst.fire"], []], true, 0]);
  });

  test("a GM sets it in its sheet, and is told of an effect that is gone", async () => {
    await region({ effect: "deleted one" });
    await expect.poll(() => gm.page.locator("body").innerText()).toMatch(/The effect of the Region "Crypt" did not play/);
    await gm.page.setViewportSize({ width: 700, height: 800 });
    await gm.evaluate(() => void canvas.scene.regions.getName("Crypt").behaviors.contents[0].sheet.render(true));
    const sheet = gm.page.locator("#behavior-config");
    expect(await sheet.getByLabel("Effect", { exact: true }).inputValue()).toBe("deleted one");
    expect(await sheet.innerText()).not.toMatch(/VFXTOOLKIT/);
    await gm.screenshot(`behavior-sheet-${version}`);
    await sheet.getByLabel("Effect", { exact: true }).selectOption({ label: "Zone: Cold" });
    await sheet.locator("color-picker input[type=text]").fill("#ff0000");
    await sheet.getByRole("button", { name: "Save Changes" }).click();
    await player.page.waitForFunction(() => started.length);
    await settle(1000);
    const { data } = await player.pixels(INSIDE);
    const sum = (channel) => data.reduce((total, value, at) => (at % 4 === channel ? total + value : total), 0);
    expect([await names(player), sum(0) > 1.2 * sum(2)]).toEqual([["zone.cold"], true]);
    await gm.page.setViewportSize({ width: 400, height: 200 });
    await gm.viewScene();
  });

  test("Monk's Active Tiles plays it for everyone from its tile, and stops what lasts", async () => {
    const [tileId] = await gm.create("Tile", { x: 300, y: 100, width: 50, height: 50 });
    const token = await tokenAt(gm, 50, 50);
    const run = async (id, data) => {
      await gm.evaluate(
        ([id, data, tileId, token]) =>
          actions[`vfx-toolkit.${id}`].fn({
            tile: canvas.scene.tiles.get(tileId),
            tokens: [fromUuidSync(token)],
            action: { data },
          }),
        [id, data, tileId, token],
      );
      await settle();
    };
    await run("play", { effect: "dart", entity: { id: "" }, color: "", scale: "1", intensity: "" });
    const path = await player.evaluate(() => started[0].effect.components.it.path.map(({ document }) => document.documentName));
    expect([await both(names), path]).toEqual([
      [["dart"], ["dart"]],
      ["Tile", "Token"],
    ]);
    await run("play", { effect: "torch", entity: { id: "tile" }, scale: "2" });
    const lasting = () => player.evaluate(() => VFXToolkit.list({ persist: true }).map(({ name }) => name));
    expect(await lasting()).toEqual(["torch"]);
    await run("stop", { effect: "torch" });
    expect(await lasting()).toEqual([]);
    const offered = await gm.evaluate(() => {
      const { ctrls, content } = actions["vfx-toolkit.play"];
      const words = ctrls.flatMap(({ name, help = name }) => [name, help]).map((key) => game.i18n.localize(key));
      return [
        ctrls[0].list()["cone.cold"],
        content({}, { data: { effect: "<b>" } }),
        words.filter((word) => word.startsWith("VFX")),
      ];
    });
    expect(offered).toEqual(["Cone: Cold", expect.stringMatching(/Play Visual Effect.*>&[#\w]+;b&/), []]);
  });
});
