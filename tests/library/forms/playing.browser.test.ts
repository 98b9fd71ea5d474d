import { beforeAll, describe, expect, test } from "vitest";
import { PRESET_GROUPS } from "../../../src/library/presets";
import { tokenAt, update } from "../../effects/helpers";
import { light, openStage, total } from "../presets/stage";
import { FILMED, formOf, FORMS, LASTING, MELEE, RANGED, SAMPLE } from "./combinations";

const stage = await openStage({ version: 13 });
const { client } = stage;

const THROUGHOUT = [150, 300, 500, 750, 1100];
const isBright = (color) => Math.max(...color) > 24;
const litPoints = (frames) => frames.flatMap((frame) => frame.points(isBright));
const film = (name, references = {}, moments = THROUGHOUT) => stage.film({ name, moments }, references);
const filmedAs = (...forms) => SAMPLE.filter((name) => forms.includes(formOf(name)));
const remove = (uuid) => client.evaluate(async (uuid) => void (await fromUuidSync(uuid).delete()), uuid);

/** Templates, each with points that it covers and points more than a space outside it. */
const TEMPLATES = {
  circle: { data: { t: "circle", x: 500, y: 400, distance: 15 }, inside: [280, 400, 720, 400, 500, 180], outside: [1000, 700] },
  cone: {
    data: { t: "cone", x: 200, y: 400, distance: 35, angle: 53 },
    inside: [400, 400, 780, 220, 780, 580],
    outside: [250, 100],
  },
  ray: {
    data: { t: "ray", x: 150, y: 400, distance: 45, width: 5 },
    inside: [300, 400, 600, 400, 980, 400],
    outside: [600, 100],
  },
};
const SHAPES = { burst: "circle", zone: "circle", cone: "cone", line: "ray", wall: "ray" };
const AREAS = filmedAs(...Object.keys(SHAPES));

async function template(name) {
  const [id] = await client.create("MeasuredTemplate", TEMPLATES[SHAPES[formOf(name)]].data);
  return client.evaluate((id) => canvas.scene.templates.get(id).uuid, id);
}

describe("on an open floor", () => {
  beforeAll(() => stage.view());

  test.each(FORMS)("%s keeps to its budget, and ends or lasts as it should", async (form) => {
    const references = { origin: stage.at(MELEE.includes(form) ? 7 : 3, 4), target: stage.at(8, 4), outcome: "critical" };
    const runs = await client.evaluate(
      async ({ names, references }) => {
        const runs = [];
        for (const name of names) {
          const effect = new VFXToolkit.VFXEffect(VFXToolkit.compose(...name.split(".")));
          void effect.play(references, { seed: 3 });
          while (!effect.playing) await new Promise((resolve) => setTimeout(resolve));
          let particles = 0;
          for (let time = 0; time < 5000 && effect.playing; time += 100) {
            sandbox.step(100, { render: false });
            const generators = Object.values(effect.components).flatMap(({ generator }) => generator ?? []);
            particles = Math.max(
              particles,
              generators.reduce((sum, generator) => sum + generator.particles.length, 0),
            );
          }
          runs.push({ name, particles, lasts: effect.playing, skipped: effect.skipped });
          await effect.cancel();
        }
        return runs;
      },
      { names: FILMED.filter((name) => formOf(name) === form), references },
    );
    expect(runs.filter(({ particles }) => particles < 3 || particles > 450)).toEqual([]);
    expect(runs.filter(({ lasts, skipped }) => lasts !== LASTING.includes(form) || skipped.length)).toEqual([]);
  });

  test.each(AREAS)("%s fills its template", async (name) => {
    const area = await template(name);
    const points = litPoints(await film(name, { area, origin: undefined, target: undefined }, [500, 800]));
    const near = (pairs) =>
      pairs.flatMap((x, at) => (at % 2 ? [] : points.filter((one) => Math.hypot(one.x - x, one.y - pairs[at + 1]) < 50).length));
    const { inside, outside } = TEMPLATES[SHAPES[formOf(name)]];
    // Of about 630 pixels, over the two frames.
    expect(Math.min(...near(inside))).toBeGreaterThan(100);
    expect(Math.max(...near(outside))).toBeLessThan(60);
    await remove(area);
  });

  test.each(filmedAs(...LASTING))("%s follows what it is on, and ends with it", async (name) => {
    const isAura = formOf(name) === "aura";
    const uuid = isAura ? await tokenAt(client, 500, 400) : await template(name);
    await stage.play(name, isAura ? { target: uuid } : { area: uuid });
    const middle = async () => (await stage.step(2500), (await client.pixels()).centroid(isBright).y);
    const before = await middle();
    await update(client, uuid, { y: isAura ? 450 : 500 });
    expect((await middle()) - before).toSatisfy((moved) => moved > 60 && moved < 140);
    await remove(uuid);
    await stage.step(4000);
    expect([await stage.result(), light(await client.pixels())]).toEqual([true, 0]);
  });

  test.each(["slash", "thrust", "smash"])("%s fits the reach and the size of its attacker", async (name) => {
    const span = async (x, size) => {
      const origin = await tokenAt(client, x + 50 - size * 50, 450 - size * 50, { width: size, height: size });
      const frames = await film(name, { origin, target: stage.at(8, 4), outcome: "miss" }, [100, 200, 300]);
      await remove(origin);
      return litPoints(frames);
    };
    const [close, far, huge] = [await span(700, 1), await span(500, 1), await span(500, 3)];
    for (const points of [close, far]) expect(points.some(({ x }) => x > 790)).toBe(true);
    expect(far.length).toBeGreaterThan(close.length);
    expect(huge.length).toBeGreaterThan(far.length * 1.1);
  });

  test.each(["slash.fire", "bolt.cold", "burst.acid", "aura.force"])("%s follows color, scale and intensity", async (name) => {
    const shoot = (references) => film(name, references, [300, 900]);
    const blue = (frames) => total(frames, (frame) => frame.count(([red, , blue]) => blue > red + 30));
    expect(blue(await shoot({ color: "blue" }))).toBeGreaterThan(2 * blue(await shoot({ color: "red" })));
    const usual = total(await shoot({}));
    expect(total(await shoot({ scale: 1.6 }))).toBeGreaterThan(usual * 1.15);
    expect(total(await shoot({ intensity: 5 }))).toBeGreaterThan(usual);
  });
});

describe("with a wall across the room", () => {
  beforeAll(() => stage.view({ walls: [[6, 0, 6, 20]] }));
  const behind = (frames, margin) => litPoints(frames).filter(({ x }) => x > 600 + margin).length;

  test.each(AREAS)("%s fills its template up to the wall, and passes it with `walls: false`", async (name) => {
    const area = await template(name);
    const frames = await film(name, { area }, [300, 600, 1100]);
    expect(behind(frames, -40)).toBeGreaterThan(20);
    expect(behind(frames, 10)).toBe(0);
    expect(behind(await film(name, { area, walls: false }, [700]), 50)).toBeGreaterThan(100);
    await remove(area);
  });

  test.each([...filmedAs(...RANGED, ...MELEE), ...PRESET_GROUPS.attack])(
    "%s stops there, unless `walls` is false",
    async (name) => {
      const places = { origin: stage.at(MELEE.includes(formOf(name)) ? 5.5 : 4, 4), target: stage.at(7.5, 4) };
      const moments = [200, 500, 900, 1400];
      // The tip of a weapon or a projectile may lap over the wall that it strikes.
      expect(behind(await film(name, places, moments), 90)).toBe(0);
      expect(behind(await film(name, { ...places, walls: false }, moments), 90)).toBeGreaterThan(20);
    },
  );
});

test.each([...filmedAs(...RANGED), "fire-bolt", "arrow"])(
  "%s finds the open line to a target that is partly in view",
  async (name) => {
    await stage.view({ walls: [[6, 0, 6, 4.05]] });
    const target = await tokenAt(client, 900, 400);
    const points = litPoints(await film(name, { target }, [500, 700, 900, 1100]));
    expect(points.filter(({ x, y }) => Math.hypot(x - 900, y - 400) < 60).length).toBeGreaterThan(30);
    await remove(target);
  },
);
