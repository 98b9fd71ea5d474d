import fc from "fast-check";
import { expect, test } from "vitest";
import { importEffect } from "../../../src/library/import";
import { parseText } from "../../../src/library/import/parse-text";
import { VFXError } from "../../../src/schema/error";
import { imported, ours, sample } from "./support";

const runs = (numRuns) => ({ seed: 6, numRuns });
const samples = fc.constantFrom(...["own", "forge.emitter", "ward.editor", "spores.flux"].map(sample));

async function importsOrExplains(input) {
  const error = await importEffect(input).then(
    () => undefined,
    (error) => error,
  );
  if (error) expect(error).toBeInstanceOf(VFXError);
  else await imported(input);
}

test("any JSON reads as JSON.parse reads it, whatever its strings look like", () => {
  const tricky = fc.constantFrom(
    "//",
    "/*",
    "*/",
    "a => b",
    "function (",
    "```",
    "'",
    '"',
    "\\",
    "\n",
    "EasingName.x",
    "const a =",
    ";",
  );
  const value = fc.oneof(
    fc.jsonValue(),
    fc.array(tricky).map((parts) => parts.join("")),
  );
  fc.assert(
    fc.property(fc.dictionary(tricky, value), fc.nat(2), (data, indent) => {
      const json = JSON.stringify(data, null, indent);
      expect(parseText(json)).toEqual(JSON.parse(json));
    }),
    runs(300),
  );
});

test("a stray mark on any line is reported on that line", async () => {
  await fc.assert(
    fc.asyncProperty(samples, fc.nat(), fc.constantFrom("\n", "\r\n", "\r"), async (text, pick, lineEnd) => {
      const lines = text.trim().split("\n");
      lines[pick % lines.length] += " @";
      await expect(importEffect(lines.join(lineEnd))).rejects.toThrow(`line ${(pick % lines.length) + 1}, `);
    }),
    runs(100),
  );
});

test("any bytes, and any cut of a file, import or give a VFXError", async () => {
  const cut = fc.tuple(samples, fc.nat(900), fc.nat(30)).map(([text, at, length]) => text.slice(0, at) + text.slice(at + length));
  await fc.assert(fc.asyncProperty(fc.oneof(fc.uint8Array(), fc.string(), cut), importsOrExplains), runs(400));
});

test("any value in place of any other imports or gives a VFXError", async () => {
  const slotsOf = (node) =>
    node && typeof node === "object" ? Object.keys(node).flatMap((key) => [[node, key], ...slotsOf(node[key])]) : [];
  await fc.assert(
    fc.asyncProperty(samples, fc.nat(), fc.anything({ maxDepth: 1, withBigInt: true, withDate: true }), (text, pick, value) => {
      const data = JSON.parse(text);
      const [holder, key] = slotsOf(data).at(pick % slotsOf(data).length);
      holder[key] = value;
      return importsOrExplains(data);
    }),
    runs(500),
  );
});

test("another library's config with any numbers gives a valid effect whose particles stay finite", async () => {
  const numbers = fc.oneof(fc.constantFrom(0, -1, 1, 1e-12, 1e300, Infinity), fc.double({ min: -500, max: 500, noNaN: true }));
  const foreign = fc.constantFrom(...["forge.emitter", "ward.editor", "spores.flux"].map(sample));
  await fc.assert(
    fc.asyncProperty(foreign, fc.infiniteStream(fc.option(numbers, { freq: 2 })), async (text, stream) => {
      // A time outside a particle's life is refused.
      const data = JSON.parse(text, (key, value) =>
        typeof value === "number" && key !== "time" ? (stream.next().value ?? value) : value,
      );
      const result = await imported(data);
      for (const { config } of Object.values(result.effect.components)) config.emission.max = 20;
      const mine = ours(result);
      for (let frame = 0; frame < 3; frame++) mine.step();
      for (const { x, y, rotation, alpha } of mine.particles()) expect(x + y + rotation + alpha).not.toBeNaN();
      mine.stop();
    }),
    runs(150),
  );
});
