import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { PNG } from "pngjs";
import { beforeAll, expect, test, vi } from "vitest";
import { openClient, serveFile, solidTexture } from "../support";
import { pages } from "./pages";

/** tests/effects/examples.browser.test.ts runs these. */
const ELSEWHERE = ["docs/effects.md", "docs/extending.md"];
const LONGEST_MS = 20_000;
const STEP_MS = 200;

const macros = [...pages]
  .filter(([page]) => !ELSEWHERE.includes(page))
  .flatMap(([page, text]) =>
    [...text.matchAll(/^```(?:js|javascript)\n([^]*?)^```/gm)].map(({ 1: code, index }) => ({
      place: `${page}:${text.slice(0, index).split("\n").length}`,
      code,
    })),
  );

vi.stubGlobal("PIXI", await import("pixi.js"));
const { effectJsonSchema } = await import("../../scripts/release/json-schema");
const validate = new Ajv({ inlineRefs: false }).compile(effectJsonSchema());
const gm = await openClient();

/** A macro may name files of the reader's own. */
beforeAll(async () => {
  const image = new PNG({ width: 32, height: 32 });
  image.data.fill(255);
  const sound = await gm.evaluate(async () => [...new Uint8Array(await (await fetch("sounds/chime.wav")).arrayBuffer())]);
  const samples = {
    webm: readFileSync("tests/effects/red-then-blue.webm"),
    png: PNG.sync.write(image),
    wav: Uint8Array.from(sound),
  };
  for (const { code } of macros)
    for (const [, path, ending] of code.matchAll(/"((?:effects|sounds)\/[\w/-]+\.(webm|png|wav))"/g))
      if (path !== "sounds/gong.wav") await serveFile(path, samples[ending]);
});

async function setScene() {
  await gm.unlockAudio();
  await gm.createScene({ width: 800, height: 600 });
  const texture = { src: solidTexture([0, 0, 60]) };
  const ids = await gm.create("Token", { x: 0, y: 150, texture }, { x: 250, y: 50, texture });
  await gm.create("Region", { name: "Indoors", shapes: [{ type: "rectangle", x: 0, y: 0, width: 150, height: 100 }] });
  await gm.evaluate(([selected, targeted]) => {
    canvas.tokens.get(selected).control();
    canvas.tokens.get(targeted).setTarget(true);
  }, ids);
  await gm.step(STEP_MS);
}

/** Starts the macro, and notes the data of what it plays for the table. */
function execute(command) {
  const { play } = VFXToolkit;
  if (!window.loading) Hooks.on("vfx-toolkit.preEffect", (_, effect) => void loading.push(effect));
  window.loading = [];
  const run = (window.run = { ended: false, effects: [] });
  VFXToolkit.play = (effect, ...rest) => {
    if (effect.constructor === Object) run.effects.push(JSON.parse(JSON.stringify(effect)));
    return play(effect, ...rest);
  };
  void Macro.create({ name: "Example", type: "script", command })
    .then((macro) => macro.execute({ target: game.user.targets.first() }))
    .finally(() => {
      VFXToolkit.play = play;
      run.ended = true;
    });
}

async function expectToRun(code) {
  try {
    await setScene();
    const before = await gm.pixels();
    await gm.evaluate(execute, code);
    await gm.sync();
    const vetoes = code.includes("preEffect");
    const shouldShow = /\.(play|start|animate)\(|await VFXToolkit\.act\(/.test(code) && !vetoes;
    let [ended, shown] = [false, false];
    for (let time = 0; time < LONGEST_MS && !(ended && (shown || !shouldShow)); time += STEP_MS) {
      // Files load in real time. If the manual clock ran on meanwhile, a short video would be over before it had begun.
      await gm.evaluate(() => Promise.allSettled(loading.splice(0).map((effect) => effect.draw())).then(() => 0));
      await gm.step(STEP_MS, { frameMS: 50 });
      shown ||= !(await gm.pixels()).equals(before);
      ended = await gm.evaluate(() => run.ended);
    }
    // What it left playing may fail later.
    await gm.step(3000, { frameMS: 100 });
    const notifications = await gm.page.locator("#notifications .notification").allInnerTexts();
    expect([...gm.errors, ...gm.warnings, ...notifications]).toEqual([]);
    expect({ ended, shown }).toEqual({ ended: true, shown: shouldShow });
    for (const effect of await gm.evaluate(() => run.effects))
      expect(validate(effect), JSON.stringify(validate.errors)).toBe(true);
  } catch (error) {
    await gm.reload();
    throw error;
  } finally {
    if (/Hooks\.|settings\.set/.test(code)) await gm.reload();
    gm.errors.length = gm.warnings.length = 0;
  }
}

for (const { place, code } of macros) test(`the macro at ${place} runs`, () => expectToRun(code));
