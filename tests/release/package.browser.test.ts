// All that builds the checkout's `dist` is in this one file, so that no two builds run at once.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { checkStartupSize, scriptSizes, startupBytes } from "../../scripts/release/sizes";
import { expectToPlay, packTarball, projectWith, testInstalled } from "./installed";
import { CHECKOUT, filesIn, folderWith, run } from "./support";

const { version } = JSON.parse(readFileSync(join(CHECKOUT, "package.json"), "utf8"));
const ADDRESSES = {
  url: "https://example.org/owner/vfx",
  manifest: "https://example.org/owner/vfx/releases/latest/download/module.json",
  download: `https://example.org/owner/vfx/releases/download/v${version}/module.zip`,
};
const workflow = readFileSync(join(CHECKOUT, ".github/workflows/release.yml"), "utf8");

async function pack(...options) {
  const out = join(folderWith(), "out");
  const result = await run("npm", ["run", "package", "--", "--out", out, ...options], CHECKOUT);
  if (result.code) return { ...result, wrote: existsSync(out) };
  const files = unzipSync(readFileSync(join(out, "module.zip")));
  return { ...result, files, written: filesIn(out), manifest: JSON.parse(readFileSync(join(out, "module.json"), "utf8")) };
}

let release;
beforeAll(async () => {
  // The options are those that the workflow gives.
  const env = { GITHUB_SERVER_URL: "https://example.org", GITHUB_REPOSITORY: "owner/vfx", GITHUB_REF_NAME: `v${version}` };
  const options = /npm run package -- (.*)/.exec(workflow)[1].replace(/\$(\w+)/g, (_, name) => env[name]);
  release = await pack(...options.replaceAll('"', "").split(" "));
  expect(release.code, release.output).toBe(0);
});

test("the archive has the manifest at its root, with the given addresses, and all that it names", () => {
  const { files, manifest } = release;
  expect(manifest).toMatchObject({ id: "vfx-toolkit", version, socket: true, compatibility: { minimum: "13" }, ...ADDRESSES });
  expect(JSON.parse(strFromU8(files["module.json"]))).toEqual(manifest);
  const named = [...manifest.esmodules, ...manifest.styles, ...manifest.languages.map(({ path }) => path), manifest.license];
  expect(Object.keys(files)).toEqual(expect.arrayContaining([...named, "NOTICES.md"]));
});

test("the workflow publishes all the files that are written", () => {
  expect([...workflow.matchAll(/ release\/(\S+)/g)].map(([, name]) => name).sort()).toEqual(release.written);
});

test("its scripts are made of our source and of libraries with a notice, and PIXI is not among them", () => {
  const paths = Object.keys(release.files);
  expect(paths.filter((path) => !/^(dist\/[^/]+\.js(\.map)?$|(lang|styles|templates)\/)/.test(path)).sort()).toEqual([
    "LICENSE",
    "NOTICES.md",
    "module.json",
  ]);
  const notices = strFromU8(release.files["NOTICES.md"]);
  const sources = paths
    .filter((path) => path.endsWith(".map"))
    .flatMap((path) => JSON.parse(strFromU8(release.files[path])).sources);
  const libraries = new Set(
    sources.filter((source) => !/^\.\.\/(src|lang)\//.test(source)).map((source) => /node_modules\/([^/]+)/.exec(source)[1]),
  );
  expect(libraries).toContain("animejs");
  for (const library of libraries) {
    expect(library).not.toMatch(/pixi/);
    expect(notices).toContain(`## ${library} (`);
  }
});

test("unzipped, it plays for the table, under a route prefix", () => expectToPlay(folderWith(release.files), 13));

test("without a tag it names only the addresses that it is given", async () => {
  const { manifest, output } = await pack("--manifest", ADDRESSES.manifest);
  expect(JSON.stringify(manifest).match(/https?:[^"]*/g)).toEqual([ADDRESSES.manifest]);
  expect(output).toContain("--manifest and --download");
});

test.each([
  [["--download", "module.zip"], '--download takes an address that begins with https:// or http://, not "module.zip"'],
  [["--repository", ADDRESSES.url, "--tag", "v0.0.1"], `the tag must be "v${version}", not "v0.0.1"`],
  [["--downlaod", "https://example.org"], "Usage: npm run package"],
])("%j is refused, and nothing is written", async (options, message) => {
  expect(await pack(...options)).toEqual({ code: 1, wrote: false, output: expect.stringContaining(message) });
});

test("the size at startup counts static imports, however deep, and not those on first use", () => {
  const scripts = {
    "dist/entry.js": 'import"./a.js";const open=()=>import("./lazy.js");',
    "dist/a.js": 'export{b}from"./b.js";',
    "dist/b.js": "export const b=1;",
    "dist/lazy.js": 'import{b}from"./b.js";',
  };
  const sizes = scriptSizes(Object.fromEntries(Object.entries(scripts).map(([path, code]) => [path, Buffer.from(code)])), [
    "dist/entry.js",
  ]);
  expect(sizes.map(({ atStartup }) => atStartup)).toEqual([true, true, true, false]);
  expect(startupBytes(sizes)).toBe(sizes[0].gzipped + sizes[1].gzipped + sizes[2].gzipped);
  expect(release.output).toMatch(/Loaded at start +[\d,]+ bytes gzipped/);
});

test("more than 160,000 bytes at startup fail the packaging", () => {
  expect(() => checkStartupSize(160_000)).not.toThrow();
  expect(() => checkStartupSize(160_001)).toThrow("160,001 gzipped bytes of script at start, and the limit is 160,000");
});

test("the lock file names no registry", () => {
  expect(readFileSync(join(CHECKOUT, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});

// What the package declares is linked from the checkout, so that this needs no network. `npm run test:release` uses the registry.
describe("the npm tarball", () => {
  const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(CHECKOUT, "package.json"), "utf8"));
  const linked = Object.keys({ ...dependencies, ...peerDependencies }).map((name) => join(CHECKOUT, "node_modules", name));
  let project;
  beforeAll(async () => {
    project = await projectWith("--offline", "--ignore-scripts", await packTarball(), ...linked);
  }, 600_000);
  testInstalled(() => project, "nodenext");
});
