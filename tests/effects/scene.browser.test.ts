import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { openClient } from "../support";
import { BLUE, isBlue, isRed, lit, only, outcome, play, RED, ref, runOut, skipped, tokenAt, update, WHITE } from "./helpers";

const gm = await openClient({ version: 14 });
const player = await openClient({ version: 14, user: "player1", world: gm.world });
const [origin, target] = [ref("origin"), ref("target")];
const [left, right] = [
  { x: 50, y: 150 },
  { x: 350, y: 150 },
];
const wall = (more = {}) => gm.create("Wall", { c: [200, 0, 200, 2000], ...more });
const burst = (config) => ({
  type: "particleGenerator",
  config: { textures: WHITE, lifetime: 5000, emission: { bursts: 20 }, ...config },
});

async function newScene(data = {}) {
  await gm.createScene(data);
  await player.viewScene();
}

async function change(uuid, changes) {
  await update(gm, uuid, changes);
  await player.sync();
  await player.step(40);
}

beforeEach(() => newScene());
afterEach(() => expect([gm, player].flatMap(({ errors, warnings }) => [...errors.splice(0), ...warnings.splice(0)])).toEqual([]));

describe("walls", () => {
  test("end a projectile, and later components happen there", async () => {
    await wall();
    const bolt = { type: "singleAttack", path: [left, right], walls: true, projectile: { texture: WHITE, speed: 15 } };
    const blast = { type: "singleImpact", position: ref("bolt.impact"), texture: RED };
    await play(gm, { components: { blast, bolt }, timeline: ["bolt", { component: "blast", position: "bolt.impact" }] });
    await gm.step(500);
    expect([(await gm.pixels()).bounds(isRed), await lit(gm)]).toEqual([{ x: 186, y: 140, width: 20, height: 20 }, 400]);
  });

  test("are flown over by an arc that clears them, and count only by their type", async () => {
    await wall({ c: [200, 100, 200, 200], sight: 0 });
    const landing = async (more) => {
      await play(gm, only({ type: "singleAttack", path: [left, right], impact: {}, ...more }));
      return gm.evaluate(() => effect.components.it.destination.x);
    };
    expect([
      await landing({ walls: true }),
      await landing({ walls: true, pathType: "arc" }),
      await landing({ walls: "sight" }),
      await landing({}),
    ]).toEqual([196, 350, 350, 350]);
  });

  test("end a lasting beam until the door opens", async () => {
    const [id] = await wall({ door: 1 });
    await play(gm, only({ type: "beam", origin: left, target: right, walls: true, loop: true }));
    await gm.step(400);
    expect([await gm.pixel(150, 150), await gm.pixel(300, 150)].map(([red]) => red > 200)).toEqual([true, false]);
    await gm.evaluate(async (id) => void (await canvas.scene.walls.get(id).update({ ds: 1 })), id);
    await gm.step(20);
    expect((await gm.pixel(300, 150))[0]).toBeGreaterThan(200);
  });
});

describe("a beam", () => {
  test("has a white core in a coloured glow, and travels", async () => {
    await play(gm, only({ type: "beam", origin: left, target: right, color: "red", travel: 400 }));
    await gm.step(200);
    const pixels = await gm.pixels();
    expect(Math.min(...pixels.at(120, 150))).toBeGreaterThan(230);
    expect(pixels.at(120, 170)).toEqual([expect.toSatisfy((red) => red > 20 && red < 150), 0, 0]);
    expect(pixels.at(330, 150)).toEqual([0, 0, 0]);
  });

  test("of lightning flickers alike for one seed on every client", async () => {
    const shot = async (client, seed, frameMS) => {
      await play(client, only({ type: "beam", origin: left, target: right, style: "lightning" }), {}, { seed });
      await client.step(300, { frameMS });
      const pixels = await client.pixels();
      await client.step(100);
      expect(pixels.equals(await client.pixels())).toBe(false);
      await runOut(client);
      return pixels;
    };
    const first = await shot(gm, 1, 10);
    expect([first.equals(await shot(player, 1, 100)), first.equals(await shot(player, 2, 100))]).toEqual([true, false]);
  });
});

describe("particles", () => {
  test("are alike for one seed, and differ between components", async () => {
    const cloud = (textures) => burst({ textures, size: 4, area: { x: 200, y: 150, radius: 100 } });
    for (const client of [gm, player])
      await play(client, { components: { a: cloud(RED), b: cloud(BLUE) } }, {}, { seed: "same" });
    const pixels = await gm.pixels();
    expect(pixels.equals(await player.pixels())).toBe(true);
    expect(Math.min(pixels.count(isRed), pixels.count(isBlue))).toBeGreaterThan(150);
  });

  test("fill a cone from one token to another", async () => {
    const references = { origin: await tokenAt(gm, 250, 50), target: await tokenAt(gm, 250, 250, { elevation: -1 }) };
    const area = { shape: "cone", angle: 30, radius: ref("origin", { distanceTo: "target" }) };
    await play(
      gm,
      only(burst({ units: "grid", size: 0.02, anchor: origin, aimAt: target, area, emission: { bursts: 2000 } })),
      references,
    );
    const { x, y, width, height } = (await gm.pixels()).bounds();
    expect([x, y, width, y + height].map((value) => Math.round(value / 20) * 20)).toEqual([200, 60, 100, 260]);
  });

  test("take a token as their area for its centre and elevation, and follow one as their anchor", async () => {
    const references = { target: await tokenAt(gm, 150, 150, { elevation: 20 }) };
    const still = { type: "particleGenerator", textures: RED, area: target, lifetime: 50, rotation: { spread: 0 } };
    await play(
      gm,
      { components: { still, moving: { ...still, textures: BLUE, area: null, anchor: ref("target", { deltas: { y: 30 } }) } } },
      references,
    );
    await update(gm, references.target, { x: 200 });
    await gm.step(3000);
    const pixels = await gm.pixels();
    expect([pixels.bounds(isRed), pixels.bounds(isBlue)]).toEqual([
      { x: 140, y: 140, width: 20, height: 20 },
      { x: 240, y: 170, width: 20, height: 20 },
    ]);
  });

  test.each([{ anchor: { x: 200, y: 150 } }, { mode: "ambient", count: 2000 }])(
    "with %j need no area, and end after their duration",
    async (options) => {
      await play(gm, only({ type: "particleGenerator", duration: 200, lifetime: 300, ...options }), {}, { seed: 1 });
      await gm.step(100);
      expect(await lit(gm)).toBeGreaterThan(0);
      expect(await runOut(gm)).toBeLessThanOrEqual(400);
    },
  );

  test("with nowhere to spawn say so, and end", async () => {
    await play(gm, only({ type: "particleGenerator", duration: 200 }));
    expect(await runOut(gm)).toBeLessThanOrEqual(220);
    expect(gm.warnings.splice(0)).toEqual([expect.stringMatching(/"it" has nowhere to spawn.*"anchor"/)]);
  });

  test("that would live long fade away on stop", async () => {
    await play(gm, only(burst({ area: left, lifetime: 60_000 })));
    await gm.evaluate(() => void effect.stop());
    expect(Math.abs((await runOut(gm)) - 4000)).toBeLessThanOrEqual(20);
  });

  test("take a script's edits and callbacks, whose failure ends the effect", async () => {
    await gm.evaluate(
      (data) => {
        window.effect = new VFXToolkit.VFXEffect(data);
        effect.components.it.config.onTick = () => undefined.size;
        effect.play().catch(({ message }) => (effect.outcome = message));
      },
      only(burst({ area: left })),
    );
    await expect.poll(() => outcome(gm)).toMatch(/The component "it" failed/);
    expect(await lit(gm)).toBe(0);
  });
});

describe("secrets", () => {
  const marking = {
    sprite: { type: "singleImpact", position: target, texture: WHITE, loop: true },
    "sprite above the lighting": { type: "singleImpact", position: target, texture: WHITE, aboveLighting: true },
    "sprite by coordinates": {
      type: "singleImpact",
      position: { x: ref("target", { property: "center.x" }), y: 20 },
      texture: WHITE,
    },
    projectile: { type: "singleAttack", path: [left, target], projectile: { texture: WHITE, trail: {} } },
    beam: { type: "beam", origin: left, target },
    text: { type: "scrollingText", origin: target, content: "ouch" },
    ping: { type: "ping", origin: target },
    "particle area": burst({ area: target }),
    "particle anchor": burst({ anchor: target }),
    "particle direction": burst({ anchor: left, direction: ref("origin", { directionTo: "target" }) }),
  };

  test.each(Object.keys(marking))("a %s shows only while its token does", async (kind) => {
    const references = { origin: left, target: await tokenAt(gm, 350, 150, { hidden: true }) };
    await player.sync();
    await play(player, only(marking[kind]), references);
    await player.step(200);
    expect([await lit(player), await skipped(player)]).toEqual([0, ["it: secret"]]);
    await change(references.target, { hidden: false });
    expect(await lit(player)).toBeGreaterThan(20);
    await change(references.target, { hidden: true });
    expect(await lit(player)).toBe(0);
  });

  test("do not bind the GM, and reveal lifts them unless the play option forbids it", async () => {
    const references = { target: await tokenAt(gm, 350, 150, { hidden: true }) };
    await player.sync();
    const shows = async (client, component, options = {}) => {
      await play(client, only(component), references, options);
      await client.step(400);
      const count = await lit(client);
      await client.evaluate(() => effect.cancel());
      return count > 0;
    };
    const revealing = burst({ anchor: target, reveal: true });
    expect(await shows(gm, marking.sprite)).toBe(true);
    expect([await shows(player, marking.sprite, { reveal: true }), await shows(player, revealing)]).toEqual([true, true]);
    expect([
      await shows(player, { ...marking.sprite, reveal: true }, { reveal: false }),
      await shows(player, revealing, { reveal: false }),
    ]).toEqual([false, false]);
  });

  test("an unseen caster's attack shows only its impact", async () => {
    const references = { origin: await tokenAt(gm, 50, 150, { hidden: true }), target: await tokenAt(gm, 350, 150) };
    await player.sync();
    const step = { texture: WHITE, duration: 100 };
    const blood = burst({
      anchor: ref("shot.impact"),
      textures: RED,
      size: 4,
      direction: ref("origin", { directionTo: "target" }),
    });
    await play(
      player,
      {
        components: {
          shot: { type: "singleAttack", path: [origin, target], charge: step, projectile: step, impact: step },
          blood,
        },
        timeline: ["shot", "blood"],
      },
      references,
    );
    const seen = [];
    for (let count = 0; count < 4; count++) {
      await player.step(count ? 100 : 50);
      seen.push((await lit(player)) > 0);
    }
    expect(seen).toEqual([false, false, true, true]);
  });

  test("a token out of sight is secret too, but what its wall stops is not", async () => {
    await newScene({ tokenVision: true });
    await wall();
    const actor = await gm.evaluate(async () => (await Actor.create({ name: "Hero", ownership: { default: 3 } })).id);
    const references = {
      origin: await tokenAt(gm, 50, 150, { actorId: actor, sight: { enabled: true } }),
      target: await tokenAt(gm, 350, 150),
    };
    await player.sync();
    await player.step(40);
    await play(player, only({ type: "beam", origin, target }), references);
    await player.step(100);
    expect([await lit(player), await skipped(player)]).toEqual([0, ["it: secret"]]);
    await play(player, only({ type: "beam", origin, target, walls: true }), references);
    expect(await lit(player)).toBeGreaterThan(1000);
  });
});

test("aboveLighting glows in darkness", async () => {
  await newScene({ environment: { darknessLevel: 1 } });
  const sprite = (position, aboveLighting) => ({ type: "singleImpact", position, texture: WHITE, aboveLighting });
  await play(gm, { components: { dim: sprite(left, false), bright: sprite(right, true) } });
  expect([(await gm.pixel(50, 150))[0] < 128, await gm.pixel(350, 150)]).toEqual([true, [255, 255, 255]]);
});

test("on V14 paths and animations in Foundry's registry are found after ours", async () => {
  await gm.evaluate(() => {
    const { paths, animations } = CONFIG.Canvas.vfx;
    paths.high = (points) => ({ pathPoints: points.map((point) => ({ ...point, y: 50 })) });
    animations.wide = animations.fade = { animate: (_, { container }) => (container.scale.x = 2) };
  });
  await play(
    gm,
    only({
      type: "singleAttack",
      path: [left, right],
      pathType: "high",
      projectile: { texture: WHITE, animations: ["wide", "fade"] },
    }),
  );
  await gm.step(600);
  expect([(await gm.pixels()).bounds(), await gm.pixel(230, 50)]).toEqual([
    { x: 210, y: 40, width: 40, height: 20 },
    [102, 102, 102],
  ]);
});

test("on V14 an effect shows only with its level", async () => {
  const [upstairs] = await gm.create("Level", { name: "Upstairs", elevation: { bottom: 100, top: 200 } });
  const sprite = (position, more = {}) => ({ type: "singleImpact", position, texture: WHITE, ...more });
  await play(gm, {
    components: { here: sprite(left), high: sprite({ ...right, elevation: 150 }), named: sprite(right, { level: upstairs }) },
  });
  expect([await lit(gm), await skipped(gm)]).toEqual([400, ["high: level", "named: level"]]);
});
