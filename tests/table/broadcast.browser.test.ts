import { describe, expect, test } from "vitest";
import { serveFile, solidTexture } from "../support";
import { AT, BLACK, idOf, loaded, names, ORIGIN, pixelAt, play, reasons, RED, sparks, square, useTable } from "./table";

describe.each([13, 14])("V%i", (version) => {
  const table = useTable(version, ["gm", "player1", "player2"]);

  test("everyone plays an effect once, with the same particles", async () => {
    const id = await play(table.player1, sparks({}, { duration: 500 }), { origin: await table.token() }, { name: "sparks" });
    await table.step(400);
    const info = { id, name: "sparks", userId: await idOf(table.player1), persist: false, users: null, local: false };
    expect(await table.each((client) => client.evaluate(() => VFXToolkit.list()))).toEqual([[info], [info], [info]]);
    const [first, ...others] = await table.each((client) => client.pixels());
    expect(first.count()).toBeGreaterThan(200);
    expect(others.map((pixels) => pixels.equals(first))).toEqual([true, true]);
    await table.step(1200);
    expect(await table.player1.evaluate(() => handle.finished)).toBe(true);
    for (const events of await table.each((client) => client.evaluate(() => events)))
      expect(events).toEqual([
        ["effectStart", "sparks"],
        ["effectEnd", "sparks", true],
      ]);
    expect(await table.each(names)).toEqual([[], [], []]);
  });

  test("`users` limits who sees it, and `local` sends nothing", async () => {
    const { gm, player1, player2 } = table;
    await player2.evaluate(() => game.socket.on("module.vfx-toolkit", () => events.push("message")));
    await play(gm, square({ loop: true }), undefined, { users: [await idOf(player1)], name: "whisper" });
    await table.step(100);
    expect(await table.each(pixelAt)).toEqual([BLACK, RED, BLACK]);
    expect(await table.each(names)).toEqual([["whisper"], ["whisper"], []]);
    await play(player1, square(), { origin: { x: 200, y: 100 } }, { local: true });
    await table.step(100);
    expect(await table.each((client) => client.pixel(200, 100))).toEqual([BLACK, RED, BLACK]);
    await player1.evaluate(() => handle.cancel());
    await table.sync();
    expect(await player2.evaluate(() => events)).toEqual([]);
    await gm.evaluate(() => handle.cancel());
    await table.sync();
    expect(await pixelAt(player1)).toEqual(BLACK);
    expect(await gm.evaluate(() => handle.finished)).toBe(false);
  });

  test("every component type travels, with tokens in each of their forms", async () => {
    const target = { reference: "target" };
    const components = {
      ...square().components,
      ...sparks({ lifetime: Infinity, aimAt: target }).components,
      dart: { type: "singleAttack", path: [ORIGIN, target], projectile: { texture: "vfx:glow", speed: 5 } },
      ray: { type: "beam", origin: ORIGIN, target },
      bang: { type: "positionalSound", origin: ORIGIN, src: "bang.ogg", duration: 500 },
      hit: { type: "scrollingText", origin: target, content: "7" },
      quake: { type: "shake", duration: 100 },
      look: { type: "ping", origin: target, color: { reference: "color" } },
    };
    const uuids = [await table.token(), await table.token({ x: 200 })];
    await table.gm.evaluate(
      ([components, [origin, target]]) =>
        VFXToolkit.play(
          { components },
          { origin: fromUuidSync(origin).object, target: fromUuidSync(target), color: game.user.color },
        ),
      [components, uuids],
    );
    await table.step(200);
    const seen = await table.player1.evaluate(() => {
      const { components, playing } = [...effects].at(-1);
      return {
        playing,
        names: Object.keys(components),
        end: components.ray.target.x,
        life: components.sparks.toObject().config.lifetime,
      };
    });
    expect(seen).toEqual({ playing: true, names: Object.keys(components), end: 250, life: Infinity });
  });

  test("a VFXEffect plays with its script's edits, and a preset by its name", async () => {
    await table.each((client) =>
      client.evaluate((data) => {
        data.components.sparks.config.onSpawn = () => (window.spawned = true);
        VFXToolkit.registry.presets.scripted = data;
      }, sparks()),
    );
    await table.gm.evaluate(async (data) => {
      const effect = new VFXToolkit.VFXEffect(data);
      effect.components.mark.position = new PIXI.Point(200, 50);
      await VFXToolkit.play(effect);
      await VFXToolkit.play("scripted", { origin: { x: 50, y: 150 } });
    }, square());
    await table.step(100);
    expect(await table.player1.pixel(200, 50)).toEqual(RED);
    expect(await table.player1.evaluate(() => spawned)).toBe(true);
    expect(await names(table.player1)).toEqual(["", "scripted"]);
  });

  test("what cannot be played is refused before anything is sent", async () => {
    const messages = await table.gm.evaluate(
      async ([data, particles, origin]) => {
        const { play } = VFXToolkit;
        const configured = (config) => ({ components: { s: { ...particles.components.sparks, config } } });
        const many = Object.fromEntries(Array.from({ length: 257 }, (_, index) => [`c${index}`, { type: "shake" }]));
        const deep = Array.from({ length: 40 }).reduce((inner) => ({ inner }), {});
        VFXToolkit.registry.presets.glimmer = data;
        const attempts = [
          play(configured({ onSpawn() {} })),
          play(configured({ textures: [PIXI.Texture.WHITE] })),
          play(data, { origin, actor: game.user }),
          play("glimer", { origin }),
          play(data),
          play(data, { origin }, { users: ["nobody"] }),
          play(data, { origin }, { local: true, persist: true }),
          play(data, { origin, padding: "é".repeat(140_000) }),
          play({ components: many }),
          play(data, { origin, deep }),
          play(),
        ];
        return Promise.all(attempts.map((attempt) => attempt.catch((error) => error.message)));
      },
      [square(), sparks(), AT],
    );
    expect(messages).toEqual(
      [
        /"components.s.config.onSpawn" \(function\).*register it by name.*local: true/,
        /"components.s.config.textures\[0\]"/,
        /"references.actor"/,
        /Did you mean "glimmer"/,
        /needs the reference "origin"/,
        /"users.*takes a user/,
        /"persist" cannot be combined/,
        /256 KB/,
        /256/,
        /32 levels/,
        /"effect" is missing/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    await table.sync();
    expect(await table.each((client) => client.evaluate(() => events))).toEqual([[], [], []]);
  });

  test("silence is explained: another scene, a veto, an unknown type and a missing file", async () => {
    const { gm, player1, player2 } = table;
    await player2.viewScene(await gm.evaluate(async () => (await Scene.create({ name: "Elsewhere" })).id));
    await gm.evaluate(
      () =>
        void (VFXToolkit.registry.components.rare = class extends VFXToolkit.VFXComponent {
          static TYPE = "rare";
        }),
    );
    await player1.evaluate(() => Hooks.on("vfx-toolkit.preEffect", ({ name }) => name !== "unwanted"));
    await play(gm, square(), { origin: { x: 200, y: 100 } }, { name: "unwanted" });
    await play(gm, { components: { ...square().components, extra: { type: "rare" } } }, undefined, { name: "partial" });
    await play(gm, square({ texture: "gone.png" }), { origin: { x: 20, y: 20 } }, { name: "lost" });
    await table.step(100);
    expect([await pixelAt(player1), await player1.pixel(200, 100)]).toEqual([RED, BLACK]);
    expect(await reasons(player1, "unwanted")).toEqual(["vetoed"]);
    expect(await reasons(player1, "partial")).toEqual(["unknownType"]);
    expect(await reasons(player1, "lost")).toEqual(["missingAsset"]);
    expect(await reasons(player2, "partial")).toEqual(["otherScene"]);
    await expect(play(player1, square(), undefined, { name: "unwanted" })).rejects.toThrow(/vetoed/);
    for (const { errors } of table.all) errors.splice(0, Infinity, ...errors.filter((error) => !/404|gone\.png/.test(error)));
  });

  test("a client whose file came late catches up, and `preload` fetches ahead", async () => {
    const { gm, player1 } = table;
    const texture = `slow-${version}.png`;
    await serveFile(texture, Buffer.from(solidTexture(RED).split(",")[1], "base64"));
    const held = new Promise((resolve) => player1.page.route(`**/${texture}`, resolve));
    const flight = {
      type: "singleAttack",
      units: "px",
      path: [
        [0, 100],
        [300, 100],
      ],
      projectile: { texture, size: 20, speed: 300 },
    };
    await gm.evaluate((flight) => VFXToolkit.preload({ components: { flight } }), flight);
    expect(await gm.evaluate((src) => foundry.canvas.getTexture(src).valid, texture)).toBe(true);
    await play(gm, { components: { flight } });
    const route = await held;
    await Promise.all([gm.step(500), player1.step(500)]);
    await route.continue();
    await loaded(player1);
    expect((await gm.pixels()).centroid().x).toBeCloseTo(150, -1);
    expect((await player1.pixels()).equals(await gm.pixels())).toBe(true);
  });

  test("an effect that was over before a frozen tab woke is not played", async () => {
    const { gm, player1 } = table;
    await player1.evaluate(() =>
      Object.defineProperty(game.time, "serverTime", { value: game.time.serverTime + 20_000, configurable: true }),
    );
    await play(gm, square(), undefined, { name: "stale" });
    await table.step(20);
    await player1.evaluate(() => delete game.time.serverTime);
    expect(await table.each(pixelAt)).toEqual([RED, BLACK, RED]);
    expect(await reasons(player1, "stale")).toEqual(["late"]);
    expect(await names(player1)).toEqual([]);
  });

  test("an effect that arrives while the scene is being drawn plays once it is", async () => {
    const { gm, player1 } = table;
    await gm.evaluate(() => game.socket.once("module.vfx-toolkit", (message) => (window.captured = message)));
    await play(table.player2, square({ loop: true }), undefined, { name: "early" });
    await table.sync();
    const listed = await player1.evaluate(
      async ([message, sender]) => {
        Hooks.once("canvasInit", () =>
          game.socket.listeners("module.vfx-toolkit")[0]({ ...message, id: "early00000000000" }, sender),
        );
        await canvas.draw();
        return VFXToolkit.list().length;
      },
      [await gm.evaluate(() => captured), await idOf(table.player2)],
    );
    await player1.viewScene(table.sceneId);
    await table.step(100);
    expect([listed, await pixelAt(player1)]).toEqual([1, RED]);
  });

  test("filters find effects, and a mistaken one stops nothing", async () => {
    const { gm, player1 } = table;
    const origin = await table.token();
    await play(gm, square({ loop: true }), { origin }, { name: "a" });
    await play(player1, square({ loop: true }), { origin: AT, unused: origin }, { name: "b" });
    await table.sync();
    const found = await gm.evaluate(
      async ([uuid, userId]) => {
        const { list, stop } = VFXToolkit;
        const token = fromUuidSync(uuid);
        const filters = [
          { token },
          { token: token.object },
          { token: uuid },
          { token: token.id },
          { userId },
          { name: "a", userId },
        ];
        const mistakes = [undefined, {}, { nmae: "a" }, { name: "a", token: undefined }];
        return {
          errors: await Promise.all(mistakes.map((filter) => stop(filter).catch((error) => error.name))),
          names: filters.map((filter) =>
            list(filter)
              .map(({ name }) => name)
              .join(),
          ),
        };
      },
      [origin, await idOf(player1)],
    );
    expect(found).toEqual({ errors: Array(4).fill("VFXError"), names: ["a", "a", "a", "a", "b", ""] });
    await gm.evaluate((token) => VFXToolkit.stop({ token }), origin);
    await table.step(400);
    expect(await table.each(names)).toEqual([["b"], ["b"], ["b"]]);
    expect(await gm.evaluate(() => handle.finished)).toBe(true);
    await gm.evaluate(() => VFXToolkit.stopAll());
    await table.sync();
    expect(await table.each(pixelAt)).toEqual([BLACK, BLACK, BLACK]);
  });

  test("a hidden tab plays along without frames, so nothing is left for its return", async () => {
    const { gm, player1 } = table;
    await player1.evaluate(() => void Object.defineProperty(document, "hidden", { value: true, configurable: true }));
    const components = {
      ...square({ duration: 200 }).components,
      hit: { type: "scrollingText", origin: ORIGIN, content: "7", duration: 200 },
    };
    for (const name of ["a", "b", "c"]) await play(gm, { components }, undefined, { name });
    await player1.page.waitForFunction(() => events.filter(([hook]) => hook === "effectEnd").length === 3, null, { polling: 50 });
    await player1.evaluate(() => delete document.hidden);
    await player1.step(100);
    expect([await names(player1), (await player1.pixels()).count()]).toEqual([[], 0]);
  });
});
