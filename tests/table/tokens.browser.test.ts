import { describe, expect, test } from "vitest";
import { solidTexture } from "../support";
import { AT, loaded, ORIGIN, play, RED, sparks, square, stored, useTable } from "./table";

describe.each([13, 14])("V%i", (version) => {
  const table = useTable(version, ["gm"]);

  test("a lasting effect follows its token's size at once, and nobody hears of a new start", async () => {
    const { gm } = table;
    const origin = await table.token({ x: 0, y: 0 });
    const size = { ...ORIGIN, property: "spaces", factor: 0.4 };
    const id = await play(gm, square({ loop: true, units: "grid", size }), { origin }, { persist: true });
    await table.step(100);
    expect((await gm.pixels()).count()).toBe(40 ** 2);
    await gm.evaluate((uuid) => void fromUuidSync(uuid).update({ width: 2, height: 2 }), origin);
    await table.step(20);
    expect((await gm.pixels()).count()).toBe(80 ** 2);
    expect(await gm.evaluate(() => [events.length, VFXToolkit.list()[0].id])).toEqual([1, id]);
    await gm.evaluate(() => handle.cancel());
    expect([(await gm.pixels()).count(), await gm.evaluate(() => handle.finished)]).toEqual([0, false]);
  });

  test("the twin of a token on a copy of the scene is refused", async () => {
    const { gm } = table;
    const target = await table.token();
    const twin = await gm.evaluate(async () => {
      const { _id, ...copy } = canvas.scene.toObject();
      return (await Scene.create({ ...copy, active: false })).tokens.contents[0].uuid;
    });
    expect(twin.split(".").at(-1)).toBe(target.split(".").at(-1));
    for (const persist of [false, true])
      await expect(play(gm, "shield", { target: twin }, { persist })).rejects.toThrow(`"target" is not on the viewed scene`);
  });

  test("errors speak of what the caller wrote, and a list of one token is that token", async () => {
    const { gm } = table;
    const [one, two] = [await table.token(), await table.token({ x: 200 })];
    const messageFor = (effect, references) =>
      play(gm, effect, { origin: AT, ...references }).then(
        () => "played",
        (error) => error.message.split("\n")[0],
      );
    expect(await messageFor("fire-bolt", { target: [two] })).toBe("played");
    await gm.evaluate((uuid) => VFXToolkit.play("heal", { target: new Set([fromUuidSync(uuid).object]) }).then(() => {}), two);
    for (const [references, expected] of [
      [{ target: [one, two] }, /"target" takes one token, but got a list of 2/],
      [{ target: [] }, /"target" takes/],
      [{ target: "Goblin" }, /"target" takes a point/],
      [{ target: { x: 1 } }, /"target/],
      [{}, /needs "target"/],
      [{ target: two, scale: "big" }, /"scale" takes a number.*"big"/],
      [{ target: two, color: "reddish" }, /"color" takes a colo/],
    ]) {
      const message = await messageFor("fire-bolt", references);
      expect(message).toMatch(expected);
      expect(message).not.toContain("components");
    }
    expect(await messageFor(square({ alpha: { reference: "strength" } }), { strength: 7 })).toMatch(
      /"components.mark.alpha" takes a number.*comes from the reference "strength"/,
    );
  });

  const slowTurn = { loop: true, size: { w: 160, h: 6 }, animations: [{ function: "spin", params: { speed: 5 } }] };
  const waves = { count: null, emission: { interval: 20_000, perWave: 1 }, lifetime: 15_000, velocity: { angle: 0, speed: 8 } };
  const turning = square(slowTurn).components;
  test.each([
    ["a sprite", { components: turning }],
    [
      "a sprite after an opening",
      {
        components: { opening: square({ duration: 5000 }).components.mark, ...turning },
        timeline: [{ component: "opening" }, { component: "mark" }],
      },
    ],
    [
      "a particle that never ends",
      sparks({ count: 1, lifetime: Infinity, velocity: { angle: 0, speed: 2 }, size: 30, rotation: { spread: 0 } }),
    ],
    ["waves of particles", sparks({ ...waves, textures: [solidTexture(RED)], size: 30, rotation: { spread: 0 } })],
  ])("a late joiner is in phase: %s", async (_name, effect) => {
    const { gm } = table;
    const AGE_MS = 27_000;
    const id = await play(gm, effect, undefined, { persist: true });
    await loaded(gm);
    await gm.step(AGE_MS, { frameMS: 100 });
    const early = (await gm.pixels()).bounds();
    const entry = (await stored(gm))[id];
    // The server's clock is held, since loading takes real time while the canvas is stepped by hand.
    await gm.evaluate(
      (value) => void Object.defineProperty(game.time, "serverTime", { value, configurable: true }),
      entry.startedAt + AGE_MS,
    );
    await gm.createScene({ flags: { "vfx-toolkit": { effects: { [id]: entry } } } });
    await loaded(gm);
    const late = (await gm.pixels()).bounds();
    expect(early).toBeDefined();
    for (const key of ["x", "y", "width", "height"]) expect(Math.abs(late[key] - early[key])).toBeLessThanOrEqual(1);
  });
});
