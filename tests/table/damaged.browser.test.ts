import fc from "fast-check";
import { expect, test } from "vitest";
import { AT, idOf, ORIGIN, pixelAt, play, RED, sparks, square, useTable } from "./table";

const table = useTable(14, ["gm", "player1"]);

const KEYS = ["__proto__", "constructor", "prototype", "toString", "length", "reference", "type", "a.b", "-=x"];
const NASTY = [null, true, -1, 0, 1e9, 1e308, "", "Scene.a.Token.b", "vfx-toolkit:Infinity", [], {}, { polluted: true }, ...KEYS];
const DEEP = JSON.parse(`${"[".repeat(200)}${"]".repeat(200)}`);

const damage = fc.record({
  at: fc.nat(),
  key: fc.option(fc.constantFrom(...KEYS), { freq: 2 }),
  value: fc.oneof(
    fc.constantFrom(...NASTY, DEEP, undefined, { reference: "origin", property: "__proto__.x" }),
    fc.jsonValue({ maxDepth: 2 }),
  ),
});

function slotsOf(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...slotsOf(value[key])]);
}

/** As JSON text, which keeps a key named "__proto__". */
function damaged(message, damages) {
  const root = { message: structuredClone(message) };
  const slots = slotsOf(root);
  for (const { at, key, value } of damages) {
    const [owner, slot] = slots[at % slots.length];
    const name = key && !Array.isArray(owner) ? key : slot;
    Object.defineProperty(owner, name, { value, enumerable: true, configurable: true, writable: true });
  }
  return JSON.stringify(root.message ?? null);
}

test("damaged messages neither throw, hang nor change a prototype", async () => {
  const { gm, player1 } = table;
  await gm.evaluate(() => {
    window.captured = [];
    game.socket.on("module.vfx-toolkit", (message) => captured.push(message));
  });
  const components = {
    ...square({ texture: null, duration: 300, animations: ["fade"] }).components,
    ...sparks({ count: 5, area: { radius: 10 }, blur: 0 }, { duration: 300 }).components,
    ray: { type: "beam", origin: ORIGIN, target: { ...ORIGIN, deltas: { x: 50 } }, style: "lightning", forks: 2 },
    look: { type: "ping", origin: ORIGIN, rings: 2 },
  };
  const effect = {
    components,
    defaults: { origin: AT },
    timeline: Object.keys(components).map((component) => ({ component, position: 0 })),
  };
  const origin = await table.token();
  await play(player1, effect, { origin });
  await play(player1, effect, { origin }, { persist: true, name: "lasting" });
  await player1.evaluate((token) => VFXToolkit.stop({ name: "lasting", token }), origin);
  const genuine = await gm.evaluate(() => captured);
  expect(genuine.map(({ type }) => type)).toEqual(["play", "save", "stop"]);

  const cases = fc.sample(
    fc.tuple(
      fc.constantFrom(genuine[0], ...genuine, { ...genuine[2], type: "reply" }),
      fc.array(damage, { minLength: 1, maxLength: 2 }),
    ),
    {
      seed: 20,
      numRuns: 400,
    },
  );
  const texts = cases.map(([message, damages], index) => damaged({ ...message, id: String(index).padStart(16, "0") }, damages));
  const outcome = await gm.evaluate(
    async ([texts, sender]) => {
      const shape = () => [Object, Array, Function, String].map(({ prototype }) => Reflect.ownKeys(prototype).map(String)).join();
      const [before, [receive]] = [shape(), game.socket.listeners("module.vfx-toolkit")];
      for (const [index, text] of texts.entries()) {
        receive(JSON.parse(text), sender);
        if (index % 20) continue;
        await game.socket.emitWithAck("time");
        await VFXToolkit.preload({ components: {} });
        sandbox.step(100, { render: false });
        await VFXToolkit.stopAll();
      }
      for (const stranger of [undefined, "nobody", { id: sender }]) receive(JSON.parse(texts[0]), stranger);
      await VFXToolkit.stopAll();
      const { recent, features } = VFXToolkit.diagnose();
      return {
        isIntact: shape() === before,
        started: events.filter(([hook]) => hook === "effectStart").length,
        reasons: recent.map(({ reason }) => reason),
        missing: features.filter(({ ok }) => !ok).map(({ name }) => name),
      };
    },
    [texts, await idOf(player1)],
  );
  expect(outcome).toMatchObject({ isIntact: true, missing: expect.arrayContaining(["socket sender id"]) });
  expect(outcome.started).toBeGreaterThan(20);
  expect(outcome.reasons).toEqual(expect.arrayContaining(["unknownSender", "unreadable", "invalid"]));
  // A damaged texture's path is a file that this server lacks.
  for (const { errors } of table.all)
    errors.splice(0, Infinity, ...errors.filter((error) => !/status of 404|requested texture/.test(error)));
  await play(gm, square());
  await table.step(100);
  expect(await pixelAt(gm)).toEqual(RED);
});
