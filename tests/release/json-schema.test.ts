import { readdirSync, readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { effectJsonSchema } from "../../scripts/release/json-schema";
import { inspectEffect } from "../../src/effects";
import { presets } from "../../src/library";
import { importEffect } from "../../src/library/import";

const validate = new Ajv({ inlineRefs: false }).compile(JSON.parse(JSON.stringify(effectJsonSchema())));
const faultsOf = (effect) =>
  validate(effect) ? [] : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
const only = (component) => ({ components: { only: component } });
const particles = (config) => only({ type: "particleGenerator", config });
const sprite = (fields) => only({ type: "singleImpact", position: { x: 1, y: 2 }, ...fields });

test.each(Object.keys(presets))("the preset %s is valid", (name) => expect(faultsOf(presets[name])).toEqual([]));

const SAMPLES = "tests/library/import/samples";

test.each(readdirSync(SAMPLES))("what is imported from %s is valid", async (name) => {
  const { effect } = await importEffect(readFileSync(`${SAMPLES}/${name}`, "utf8"));
  expect(faultsOf(JSON.parse(JSON.stringify(effect)))).toEqual([]);
});

// The other pages' effects are checked where tests/docs plays them.
test("the effects in docs/effects.md are valid", async () => {
  const effects = [];
  const VFXEffect = function (data) {
    effects.push(JSON.parse(JSON.stringify(data)));
    return { play() {} };
  };
  for (const [, code] of readFileSync("docs/effects.md", "utf8").matchAll(/```js\n([^]*?)```/g)) {
    const scope = { VFXToolkit: { VFXEffect }, token: {}, game: { user: { targets: { first() {} } } } };
    if (code.includes("VFXEffect")) await runInNewContext(`(async () => {${code}})()`, scope);
  }
  expect(effects.length).toBeGreaterThan(1);
  expect(effects.flatMap(faultsOf)).toEqual([]);
});

test.each([
  particles({ lifetime: [1, { reference: "life" }], blend: "add", tint: ["red", 255], fade: null, walls: "bounce" }),
  particles({ area: { type: "circle", x: 0, y: 0, radius: 5 }, subEmitters: { config: { count: 3 } } }),
  particles({ anchor: "Scene.a.Token.b", pointSourceMask: true, size: { reference: "scale", factor: { reference: "more" } } }),
  sprite({ animations: ["spin", { function: "fade", params: { in: 100 } }], sound: { src: "a.ogg", align: "START" } }),
  { ...sprite({ sound: { src: "a.ogg", align: 1 } }), timeline: [{ component: "only", position: { reference: "delay" } }] },
])("it takes %j, as the module does", (effect) => {
  expect(faultsOf(effect)).toEqual([]);
  expect(inspectEffect(effect)).toMatchObject({ problems: [], unknownKeys: [], unknownTypes: [] });
});

test.each([
  {},
  "rain",
  { components: [] },
  { version: 3, components: {} },
  { components: {}, timeline: [{ position: 0 }] },
  only({}),
  only({ type: "shaker" }),
  only({ type: "shake", duration: -1 }),
  only({ type: "beam", origin: { x: 0, y: 0 } }),
  only({ type: "singleAttack", path: [{ x: 0, y: 0 }] }),
  only({
    type: "singleAttack",
    path: [
      [0, 0],
      [1, 1],
    ],
    pathType: "loop",
  }),
  only({ type: "scrollingText", origin: [0, 0], content: "x".repeat(201) }),
  particles({ count: 1_000_001 }),
  particles({ count: "many" }),
  particles({ lifeTime: 500 }),
  particles({ mode: "burst" }),
  particles({ walls: "stick" }),
  particles({ area: { radius: -5 } }),
  particles({ alpha: { curve: [{ time: 2, value: 1 }] } }),
  particles({ onUpdate: "alert(1)" }),
  particles({ count: { reference: "count", times: 2 } }),
  sprite({ alpha: 2 }),
  sprite({ animations: [{ function: "fade", params: { in: "slowly" } }] }),
])("it refuses %j, which the module also objects to", (effect) => {
  expect(validate(effect)).toBe(false);
  const { problems, unknownKeys, unknownTypes } = inspectEffect(effect);
  expect([...problems, ...unknownKeys, ...unknownTypes]).not.toEqual([]);
});
