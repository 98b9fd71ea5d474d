import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { openClient } from "../../support";
import { isRed, RED, ref, tokenAt, update } from "../helpers";
import { runesSystem } from "./system";

let gm, player, caster, target;

const bolt = {
  type: "runeBolt",
  image: RED,
  caster: ref("caster", { property: "object.mesh" }),
  path: [{ x: 50, y: 50 }, ref("mesh", { deltas: { sort: 1 } })],
  marks: [{ on: ref("mesh"), rate: ref("rate") }],
  walls: { x: 100, y: 50, radius: 400 },
};
const data = { name: "bolt", components: { bolt }, timeline: [{ component: "bolt" }] };
const red = async (client) => (await client.pixels()).count(isRed);

/** Runs in the page with `data`, and the references as the system gives them. */
const run = (client, action) =>
  client.evaluate(
    `(${action})(${JSON.stringify(data)}, { caster: fromUuidSync("${caster}"), mesh: fromUuidSync("${target}").object.mesh, rate: 100 })`,
  );
const drawn = (client) =>
  client.page.waitForFunction(() => runes.drawn?.loaded && !runes.drawn.finished && runes.drawn.generators.length);

beforeAll(async () => {
  const options = { viewport: { width: 300, height: 100 }, beforeModule: runesSystem };
  gm = await openClient({ ...options, version: 14 });
  await gm.createScene();
  [caster, target] = [await tokenAt(gm, 50, 50), await tokenAt(gm, 250, 50)];
  player = await openClient({ ...options, version: 13, user: "player1", world: gm.world });
  await player.viewScene();
});
afterEach(async () => {
  for (const client of [gm, player]) {
    await client.step(1100, { frameMS: 100 });
    await client.evaluate(() => void Object.assign(runes, { asked: [], drawn: undefined }));
    expect(client.errors).toEqual([]);
  }
});
afterAll(() => Promise.all([gm.close(), player.close()]));

test("a system's component gets the very objects, through fields nested in Foundry's, and plays", async () => {
  await run(gm, (data, references) => {
    globalThis.played = new VFXToolkit.VFXEffect(new VFXToolkit.VFXEffect(data).toObject()).play(references);
  });
  await drawn(gm);
  const got = await run(gm, (_, { caster, mesh }) => {
    const { drawn, asked, Circle } = runes;
    const kinds = [drawn.caster === caster.object.mesh, drawn.marks[0].on === mesh, drawn.zone instanceof Circle];
    return { kinds: [...kinds, drawn.walls.contains(250, 50)], asked, end: drawn.path[1], flight: drawn.flight.duration };
  });
  expect(got).toEqual({
    kinds: [true, true, true, true],
    asked: ["caster"],
    end: { x: 250, y: 50, elevation: 0, sort: 1 },
    flight: 400,
  });
  await gm.step(200);
  expect(isRed(await gm.pixel(150, 50))).toBe(true);
  await gm.step(780);
  expect(isRed(await gm.pixel(250, 50))).toBe(true);
  // The rate falls from 100 a second to none within 600 ms.
  expect(await gm.evaluate(() => runes.drawn.generators[0].particles.length)).toBeCloseTo(30, -1);
  expect(await gm.evaluate(() => runes.drawn.generators[0].particlesContainer.sortLayer)).toBe(750);
  await gm.step(100);
  expect([await gm.evaluate(() => played), await red(gm)]).toEqual([true, 0]);
  expect(gm.warnings).toEqual([expect.stringMatching(/"initial" takes a number from 0 to 1, but got 3. It is taken as 1/)]);
});

test("a list of such fields may hold a missing mesh and a polygon, beside references that nothing uses", async () => {
  const got = await run(gm, ({ components: { bolt } }, references) => {
    const reach = CONFIG.Canvas.polygonBackends.move.create({ x: 50, y: 50 }, { type: "move", radius: 99 });
    const more = {
      witnesses: [{ reference: "mesh" }, { reference: "gone" }, null],
      reach: { reference: "reach" },
      rest: { x: 1, y: 2, sort: "3" },
    };
    const stored = JSON.stringify(new VFXToolkit.VFXEffect({ components: { bolt: { ...bolt, ...more } } }));
    const effect = new VFXToolkit.VFXEffect(JSON.parse(stored));
    effect.resolveReferences({ ...references, gone: null, reach, user: game.user, nothing: undefined });
    const { witnesses, seed, chime, rest, ...made } = effect.components.bolt;
    return [witnesses[0] === references.mesh, made.reach === reach, witnesses.slice(1), seed, chime, JSON.stringify(rest)];
  });
  expect(got).toEqual([true, true, [null, null], null, null, '{"x":1,"y":2,"sort":3}']);
});

test("a system may resolve an effect through its schema, and edit it afterwards", async () => {
  const got = await run(gm, (data, references) => {
    const sparks = { type: "particleGenerator", duration: 50, area: { reference: "mesh" }, config: { own: 7 } };
    const effect = new VFXToolkit.VFXEffect({ components: { ...data.components, sparks } });
    runes.resolve(effect, references);
    const isHeld = effect._source.components.bolt.marks[0].on === references.mesh;
    effect.updateSource({ "components.bolt.flight.duration": 100 });
    effect.resolveReferences(references);
    globalThis.born = 0;
    effect.components.sparks.config.onSpawn = () => born++;
    Object.assign(effect.components.sparks, { count: 8, initial: 1, lifetime: 100 });
    void effect.play(references);
    return [isHeld, effect.components.bolt.flight.duration];
  });
  await drawn(gm);
  await gm.step(100);
  expect([...got, await gm.evaluate(() => born)]).toEqual([true, 100, 8]);
});

test("Foundry's fields check their values, and the class has its say", async () => {
  const errors = await run(gm, ({ components: { bolt } }, references) =>
    [
      { path: [{ x: 1, y: 1 }] },
      { image: undefined },
      { flight: { duration: 0 } },
      { marks: [{ on: {}, rate: { reference: "word" } }] },
    ].map((change) => {
      try {
        new VFXToolkit.VFXEffect({ components: { bolt: { ...bolt, ...change } } }).resolveReferences({
          ...references,
          word: "fast",
        });
      } catch (error) {
        return error.message;
      }
    }),
  );
  expect(errors).toEqual([
    expect.stringMatching(/"components.bolt.path" takes what its ArrayField allows \(cannot have fewer than 2/),
    expect.stringMatching(/"components.bolt.flight" is missing.*texture/),
    "Marks need a flight.",
    expect.stringMatching(/"components.bolt.marks" takes.*rate: must be a finite number/),
  ]);
});

test("every client gets its own mesh, and a hidden token's stays secret, in the component's own generators too", async () => {
  await update(gm, target, { hidden: true });
  await run(gm, (data, references) => VFXToolkit.play(data, references).then(() => undefined));
  for (const client of [gm, player]) await drawn(client);
  expect(await run(player, (_, { mesh }) => runes.drawn.marks[0].on === mesh)).toBe(true);
  for (const ms of [200, 500]) {
    for (const client of [gm, player]) await client.step(ms);
    expect([(await red(gm)) > 300, await red(player)]).toEqual([true, 0]);
  }
  await update(gm, target, { hidden: false });
  await player.sync();
  await player.step(20);
  expect(await red(player)).toBeGreaterThan(300);
});
