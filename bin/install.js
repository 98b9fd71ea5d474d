import { copyFileSync, existsSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { MODULE_ID, moduleFiles, readManifest, UserError } from "./module-files.js";

/** The scripts whose names change from one build to the next. */
const CHUNK = /^[\w-]+-[\w-]{8}\.js(\.map)?$/;

const entryAt = (path) => lstatSync(path, { throwIfNoEntry: false });

/** The manifest of the copy that is there, if any. Throws for whatever is not ours to replace. */
function installedCopy(target, files) {
  const entry = entryAt(target);
  if (!entry) return undefined;
  const refuse = (reason) => {
    throw new UserError(`${reason} Nothing was changed. Move it away and try again.`);
  };
  if (entry.isFile()) refuse(`${target} is a file.`);
  const link = [".", ...files.map(dirname)].map((path) => join(target, path)).find((path) => entryAt(path)?.isSymbolicLink());
  if (link) refuse(`${link} is a link.`);
  if (!readdirSync(target).length) return undefined;
  if ([".git", "package.json"].some((name) => existsSync(join(target, name)))) refuse(`${target} holds source code.`);
  let manifest;
  try {
    manifest = readManifest(target);
  } catch {
    refuse(`${target} has no readable module.json, so it may not be VFX Toolkit.`);
  }
  if (manifest?.id !== MODULE_ID) refuse(`${target} holds another module.`);
  return manifest;
}

/** Copies the module from `source`. Files that a user added to an older copy stay. */
export function install(source, modulesFolder) {
  const files = moduleFiles(source);
  const target = join(modulesFolder, MODULE_ID);
  const previous = installedCopy(target, files);

  // All is copied before anything is replaced, so that a full disk leaves the older copy whole.
  mkdirSync(modulesFolder, { recursive: true });
  const staging = mkdtempSync(join(modulesFolder, `.${MODULE_ID}-`));
  try {
    files.forEach((path, index) => copyFileSync(join(source, path), join(staging, String(index))));
    for (const path of files) mkdirSync(dirname(join(target, path)), { recursive: true });
    files.forEach((path, index) => renameSync(join(staging, String(index)), join(target, path)));
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  for (const name of readdirSync(join(target, "dist"))) {
    if (CHUNK.test(name) && !files.includes(`dist/${name}`)) rmSync(join(target, "dist", name));
  }
  return { target, version: readManifest(target).version, replaced: previous?.version };
}
