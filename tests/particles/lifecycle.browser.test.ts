import { describe, expect, test } from "vitest";
import { BLACK, openParticleClient, usePage, WHITE } from "./page";

/** Runs in the page. */
function census() {
  const { renderer, ticker } = canvas.app;
  canvas.app.render();
  const floatTextures = renderer.texture.managedTextures.filter(({ type }) => type === PIXI.TYPES.FLOAT).length;
  return {
    listeners: ticker.count,
    children: canvas.primary.children.length,
    floatTextures,
    buffers: Object.keys(renderer.buffer.managedBuffers).length,
  };
}

describe.each([13, 14])("V%d", (version) => {
  const page = usePage({ version });

  test("the API is one object in three places, and Foundry's own registry is left alone", async () => {
    const found = await page().evaluate(() => {
      const { toolkit, enabled, components } = CONFIG.Canvas.vfx;
      return [
        toolkit === VFXToolkit,
        game.modules.get("vfx-toolkit").api === VFXToolkit,
        enabled,
        components === VFXToolkit.registry.components,
      ];
    });
    expect(found).toEqual([true, true, version === 13, version === 13]);
  });

  test("all generators share one ticker listener, and one that has run out leaves nothing", async () => {
    // The quads that all generators share stay on the GPU from the first draw on.
    await page().evaluate(async () => void (await emit({ area: { x: 50, y: 50 } }, { spawn: 1 })));
    await page().pixels();
    await page().evaluate(() => void generator.stop({ hard: true }));
    const before = await page().evaluate(census);
    await page().evaluate(async () => {
      for (const x of [50, 150]) await emit({ area: { x, y: 50 }, lifetime: 200, emission: { bursts: 5 } });
    });
    expect(await page().evaluate(census)).toMatchObject({ listeners: before.listeners + 1, children: before.children + 2 });
    await page().step(220);
    expect(await page().evaluate(census)).toEqual(before);
    await page().evaluate(() => void generator.spawnParticle());
    expect(await page().pixel(150, 50)).toEqual(WHITE);
  });

  test("an idle manual generator is off the ticker until it spawns again", async () => {
    const { listeners } = await page().evaluate(census);
    await page().evaluate(
      async () => void (await emit({ area: { x: 50, y: 50 }, lifetime: 100, velocity: { x: 1000 } }, { spawn: 1 })),
    );
    await page().step(120);
    expect((await page().evaluate(census)).listeners).toBe(listeners);
    expect(await page().evaluate(() => (generator.spawnParticle(), run(60), places()))).toEqual([{ x: 110, y: 50 }]);
  });

  test("a scene change, even during a load, leaves nothing, and a start plays on the new scene", async () => {
    // PIXI keeps the buffers of its first filter for good.
    await page().evaluate(
      async () => (
        await emit({ area: { x: 50, y: 50 }, blur: 2 }, { spawn: 1 }),
        canvas.app.render(),
        generator.stop({ hard: true })
      ),
    );
    const before = await page().evaluate(census);
    await page().evaluate(async (version) => {
      window.loading = new VFXToolkit.ParticleGenerator({ count: 900, textures: `mote${version - 12}.png` });
      loading.start();
      await emit({
        area: { x: 50, y: 50 },
        count: 9,
        spawnRate: 99,
        blur: 2,
        mask: new PIXI.Circle(50, 50, 40),
        subEmitters: { config: {} },
      });
      canvas.app.render();
    }, version);
    await page().createScene();
    await page().evaluate(() => loading.load());
    await page().step(100);
    expect(await page().evaluate(census)).toEqual(before);
    expect(await page().evaluate(() => [generator.spawnParticle(), generator.isActive, loading.isActive])).toEqual([
      null,
      false,
      false,
    ]);
    await page().evaluate(() => generator.start());
    expect((await page().pixel(50, 50))[0]).toBeGreaterThan(240);
  });

  test("an emitter follows a token, and fades away when that is deleted", async () => {
    await page().create("Token", { x: 0, y: 0, elevation: 15, alpha: 0 });
    const seen = await page().evaluate(async () => {
      const [token] = canvas.tokens.placeables;
      const sources = [token, token.document, token.mesh, token.document.uuid];
      for (const anchor of sources) await emit({ anchor, count: 999, initial: 0, spawnRate: 50 });
      await token.document.update({ x: 200, elevation: 30 }, { animate: false });
      run(100);
      await token.document.delete();
      run(700);
      return [places(), generator.particlesContainer.elevation];
    });
    expect(seen).toEqual([Array(5).fill({ x: 250, y: 50 }), 30]);
    await page().step(900);
    expect([await page().pixel(250, 50), await page().evaluate(() => generator.isActive)]).toEqual([BLACK, false]);
  });
});

describe("failures", () => {
  const page = usePage();

  test.each(["onSpawn", "onUpdate", "onDeath", "onTick", "positionTest", "dataFactory"])(
    "a throwing %s ends its own generator with one error",
    async (name) => {
      const alive = await page().evaluate(async (name) => {
        const fail = () => {
          throw new Error("Out of mana");
        };
        const broken = await emit({ area: { x: 50, y: 50 }, count: 9, spawnRate: 99, lifetime: 50, [name]: fail });
        await emit({ area: { x: 100, y: 150 }, velocity: { x: 500 } }, { spawn: 1 });
        run(200);
        return [broken.isActive, broken.particles.length];
      }, name);
      expect(alive).toEqual([false, 0]);
      expect((await page().pixels()).centroid()).toEqual({ x: 200, y: 150 });
      expect(page().errors.splice(0)).toEqual([expect.stringContaining("Out of mana")]);
    },
  );

  test("an anchor that was deleted before the start gives nothing", async () => {
    await page().create("Token", { x: 0, y: 0 });
    const state = await page().evaluate(async () => {
      const [anchor] = canvas.tokens.placeables;
      await anchor.document.delete();
      await emit({ anchor, count: 9, spawnRate: 99 }, { spawn: 3 });
      run(40);
      return [generator.particles.length, generator.isActive];
    });
    expect(state).toEqual([0, false]);
  });

  test("a container and a ticker of the caller's are used, and destroying the container ends the generator", async () => {
    const seen = await page().evaluate(async () => {
      const [ticker, container] = [new PIXI.Ticker(), canvas.primary.addChild(new PIXI.Container())];
      await emit({ area: { x: 0, y: 0 }, velocity: { x: 100 }, ticker, container }, { spawn: 1 });
      run(500);
      ticker.update(ticker.lastTime + 50);
      const moved = [places(), container.children.length];
      container.destroy({ children: true });
      return [...moved, generator.isActive, ticker.count];
    });
    expect(seen).toEqual([[{ x: 5, y: 0 }], 1, false, 0]);
  });

  test.each([{ noCanvas: true }, { version: 14 }])("with %j and no scene, a generator does nothing", async (options) => {
    const client = await openParticleClient(options);
    const state = await client.evaluate(() => {
      const generator = new VFXToolkit.ParticleGenerator({ count: 50, textures: "a.png" });
      generator.start({ spawn: 5 });
      const state = [generator.spawnParticles(5), generator.isActive, generator.adjustedMaxParticles];
      generator.stop({ hard: true });
      return state;
    });
    expect([state, client.errors]).toEqual([[0, false, 0], []]);
  });

  test("a package that subscribes during init gets the API", async () => {
    const beforeModule = () => Hooks.once("init", () => Hooks.on("vfx-toolkit.init", (api) => (window.given = api)));
    expect(await (await openParticleClient({ beforeModule })).evaluate(() => given === VFXToolkit)).toBe(true);
  });
});
