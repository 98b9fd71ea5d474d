import { beforeAll, describe, expect, test } from "vitest";
import { openClient, solidTexture } from "../support";

describe.each([13, 14] as const)("a V%i map", (version) => {
  let gm, player;
  beforeAll(async () => {
    gm = await openClient({ version });
    player = await openClient({ version, user: "player1", world: gm.world });
  });

  test("hides a token behind a door from a player until the player opens it", async () => {
    await gm.createScene({ tokenVision: true, backgroundColor: "#808080" });
    await gm.create("Wall", { c: [200, 0, 200, 300], door: 1 });
    const [, monster] = await gm.create("Token", { x: 0, y: 100, sight: { enabled: true } }, { x: 300, y: 100 });
    await player.viewScene();
    const seen = (client) => client.evaluate((id) => canvas.tokens.get(id).isVisible, monster);
    expect([await seen(gm), await seen(player)]).toEqual([true, false]);
    expect([await player.pixel(190, 20), await player.pixel(210, 20)]).toEqual([
      [128, 128, 128],
      [0, 0, 0],
    ]);

    await player.page.mouse.click(200, 150);
    await expect.poll(() => seen(player)).toBe(true);
    expect(await player.pixel(210, 20)).toEqual([128, 128, 128]);
    await gm.evaluate(async (id) => void (await canvas.scene.tokens.get(id).update({ hidden: true })), monster);
    await player.sync();
    expect([await seen(gm), await seen(player)]).toEqual([true, false]);
  });

  test("darkens the primary group but not what lies above the lighting", async () => {
    await gm.createScene({ backgroundColor: "#ffffff", environment: { darknessLevel: 1 } });
    await gm.evaluate(() => void canvas.effects.addChild(new PIXI.Graphics().beginFill(0xffffff).drawRect(0, 0, 50, 50)));
    expect([await gm.pixel(20, 20), await gm.pixel(80, 20)]).toEqual([
      [255, 255, 255],
      [48, 48, 48],
    ]);
  });

  test("tests collisions with one-way and limited walls", async () => {
    await gm.createScene();
    await gm.create("Wall", { c: [100, 0, 100, 200], dir: 2, sight: 10 }, { c: [200, 0, 200, 200], sight: 10 });
    const found = await gm.evaluate(() => {
      const hits = (type, from, to) =>
        CONFIG.Canvas.polygonBackends[type]
          .testCollision({ x: from, y: 50 }, { x: to, y: 50 }, { type })
          .map(({ x }) => Math.round(x));
      const edges = [...(canvas.level?.edges ?? canvas.edges).values()].filter(({ type }) => type === "wall");
      return [hits("move", 50, 250), hits("move", 250, 50), hits("sight", 50, 250), hits("sight", 50, 150), edges.length];
    });
    expect(found).toEqual([[100, 200], [200], [200], [], 2]);
  });

  test("gives Regions and templates their shapes", async () => {
    await gm.createScene();
    const shapes = [
      { type: "rectangle", x: 0, y: 0, width: 200, height: 200 },
      { type: "circle", x: 100, y: 100, radius: 50, hole: true },
    ];
    await gm.create("Region", { shapes });
    await gm.create("MeasuredTemplate", { t: "cone", x: 500, y: 500, distance: 10, angle: 60 });
    const inside = await gm.evaluate(() => {
      const [[region], [{ shape }]] = [canvas.scene.regions, canvas.templates.placeables];
      return [
        ...[20, 100].map((x) => region.testPoint({ x, y: 100, elevation: 0 })),
        shape.contains(190, 1),
        shape.contains(210, 1),
      ];
    });
    expect(inside).toEqual([true, false, true, false]);
  });

  test("draws pings for everyone, and scrolling text", async () => {
    await gm.createScene();
    await player.viewScene();
    await gm.evaluate(() => void canvas.ping({ x: 100, y: 150 }));
    await gm.sync();
    await player.sync();
    await player.evaluate(
      () => void canvas.interface.createScrollingText({ x: 300, y: 200 }, "12", { distance: 100, duration: 1000 }),
    );
    await player.step(500);
    const [left, right] = [
      await player.pixels({ x: 0, y: 0, width: 200, height: 300 }),
      await player.pixels({ x: 200, y: 0, width: 200, height: 300 }),
    ];
    expect(left.centroid().x).toBeCloseTo(100, -1);
    expect(right.centroid().y).toBeCloseTo(150, -1);
    await player.step(600);
    expect((await player.pixels()).count()).toBe(0);
    expect([...gm.errors, ...player.errors, ...gm.warnings]).toEqual([]);
  });

  if (version === 13) {
    test("sweeps a scene of 5,000 walls", async () => {
      const walls = Array.from({ length: 5000 }, (_, n) => [(n % 100) * 20, Math.floor(n / 100) * 40]);
      await gm.createScene({ walls: walls.map(([x, y]) => ({ c: [x, y, x, y + 40] })) });
      const bounds = await gm.evaluate(() => ({
        ...CONFIG.Canvas.polygonBackends.sight.create({ x: 1010, y: 1010 }, { type: "sight" }).bounds,
      }));
      expect(bounds).toMatchObject({ x: 1000, y: 0, width: 20, height: 2000 });
    });

    test("selects, targets and drags tokens with the mouse, and animates a move on request", async () => {
      await gm.createScene();
      await gm.create("Token", { x: 100, y: 100 });
      const { mouse } = gm.page;
      await mouse.click(150, 150, { button: "right" });
      await mouse.down();
      await mouse.move(260, 140);
      await mouse.up();
      await gm.sync();
      expect(await gm.evaluate(() => [canvas.tokens.controlled[0].x, game.user.targets.size])).toEqual([200, 1]);
      await gm.evaluate(async () => void (await canvas.tokens.controlled[0].document.update({ x: 800 }, { animate: true })));
      await gm.step(500);
      expect(await gm.evaluate(() => canvas.tokens.controlled[0].center.x)).toBeCloseTo(550);
    });

    test("draws a SpriteMesh with its own shader", async () => {
      await gm.createScene();
      await gm.evaluate(
        async (src) => {
          const { containers, rendering, loadTexture } = foundry.canvas;
          class Swapped extends rendering.shaders.BaseSamplerShader {
            static classPluginName = null;
            static fragmentShader = super.fragmentShader.replace("vUvs) *", "vUvs).grba *");
          }
          const texture = await loadTexture(src);
          canvas.primary.addChild(
            new containers.SpriteMesh(texture),
            Object.assign(new containers.SpriteMesh(texture, Swapped), { x: 50 }),
          );
        },
        solidTexture([255, 0, 0]),
      );
      expect([await gm.pixel(8, 8), await gm.pixel(58, 8)]).toEqual([
        [255, 0, 0],
        [0, 255, 0],
      ]);
    });
  } else {
    test("redraws for another level, with that level's tokens and walls", async () => {
      await gm.createScene({ tokens: [{}], walls: [{ c: [0, 0, 9, 9], levels: ["defaultLevel0000"] }] });
      const [level] = await gm.create("Level", { elevation: { bottom: 20, top: 40 } });
      const seen = await gm.evaluate(async (level) => {
        const look = () => [
          canvas.tokens.placeables.length,
          [...canvas.level.edges.values()].some(({ type }) => type === "wall"),
        ];
        const below = look();
        await canvas.scene.view({ level });
        return [below, look(), canvas.inferLevelFromElevation(5).id];
      }, level);
      // The ground floor is out of view, so its elevation gives the viewed level.
      expect(seen).toEqual([[1, true], [0, false], level]);
    });
  }
});
