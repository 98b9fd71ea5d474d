import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ALL } from "../library/presets/groups";
import { solidTexture } from "../support";
import { whyNoFirefox, withFirefox } from "../support/firefox";
import { CHECKOUT, sandboxUrl } from "../support/server";

const generator = (config) => ({
  components: {
    only: {
      type: "particleGenerator",
      config: { anchor: { reference: "target" }, count: 20, size: 80, lifetime: 900, ...config },
    },
  },
});

/** Effects for the shaders that no preset uses. */
const OTHERS = {
  "several images": generator({ textures: [solidTexture([255, 0, 0]), solidTexture([0, 255, 0])] }),
  blur: generator({ textures: ["vfx:glow"], blur: 4 }),
  glow: {
    components: {
      only: {
        type: "sprite",
        texture: "vfx:ring",
        position: { reference: "target" },
        duration: 900,
        filters: [{ type: "glow" }],
      },
    },
  },
  reaction: { components: { only: { type: "reaction", target: { reference: "token" }, reaction: "flash", duration: 1600 } } },
  "scene filter": {
    components: { ...generator({ textures: ["vfx:glow"] }).components, view: { type: "sceneFilter", ripple: 1, duration: 900 } },
  },
};

/** For each `main` in the source, its file and the first line below it that is written out in full. */
function shadersInSource() {
  const files = readdirSync(join(CHECKOUT, "src"), { recursive: true, encoding: "utf8" }).filter((file) => /\.\w+$/.test(file));
  return files.flatMap((file) =>
    readFileSync(join(CHECKOUT, "src", file), "utf8")
      .split(/void main\(.*\n/)
      .slice(1)
      .map((body) => ({ file, line: /^\s*([^$`\n]+;)$/m.exec(body)?.[1] ?? "" })),
  );
}

/** Runs in the page, before its scripts: notes each program that fails to link, and the source of each that draws. */
function watchPrograms() {
  const { prototype } = WebGL2RenderingContext;
  const seen = (window.programs = { failed: [], drew: new Set() });
  const sources = new WeakMap();
  const after = (method, note) => {
    const original = prototype[method];
    prototype[method] = function (...args) {
      original.apply(this, args);
      note(this, ...args);
    };
  };
  after("linkProgram", (gl, program) => {
    const shaders = gl.getAttachedShaders(program);
    sources.set(program, shaders.map((shader) => gl.getShaderSource(shader)).join("\n"));
    if (!gl.getProgramParameter(program, gl.LINK_STATUS))
      seen.failed.push([gl.getProgramInfoLog(program), ...shaders.map((shader) => gl.getShaderInfoLog(shader))].join("\n"));
  });
  for (const method of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"])
    after(method, (gl) => seen.drew.add(sources.get(gl.getParameter(gl.CURRENT_PROGRAM))));
}

/** Runs in the page: plays each effect, and gives the most pixels that it lit at one of its moments. */
async function playAll(effects, black) {
  await sandbox.ready;
  await game.settings.set("vfx-toolkit", "adaptiveQuality", false);
  const scene = { name: "Plain", width: 2000, height: 2000, padding: 0, backgroundColor: "#000000", tokenVision: false };
  await (await Scene.create({ ...scene, active: true })).view();
  const [token] = await canvas.scene.createEmbeddedDocuments("Token", [{ x: 900, y: 600, texture: { src: black } }]);
  canvas.pan({ x: 600, y: 400, scale: 0.2 });
  const { gl, width, height } = canvas.app.renderer;
  const bytes = new Uint8Array(width * height * 4);
  const countLit = () => {
    canvas.app.render();
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    return new Uint32Array(bytes.buffer).filter((pixel) => pixel & 0xf8f8f8).length;
  };
  const lit = { nothing: countLit() };
  const glErrors = [];
  let latest;
  Hooks.on("vfx-toolkit.preEffect", (_, effect) => void (latest = effect));
  for (const { name, source, moments } of effects) {
    const places = { origin: { x: 300, y: 400 }, target: { x: 800, y: 400 }, token };
    const handle = await VFXToolkit.play(source, places, { seed: 3, local: true });
    // Scripts and files load in real time, which the manual clock would outrun.
    await latest.draw();
    lit[name] = 0;
    for (let time = 100; time <= moments.at(-1); time += 100) {
      await new Promise((resolve) => setTimeout(resolve));
      sandbox.step(100, { render: false });
      if (moments.includes(time)) lit[name] = Math.max(lit[name], countLit());
    }
    if (gl.getError()) glErrors.push(name);
    await handle.cancel();
  }
  return { lit, glErrors, failed: programs.failed, drew: [...programs.drew] };
}

test("in Firefox, every shader compiles and every preset draws", { timeout: 240_000 }, async ({ skip }) => {
  const missing = whyNoFirefox();
  if (missing && process.env.CI) throw new Error(missing);
  if (missing) console.warn(`The test in Firefox is skipped. ${missing}`);
  skip(Boolean(missing), missing);

  const effects = [
    ...ALL.map(({ name, moments }) => ({ name, source: name, moments })),
    ...Object.entries(OTHERS).map(([name, source]) => ({ name, source, moments: [400] })),
  ];
  const errors = [];
  const { lit, glErrors, failed, drew } = await withFirefox(async (browser) => {
    const page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.setViewport({ width: 240, height: 160 });
    await page.evaluateOnNewDocument(watchPrograms);
    await page.goto(`${sandboxUrl()}/game?world=firefox&clock=manual&ui=0`, { timeout: 120_000 });
    return page.evaluate(playAll, effects, solidTexture([0, 0, 0]));
  });

  expect({ failed, glErrors, errors }).toEqual({ failed: [], glErrors: [], errors: [] });
  expect(lit.nothing).toBe(0);
  expect(effects.filter(({ name }) => lit[name] < 20).map(({ name }) => name)).toEqual([]);
  const shaders = shadersInSource();
  expect(shaders.length).toBeGreaterThan(1);
  const unused = shaders.filter(({ line }) => !drew.some((source) => source.includes(line)));
  expect(unused, "No effect drew with these shaders. Add one to OTHERS.").toEqual([]);
});
