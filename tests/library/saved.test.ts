import { beforeEach, expect, test } from "vitest";
import { readSettings } from "../../src/host/settings";
import { effectNames, findEffect, presets } from "../../src/library";
import { deleteEffect, savedNames, saveEffect } from "../../src/library/saved";

const effect = (duration) => ({ components: { quake: { type: "shake", duration } } });
let json;
let refuses;

function store(value) {
  json = JSON.stringify(value);
  readSettings();
}

beforeEach(() => {
  refuses = false;
  const settings = {
    get: (_module, key) => (key === "library" ? JSON.parse(json) : undefined),
    async set(_module, _key, value) {
      await Promise.resolve();
      if (refuses) throw new Error("No permission");
      json = JSON.stringify(value);
    },
  };
  Object.assign(globalThis, { game: { settings } });
  store({ entries: [] });
});

test.each(["Mr. Blast", "a.b.c", "__proto__", "constructor", "-=x", "火の玉"])("saves, finds and deletes %s", async (name) => {
  expect(findEffect(name)).toBeUndefined();
  await saveEffect(name, effect(1));
  await saveEffect(name, effect(2));
  expect(JSON.parse(json).entries).toEqual([{ version: 2, name, effect: effect(2) }]);
  expect(findEffect(name)).toEqual(effect(2));
  expect(effectNames()).toContain(name);
  await deleteEffect(name);
  expect(findEffect(name)).toBeUndefined();
});

test("a saved effect stands in for the preset of its name until it is deleted", async () => {
  await saveEffect("fireball", effect(1));
  expect(findEffect("fireball")).toEqual(effect(1));
  expect(effectNames().filter((name) => name === "fireball")).toHaveLength(1);
  await deleteEffect("fireball");
  expect(findEffect("fireball")).toBe(presets["fireball"]);
});

test("damaged and newer entries are skipped, and stay as they are", async () => {
  const foreign = [null, "junk", { version: 3, name: "new", effect: effect(1) }, { version: 1, name: "hollow", effect: 3 }];
  store({ entries: foreign, folders: ["later"] });
  expect(savedNames()).toEqual([]);
  await saveEffect("new", effect(5));
  await deleteEffect("hollow");
  expect(JSON.parse(json)).toEqual({ entries: [...foreign, { version: 2, name: "new", effect: effect(5) }], folders: ["later"] });
});

test("two saves at once both arrive, and a refused one blocks nothing", async () => {
  refuses = true;
  await expect(saveEffect("lost", effect(1))).rejects.toThrow("No permission");
  refuses = false;
  await Promise.all([saveEffect("a", effect(1)), saveEffect("b", effect(2))]);
  expect(savedNames()).toEqual(["a", "b"]);
});

test("changing what was found leaves the library as it was", async () => {
  await saveEffect("a", effect(1));
  findEffect("a")!["components"].quake.duration = 9;
  expect(findEffect("a")).toEqual(effect(1));
});
