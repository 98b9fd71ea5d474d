// @vitest-environment node
import { resolve } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { NOT_IN_V13_TYPES } from "./not-in-types";

const ROOTS = ["foundry", "game", "canvas", "ui"];
const FOUNDRY_ROOTS = `/// <reference types="@league-of-foundry-developers/foundry-vtt-types" />
  export declare const roots: { foundry: typeof foundry; game: foundry.Game; canvas: foundry.canvas.Canvas; ui: typeof ui };`;
const SANDBOX_ROOTS = `/// <reference path="../../sandbox/client/globals.d.ts" />
  import type { foundry } from "../../sandbox/client/namespaces";
  export declare const roots: { foundry: typeof foundry; game: typeof game; canvas: typeof canvas; ui: typeof ui };`;

/** Both sides declare the same globals, so each gets a program of its own. Only the types asked for are worked out. */
function load(source: string) {
  const path = resolve("tests/sandbox/roots.ts").replaceAll("\\", "/");
  const { options } = ts.convertCompilerOptionsFromJson({ target: "ESNext", module: "Preserve", strict: true, types: [] }, ".");
  const host = Object.assign(ts.createCompilerHost(options), { jsDocParsingMode: ts.JSDocParsingMode.ParseNone });
  const { readFile } = host;
  host.readFile = (name) => (name === path ? source : readFile(name));
  const program = ts.createProgram([path], options, host);
  const checker = program.getTypeChecker();
  const [roots] = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  const typeOf = (symbol) => checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  return { checker, typeOf, roots: typeOf(roots) };
}

const isOurs = (symbol) =>
  symbol?.declarations?.some((node) => /\/sandbox\/(client|common)\//.test(node.getSourceFile().fileName));
// Protected members count where a subclass in a module could override them, and by Foundry's custom those start with "_".
const isPrivate = ({ name, valueDeclaration: node }) =>
  /^(#|__)/.test(name) ||
  (node &&
    ts.getCombinedModifierFlags(node) &
      (name.startsWith("_") ? ts.ModifierFlags.Private : ts.ModifierFlags.NonPublicAccessibilityModifier));

function kindOf(type): string | undefined {
  if (type.getCallSignatures().length || type.getConstructSignatures().length) return "function";
  const parts = type.isUnion() ? type.types : [type];
  const kinds = { number: ts.TypeFlags.NumberLike, string: ts.TypeFlags.StringLike, boolean: ts.TypeFlags.BooleanLike };
  return Object.keys(kinds).find((kind) =>
    parts.every((part) => (part.isIntersection() ? part.types : [part]).some(({ flags }) => flags & kinds[kind])),
  );
}

const [shared, missing, different] = [[], [], []];

beforeAll(() => {
  const [sandbox, foundry] = [load(SANDBOX_ROOTS), load(FOUNDRY_ROOTS)];
  const visited = new Set();
  const queue = ROOTS.map((name) => [
    name,
    sandbox.typeOf(sandbox.roots.getProperty(name)),
    foundry.typeOf(foundry.roots.getProperty(name)),
  ]);
  for (const [path, ours, theirs] of queue) {
    for (const member of ours.getProperties()) {
      const name = `${path}.${member.name}`;
      const isPrototype = member.name === "prototype";
      const declaration = isPrototype ? ours.symbol : member.declarations?.[0];
      if (!isOurs(isPrototype ? ours.symbol : member) || isPrivate(member) || visited.has(declaration)) continue;
      visited.add(declaration);
      const counterpart = theirs.getProperty(member.name);
      (counterpart ? shared : missing).push(name.replace(".prototype.", "#"));
      if (!counterpart) continue;
      const [a, b] = [sandbox.typeOf(member), foundry.typeOf(counterpart)];
      const value = (type) => (type.isIntersection() ? type.types : [type]).find((part) => part.isLiteral())?.value;
      if (kindOf(a) && kindOf(b) && kindOf(a) !== kindOf(b)) different.push(`${name}: ${kindOf(a)}, not ${kindOf(b)}`);
      else if (value(a) !== undefined && value(b) !== undefined && value(a) !== value(b))
        different.push(`${name}: ${value(a)}, not ${value(b)}`);
      // The types leave an application's options generic.
      if (!(b.flags & ts.TypeFlags.Any) && member.name !== "options") queue.push([name, a, b]);
    }
  }
}, 300_000);

test("every member of the sandbox is in Foundry's V13 types, or is listed as not", () => {
  expect(shared).toEqual(expect.arrayContaining(["foundry.canvas.loadTexture", "foundry.audio.Sound#play", "canvas.primary"]));
  expect(missing.sort()).toEqual(NOT_IN_V13_TYPES.toSorted());
});

test("members are of the same kind as Foundry's, and constants have its values", () => {
  expect(different).toEqual([]);
});
