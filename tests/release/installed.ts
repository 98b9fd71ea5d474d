import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { openClient, startSandbox } from "../support";
import { CHECKOUT, filesIn, folderWith, mustRun, run } from "./support";

export async function packTarball() {
  const folder = folderWith();
  await mustRun("npm", ["pack", "--pack-destination", folder], CHECKOUT);
  return join(folder, readdirSync(folder)[0]);
}

export async function projectWith(...installArguments) {
  const project = folderWith({ "package.json": JSON.stringify({ name: "consumer", type: "module" }) });
  await mustRun("npm", ["install", "--no-audit", "--no-fund", ...installArguments], project);
  return project;
}

/** Serves a module's folder under a route prefix, where an absolute path finds nothing, and has a GM play a preset for a player. */
export async function expectToPlay(moduleDir, version) {
  const sandbox = await startSandbox({ moduleDir, routePrefix: "games/monday" });
  const gm = await openClient({ sandbox, version });
  const player = await openClient({ sandbox, version, cold: true, user: "player1", world: gm.world });
  try {
    await gm.createScene();
    await player.viewScene();
    expect((await player.pixels()).count()).toBe(0);
    await gm.evaluate(async () => void (await VFXToolkit.play("halo", { target: { x: 200, y: 150 } })));
    await expect.poll(() => player.evaluate(() => VFXToolkit.list().map(({ name }) => name))).toEqual(["halo"]);
    await expect.poll(async () => (await player.step(500), (await player.pixels()).count())).toBeGreaterThan(500);

    // These two fetch scripts, a template and styles of their own.
    const imported = await gm.evaluate(() => VFXToolkit.importEffect("{ count: 5, lifetime: 300 }"));
    expect(imported.effect.components.particles.config.count).toBe(5);
    await gm.evaluate(() => VFXToolkit.openStudio());
    expect(await gm.page.locator(".application").innerText()).toMatch(/fireball/i);
    const cover = gm.page.locator(".application img").first();
    await expect.poll(() => cover.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    expect([gm, player].flatMap(({ errors, warnings }) => [...errors, ...warnings])).toEqual([]);
  } finally {
    await Promise.all([gm.close(), player.close()]);
    await sandbox.close();
  }
}

/** What must hold in a project that has installed the package, however it came there. */
export function testInstalled(getProject, resolution) {
  test("holds no source, sandbox or tests", () => {
    const files = filesIn(join(getProject(), "node_modules/vfx-toolkit"));
    expect(files).toEqual(expect.arrayContaining(["module.json", "LICENSE", "NOTICES.md", "dist/vfx-toolkit.js"]));
    expect(files.filter((path) => /^(src|sandbox|tests|scripts|bench|release)\//.test(path))).toEqual([]);
  });

  test("its command installs a module that plays for the table", async () => {
    const data = folderWith({ "Config/": "", "Data/worlds/": "" });
    expect(await mustRun("npx", ["--no", "vfx-toolkit", data], getProject())).toContain("Installed VFX Toolkit");
    await expectToPlay(join(data, "Data/modules/vfx-toolkit"), 14);
  });

  test("its JSON Schema tells good effects from bad", () => {
    const path = createRequire(join(getProject(), "index.js")).resolve("vfx-toolkit/effect.schema.json");
    const validate = new Ajv({ inlineRefs: false }).compile(JSON.parse(readFileSync(path, "utf8")));
    expect(validate({ components: { quake: { type: "shake", duration: 300 } } })).toBe(true);
    expect(validate({ components: { quake: { type: "shake", duration: "long" } } })).toBe(false);
  });

  test(`a strict TypeScript project compiles with ${resolution} resolution`, async () => {
    const module = resolution === "bundler" ? "esnext" : resolution;
    copyFileSync(join(import.meta.dirname, "consumer.ts"), join(getProject(), "consumer.ts"));
    const options = ["--strict", "--noEmit", "--target", "es2022", "--module", module, "--moduleResolution", resolution];
    const tsc = join(CHECKOUT, "node_modules/typescript/bin/tsc");
    // The declarations are checked too, since an import that fails there would silently become `any`.
    const { output } = await run(process.execPath, [tsc, ...options, "consumer.ts"], getProject());
    // Those of PIXI and anime.js have faults of their own.
    const isOthers = (line) => /^[^(]*node_modules\/(?!vfx-toolkit\/)/.test(line);
    expect(output.split("\n").filter((line) => /^\S/.test(line) && !isOthers(line))).toEqual([]);
  });
}
