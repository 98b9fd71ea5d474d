import fc from "fast-check";
import { expect, test } from "vitest";
import { schedule } from "../../src/effects/schedule";
import { warningsOf } from "../support/warnings";

const extents = {
  "fire-bolt": { length: 1000, labels: { impact: 600 } },
  "ring-2": { length: 100, labels: {} },
  last: { length: 50, labels: {} },
};
const startAt = (position, extentOf = (name) => extents[name]) =>
  schedule(
    [
      { component: "fire-bolt", position: 100 },
      { component: "ring-2", position: 300 },
      { component: "last", position },
    ],
    extentOf,
  ).starts.get("last");

test.each([
  [undefined, 400],
  [null, 400],
  [0, 0],
  [250, 250],
  ["250", 250],
  [-50, 0],
  ["+1000", 1400],
  ["-50", 350],
  ["<", 400],
  ["<<", 300],
  ["<+=10", 410],
  ["<<-=10", 290],
  ["+=100", 1200],
  ["-=100", 1000],
  ["*=.5", 550],
  ["fire-bolt", 100],
  ["fire-bolt.end", 1100],
  ["fire-bolt.impact", 700],
  ["fire-bolt.impact-=200", 500],
  ["fire-bolt.impact + 20", 720],
  ["fire-bolt.impact-=900", 0],
  ["ring-2", 300],
  ["ring-2+=5", 305],
  ["ring-2.end-2", 398],
])("the position %j is at %d", (position, start) => {
  expect(startAt(position)).toBe(start);
});

test("an unknown label is named, with the nearest one, and counts as no position", () => {
  expect(warningsOf(() => startAt("fire-bolt.inpact"))).toMatch(/"timeline\[2\].position".*Did you mean "fire-bolt.impact"/);
  expect(startAt("fire-bolt.inpact")).toBe(startAt(undefined));
});

test("the labels of a component that does not play here lie at its start", () => {
  expect(startAt("fire-bolt.impact+=5", (name) => (name === "fire-bolt" ? undefined : extents[name]))).toBe(105);
});

test("any position gives a time from 0 up", () => {
  const pieces = fc.array(fc.constantFrom("<", "+", "-", "*", "=", ".", "9", "e", "999", " ", "ring-2", "fire-bolt", "end"), {
    maxLength: 6,
  });
  fc.assert(
    fc.property(pieces, (parts) => {
      let start;
      warningsOf(() => (start = startAt(parts.join(""))));
      return start >= 0 && start < Infinity;
    }),
    { seed: 5, numRuns: 1000 },
  );
});
