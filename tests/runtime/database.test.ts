import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { isKey, isWildcard } from "../../src/runtime/asset-names";
import { filesOf, fitsWildcard, pickAsset } from "../../src/runtime/asset-picks";
import { Database } from "../../src/runtime/database";

const ranged = (name) =>
  Object.fromEntries(["05ft", "15ft", "30ft", "60ft", "90ft"].map((range) => [range, `p/${name}_${range}.webm`]));
const tree = () => ({
  _templates: { ranged: [200, 200, 200] },
  dart: { _template: "ranged", _metadata: { name: "Dart" }, red: ranged("red"), reddish: { "30ft": ["p/a.webm", "p/b.webm"] } },
  brazier: { "05x05ft": "p/small.webm", "10x10ft": { file: "p/large.webm", _template: [50, 1, 2] } },
  puff: { _template: "unlisted", "01": ["p/1.webm", "p/2.webm"], "02": "pack.brazier.05x05ft", "03": "pack.puff.03" },
});
Database.registerEntries("pack", tree());
const fileAt = async (key, spaces?) => (await pickAsset(key, 1, spaces))?.file;

afterEach(() => void vi.unstubAllGlobals());

test("a name is a key, a wildcard or a path", () => {
  expect(["a.b", "jb2a.bite.200px.red", "a.b.0", "a.b[1]"].every(isKey)).toBe(true);
  expect(["a.webm", "A.PNG", "a/b.c", "vfx:glow", "#map", "a.json#b", "a.png?v=1.2", "plain"].some(isKey)).toBe(false);
  expect(["a/*.webm", "a.png?x=*", "data:image/svg+xml,*"].map(isWildcard)).toEqual([true, false, false]);
});

test.each([
  [0, "05ft"],
  [1.9, "05ft"],
  [2, "15ft"],
  [5, "30ft"],
  [8.9, "30ft"],
  [9, "60ft"],
  [15, "90ft"],
  [undefined, "15ft"],
])("%s spaces take the file for %s", async (spaces, range) =>
  expect(await fileAt("pack.dart.red", spaces)).toBe(`p/red_${range}.webm`),
);

test("a key may go on into a range or a list, and an entry may name another", async () => {
  const keys = ["dart.red.60ft", "dart.reddish.30ft.1", "puff.01.0", "puff.01[1]", "brazier.10x10ft", "puff.02", "puff.03"];
  const files = await Promise.all(keys.map((key) => fileAt(`pack.${key}`)));
  expect(files).toEqual(["p/red_60ft.webm", "p/b.webm", "p/1.webm", "p/2.webm", "p/large.webm", "p/small.webm", undefined]);
  expect(await filesOf("pack.puff")).toEqual(["p/1.webm", "p/2.webm", "p/small.webm"]);
});

test("entries inherit their padding", () => {
  const templates = ["dart.red", "brazier.10x10ft", "puff.01"].map((key) => Database.getEntry(`pack.${key}`).template);
  expect(templates).toEqual([
    [200, 200, 200],
    [50, 1, 2],
    [100, 0, 0],
  ]);
});

test("the readers answer as Sequencer's do", () => {
  expect(["pack.dart", "pack.dart.re", "pack.darts", "other.dart"].map(Database.entryExists)).toEqual([
    "pack.dart.red",
    "pack.dart.red",
    false,
    false,
  ]);
  expect(Object.keys(Database.entries)).toEqual(["pack"]);
  expect(Database.entries.pack[0].dbPath).toBe("pack.dart.red");
  expect(Database.getPathsUnder("pack.dart")).toEqual(["red", "reddish"]);
  expect(Database.getAllFileEntries("pack.brazier")).toEqual(["p/small.webm", "p/large.webm"]);
  expect([Database.searchFor(), Database.searchFor("pack.d"), Database.searchFor("reddish dart")]).toEqual([
    ["pack"],
    ["pack.dart.red", "pack.dart.reddish"],
    ["pack.dart.reddish"],
  ]);
  expect(Database.getEntry("pack.dart.red").getFileForDistance(600)).toBe("p/red_30ft.webm");
  expect(Database.getEntry("pack.drat.red", { softFail: true })).toBe(false);
  expect(() => Database.getEntry("pack.drat.red")).toThrow(/"pack.dart.red"/);
  expect(() => Database.registerEntries("a.b", {})).toThrow(/name.*without dots/);
});

test("JB2A's tree is read from its module once it is filled, and the paid one comes first", async () => {
  const freeDatabase = {};
  const modules = new Map([["JB2A_DnD5e", { api: { freeDatabase } }]]);
  vi.stubGlobal("game", { modules });
  expect(Database.entryExists("jb2a.dart")).toBe(false);
  Object.assign(freeDatabase, tree());
  expect(await fileAt("jb2a.dart.red", 9)).toBe("p/red_60ft.webm");
  modules.set("jb2a_patreon", { api: { patreonDatabase: { dart: { red: "paid.webm" } } } });
  expect(await fileAt("jb2a.dart.red")).toBe("paid.webm");
});

test("Sequencer's entries keep the padding that it took out of JB2A's tree", async () => {
  const { _templates, ...freeDatabase } = tree();
  vi.stubGlobal("game", { modules: new Map([["JB2A_DnD5e", { api: { freeDatabase } }]]) });
  const entry = { dbPath: "jb2a.dart.red", file: ranged("red"), template: _templates.ranged, rangeFind: true };
  vi.stubGlobal("Sequencer", { Database: { getEntry: (key) => entry.dbPath.startsWith(key) && entry } });
  expect(await pickAsset("jb2a.dart.red.90ft", 1)).toMatchObject({
    file: "p/red_90ft.webm",
    entry: { template: [200, 200, 200] },
  });
});

test("a wildcard fits what its regular expression does", () => {
  const word = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });
  const agrees = (pattern, path) =>
    fitsWildcard(pattern, path) === new RegExp(`^${pattern.replaceAll("*", "[^/]*")}$`).test(path);
  fc.assert(fc.property(word("ab*/"), word("ab/"), agrees), { seed: 1, numRuns: 3000 });
});
