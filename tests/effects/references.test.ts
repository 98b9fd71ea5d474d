import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { effectsApi } from "../../src/effects";
import { Resolver } from "../../src/effects/references/resolver";
import { VFXError } from "../../src/schema/error";

const { VFXEffect, fields } = effectsApi;
const resolve = (value, references = {}, defaults = {}) => new Resolver({ references, defaults }).resolve(value, ["field"]);
const ref = (reference, more = {}) => ({ reference, ...more });

describe("modifiers", () => {
  test.each([
    [{ delta: 2 }, 5, 7],
    [{ factor: 3, delta: 1 }, 5, 16],
    [{ factor: 2 }, "1.5", 3],
    [{ factor: 0 }, 5, 0],
    [{ factor: [1, 2] }, 5, { min: 5, max: 10 }],
    [{ factor: -2 }, [1, 3], { min: -6, max: -2 }],
    [{ factor: 2 }, { min: 1, max: 2, end: 0 }, { min: 2, max: 4, end: 0 }],
    [{ factor: 2 }, { x: 1, y: -3 }, { x: 2, y: -6 }],
    [{ deltas: { x: 1, sort: 2 } }, { x: 1, y: 1 }, { x: 2, y: 1, sort: 2 }],
    [{ delta: { y: -5 } }, { x: 1, y: 1 }, { x: 1, y: -4 }],
    [{ mix: 1 }, "red", 0xffffff],
    [{ mix: -0.5 }, "#fe0000", 0x7f0000],
    [{ mix: { color: "blue", amount: 1 } }, 0, 0x0000ff],
    [{ property: "a.b.1" }, { a: { b: [0, 9] } }, 9],
    [{ property: "a" }, { a: 0 }, 0],
    [{ property: "x" }, -3, -3],
    [{ property: "x" }, "2", 2],
    [{ property: "y" }, -3, 0],
    [{ property: "y" }, [1, 2], 2],
    [{ property: "x" }, { y: 2 }, 0],
    [{ property: "spaces" }, { x: 1, y: 2 }, 1],
    [{ property: "center" }, { x: 1, y: 2 }, { x: 1, y: 2 }],
    [{ property: "center.y", delta: 1 }, { x: 1, y: 2 }, 3],
  ])("%j on %j", (modifiers, given, expected) => {
    expect(resolve(ref("it", modifiers), { it: given })).toEqual(expected);
  });

  test("may be references themselves", () => {
    expect(resolve(ref("a", { factor: ref("b", { factor: [1, 2] }) }), { a: 2, b: 3 })).toEqual({ min: 6, max: 12 });
  });

  test("name what they cannot be applied to", () => {
    expect(() => resolve(ref("it", { factor: 2 }), { it: "red" })).toThrow(/"field" applies "factor" to the reference "it"/);
  });

  test("measure between two references", () => {
    const places = { a: { x: 10, y: 10 }, b: { x: 10, y: 60 } };
    expect(resolve(ref("a", { distanceTo: "b" }), places)).toBe(50);
    expect(resolve(ref("a", { directionTo: "b", delta: 180 }), places)).toBe(270);
  });
});

describe("defaults", () => {
  test("give way to references, and may refer to them", () => {
    const defaults = { color: "red", core: ref("color", { mix: -1 }), origin: ref("target") };
    expect(resolve([ref("color"), ref("core"), ref("origin")], { color: "blue", target: { x: 1, y: 2 } }, defaults)).toEqual([
      "blue",
      0,
      { x: 1, y: 2 },
    ]);
    expect(resolve(ref("color"), { color: undefined }, defaults)).toBe("red");
  });

  test("leave a field unset with null", () => {
    expect(resolve(ref("sound"), {}, { sound: null })).toBeUndefined();
  });

  test("that depend on themselves are refused", () => {
    expect(() => resolve(ref("a"), {}, { a: ref("b"), b: [ref("a")] })).toThrow(/"a", which depends on itself/);
  });

  test("that double at each step are refused, not expanded", () => {
    const defaults = Object.fromEntries(
      Array.from({ length: 25 }, (_, step) => [`d${step}`, [ref(`d${step + 1}`), ref(`d${step + 1}`)]]),
    );
    expect(() => resolve(ref("d0"), { d25: 1 }, defaults)).toThrow(/more than 5000 references/);
  });
});

describe("what cannot be resolved", () => {
  const ping = (more) => new VFXEffect({ components: { mark: { type: "ping", origin: { x: 0, y: 0 }, ...more } } });

  test("is named with its field and the nearest name", () => {
    expect(() => ping({ origin: ref("target") }).resolveReferences({ targit: {} })).toThrow(
      /"components.mark.origin" needs the reference "target".*Did you mean "targit"/,
    );
  });

  test("includes a result outside the field's bounds", () => {
    expect(() => ping({ rings: ref("n", { factor: 100 }) }).resolveReferences({ n: 2 })).toThrow(
      /"components.mark.rings" takes .* to 32, but got 200/,
    );
  });

  test.each(["__proto__", "constructor.name", "a.prototype", "a.__proto__.x"])("includes the property %s", (property) => {
    expect(() => ping({ size: ref("it", { property }) })).toThrow(/size.property" takes a dotted path/);
    expect(() => resolve(ref("it", { property }), { it: { a: {} } })).toThrow(VFXError);
  });

  test.each(["toString", "hasOwnProperty.name", "list.map", "run"])("includes the function %s", (property) => {
    expect(() => resolve(ref("it", { property }), { it: { list: [], run() {} } })).toThrow(/needs the property/);
  });

  test("includes what every object inherits", () => {
    expect(() => resolve(ref("constructor"))).toThrow(/needs the reference "constructor"/);
  });

  test("includes two attacks that start where the other ends", () => {
    const attack = (other) => ({ type: "singleAttack", path: [ref(`${other}.impact`), { x: 0, y: 0 }] });
    expect(() => new VFXEffect({ components: { a: attack("b"), b: attack("a") } }).resolveReferences()).toThrow(
      /depends on itself/,
    );
  });
});

test("references resolve deep inside a generator's options", () => {
  const config = {
    tint: { curve: [{ time: 0, value: ref("color", { mix: -1 }) }] },
    area: { radius: ref("a", { distanceTo: "b" }) },
  };
  const effect = new VFXEffect({ components: { it: { type: "particleGenerator", units: "grid", config } } });
  effect.resolveReferences({ color: "red", a: { x: 0, y: 0 }, b: { x: 250, y: 0 } });
  expect(effect.components.it.toObject(false).config).toEqual({
    tint: { curve: [{ time: 0, value: 0 }] },
    area: { radius: 2.5 },
  });
});

test("Foundry's reference fields resolve on their own", () => {
  expect(new fields.VFXReferencePointField().resolve(ref("at", { deltas: { x: 1 } }), { at: { x: 1, y: 1 } })).toEqual({
    x: 2,
    y: 1,
  });
  expect(new fields.VFXReferenceField().resolve(4, {})).toBe(4);
  expect([ref("a"), { x: 1 }, null].map(fields.VFXReferenceObjectField.isReference)).toEqual([true, false, false]);
});

test("data without references comes out as an equal copy", () => {
  const data = fc.jsonValue().filter((value) => !/"(reference|__proto__)"/.test(JSON.stringify(value)));
  fc.assert(
    fc.property(data, (value) => void expect(resolve(value)).toEqual(value)),
    { seed: 1 },
  );
});
