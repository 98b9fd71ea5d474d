import { beforeAll, describe, expect, test } from "vitest";
import { tokenAt, update } from "../../effects/helpers";
import { ALL, inGroups } from "./groups";
import { light, openStage, total } from "./stage";

const stage = await openStage({ version: 14 });
const { client } = stage;

const THROUGHOUT = [150, 300, 500, 700, 900, 1200, 1600, 2200];
const isBright = (color) => Math.max(...color) > 24;
const litPoints = (frames) => frames.flatMap((frame) => frame.points(isBright));
const widthOf = (frames) => Math.max(...frames.map((frame) => frame.bounds(isBright)?.width ?? 0));

/** The most particles in an effect's generators at one time, and the most grid spaces that their quads cover. */
function costOf(name, references = {}) {
  return client.evaluate(
    async ({ name, references }) => {
      const effect = new VFXToolkit.VFXEffect(VFXToolkit.registry.presets[name]);
      void effect.play(references, { seed: 3 });
      while (!effect.playing) await new Promise((resolve) => setTimeout(resolve));
      const cost = { particles: 0, stepped: 0, spaces: 0, depth: 0 };
      for (let time = 0; time < 2000 && effect.playing; time += 100) {
        sandbox.step(100, { render: false });
        const generators = Object.values(effect.components).flatMap(({ generator }) => generator ?? []);
        const areaOf = (particles) => [...particles].reduce((sum, { width, height }) => sum + Math.abs(width * height), 0);
        const depthOf = ({ particles, budgetRectLocal: view }) => areaOf(particles) / (view.width * view.height);
        const particles = generators.flatMap((generator) => [...generator.particles]);
        cost.particles = Math.max(cost.particles, particles.length);
        // The GPU moves the others by itself.
        const stepped = Object.entries(effect.components).filter(([key]) => {
          const { turbulence, flipbook } = VFXToolkit.registry.presets[name].components[key].config ?? {};
          return turbulence ?? flipbook;
        });
        cost.stepped = Math.max(
          cost.stepped,
          stepped.reduce((sum, [, { generator }]) => sum + (generator?.particles.length ?? 0), 0),
        );
        cost.spaces = Math.max(cost.spaces, areaOf(particles) / 100 ** 2);
        cost.depth = Math.max(
          cost.depth,
          generators.reduce((sum, one) => sum + (one.mode === "effect" ? one.particles.length : depthOf(one)), 0),
        );
      }
      await effect.cancel();
      return cost;
    },
    { name, references: { origin: stage.at(3, 4), target: stage.at(8, 4), ...references } },
  );
}

describe("with a wall across the room", () => {
  const WALL = 6;
  beforeAll(() => stage.view({ walls: [[WALL, 0, WALL, 20]] }));

  const blocked = inGroups("attack", "impact").filter(({ name }) => name !== "heal" && name !== "teleport");
  test.each(blocked)("$name reaches it and shows nothing behind it", async ({ name, group }) => {
    const target = stage.at(group === "attack" ? 10 : WALL - 0.3, 4);
    const across = litPoints(await stage.film({ name, moments: THROUGHOUT }, { target })).map(({ x }) => x / 100 - WALL);
    expect(across.filter((x) => Math.abs(x) < 0.3).length).toBeGreaterThan(5);
    // The tip of a projectile or beam may lap over the wall that it strikes.
    expect(across.filter((x) => x > (group === "attack" ? 0.9 : 0.3))).toEqual([]);
  });

  test.each(inGroups("attack"))("$name goes through it with walls: false", async ({ name }) => {
    const frames = await stage.film({ name, moments: THROUGHOUT }, { target: stage.at(10, 4), walls: false });
    expect(litPoints(frames).filter(({ x }) => x > 1000).length).toBeGreaterThan(30);
  });
});

test.each(inGroups("attack"))("$name arrives through a corridor one space wide, and stays within it", async ({ name }) => {
  await stage.view({ walls: [3.5, 4.5].map((y) => [0, y, 20, y]) });
  const frames = await stage.film({ name, moments: THROUGHOUT }, { origin: stage.at(1, 4), target: stage.at(10, 4) });
  expect(litPoints(frames).filter(({ x }) => x > 990).length).toBeGreaterThan(5);
  expect(litPoints(frames).filter(({ y }) => Math.abs(y - 400) > 65)).toEqual([]);
});

describe("on a huge scene", () => {
  beforeAll(() => stage.view({ width: 300, height: 300 }));

  test.each(inGroups("attack"))("$name carries over 120 spaces, and over none", async ({ name }) => {
    await stage.lookAt(6, 4);
    expect(total(await stage.film({ name, moments: THROUGHOUT }, { origin: stage.at(8, 4) }))).toBeGreaterThan(5000);
    await stage.play(name, { origin: stage.at(128, 4) });
    let brightest = 0;
    for (let time = 0; time < 20_000 && !(await stage.result()); time += 500) {
      await client.step(500, { frameMS: 100 });
      if (brightest < 2000) brightest = light(await client.pixels({ x: 700, y: 300, width: 200, height: 200 }));
    }
    expect(brightest).toBeGreaterThan(2000);
    expect(await stage.result()).toBe(true);
  });

  test.each(inGroups("weather"))("$name reaches the far corner, and is capped when zoomed far out", async (preset) => {
    await stage.lookAt(294, 296);
    expect(total(await stage.film(preset))).toBeGreaterThan(5000);
    await stage.lookAt(150, 150, 0.1);
    expect((await costOf(preset.name, { intensity: 10 })).particles).toBeLessThanOrEqual(4 * 5000 + 1);
  });
});

test.each(inGroups("weather"))("$name fills a tiny scene and stays within it", async ({ name }) => {
  await stage.view({ width: 3, height: 3 });
  const points = (await stage.film({ name, moments: [1600, 3000, 5000] })).flatMap((frame) => frame.points());
  expect(points.length).toBeGreaterThan(10);
  expect(points.filter(({ x, y }) => x > 305 || y > 305)).toEqual([]);
});

describe("on an open floor", () => {
  beforeAll(() => stage.view());

  test.each(ALL)("$name takes extreme values", async (preset) => {
    const none = total(await stage.film(preset, { intensity: 0 }));
    const most = total(await stage.film(preset, { intensity: 20 }));
    expect(none).toBeLessThanOrEqual(preset.group === "weather" ? 0 : most);
    const [huge, tiny] = [total(await stage.film(preset, { scale: 10 })), total(await stage.film(preset, { scale: 0.05 }))];
    // The view may lie in a gap between huge clouds.
    expect(huge).toBeGreaterThan(tiny / (preset.name === "clouds" ? 10 : 2));
  });

  test.each(inGroups("impact", "attack", "aura"))("$name names a missing reference, and is cheap", async ({ name, group }) => {
    await expect(stage.play(name, { target: undefined })).rejects.toThrow(/"target"/);
    if (group === "attack") await expect(stage.play(name, { origin: undefined })).rejects.toThrow(/"origin"/);
    const { particles, spaces } = await costOf(name);

    expect(particles).toBeLessThan(200);
    expect(spaces).toBeLessThan(300);
  });

  test.each(inGroups("attack"))("$name misses beyond its target, and is brighter as a critical hit", async ({ name }) => {
    const moments = name === "arrow" ? [400, 500] : [500, 600, 900, 1300, 1600];
    const film = (outcome) => stage.film({ name, moments }, { outcome });
    const [hit, miss, critical] = [await film("hit"), await film("miss"), await film("critical")];
    const [struck, missed] = [hit, miss].map((frames) => frames.at(-1).centroid(isBright));
    expect(Math.hypot(missed.x - struck.x, missed.y - struck.y)).toBeGreaterThan(50);
    expect(total(critical)).toBeGreaterThan(total(hit) * 1.02);
  });

  test.each(inGroups("weather"))("$name is cheap, also when it is strong", async ({ name }) => {
    const { particles, stepped, depth } = await costOf(name);

    expect(particles).toBeLessThan(4000);
    expect(stepped).toBeLessThan(2000);
    expect(depth).toBeLessThan(5.5);
    expect((await costOf(name, { intensity: 3, scale: 2 })).depth).toBeLessThan(10);
  });

  test.each(["burning", "shield", "halo", "heal", "teleport"])("%s grows with its token", async (name) => {
    const preset = ALL.find((one) => one.name === name);
    const target = await tokenAt(client, 600, 400);
    const small = widthOf(await stage.film(preset, { target }));
    await update(client, target, { x: 450, y: 250, width: 3, height: 3 });
    expect(widthOf(await stage.film(preset, { target })) / small).toSatisfy((ratio) => ratio > 2.4 && ratio < 3.6);
    await client.evaluate((uuid) => void fromUuidSync(uuid).delete(), target);
  });

  test.each(inGroups("aura"))("$name moves with its token and ends with it", async ({ name }) => {
    const target = await tokenAt(client, 300, 400);
    await stage.play(name, { target });
    await stage.step(1000);
    await update(client, target, { x: 850 });
    await stage.step(2000);
    expect(Math.abs((await client.pixels()).centroid(isBright).x - 900)).toBeLessThan(30);
    await client.evaluate(async (uuid) => void (await fromUuidSync(uuid).delete()), target);
    await stage.step(3000);
    expect(await stage.result()).toBeDefined();
    expect(light(await client.pixels())).toBe(0);
  });
});
