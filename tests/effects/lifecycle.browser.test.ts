import { afterEach, beforeEach, expect, test } from "vitest";
import { openClient } from "../support";
import { lit, longFrame, only, outcome, play, ref, runOut, skipped, tokenAt, WHITE } from "./helpers";

const gm = await openClient();
const at = { x: 200, y: 150 };
const sprite = (more = {}) => ({ type: "singleImpact", position: at, texture: WHITE, ...more });
const sparks = (more = {}) => ({ type: "particleGenerator", area: { ...at, radius: 40 }, lifetime: 600, ...more });

await gm.evaluate(() => {
  // It notes each hook, waits for `window.release` in the one named by `waitIn`, and throws in `failIn`.
  VFXToolkit.registry.components.probe = class extends VFXToolkit.VFXComponent {
    note(hook) {
      log.push(`${this.context.name} ${hook}`);
      if (this.failIn === hook) throw new Error("boom");
      if (this.waitIn === hook) return new Promise((resolve) => (window.release = resolve));
    }
    _load() {
      return this.note("load");
    }
    _draw() {
      this.addManagedDisplayObject(new PIXI.Graphics().beginFill(0xffffff).drawRect(0, 0, 10, 10));
      this.timeline.call(() => this.note("start"), 0).call(() => this.note("end"), this.length ?? 100);
      return this.note("draw");
    }
    _attach() {
      this.note("attach");
    }
    _stop() {
      return this.note("stop");
    }
    _destroy() {
      this.note("destroy");
    }
  };
});

const log = () => gm.evaluate(() => log);

beforeEach(async () => {
  await gm.createScene();
  await gm.evaluate(() => void (window.log = []));
});
afterEach(() => expect([...gm.errors.splice(0), ...gm.warnings.splice(0)]).toEqual([]));

test.each([
  [sprite(), 1000],
  [{ type: "singleAttack", path: [{ x: 50, y: 50 }, at], projectile: { texture: WHITE } }, 1000],
  [{ type: "beam", origin: { x: 50, y: 50 }, target: at }, 1000],
  [{ type: "ping", origin: at }, 900],
  [{ type: "scrollingText", origin: at, content: 12 }, 2000],
  [{ type: "particleGenerator", area: at, duration: 100 }, 1100],
])("$type shows alone and lasts its time", async (component, duration) => {
  await play(gm, only(component));
  await gm.step(400);
  expect(await lit(gm)).toBeGreaterThan(50);
  expect(400 + (await runOut(gm))).toBe(duration);
  expect([await outcome(gm), await lit(gm)]).toEqual([true, 0]);
});

test("a component's hooks run once each, in order, and it shows from its start", async () => {
  await play(gm, { components: { a: { type: "probe" } }, timeline: [{ component: "a", position: 50 }] });
  expect(await lit(gm)).toBe(0);
  await gm.step(50);
  expect(await lit(gm)).toBe(100);
  await gm.step(100);
  expect(await log()).toEqual(["load", "draw", "attach", "start", "end", "stop", "destroy"].map((hook) => `a ${hook}`));
});

test("one long frame keeps every start and end in order", async () => {
  const components = { a: { type: "probe", length: 300 }, b: { type: "probe" }, c: { type: "probe" } };
  await play(
    gm,
    { components, timeline: ["a", { component: "b", position: 100 }, { component: "c", position: ref("late") }] },
    { late: "a.end+=50" },
  );
  await longFrame(gm, 5000);
  expect((await log()).filter((line) => /start|end/.test(line))).toEqual([
    "a start",
    "b start",
    "b end",
    "a end",
    "c start",
    "c end",
  ]);
  expect(await outcome(gm)).toBe(true);
});

test("an effect plays once, and its clone again", async () => {
  await play(gm, only(sprite({ position: ref("at") })), { at });
  expect(await gm.evaluate(() => effect.play().catch(({ message }) => message))).toMatch(/plays only once/);
  await runOut(gm);
  await gm.evaluate(() => void (window.effect = effect.clone()).play({ at: { x: 30, y: 30 } }));
  await expect.poll(() => lit(gm, { x: 20, y: 20, width: 20, height: 20 })).toBe(400);
});

test("stop fades loops, lets particles live out and starts nothing new", async () => {
  const components = { loop: sprite({ position: { x: 30, y: 30 }, loop: true }), sparks: sparks(), later: { type: "probe" } };
  await play(gm, { components, timeline: ["loop", "sparks", { component: "later", position: 1100 }] });
  await gm.step(1000);
  await gm.evaluate(() => void (window.stopped = effect.stop()));
  await gm.step(150);
  expect((await gm.pixel(30, 30))[0]).toBeCloseTo(128, -1);
  await gm.step(150);
  expect([await gm.pixel(30, 30), await outcome(gm)]).toEqual([[0, 0, 0], "pending"]);
  expect(await lit(gm)).toBeGreaterThan(0);
  expect(await runOut(gm)).toBeLessThanOrEqual(300);
  expect([await gm.evaluate(() => stopped), await outcome(gm)]).toEqual([true, true]);
  expect(await log()).not.toContain("later start");
});

test("stop waits for a component's own promise", async () => {
  await play(gm, only({ type: "probe", waitIn: "stop" }));
  await gm.evaluate(() => void effect.stop());
  await gm.step(500);
  expect(await outcome(gm)).toBe("pending");
  await gm.evaluate(() => release());
  expect(await outcome(gm)).toBe(true);
});

test("cancel removes everything at once, even from within a callback", async () => {
  await play(gm, {
    components: { a: sprite({ loop: true }), b: sparks(), c: { type: "scrollingText", origin: at, content: "x" } },
  });
  await gm.step(300);
  expect([await gm.evaluate(() => effect.cancel()), await outcome(gm), await lit(gm)]).toEqual([false, false, 0]);
  await gm.evaluate(() => void (VFXToolkit.registry.animations.quit = { animate: (t) => t > 0.5 && effect.cancel() }));
  await play(gm, only(sprite({ animations: ["quit", "scale"] })));
  expect([await runOut(gm), await outcome(gm)]).toEqual([520, false]);
});

test.each([
  ["stop", "load", true],
  ["cancel", "load", false],
  ["cancel", "draw", false],
])("%s during %s settles at once, and what was being made is freed", async (ending, waitIn, result) => {
  const results = await gm.evaluate(
    async ({ data, ending }) => {
      window.release = undefined;
      const effect = new VFXToolkit.VFXEffect(data);
      const played = effect.play();
      while (!release) await new Promise((resolve) => setTimeout(resolve));
      return [await effect[ending](), await played];
    },
    { data: { components: { it: { type: "probe", waitIn }, other: sprite() } }, ending },
  );
  expect(results).toEqual([result, result]);
  await gm.evaluate(() => release());
  await gm.step(100);
  expect([(await log()).slice(-2), await lit(gm)]).toEqual([[`it ${waitIn}`, "it destroy"], 0]);
});

test.each(["load", "draw", "attach", "end"])(
  "a failure in %s ends its effect with one error, and others go on",
  async (failIn) => {
    await play(gm, only(sprite({ position: { x: 50, y: 50 } })));
    await play(gm, { components: { fine: sprite(), bad: { type: "probe", failIn } } });
    await gm.step(200);
    expect(await outcome(gm)).toBe('VFXEffect: The component "bad" failed: boom');
    expect([await lit(gm), (await log()).at(-1)]).toEqual([400, "bad destroy"]);
  },
);

test("an unresolved reference rejects before anything is loaded", async () => {
  await play(gm, { components: { a: { type: "probe" }, b: sprite({ position: ref("target") }) } });
  expect([await outcome(gm), await log()]).toEqual([
    expect.stringMatching(/"components.b.position" needs the reference "target"/),
    [],
  ]);
});

test("a file that a reference names is put to allowFile", async () => {
  const refusal = await gm.evaluate(
    (data) =>
      new VFXToolkit.VFXEffect(data)
        .play({ skin: "b.png" }, { allowFile: (src) => src !== "b.png" })
        .catch(({ message }) => message),
    only(sprite({ texture: ref("skin") })),
  );
  expect(refusal).toMatch(/^"components.it.texture" may not load "b.png"\. .* the reference "skin"\.$/);
});

test("a scene change cancels effects", async () => {
  await play(gm, { components: { a: sprite({ loop: true }), b: sparks(), c: { type: "shake" } } });
  await gm.step(100);
  await gm.createScene();
  await gm.step(100);
  expect([await outcome(gm), await lit(gm)]).toEqual([false, 0]);
});

test("a late client catches up, and leaves out what is over", async () => {
  const flight = {
    type: "singleAttack",
    path: [
      { x: 0, y: 50 },
      { x: 400, y: 50 },
    ],
    projectile: { texture: WHITE, duration: 2000 },
  };
  await play(
    gm,
    { components: { flight, words: { type: "scrollingText", origin: at, content: "x", duration: 500 } } },
    {},
    { elapsed: 1400 },
  );
  await gm.step(100);
  expect((await gm.pixels()).bounds()).toEqual({ x: 290, y: 40, width: 20, height: 20 });
  expect(await runOut(gm)).toBe(500);
});

test("a settled effect is in full swing at once, without its opening", async () => {
  const components = {
    opening: { type: "probe" },
    loop: sprite({ position: { x: 30, y: 30 }, loop: true }),
    sparks: sparks({ initial: 0, spawnRate: 50 }),
  };
  await play(gm, { components, timeline: ["opening", "loop", "sparks"] }, {}, { settled: true });
  expect([await gm.pixel(30, 30), await log()]).toEqual([[255, 255, 255], []]);
  expect(await gm.evaluate(() => effect.components.sparks.generator.particles.length)).toBeGreaterThanOrEqual(29);
});

test("unknown types and pings can be left out, with reasons", async () => {
  const components = { theirs: { type: "theirs" }, ping: { type: "ping", origin: at, duration: 300 }, mine: sprite() };
  await play(
    gm,
    { components, timeline: ["theirs", "ping", { component: "mine", position: "theirs.impact" }] },
    {},
    { pings: false },
  );
  await gm.step(200);
  expect([await lit(gm), await skipped(gm)]).toEqual([400, ["theirs: unknownType", "ping: pings"]]);
});

test("nothing plays while the framework is disabled", async () => {
  await gm.evaluate(() => void (CONFIG.Canvas.vfx.enabled = false));
  await play(gm, only(sprite()));
  await gm.evaluate(() => void (CONFIG.Canvas.vfx.enabled = true));
  expect([await outcome(gm), await lit(gm)]).toEqual([undefined, 0]);
});

test("in a hidden tab, play settles without frames", async () => {
  const result = await gm.evaluate(
    async (data) => {
      Object.defineProperty(document, "hidden", { value: true, configurable: true });
      return new VFXToolkit.VFXEffect(data).play().finally(() => delete document.hidden);
    },
    {
      components: {
        a: sprite({ duration: 200 }),
        b: sparks({ duration: 50, lifetime: 100 }),
        c: { type: "shake", duration: 100 },
      },
    },
  );
  expect(result).toBe(true);
});

test("anime.js's own loop never runs, even for a timeline that a component plays", async () => {
  await play(gm, only({ type: "probe" }));
  const engines = await gm.evaluate(() => {
    effect.components.it.timeline.play();
    return AnimeJS.map(({ engine }) => [engine.reqId, engine._head]);
  });
  expect([engines, await runOut(gm)]).toEqual([[[0, null]], 100]);
});

test("500 effects leave nothing behind", async () => {
  const target = await tokenAt(gm, 250, 150);
  const path = [{ x: 20, y: 20 }, ref("target")];
  const kinds = [
    {
      type: "singleAttack",
      path,
      projectile: { texture: WHITE, flipbook: { columns: 2 }, duration: 100, trail: { lifetime: 50 } },
    },
    { type: "beam", origin: path[0], target: path[1], style: "lightning", duration: 100 },
    { type: "ping", origin: path[1], duration: 100 },
    { type: "scrollingText", origin: path[1], content: "x", duration: 100 },
    { type: "shake", duration: 100 },
    { type: "probe" },
    sparks({ duration: 50, lifetime: 50 }),
  ];
  const [before, after] = await gm.evaluate(
    async ({ kinds, target }) => {
      const { renderer, ticker } = canvas.app;
      const count = (object) => 1 + (object.children ?? []).reduce((sum, child) => sum + count(child), 0);
      const playMany = async (total) => {
        for (let done = 0; done < total; done += 50) {
          const effects = Array.from(
            { length: 50 },
            (_, index) => new VFXToolkit.VFXEffect({ components: { it: kinds[index % kinds.length] } }),
          );
          const played = effects.map((effect) => effect.play({ target }));
          while (!effects.every(({ playing }) => playing)) await new Promise((resolve) => setTimeout(resolve));
          sandbox.step(40);
          effects.forEach((effect, index) => index % 3 && effect[index % 3 === 1 ? "stop" : "cancel"]());
          for (let frame = 0; frame < 3; frame++) sandbox.step(100, { render: false });
          await Promise.all(played);
          await new Promise((resolve) => setTimeout(resolve));
        }
        return {
          objects: count(canvas.stage),
          ticking: ticker.count,
          hooks: Object.values(Hooks.events).flat().length,
          textures: renderer.texture.managedTextures.length,
          buffers: Object.keys(renderer.buffer.managedBuffers).length,
          stage: [canvas.stage.x, canvas.stage.y],
        };
      };
      return [await playMany(50), await playMany(500)];
    },
    { kinds, target },
  );
  expect(after).toEqual(before);
});

test("the last effects before a rest are not kept in memory", async () => {
  await play(gm, { components: { dust: sparks({ duration: 5000 }), mark: sprite({ loop: true }) } });
  await gm.step(100, { render: true });
  await gm.evaluate(async () => {
    window.ended = new WeakRef(effect);
    await effect.cancel();
    delete window.effect;
  });
  await gm.page.requestGC();
  expect(await gm.evaluate(() => ended.deref() === undefined)).toBe(true);
});

test("PIXI's notes of the uniforms of ended filters and materials do not pile up", async () => {
  const notes = () =>
    gm.evaluate(
      () =>
        Object.values(PIXI.utils.ProgramCache)
          .flatMap(({ glPrograms }) => Object.values(glPrograms))
          .flatMap(({ uniformDirtyGroups }) => Object.keys(uniformDirtyGroups)).length,
    );
  const look = { type: "sprite", position: at, texture: WHITE, loop: true };
  const kinds = [
    { ...look, filters: [{ type: "blur" }, { type: "colorMatrix", hue: 90 }] },
    { ...look, material: { noise: "clouds" } },
  ];
  const notesAfter = async (plays) => {
    for (let round = 0; round < plays; round++) {
      await gm.evaluate(() => window.effect?.cancel());
      await play(gm, { components: { ...kinds } });
      await gm.step(500, { frameMS: 100 });
      await gm.pixels();
    }
    await gm.step(1000, { frameMS: 1 });
    expect(await lit(gm)).toBeGreaterThan(100);
    return notes();
  };
  const [few, many] = [await notesAfter(1), await notesAfter(10)];
  expect(many).toBe(few);
});
