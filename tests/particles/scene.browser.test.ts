import { describe, expect, test } from "vitest";
import { BLACK, openParticleClient, usePage, WHITE } from "./page";

const box = (x, y, width, height, hole = false) => ({ type: "rectangle", x, y, width, height, hole });

describe.each([13, 14])("V%d", (version) => {
  const page = usePage({ version });

  test("in grid units an effect looks the same on any grid", async () => {
    const pictures = [];
    for (const [size, type] of [
      [100, 1],
      [50, 1],
      [200, 1],
      [100, 2],
      [100, 0],
    ]) {
      await page().createScene({ width: 4000, height: 4000, grid: { size, type, alpha: 0 } });
      await page().evaluate(async (size) => {
        const motion = {
          velocity: { speed: [0.5, 2] },
          gravity: { y: 1 },
          drag: 1,
          drift: true,
          attractors: { x: 1, y: 0, swirl: 1 },
        };
        await emit(
          { units: "grid", anchor: { x: 5 * size, y: 5 * size }, area: { radius: 0.5 }, size: 0.2, ...motion },
          { spawn: 30 },
        );
        canvas.pan({ x: 5 * size, y: 5 * size, scale: 100 / size });
        run(600);
      }, size);
      pictures.push((await page().pixels()).data);
    }
    const differing = (a, b) => a.filter((byte, index) => index % 4 === 0 && Math.abs(byte - b[index]) > 128).length;
    expect(differing(pictures[0], Buffer.alloc(pictures[0].length))).toBeGreaterThan(5000);
    for (const picture of pictures) expect(differing(picture, pictures[0])).toBeLessThan(20);
  });

  test.each([1, 2])("on grid type %d, areas follow the grid's circle and cone, and a token's footprint", async (type) => {
    await page().createScene({ grid: { type } });
    await page().create("Token", { x: 500, y: 500, width: 2, height: 2 });
    const fits = await page().evaluate(async () => {
      const [token] = canvas.tokens.placeables;
      const { center } = token;
      const footprint = { contains: (x, y) => token.shape.contains(x - token.x, y - token.y) };
      const cases = [
        [{ shape: "gridCircle", radius: 15 }, new PIXI.Polygon(canvas.grid.getCircle(center, 15))],
        [{ shape: "gridCone", radius: 15, angle: 90 }, new PIXI.Polygon(canvas.grid.getCone(center, 15, 45, 90))],
        [{ shape: "footprint" }, footprint],
        [token, footprint],
      ];
      const results = [];
      for (const [area, shape] of cases) {
        await emit({ anchor: token, units: "distance", direction: 45, area }, { spawn: 500 });
        const reach = Math.max(...places().map(({ x, y }) => Math.hypot(x - center.x, y - center.y)));
        results.push([places().filter(({ x, y }) => shape.contains(x, y)).length, reach > (shape === footprint ? 90 : 270)]);
      }
      return results;
    });
    expect(fits).toEqual(Array(4).fill([500, true]));
  });

  test("a Region with a hole is an area, and is followed when it changes", async () => {
    await page().create("Region", { shapes: [box(0, 0, 300, 300), box(100, 100, 100, 100, true)] });
    const counts = await page().evaluate(async () => {
      const [region] = canvas.scene.regions.contents;
      const inside = () => places().filter((point) => region.polygonTree.testPoint(point)).length;
      const counts = [];
      for (const area of [region.polygonTree, region.uuid, region]) counts.push((await emit({ area }, { spawn: 500 }), inside()));
      await region.update({ shapes: [{ type: "ellipse", x: 900, y: 900, radiusX: 50, radiusY: 20 }] });
      generator.spawnParticles(100);
      return [...counts, inside()];
    });
    expect(counts).toEqual([500, 500, 500, 100]);
  });

  test("ambient particles stay inside and outside of Regions", async () => {
    await page().create(
      "Region",
      { name: "Inn", shapes: [box(50, 50, 150, 150), box(100, 100, 50, 50, true)] },
      { name: "Shed", shapes: [box(180, 50, 70, 100)] },
    );
    await page().evaluate(
      async () =>
        void (await emit({ mode: "ambient", density: 5, initial: 1, size: 900, regions: { outside: ["Inn", "Shed"] } })),
    );
    const indoors = 150 * 150 - 50 * 50 + 50 * 100;
    expect((await page().pixels()).count()).toBe(400 * 300 - indoors);
    await page().evaluate(() => generator.configure({ regions: { inside: "Inn", outside: "Shed" } }));
    expect((await page().pixels()).count()).toBe(indoors - 70 * 100);
  });

  test("an emitter turns with its token, unless its rotation is locked", async () => {
    await page().create("Token", { x: 450, y: 450, rotation: 90 });
    const spots = await page().evaluate(async () => {
      const [anchor] = canvas.tokens.placeables;
      await emit({ anchor, anchorOffset: { x: 40, y: 0 }, velocity: { x: 100 }, rotateWithAnchor: true }, { spawn: 1 });
      await anchor.document.update({ lockRotation: true }, { animate: false });
      generator.spawnParticle();
      run(100);
      return places();
    });
    expect(spots).toEqual([
      { x: 500, y: 550 },
      { x: 550, y: 500 },
    ]);
  });

  test("above the lighting, particles glow in darkness", async () => {
    await page().createScene({ environment: { darknessLevel: 1 } });
    await page().evaluate(async () => {
      await emit({ area: { x: 50, y: 50 } }, { spawn: 1 });
      await emit({ area: { x: 150, y: 50 }, aboveLighting: true }, { spawn: 1 });
      run(20);
    });
    expect((await page().pixel(50, 50))[0]).toBeLessThan(150);
    expect(await page().pixel(150, 50)).toEqual(WHITE);
  });

  test("a player gets no particle that marks a hidden token or one out of sight", async () => {
    const player = await openParticleClient({ version, user: "player1", world: page().world });
    const ownership = { [await player.evaluate(() => game.user.id)]: 3 };
    await page().createScene({ tokenVision: true });
    await page().create("Wall", { c: [250, 0, 250, 2000], door: 1 });
    const actorId = await page().evaluate(
      async (ownership) => (await Actor.create({ name: "Hero", type: "character", ownership })).id,
      ownership,
    );
    await page().create(
      "Token",
      { x: 0, y: 200, actorId, alpha: 0, sight: { enabled: true, range: 100 } },
      { name: "Ogre", x: 300, y: 0, alpha: 0 },
    );
    await player.viewScene();
    const mark = async () => {
      const ogre = canvas.scene.tokens.getName("Ogre");
      await emit({ anchor: ogre, anchorOffset: { x: -300, y: 0 } }, { spawn: 1 });
      (await emit({ anchor: ogre, anchorOffset: { x: -250, y: 0 }, aboveLighting: true }, { spawn: 1 })).pause();
      await emit({ anchor: ogre, anchorOffset: { x: -200, y: 0 }, reveal: true }, { spawn: 1 });
    };
    const shown = async (client) => {
      await page().sync();
      await client.sync();
      await client.step(40);
      const pixels = await client.pixels();
      return [50, 100, 150].map((x) => pixels.at(x, 50)[0] > 200);
    };
    for (const client of [page(), player]) await client.evaluate(mark);
    expect(await shown(player)).toEqual([false, false, true]);
    await page().evaluate(async () => void (await canvas.scene.walls.contents[0].update({ ds: 1 })));
    expect(await shown(player)).toEqual([true, true, true]);
    await page().evaluate(async () => void (await canvas.scene.tokens.getName("Ogre").update({ hidden: true })));
    expect([await shown(player), await shown(page())]).toEqual([
      [false, false, true],
      [true, true, true],
    ]);
    await page().evaluate(async () => void (await canvas.scene.tokens.getName("Ogre").delete()));
    expect(await shown(player)).toEqual([false, false, true]);
    await player.close();
  });

  test.runIf(version === 13)("a measured template is an area", async () => {
    await page().create("MeasuredTemplate", { t: "cone", x: 500, y: 500, distance: 15, angle: 60, direction: 90 });
    const spots = await page().evaluate(
      async () => (await emit({ area: canvas.templates.placeables[0] }, { spawn: 300 }), places()),
    );
    expect(spots.filter(({ x, y }) => y - 500 >= Math.abs(x - 500) * 1.7 && y <= 800)).toHaveLength(300);
  });

  test.runIf(version === 14)("an effect shows only with its level, and by default lies on the floor in view", async () => {
    const levels = [
      { name: "Ground", elevation: { bottom: 0, top: 10 } },
      { name: "Loft", elevation: { bottom: 10, top: 20 } },
    ];
    await page().createScene({ levels });
    await page().evaluate(async () => {
      await canvas.scene.view({ level: canvas.scene.levels.getName("Loft").id });
      canvas.pan({ x: 200, y: 150, scale: 1 });
      await emit({ area: { x: 50, y: 50 } }, { spawn: 1 });
      await emit({ area: { x: 150, y: 50 }, elevation: 2, aboveLighting: true }, { spawn: 1 });
    });
    expect([await page().pixel(50, 50), await page().pixel(150, 50)]).toEqual([WHITE, BLACK]);
    await page().evaluate(() => void (generator.elevation = 12));
    expect(await page().pixel(150, 50)).toEqual(WHITE);
  });
});
