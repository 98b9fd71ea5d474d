import { afterEach, expect, test } from "vitest";
import { behaviors } from "../../src/particles";
import { CENTER, curve, play, single, started } from "./helpers";

afterEach(() => Object.keys(behaviors).forEach((name) => delete behaviors[name]));

test("a particle is one object for its life, and clean when it is used again", () => {
  const seen = new Set();
  let serial = 0;
  let deaths = 0;
  const generator = started({
    area: CENTER,
    count: 30,
    spawnRate: 200,
    lifetime: [50, 300],
    onSpawn(particle) {
      expect([particle.mark, particle.data, particle.visible, particle.time]).toEqual([undefined, {}, true, 0]);
      particle.mark = particle.data.mark = particle.x = serial++;
      particle.visible = false;
      seen.add(particle);
    },
    onUpdate: (particle, context) => expect([particle.x, context.generator]).toEqual([particle.mark, particle.generator]),
    onDeath: (particle) => expect([deaths++ >= 0, particle.x]).toEqual([true, particle.mark]),
  });
  play(generator, 2000);
  expect(serial - deaths).toBe(generator.particles.length);
  expect([serial > 200, seen.size <= 35]).toEqual([true, true]);
  const marks = generator.particles.map(({ mark }) => mark);
  expect(marks).toEqual(marks.toSorted((a, b) => a - b));
});

test("what a script writes at spawn holds", () => {
  const onSpawn = (particle) => {
    particle.position.set(10, 20);
    particle.movementSpeed.set(100, 0);
    particle.scale.set(4);
    Object.assign(particle, {
      lifetime: 2000,
      maxAlpha: 0.5,
      fadeInDuration: 2000,
      rotation: 0,
      rotationSpeed: 2,
      tint: "#00ff00",
    });
  };
  const { generator, particle } = single({ scale: { curve: curve(0, 1) }, onSpawn });
  play(generator, 1000);
  expect([particle.x, particle.y, particle.scale.y, particle.alpha, particle.rotation, particle.time, particle.tint]).toEqual(
    [110, 20, 2, 0.25, 2, 0.5, 0x00ff00].map((value) => expect.closeTo(value)),
  );
});

test("what onUpdate writes has the last word, and can end a life", () => {
  const { generator, particle } = single({
    alpha: { curve: curve(1, 0) },
    onUpdate: (p) => void ((p.alpha = 0.3), (p.scale.x += 1)),
  });
  play(generator, 60);
  expect([particle.alpha, particle.scale.x]).toEqual([expect.closeTo(0.3), 4]);
  particle.elapsedTime = particle.lifetime;
  expect(play(generator, 20).particles).toHaveLength(0);
});

test("callbacks may spawn, even while the arrays grow", () => {
  const onDeath = (particle, { generator, reason }) =>
    reason === "lifetime" && particle.x < 1002 && generator.spawnParticles(40, { position: { x: particle.x + 1, y: 0 } });
  const { generator } = single({ lifetime: 100, onDeath });
  play(generator, 260);
  expect(generator.particles.map(({ x }) => x)).toEqual(Array(1600).fill(1002));
});

test("a hard stop inside a callback ends the frame's callbacks, and a start after it works", () => {
  const calls = [];
  const onUpdate = (_, { generator }) => {
    calls.push("update");
    generator.stop({ hard: true });
    generator.start({ spawn: 1 });
  };
  const generator = started({ area: CENTER, onUpdate, onDeath: (_, { reason }) => calls.push(reason) }, { spawn: 3 });
  generator.update(10);
  expect(calls).toEqual(["update", "stop", "stop", "stop"]);
  expect(generator.particles).toHaveLength(1);
});

test("a soft stop lets particles live out, and a start resumes", () => {
  const generator = play(started({ area: CENTER, count: 99, initial: 0, spawnRate: 100, lifetime: 300, debug: true }), 400);
  generator.stop();
  expect([generator.spawnParticle(), play(generator, 100).particles.length]).toEqual([null, 20]);
  expect(generator.particlePool).toHaveLength(generator.debugStats.pool);
  generator.start();
  expect(play(generator, 400).particles).toHaveLength(30);
  generator.stop({ hard: true });
  expect(generator.debugStats).toMatchObject({ active: 0, pool: 0, spawned: 80, recycledLifetime: 50, recycledStop: 30 });
  expect(generator.particlesContainer).toBeNull();
});

test("pause freezes, clear empties, and a fading stop ends early", () => {
  const generator = play(started({ area: CENTER, count: 99, initial: 0, spawnRate: 100, lifetime: 9000 }), 100);
  generator.pause();
  expect(play(generator, 500).particles[0].elapsedTime).toBeCloseTo(90);
  generator.resume();
  generator.clear();
  expect(play(generator, 100).particles).toHaveLength(10);
  generator.stop({ fade: 200 });
  expect([play(generator, 180).isActive, play(generator, 40).isActive]).toEqual([true, false]);
});

test("profiling times the frame", () => {
  const generator = play(started({ area: CENTER, onTick() {}, debug: { profile: true } }, { spawn: 5000 }), 20);
  const { updateMS, spawnMS, tickMS } = generator.debugStats;
  expect([updateMS > 0, spawnMS > 0, tickMS > 0]).toEqual([true, true, true]);
});

test("Foundry's behaviour gets its context, and may take over movement", () => {
  const log = [];
  const behavior = {
    initialize: (generator) => log.push(generator.mode),
    spawn: (_, { anchor }) => log.push([anchor.active, anchor.scene.x, anchor.local.x]),
    update: (particle, deltaMS, { dt, ds }) => (log.push([deltaMS, dt, ds]), (particle.y += 1), true),
  };
  const bounds = { x: 200, y: 0, width: 900, height: 900 };
  const { generator, particle } = single({ anchor: CENTER, area: undefined, bounds, velocity: { x: 500 }, behavior });
  generator.update(20);
  expect(log).toEqual(["effect", [true, 1000, 800], [20, 20, 0.02]]);
  expect([particle.x, particle.y]).toEqual([800, 1001]);
});

test("behaviours run in their order around the move, and come and go while running", () => {
  const log = [];
  const logger = (name, order) => ({
    order,
    init: () => void log.push(`init ${name}`),
    update: ({ x }) => void log.push(`${name} ${x}`),
  });
  const { generator } = single({ velocity: { x: 100 }, behaviors: [logger("c", "late"), logger("b"), logger("a", "initial")] });
  generator.update(10);
  expect(log.splice(0)).toEqual(["init a", "init b", "init c", "a 1000", "b 1000", "c 1001"]);
  for (const behavior of generator.behaviors) generator.removeBehavior(behavior);
  generator.addBehavior({ updateOrder: "late", update: logger("d").update });
  generator.update(10);
  expect(log).toEqual(["d 1002"]);
  expect(() => generator.addBehavior({ order: "last", update() {} })).toThrow(
    /"behavior.order" takes one of.*Did you mean "late"/,
  );
});

class Shove {
  by = 1;
  applyConfig({ by }) {
    this.by = by;
  }
  getConfig() {
    return { by: this.by };
  }
  update(particle) {
    particle.x += this.by;
  }
}

test.each([
  ["class", Shove],
  ["function", () => new Shove()],
  ["object", new Shove()],
])("a behaviour registered as a %s has a config for each generator", (_, definition) => {
  behaviors.shove = definition;
  const [plain, tuned] = ["shove", { type: "shove", config: { by: 5 } }].map((entry) => single({ behaviors: [entry] }));
  for (const { generator } of [plain, tuned]) generator.update(10);
  expect([plain.particle.x, tuned.particle.x, tuned.generator.getBehavior("shove").getConfig()]).toEqual([1001, 1005, { by: 5 }]);
  expect([tuned.generator.removeBehavior("shove"), tuned.generator.removeBehavior("shove")]).toEqual([true, false]);
});

test("data is pooled and reset by its initializer, or else made anew", () => {
  const made = (customDataInitializer) => {
    let count = 0;
    const onSpawn = ({ data }) => expect(data.uses++).toBe(0);
    play(
      started({
        area: CENTER,
        lifetime: 50,
        emission: { interval: 100 },
        dataFactory: () => (count++, { uses: 0 }),
        customDataInitializer,
        onSpawn,
      }),
      460,
    );
    return count;
  };
  expect([made((data) => (data.uses = 0)), made(undefined)]).toEqual([1, 5]);
});

test("a factory's display objects are fetched, moved, recycled and destroyed", () => {
  const log = [];
  const views = [];
  class Tag extends PIXI.Container {
    onFetch = () => log.push("fetch");
    onRecycle = () => log.push("recycle");
  }
  const particleFactory = () => views[views.push(new Tag()) - 1];
  const generator = play(
    started({ area: CENTER, lifetime: 50, velocity: { x: 100 }, emission: { interval: 100 }, particleFactory }),
    120,
  );
  expect([views.length, views[0].x, generator.particles[0].view]).toEqual([1, 1002, views[0]]);
  expect(play(generator, 40).particles).toHaveLength(0);
  expect(views[0].parent).toBeNull();
  generator.stop({ hard: true });
  expect([log, views[0].destroyed]).toEqual([["fetch", "recycle", "fetch", "recycle"], true]);
  expect(() => single({ particleFactory: () => ({}) })).toThrow(
    /"particleFactory" takes a function that returns a PIXI display object/,
  );
});
