import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { solidTexture } from "../support";
import { AT, BLACK, idOf, names, ORIGIN, pixelAt, play, reasons, RED, sparks, square, stored, useTable } from "./table";

const torch = square({ loop: true });
const fetched = [];
const otherServer = createServer((request, response) => {
  fetched.push(request.url);
  response.writeHead(200, { "content-type": "image/png", "access-control-allow-origin": "*" });
  response.end(Buffer.from(solidTexture(RED).split(",")[1], "base64"));
});
let otherOrigin;

beforeAll(async () => {
  await new Promise((resolve) => otherServer.listen(0, "127.0.0.1", resolve));
  otherOrigin = `http://127.0.0.1:${otherServer.address().port}`;
});
afterAll(() => void otherServer.close());

describe.each([13, 14])("V%i", (version) => {
  const table = useTable(version, ["gm", "player1", "player2"]);
  const set = (key, value) =>
    table.gm.evaluate((args) => game.settings.set("vfx-toolkit", ...args), [key, value]).then(table.sync);
  let count = 0;

  /** Sends from player 1 what `play` would have refused to. Each field is one that some type of message reads. */
  async function forge(fields) {
    const gm = await idOf(table.gm);
    const message = {
      ...{ version: 1, type: "play", id: `forged${String(++count).padStart(10, "0")}`, sceneId: table.sceneId, name: "forged" },
      ...{ seed: 1, effect: torch, references: { origin: AT }, gm, named: true, filter: {}, abrupt: true, removed: [] },
      ...{ userId: gm, trusted: true, pings: true, ...fields },
    };
    await table.player1.evaluate((message) => void game.socket.emit("module.vfx-toolkit", message), message);
    await table.sync();
  }

  test("`playRole` holds at the sender, the receivers and the GM who saves", async () => {
    await set("playRole", 3);
    await expect(play(table.player1, torch)).rejects.toThrow(/playRole/);
    await play(table.player1, torch, undefined, { local: true });
    await forge({});
    await forge({ type: "save" });
    await table.step(100);
    await set("playRole", 1);
    expect([await table.each(pixelAt), await stored(table.gm)]).toEqual([[BLACK, RED, BLACK], {}]);
    expect(await reasons(table.player2, "forged")).toEqual(["permission"]);
    await forge({});
    expect(await table.player2.evaluate(() => VFXToolkit.list())).toMatchObject([{ userId: await idOf(table.player1) }]);
  });

  test("a player stops and overwrites only their own effects", async () => {
    const { gm, player1, player2 } = table;
    const ids = [
      await play(gm, torch, undefined, { name: "kept", persist: true }),
      await play(player2, torch, undefined, { name: "kept" }),
    ];
    await play(player1, torch, undefined, { name: "kept" });
    await table.sync();
    const before = await stored(gm);
    await expect(player1.evaluate((id) => VFXToolkit.stop(id), ids[0])).rejects.toThrow(/Only a GM/);
    await player1.evaluate(() => VFXToolkit.stop({ name: "kept" }));
    await forge({ type: "stop" });
    for (const id of ids) {
      await forge({ type: "stop", filter: { key: id }, removed: ids });
      await forge({ id });
    }
    await forge({ type: "save", id: ids[0] });
    await forge({ type: "save", id: `-=${ids[0]}` });
    await table.step(400);
    expect(await stored(gm)).toEqual(before);
    for (const listed of await table.each((client) => client.evaluate(() => VFXToolkit.list())))
      expect(listed.map(({ id, name }) => [id, name]).sort()).toEqual(ids.map((id) => [id, "kept"]).sort());
    expect(await table.each(pixelAt)).toEqual([RED, RED, RED]);
  });

  test("only the GM who was asked can answer a request", async () => {
    const { gm, player2 } = table;
    await gm.evaluate(() => {
      const { scene } = canvas;
      game.socket.once("module.vfx-toolkit", ({ id }) => (window.requestId = id));
      scene.update = (changes) =>
        new Promise((resolve) => (window.release = () => delete scene.update && resolve(scene.update(changes))));
    });
    const playing = play(player2, torch, undefined, { persist: true });
    await gm.page.waitForFunction(() => window.requestId);
    const id = await gm.evaluate(() => requestId);
    await forge({ type: "reply", id, error: "Denied" });
    await gm.evaluate(() => release());
    expect(await playing).toBe(id);
  });

  test.each([false, true])("a hidden token's effect is a secret that only a GM reveals (persist: %s)", async (persist) => {
    const { gm, player1, player2 } = table;
    const origin = await table.token({ hidden: true });
    const revealing = {
      components: { ...square({ loop: true, reveal: true }).components, ...sparks({ reveal: true }).components },
    };
    await expect(play(player1, torch, { origin }, { persist, reveal: true })).rejects.toThrow(/Only a GM/);
    await play(gm, torch, { origin }, { persist, name: "secret" });
    await play(player1, revealing, { origin }, { persist });
    await forge({ type: persist ? "save" : "play", effect: revealing, references: { origin }, reveal: true });
    await table.step(200);
    const lit = () => table.each(async (client) => (await client.pixels()).count(([red]) => red > 100) > 0);
    const hide = (hidden) =>
      gm.evaluate(
        ([uuid, hidden]) =>
          fromUuidSync(uuid)
            .update({ hidden })
            .then(() => {}),
        [origin, hidden],
      );
    expect([await lit(), await names(player2)]).toEqual([
      [true, false, false],
      ["secret", "", "forged"],
    ]);
    expect(await reasons(player2, "secret")).toEqual(["secret"]);
    await hide(false);
    await table.step(100);
    expect(await lit()).toEqual([true, true, true]);
    await hide(true);
    await table.step(100);
    expect(await lit()).toEqual([true, false, false]);
    await play(gm, torch, { origin }, { persist, reveal: true });
    await table.step(100);
    expect(await lit()).toEqual([true, true, true]);
  });

  test("a ping needs Foundry's ping permission", async () => {
    const { gm, player1, player2 } = table;
    const ping = { components: { look: { type: "ping", origin: ORIGIN } } };
    const allow = (PING_CANVAS) =>
      idOf(player1).then((id) =>
        gm.evaluate(
          ([id, permissions]) =>
            game.users
              .get(id)
              .update({ permissions })
              .then(() => {}),
          [id, { PING_CANVAS }],
        ),
      );
    await allow(false);
    await forge({ effect: ping, name: "ping" });
    await table.step(400);
    expect([(await player2.pixels()).count(), await reasons(player2, "ping")]).toEqual([0, ["pings"]]);
    await allow(true);
    await forge({ effect: ping });
    await table.step(400);
    expect((await player2.pixels()).count()).toBeGreaterThan(0);
  });

  test("a player's effect fetches from another origin only once the GM allows it", async () => {
    const { gm, player1, player2 } = table;
    const src = `${otherOrigin}/${version}.png`;
    const file = { reference: "file" };
    await table.each((client) =>
      client.evaluate(() => {
        VFXToolkit.registry.components.decal = class extends VFXToolkit.VFXComponent {
          static TYPE = "decal";
          _load() {
            this.assetPaths.add(this.image);
          }
        };
      }),
    );
    fetched.length = 0;
    await expect(play(player1, square({ texture: src }))).rejects.toThrow(/another origin/);
    await expect(play(player1, square({ texture: src }), undefined, { persist: true })).rejects.toThrow(/another origin/);
    const effects = [
      square({ texture: ` ${src.toUpperCase()}` }),
      square({ texture: file }),
      { ...square({ texture: { reference: "other" } }), defaults: { other: src.slice(5) } },
      square({ texture: `${otherOrigin}/atlas.json#frame` }),
      square({ sound: { src } }),
      sparks({ subEmitters: { config: { textures: [file] } } }),
    ];
    for (const [index, effect] of effects.entries()) {
      for (const type of ["play", "save"])
        await forge({ type, effect, references: { origin: AT, file: src }, name: `file${index}` });
      expect(await reasons(player2, `file${index}`)).toEqual(["origin"]);
    }
    await forge({ effect: { components: { own: { type: "decal", image: src } } } });
    await table.step(100);
    expect([fetched, await stored(gm)]).toEqual([[], {}]);

    await play(gm, square({ texture: `${otherOrigin}/gm.png` }), { origin: { x: 200, y: 100 } });
    await set("allowedOrigins", `cdn.example.com, ${otherOrigin}/`);
    await play(player1, square({ texture: src }));
    await table.step(100);
    await set("allowedOrigins", "");
    expect([await pixelAt(player2), await player2.pixel(200, 100)]).toEqual([RED, RED]);
  });

  test("a receiver refuses what is too large, too many, too deep, or would drive unbounded work", async () => {
    const HUGE = 1e8;
    const one = (it) => ({ components: { it } });
    const shot = (type, params) => one({ type: "singleAttack", path: [AT, [0, 0]], pathType: { type, params } });
    const effects = {
      many: { components: Object.fromEntries(Array.from({ length: 257 }, (_, index) => [index, { type: "shake" }])) },
      deep: { ...torch, defaults: Array.from({ length: 32 }).reduce((inner) => ({ inner }), {}) },
      bursts: sparks({ emission: { bursts: HUGE } }),
      rings: one({ type: "ping", origin: AT, rings: HUGE }),
      forks: one({ type: "beam", origin: AT, target: [0, 0], forks: HUGE }),
      cells: square({ flipbook: { columns: HUGE } }),
    };
    for (const [name, effect] of Object.entries(effects)) await forge({ name, effect });
    await forge({ name: "large", references: { origin: AT, padding: "x".repeat(256 * 1024) } });
    const found = await table.player2.evaluate(() => VFXToolkit.diagnose().recent.slice(0, 7).reverse());
    expect(found.map(({ name, reason }) => [name, reason])).toEqual([
      ...Object.keys(effects).map((name) => [name, "invalid"]),
      ["large", "tooLarge"],
    ]);
    for (const { message } of found.slice(2, -1)) expect(message).toContain(String(HUGE));
    expect(await table.player2.evaluate(() => events)).toEqual([]);

    // Foundry's own options are cut down to their bounds instead.
    const tolerated = {
      count: sparks({ count: HUGE }),
      blur: sparks({ blur: HUGE }),
      arc: shot("arc", { numPoints: HUGE }),
      weave: shot("weave", { arcCount: HUGE }),
      font: one({ type: "scrollingText", origin: AT, content: "7", textStyle: { fontSize: HUGE } }),
    };
    for (const [name, effect] of Object.entries(tolerated)) await forge({ name, effect });
    const warnings = table.player2.warnings.splice(0).filter((warning) => warning.includes(String(HUGE)));
    for (const option of ["count", "blur", "numPoints", "arcCount", "fontSize"]) expect(warnings.join()).toContain(option);
    await table.gm.evaluate(() => VFXToolkit.stopAll());
  });

  test("100 effects go out at once, and a flood is cut off at both ends", async () => {
    const { player1, player2 } = table;
    // With the clock held, the outcome does not depend on this machine's speed.
    const holdClock = (client) =>
      client.evaluate(
        () =>
          void (performance.now = (
            (now) => () =>
              now
          )(performance.now() + 5000)),
      );
    await table.each(holdClock);
    const sent = await player2.evaluate(async () => {
      const effect = { components: { quake: { type: "shake", maxDisplacement: 0 } } };
      const all = await Promise.allSettled(Array.from({ length: 210 }, () => VFXToolkit.play(effect)));
      return [all.filter(({ value }) => value).length, all.at(-1).reason.message];
    });
    await table.sync();
    expect(sent).toEqual([200, expect.stringMatching(/rate limit/)]);
    expect(await names(player1)).toHaveLength(200);
    await player1.evaluate((sceneId) => {
      const message = { type: "play", version: 1, sceneId, name: "flood", seed: 1, effect: { components: {} }, references: {} };
      for (let index = 0; index < 400; index++)
        game.socket.emit("module.vfx-toolkit", { ...message, id: String(index).padStart(16, "0") });
    }, table.sceneId);
    await table.sync();
    expect(await player2.evaluate(() => events.filter(([hook, name]) => hook === "effectStart" && name === "flood").length)).toBe(
      300,
    );
    expect(await reasons(player2, "flood")).toEqual(["rate"]);
  });
});
