import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { initEffects } from "../../src/effects";
import { compose, presets } from "../../src/library";
import { PRESET_GROUPS } from "../../src/library/presets";
import { pointOf, shifted, spotsOf, withSpots } from "../../src/studio/scene/spots";

const [A, B] = [
  { x: 100, y: 200 },
  { x: 500, y: 300 },
];
const pointsOf = (effect, references) => spotsOf({ effect, references }).map(({ value }) => pointOf(value));

beforeAll(initEffects);

test.each(PRESET_GROUPS.weather)("%s has no place, though its wind looks like a point", (name) => {
  expect(pointsOf(presets[name], { wind: A })).toEqual([]);
});

test.each(PRESET_GROUPS.aura)("%s has one", (name) => {
  expect(pointsOf(presets[name], { origin: B, target: A })).toEqual([A]);
});

test("a wall has two ends, unless it is given an area", () => {
  expect(pointsOf(compose("wall", "fire"), { origin: A, target: B })).toEqual([A, B]);
  const area = { type: "rectangle", x: 0, y: 0, width: 200, height: 400 };
  expect(pointsOf(compose("wall", "fire"), { origin: A, target: B, area })).toEqual([A]);
});

test("a point that the data repeats is one place, and offsets are none", () => {
  const components = {
    flame: { type: "singleImpact", texture: "vfx:dot", position: A, anchor: { x: 0.5, y: 1 } },
    smoke: { type: "particleGenerator", config: { anchor: A, area: { x: 5, y: 5 }, velocity: { x: 0, y: -9 } } },
    glow: { type: "particleGenerator", anchor: { reference: "hearth" } },
  };
  const content = { effect: { defaults: { hearth: A }, components }, references: {} };
  const before = JSON.stringify(content);
  const spots = spotsOf(content);
  expect(spots).toHaveLength(1);
  expect(JSON.stringify(withSpots(content, [[spots[0], B]]))).toBe(before.replaceAll(JSON.stringify(A), JSON.stringify(B)));
  expect(JSON.stringify(content)).toBe(before);
});

test("every form of a place moves as far as it is shifted, and comes back whole", () => {
  const number = fc.integer({ min: -5000, max: 5000 });
  const point = fc.record({ x: number, y: number }, { noNullPrototype: true });
  const shape = fc.oneof(
    point.map((at) => ({ type: "circle", ...at, radius: 50 })),
    point.map((at) => ({ type: "rectangle", ...at, width: 30, height: 70 })),
    fc.array(number, { minLength: 6, maxLength: 6 }).map((points) => ({ type: "polygon", points })),
  );
  const place = fc.oneof(point, fc.tuple(number, number), shape, fc.array(shape, { minLength: 1, maxLength: 3 }));
  const property = fc.property(place, point, (given, by) => {
    const moved = shifted(given, by);
    expect(pointOf(moved).x - pointOf(given).x).toBeCloseTo(by.x);
    expect(pointOf(moved).y - pointOf(given).y).toBeCloseTo(by.y);
    expect(shifted(moved, { x: -by.x, y: -by.y })).toEqual(given);
  });
  fc.assert(property, { seed: 1 });
});
