import { Blob, File } from "node:buffer";
import { describe, expect, test } from "vitest";
import { VFXEffect } from "../../../src/effects";
import { importEffect } from "../../../src/library/import";
import { VFXError } from "../../../src/schema/error";
import { configOf, imported, sample } from "./support";

const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();

const SAVED_AS = {
  "UTF-8 bytes": (text) => Buffer.from(text),
  "a string with a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": utf16le,
  "UTF-16 BE": utf16be,
  "UTF-16 LE with a mark": (text) => utf16le(`\ufeff${text}`),
  "UTF-16 BE with a mark": (text) => utf16be(`\ufeff${text}`),
  "an ArrayBuffer": (text) => new TextEncoder().encode(text).buffer,
  "a view into a larger buffer": (text) =>
    new DataView(new TextEncoder().encode(`xx${text}yy`).buffer, 2, Buffer.byteLength(text)),
  "a Blob": (text) => new Blob([text]),
  "a File": (text) => new File([utf16le(text)], "effect.json"),
  "an object": (text) => JSON.parse(text),
  "Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
  comments: (text) => `// it's mine\n/* {"a": */${text.replaceAll(",\n", ", // a => b\n")}// end`,
  "trailing commas": (text) => text.replace(/([\d"\]}e])(\s*[}\]])/g, "$1,$2"),
  "unquoted keys": (text) => text.replace(/"(\w+)":/g, "$1:"),
  "single quotes": (text) => text.replaceAll('"', "'"),
  "quoted numbers and booleans": (text) => text.replace(/(?<=[ [])(-?[\d.]+|true|false)(?=[,\s\]])/g, '"$1"'),
  "types in capitals, between spaces": (text) =>
    text.replace(/(?<="(?:type|spawnType)": ")(?!particleGenerator)\w+/g, (type) => ` ${type.toUpperCase()} `),
  "a declaration": (text) => `// Sparks\nconst config = ${text.trim()};\n`,
  "a typed export": (text) => `export const config: EmitterConfigV3 = ${text.trim()} as const;`,
  "a default export": (text) => `export default ${text}`,
  "a CommonJS export": (text) => `module.exports = ${text}`,
  "a code fence in a message": (text) => `Here's mine:\n\n\`\`\`js\nlet a = ${text}\`\`\`\nHave fun!`,
};

describe.each(["own", "forge.emitter", "ward.editor", "spores.flux"])("%s", (name) => {
  test.each(Object.entries(SAVED_AS))("reads the same from %s", async (_form, save) => {
    expect(await imported(save(sample(name)))).toEqual(await imported(sample(name)));
  });
});

test("Windows-1252 is read, with a warning", async () => {
  const { effect, warnings } = await imported(Buffer.from(sample("own"), "latin1"));
  expect(effect.name).toBe("Fée bleue");
  expect(warnings).toEqual([expect.stringContaining("Windows-1252")]);
});

test("code in a script is named and never run, and names of textures and types are kept", async () => {
  const result = await imported(`{
    lifetime: { min: 1, max: 1 }, frequency: 0.1,
    ease: function (t) { globalThis.ran = "}"; return [t, 1][0]; },
    behaviors: [
      { type: "movePath", config: { path: (x) => (globalThis.ran = x), speed: { start: 5, end: 5 } } },
      { type: "textureSingle", config: { texture: PIXI.Texture.from('art/a => b.png') } },
    ],
  }`);
  expect(globalThis.ran).toBeUndefined();
  expect(result.warnings.map((warning) => warning.split('"')[1])).toEqual(["ease", "behaviors[0].config.path", "movePath"]);
  expect(configOf(result).textures).toEqual(["art/a => b.png"]);
  const flux = await imported("{particleBehaviorsConfig: {spawnShape: {type: SpawnShapeType.Torus, outerRadius: 4}}}");
  expect(configOf(flux).area.outerRadius).toBe(4);
});

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', /line 3, column 3: unexpected " in: "b": 2/],
  ['{\r\n  "a": 1,\r\n  "b": oops\r\n}', /line 3, column 8: unexpected o/],
  ['{\r  "a": 1,\r  "b": ,\r}', /line 3/],
  ['Mine:\n```json\nconst a = {\n  "a": 1 2\n}\n```', /line 4, column 10: unexpected 2/],
  ["{\n  ease: (t) => {\n    return t;\n  },\n  a: Math.PI\n}", /line 5, column 6: unexpected M/],
  ['{\n  "a": "open,\n  "b": 2\n}', /line 2: .*closing quote/],
  ['{\n  "a": [1,\n  2\n\n', /line 3: it ends too early/],
  ["{}\n/* open", /line 2: it ends too early/],
  ["", /is empty/],
  [" \n// nothing\n", /is empty/],
  [new Uint8Array(0), /is empty/],
  [" ".repeat(3e6), /larger than 2 MB/],
  [new Blob([new Uint8Array(3e6)]), /larger than 2 MB/],
  [Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /not text/],
  ['{"name": "a-module", "version": "2.1.0", "type": "module"}', /not an effect/],
  ['{"name": "a-lock", "version": 3, "packages": {}}', /not an effect/],
  ['{"frequency": 440}', /not an effect/],
  ["[1, 2]", /not an effect/],
  ["{}", /not an effect/],
  ["null", /not an effect/],
  [undefined, /takes text, bytes/],
  [42, /takes text, bytes/],
  ['{"version": 4, "components": {}}', /version 4.*Update the module/],
  ['{"version": "3"}', /version 3.*Update the module/],
  ['{"components": {"a": {"type": "shake", "units": "miles"}}}', /"components.a.units" takes one of/],
  [`{"components": ${"[".repeat(1e5)}${"]".repeat(1e5)}}`, /32/],
])("bad input %# is refused with its cause", async (input, message) => {
  const error = await importEffect(input).catch((error) => error);
  expect(error).toBeInstanceOf(VFXError);
  expect(error.message).toMatch(message);
});

test.each(["own", "forge.emitter", "ward.editor", "spores.flux"])("__proto__ keys in %s change nothing", async (name) => {
  const tainted = sample(name).replaceAll("{", '{"__proto__": {"tainted": true},');
  expect(await imported(tainted)).toStrictEqual(await imported(sample(name)));
  expect(await imported(JSON.parse(tainted))).toStrictEqual(await imported(sample(name)));
  expect({}.tainted).toBeUndefined();
});

describe("our own data", () => {
  const own = JSON.parse(sample("own"));

  test("comes back as it is, also from a VFXEffect and without a version", async () => {
    for (const input of [own, new VFXEffect(own)]) expect(await imported(input)).toEqual({ effect: own, warnings: [] });
    for (const version of [undefined, null])
      expect(await imported({ ...own, version })).toEqual({ effect: { ...own, version: 2 }, warnings: [] });
  });

  test("every unknown key is named and left out, and the input stays as it was", async () => {
    const strays = Object.fromEntries(Array.from({ length: 70 }, (_, index) => [`stray${index}`, 1]));
    const input = { ...own, ...strays, nmae: "x" };
    const { effect, warnings } = await imported(input);
    expect(effect).toEqual(own);
    expect(warnings).toHaveLength(71);
    expect(warnings.at(-1)).toMatch(/"nmae".*Did you mean "name"/);
    expect(input.nmae).toBe("x");
  });

  test("components of another module, or outside the timeline, stay with a warning", async () => {
    const data = { ...own, components: { ...own.components, extra: { type: "hologram" } }, timeline: ["motes"] };
    expect(await importEffect(data)).toEqual({
      effect: data,
      warnings: [expect.stringContaining("extra"), expect.stringContaining("hologram")],
    });
  });

  test("a single component becomes an effect", async () => {
    expect((await imported(own.components.motes)).effect).toEqual({
      version: 2,
      components: { particles: own.components.motes },
    });
  });

  test("a generator's options play at the target, unless they fill the view", async () => {
    const options = { lifetime: 400, count: 30, behaviors: [], size: 9 };
    const target = { reference: "target" };
    expect(configOf(await imported(options))).toEqual({ ...options, anchor: target });
    expect(configOf(await imported({ ...options, mode: "ambient" }))).toEqual({ ...options, mode: "ambient" });
    expect(configOf(await imported({ density: 2, size: 9 })).mode).toBe("ambient");
    const placed = await imported({ ...options, area: { x: 900, y: 700, width: 40, height: 20 }, onSpawn() {} });
    expect(configOf(placed)).toEqual({ ...options, anchor: target, area: { x: -20, y: -10, width: 40, height: 20 } });
    expect(placed.warnings).toEqual([expect.stringContaining('"onSpawn"'), expect.stringContaining('"area"')]);
    const fixed = await imported({ ...options, area: { from: [0, 0], to: [500, 0] } });
    expect(configOf(fixed).anchor).toBeUndefined();
    expect(fixed.warnings).toEqual([expect.stringContaining("not at its target")]);
  });
});

test.each([
  `import {ParticleEmitterConfig} from 'particle-flux';\n\nexport const CONFIG: ParticleEmitterConfig = BODY;\n`,
  `// Sparks\nimport type {\n  A,\n  B as C,\n} from "x"\nimport * as PIXI from "pixi.js";\nimport "./side-effect";\nexport default BODY satisfies A;`,
  `"use strict";\nconst { Emitter } = require("x");\nconst config = BODY;\nmodule.exports = config;\n`,
  `import art, { more } from "./art.png";\r\nconst config = BODY as const\r\n\r\nexport default config;`,
])("a script's imports and exports are passed over: %j", async (script) => {
  const body = sample("spores.flux");
  expect(await imported(script.replace("BODY", body.trim()))).toEqual(await imported(body));
});

test("an error below import lines names its own line", async () => {
  await expect(importEffect(`import {\n A } from "x";\nexport default {\n  lifetime: @,\n}`)).rejects.toThrow(
    "line 4, column 13",
  );
});
