import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { effectFiles, effectRegistries, effectsApi, inspectEffect, isEndless, VFXEffect } from "../../src/effects";
import { VFXError } from "../../src/schema/error";
import { warningsOf } from "../support/warnings";

const at = { x: 1, y: 2 };
const only = (component) => ({ components: { it: component } });
const sample = () => ({
  version: 1,
  name: "sample",
  defaults: { skin: "b.png" },
  components: {
    bolt: {
      type: "singleAttack",
      path: [{ reference: "origin" }, { reference: "target", deltas: { sort: 1 } }],
      pathType: { type: "arc", params: { peakHeight: 0.2 } },
      projectile: { texture: "a.png", sound: "whoosh.ogg", trail: { textures: ["c.png"] }, animations: [{ function: "spin" }] },
      impact: { texture: { reference: "skin" }, sound: { src: "thud.ogg", align: 1 } },
    },
    ray: { type: "beam", origin: at, target: { reference: "bolt.impact" }, style: "lightning" },
    smoke: { type: "particleGenerator", duration: 100, config: { subEmitters: { config: { textures: "d.png" } } } },
    words: { type: "scrollingText", origin: at, content: "hit", textStyle: { fontSize: "40px" } },
  },
  timeline: [
    "bolt",
    { component: "ray", position: "bolt.impact-=50" },
    { component: "smoke", position: 0 },
    { component: "words" },
  ],
});

describe("an effect's data", () => {
  test("survives a JSON round trip, and resolving, unchanged", () => {
    const data = sample();
    const effect = new VFXEffect(data);
    effect.resolveReferences({ origin: at, target: { x: 9, y: 9 } });
    expect(data).toEqual(sample());
    expect(VFXEffect.fromJSON(JSON.stringify(effect)).toObject()).toEqual(sample());
    expect(effect.clone().toObject()).toEqual(sample());
  });

  test("takes overrides in a clone, by nesting or by dotted keys", () => {
    const { components, name } = new VFXEffect(sample())
      .clone({
        name: "other",
        components: { ray: { target: { x: 5, y: 5 } } },
        "components.bolt.path.0": at,
        "components.smoke.duration": 7,
      })
      .toObject();
    expect([name, components.ray.target, components.ray.style, components.bolt.path[0], components.smoke.duration]).toEqual([
      "other",
      { x: 5, y: 5 },
      "lightning",
      at,
      7,
    ]);
  });

  test("keeps a script's edits apart from the source", () => {
    const effect = new VFXEffect(only({ type: "particleGenerator" }));
    effect.components.it.config.count = 3;
    expect(effect.toObject(false).components.it.config).toEqual({ count: 3 });
    expect(effect.toObject()).toEqual(only({ type: "particleGenerator" }));
  });

  test.each([
    [undefined, /is missing/],
    [{ components: [] }, /"components" takes/],
    [{ version: 3, components: {} }, /"version" takes 1 or 2/],
    [only({ type: "baem" }), /registered component type.*Did you mean "beam"/],
    [only({}), /"components.it.type" is missing/],
    [only({ type: "ping" }), /"components.it.origin" is missing; it takes a point/],
    [only({ type: "ping", origin: { x: 1 } }), /"components.it.origin.y" is missing/],
    [only({ type: "singleAttack", path: [at] }), /"components.it.path" takes a list of 2 to 64/],
    [only({ type: "singleAttack", path: [at, at], pathType: "ark" }), /Did you mean "arc"/],
    [only({ type: "singleImpact", position: at, animations: [{ function: "fdae" }] }), /Did you mean "fade"/],
    [
      only({ type: "singleImpact", position: at, animations: [{ function: "fade", params: { to: 2 } }] }),
      /params.to" takes a number from 0 to 1/,
    ],
    [only({ type: "beam", origin: at, target: at, forks: 1000 }), /forks" takes/],
    [{ ...only({ type: "shake" }), timeline: ["ti"] }, /"timeline\[0\].component".*Did you mean "it"/],
    [{ ...only({ type: "shake" }), timeline: ["it", "it"] }, /"timeline\[1\].component"/],
    [{ components: Object.fromEntries(Array.from({ length: 257 }, (_, index) => [index, { type: "shake" }])) }, /up to 256/],
  ])("that is bad is refused (%#)", (data, message) => {
    expect(() => new VFXEffect(data)).toThrow(message);
  });

  test.each([
    [
      only({ type: "singleAttack", path: [at, at], pathType: { type: "arc", params: { numPoints: 1e6 } } }),
      /params.numPoints" takes/,
    ],
    [only({ type: "scrollingText", origin: at, content: "x".repeat(201) }), /content" takes text of 0 to 200/],
    [only({ type: "scrollingText", origin: at, content: "x", textStyle: { fontSize: "900px" } }), /fontSize" takes/],
    [only({ type: "particleGenerator", config: { count: 1e9 } }), /"components.it.config.count" takes/],
    [{ ...only({ type: "shake" }), timeline: [{ component: "it", position: "later" }] }, /"timeline\[0\].position" takes/],
  ])("that Foundry would play is tolerated, and still pointed out (%#)", (data, message) => {
    expect(warningsOf(() => new VFXEffect(data))).toMatch(message);
    expect(inspectEffect(data).problems).toMatchObject([
      { message: expect.stringMatching(message), tolerated: expect.any(String) },
    ]);
  });

  test("is refused where a text would need a huge texture", () => {
    const resolve = (content, fontSize) => () =>
      new VFXEffect(only({ type: "scrollingText", origin: at, content, textStyle: { fontSize } })).resolveReferences();
    expect(resolve("x".repeat(200), 28)).not.toThrow();
    expect(resolve("Critical hit!", 256)).not.toThrow();
    expect(resolve("x".repeat(200), 256)).toThrow(/"components.it.content" is too large to draw/);
    expect(resolve("x".repeat(100) + "\n".repeat(100), 28)).toThrow(/too large to draw/);
  });

  test("that contains itself is refused", () => {
    const data = only({ type: "shake" });
    data.components.it.self = data;
    expect(() => new VFXEffect(data)).toThrow(/nested more than 32 levels deep, or contains itself/);
  });

  test("warns of unknown keys and of components that the timeline leaves out", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    new VFXEffect({ components: { a: { type: "shake", duraton: 1 }, b: { type: "shake" } }, timeline: ["a"] });
    expect(warn.mock.calls.join("\n")).toMatch(
      /"components.a.duraton" is ignored. Did you mean "duration"[^]*"b" is not in the timeline/,
    );
    warn.mockRestore();
  });
});

describe("inspection", () => {
  test("lists files and references", () => {
    const { problems, unknownKeys, files, references, required } = inspectEffect(sample());
    expect([...problems, ...unknownKeys]).toEqual([]);
    expect(files.map(({ kind, src }) => `${kind} ${src}`).sort()).toEqual([
      "audio thud.ogg",
      "audio whoosh.ogg",
      "texture a.png",
      "texture c.png",
      "texture d.png",
    ]);
    expect([references, required]).toEqual([
      ["origin", "target", "skin"],
      ["origin", "target"],
    ]);
    expect(effectFiles(sample()).map(({ src }) => src)).toContain("b.png");
    expect(effectFiles(sample(), { skin: "e.png" }).map(({ src }) => src)).toContain("e.png");
  });

  test("keeps unknown types apart from problems", () => {
    const { problems, unknownTypes } = inspectEffect(only({ type: "theirs" }));
    expect([problems, unknownTypes.map(({ path }) => path)]).toEqual([[], [["components", "it", "type"]]]);
  });

  test.each([
    [{ type: "particleGenerator" }, true],
    [{ type: "particleGenerator", duration: { reference: "time" } }, false],
    [{ type: "particleGenerator", config: { emission: { duration: 5 } } }, false],
    [{ type: "particleGenerator", config: { emission: { bursts: 5 } } }, false],
    [{ type: "particleGenerator", spawnRate: 3, config: { emission: { bursts: 5 } } }, true],
    [{ type: "particleGenerator", config: { emission: { interval: 50 } } }, true],
    [{ type: "singleImpact", position: at, loop: true }, true],
    [{ type: "beam", origin: at, target: at, loop: { reference: "lasts" } }, true],
    [{ type: "beam", origin: at, target: at }, false],
  ])("tells whether %j is endless", (component, endless) => {
    expect(isEndless({ ...only(component), defaults: { lasts: true } })).toBe(endless);
  });

  test("agrees with the constructor on damaged data, and nothing but a VFXError is ever thrown", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom({ reference: "target" }, { reference: "skin" }, JSON.parse('{"__proto__": {"polluted": 1}}')),
    );
    fc.assert(
      fc.property(fc.array(fc.nat(), { minLength: 1, maxLength: 6 }), junk, (turns, value) => {
        const data = structuredClone(sample());
        let [holder, key] = [{ data }, "data"];
        for (const turn of turns) {
          const keys = typeof holder[key] === "object" ? Object.keys(holder[key]) : [];
          if (keys.length) [holder, key] = [holder[key], keys[turn % keys.length]];
        }
        holder[key] = value;
        const { problems, unknownTypes } = inspectEffect(data);
        if (problems.some(({ tolerated }) => !tolerated) || unknownTypes.length)
          return void expect(() => new VFXEffect(data)).toThrow(VFXError);
        const effect = new VFXEffect(data);
        isEndless(data);
        try {
          effect.resolveReferences({ origin: at, target: at });
        } catch (error) {
          expect(error).toBeInstanceOf(VFXError);
        }
        expect({}.polluted).toBeUndefined();
      }),
      { seed: 3, numRuns: 400 },
    );
    warn.mockRestore();
  });
});

describe("a custom component", () => {
  const { VFXComponent, fields } = effectsApi;
  const resolved = (defineSchema, data) => {
    effectRegistries.components.ClassName = Object.assign(
      class extends VFXComponent {},
      { TYPE: "custom" },
      defineSchema && { defineSchema },
    );
    const effect = new VFXEffect(only({ type: "custom", ...data }));
    effect.resolveReferences({ target: at, size: 3 });
    return effect.components.it;
  };

  test("without a schema takes any fields, and none can replace a member", () => {
    const component = resolved(undefined, { size: { reference: "size" }, load: 1 });
    expect([component.size, component.data.load, typeof component.load]).toEqual([3, 1, "function"]);
  });

  test("may use Foundry's fields", () => {
    const numberField = (initial) => ({ clean: (value) => Number(value ?? initial) });
    const schema = () => ({
      at: new fields.VFXReferencePointField(),
      size: new fields.VFXReferenceField(numberField(1)),
      rings: numberField(5),
    });
    expect(resolved(schema, { at: { reference: "target" }, size: { reference: "size" } })).toMatchObject({
      at,
      size: 3,
      rings: 5,
    });
  });

  test("has its own fields checked and its files listed", () => {
    const schema = () => ({ skin: fields.texture(), rings: fields.optional(fields.number({ max: 2 })) });
    expect([...resolved(schema, { skin: "a.png" }).assetPaths]).toEqual(["a.png"]);
    expect(() => resolved(schema, { skin: "a.png", rings: { reference: "size" } })).toThrow(
      /"components.it.rings" takes a number up to 2/,
    );
  });
});
