import { readFileSync } from "node:fs";
import { afterEach, expect, test } from "vitest";
import { inspectEffect, isEndless } from "../../../src/effects";
import { compose, composedNames, elements, findEffect, forms } from "../../../src/library";
import { BUILT_IN_TEXTURES } from "../../../src/library/textures";
import { patternNames } from "../../../src/shading/patterns";
import { ALL, ELEMENTS, formOf, FORMS, LASTING, MELEE, RANGED } from "./combinations";

function expectValid(name) {
  const data = findEffect(name);
  const json = JSON.stringify(data);
  expect(JSON.parse(json)).toStrictEqual(data);
  const { problems, unknownKeys, unknownTypes, references, files } = inspectEffect(data);
  expect([...problems, ...unknownKeys, ...unknownTypes]).toEqual([]);
  expect(data).toMatchObject({ version: 2, name });
  expect(references).toEqual(expect.arrayContaining(["color", "scale", "intensity"]));
  expect(files.filter(({ src }) => !src.startsWith("vfx:"))).toEqual([]);
  expect(BUILT_IN_TEXTURES).toEqual(expect.arrayContaining(json.match(/(?<="vfx:)[^"]*/g) ?? []));
  expect(isEndless(data, {})).toBe(LASTING.includes(formOf(name)));
  if ([...MELEE, ...RANGED].includes(formOf(name))) expect(data.defaults).toMatchObject({ outcome: "hit", walls: true });
}

afterEach(() => {
  delete elements.void;
  delete forms.echo;
});

test("the manual and the studio name every form and element", () => {
  expect(composedNames()).toEqual(ALL);
  const manual = readFileSync("docs/forms.md", "utf8");
  expect([...FORMS, ...ELEMENTS].filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  const { Forms, Elements, Hints } = JSON.parse(readFileSync("lang/en.json", "utf8")).VFXTOOLKIT.Studio.Composer;
  expect([Forms, Hints, Elements].map(Object.keys)).toEqual([FORMS, FORMS, ELEMENTS]);
});

test("no two patterns share a name", () => expect(new Set(patternNames).size).toBe(patternNames.length));

test.each(ALL)("%s is valid, plain data that needs no files", expectValid);

test("elements differ by more than their colours", () => {
  const colorless = (key, value) => (/^(ramp|tint|color|name)$/.test(key) ? undefined : value);
  for (const form of FORMS)
    expect(new Set(ELEMENTS.map((element) => JSON.stringify(compose(form, element), colorless))).size).toBe(ELEMENTS.length);
});

test("an element that gives only its colour gets every form, and a new form every element", () => {
  elements.void = { color: "#402080" };
  for (const form of FORMS) expectValid(`${form}.void`);
  forms.echo = { group: "once", build: (element) => forms.hit.build({ ...element, shake: 0 }) };
  for (const element of ELEMENTS) expectValid(`echo.${element}`);
});

test("each call gives data of its own", () => {
  const before = JSON.stringify(compose("cone", "fire"));
  compose("cone", "fire").components.body.material.ramp.length = 0;
  expect(JSON.stringify(compose("cone", "fire"))).toBe(before);
});

test("a wrong name is answered with the nearest", () => {
  expect(() => compose("cone", "colt")).toThrow(/element.*"cold"/s);
  expect(() => compose("cnoe", "cold")).toThrow(/form.*"cone"/s);
  expect(() => compose("cone")).toThrow(/element.*fire, cold/s);
  expect(() => compose("constructor", "fire")).toThrow(/form/);
  expect(["cone", "cone.", "cone.toString"].map(findEffect)).toEqual([undefined, undefined, undefined]);
});
