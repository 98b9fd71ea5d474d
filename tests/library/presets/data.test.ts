import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inspectEffect, isEndless } from "../../../src/effects";
import { PRESET_GROUPS, presets } from "../../../src/library/presets";
import { BUILT_IN_TEXTURES } from "../../../src/library/textures";
import { ALL } from "./groups";

const REQUIRED = { weather: [], impact: ["target"], attack: ["origin", "target"], aura: ["target"] };
const ADJUSTABLE = { weather: ["wind", "inside", "outside"], attack: ["outcome", "walls"] };
const manual = readFileSync("docs/presets.md", "utf8");

test("there are 40 presets, and each is in one group", () => {
  expect(Object.keys(presets)).toHaveLength(40);
  expect(Object.values(PRESET_GROUPS).flat()).toEqual(Object.keys(presets));
});

test.each(ALL)("$name is valid, plain data that needs no files", ({ name, group, lasts }) => {
  const data = presets[name];
  const json = JSON.stringify(data);
  expect(JSON.parse(json)).toStrictEqual(data);
  expect(JSON.stringify(data.components), "JSON turns NaN and Infinity into null").not.toContain("null");
  expect(data).toMatchObject({ version: 2, name });
  expect(Object.values(data.components).filter(({ type, units }) => type !== "shake" && units !== "grid")).toEqual([]);

  const { problems, unknownKeys, unknownTypes, required, references, files } = inspectEffect(data);
  expect([...problems, ...unknownKeys, ...unknownTypes]).toEqual([]);
  expect([...required].sort()).toEqual(REQUIRED[group]);
  const own = name === "blood" || name === "sparks" ? ["origin"] : (ADJUSTABLE[group] ?? []);
  const adjustable = ["color", "scale", "intensity", ...own];
  expect(Object.keys(data.defaults).sort()).toEqual(adjustable.sort());
  expect(references).toEqual(expect.arrayContaining(adjustable));
  expect(files.filter(({ src }) => !src.startsWith("vfx:"))).toEqual([]);
  expect(BUILT_IN_TEXTURES).toEqual(expect.arrayContaining(json.match(/(?<="vfx:)[^"]*/g)));
  expect(isEndless(data, {})).toBe(lasts);
  expect(manual).toContain(`\`${name}\``);
});

test.each(PRESET_GROUPS.view)("%s is a valid filter that lasts, and uses each of its settings", (name) => {
  const { problems, unknownKeys, required, references } = inspectEffect(presets[name]);
  expect([...problems, ...unknownKeys, ...required]).toEqual([]);
  expect([references.sort(), isEndless(presets[name])]).toEqual([Object.keys(presets[name].defaults).sort(), true]);
  expect(manual).toContain(`\`${name}\``);
});

test("no object is shared, so editing one preset leaves the others alone", () => {
  const objectsIn = (value) => (value && typeof value === "object" ? [value, ...Object.values(value).flatMap(objectsIn)] : []);
  const all = objectsIn(presets);
  expect(new Set(all).size).toBe(all.length);
});
