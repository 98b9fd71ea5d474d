import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT, filesIn, folderWith, run } from "./support";

const manifest = (version, id = "vfx-toolkit") => JSON.stringify({ id, version, esmodules: ["dist/vfx-toolkit.js"] });
const MODULE = {
  LICENSE: "licence",
  "NOTICES.md": "notices",
  "dist/studio-new_hash.js": "new",
  "dist/vfx-toolkit.js": "new",
  "lang/en.json": "{}",
  "module.json": manifest("2.0.0"),
  "styles/studio.css": "",
  "templates/studio.hbs": "",
};

function createPackage() {
  const folder = folderWith({ ...MODULE, "package.json": '{"type": "module"}', "dist/types/index.js": "" });
  cpSync(join(CHECKOUT, "bin"), join(folder, "bin"), { recursive: true });
  return folder;
}

const PACKAGE = createPackage();
const command = (args, { from = PACKAGE, cwd = from, env } = {}) =>
  run(process.execPath, [join(from, "bin/vfx-toolkit.js"), ...args], cwd, env);
const contents = (folder) => Object.fromEntries(filesIn(folder).map((path) => [path, readFileSync(join(folder, path), "utf8")]));
const under = (folder, files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
const failure = (message) => ({ code: 1, output: expect.stringContaining(message) });

test.each([
  ["the user data folder", { "Config/": "", "Data/modules/": "" }, "."],
  ["one that Foundry has not filled yet", {}, "."],
  ["Data", { "Data/worlds/": "" }, "Data"],
  ["modules", { "Data/modules/": "" }, "Data/modules/"],
  ["the module's own folder", { "Data/modules/": "" }, "Data/modules/vfx-toolkit"],
  ["a quoted tilde", { "Data/": "" }, "~/Data"],
])("it installs, given %s", async (_name, layout, path) => {
  const data = folderWith(layout);
  const result = await command([path], { cwd: data, env: { HOME: data, USERPROFILE: data } });
  expect(result).toEqual({ code: 0, output: expect.stringContaining("Installed VFX Toolkit 2.0.0") });
  expect(contents(data)).toEqual(under("Data/modules/vfx-toolkit", MODULE));
  expect(readdirSync(join(data, "Data/modules"))).toEqual(["vfx-toolkit"]);
});

test("it replaces an older copy, and keeps what a user added and every other module", async () => {
  const kept = { "vfx-toolkit/art/mine.webp": "mine", "vfx-toolkit/lang/de.json": "mine", "other/module.json": "other" };
  const old = { "module.json": manifest("1.0.0"), "dist/vfx-toolkit.js": "old", "dist/studio-old_hash.js": "old" };
  const data = folderWith(under("modules", { ...kept, ...under("vfx-toolkit", old) }));
  expect((await command(["install", data])).output).toContain("in place of 1.0.0");
  expect(contents(join(data, "modules"))).toEqual({ ...kept, ...under("vfx-toolkit", MODULE) });
});

test.each([
  [{ "vfx-toolkit/module.json": manifest("1.0.0", "other") }, "holds another module"],
  [{ "vfx-toolkit/notes.txt": "mine" }, "has no readable module.json"],
  [{ "vfx-toolkit/module.json": manifest("1.0.0"), "vfx-toolkit/.git/HEAD": "" }, "holds source code"],
  [{ "vfx-toolkit": "mine" }, "is a file"],
])("it leaves %j alone", async (files, message) => {
  const data = folderWith(under("modules", files));
  expect(await command([data])).toEqual(failure(message));
  expect(contents(join(data, "modules"))).toEqual(files);
});

test("it does not write through a link", async () => {
  const [data, linked] = [folderWith({ "modules/": "" }), folderWith({ "module.json": manifest("1.0.0") })];
  symlinkSync(linked, join(data, "modules/vfx-toolkit"), "junction");
  expect(await command([data])).toEqual(failure("is a link"));
  expect(contents(linked)).toEqual({ "module.json": manifest("1.0.0") });
});

test("a copy that fails leaves the older one whole", async () => {
  const broken = createPackage();
  rmSync(join(broken, "NOTICES.md"));
  const old = under("modules/vfx-toolkit", { "module.json": manifest("1.0.0"), "dist/vfx-toolkit.js": "old" });
  const data = folderWith(old);
  expect(await command([data], { from: broken })).toEqual(failure("could not be installed"));
  expect(contents(data)).toEqual(old);
  rmSync(join(broken, "dist"), { recursive: true });
  expect(await command([data], { from: broken })).toEqual(failure("not built"));
});

test("wrong arguments get a reason, and create nothing", async () => {
  const unrelated = folderWith({ "letter.txt": "" });
  expect(await command([unrelated])).toEqual(failure("does not look like Foundry's data"));
  expect(await command([join(unrelated, "typo")])).toEqual(failure("There is no folder at"));
  expect(await command([join(unrelated, "letter.txt")])).toEqual(failure("There is no folder at"));
  expect(await command(["Foundry", "Data"])).toEqual(failure("Put a path with spaces in quotes"));
  expect(await command(["--force", unrelated])).toEqual(failure('There is no option "force"'));
  expect(await command([])).toEqual(failure("Usage:"));
  expect(readdirSync(unrelated)).toEqual(["letter.txt"]);
  expect(existsSync(join(PACKAGE, "Data"))).toBe(false);
});

test("--help and --version", async () => {
  expect(await command(["--help"])).toEqual({ code: 0, output: expect.stringContaining("User Data Path") });
  expect(await command(["--version"])).toEqual({ code: 0, output: "2.0.0\n" });
});
