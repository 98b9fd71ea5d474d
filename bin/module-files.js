import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const MODULE_ID = "vfx-toolkit";

/** A failure that the user can mend, which is shown without a stack. */
export class UserError extends Error {}

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "module.json"), "utf8").replace(/^\uFEFF/, ""));
}

function filesIn(root, folder) {
  return readdirSync(join(root, folder))
    .sort()
    .filter((name) => !name.startsWith("."))
    .map((name) => `${folder}/${name}`)
    .flatMap((path) => (statSync(join(root, path)).isDirectory() ? filesIn(root, path) : path));
}

/** The paths of all that Foundry needs, from a checkout or from the npm package. The manifest comes last. */
export function moduleFiles(root) {
  if (!readManifest(root).esmodules.every((path) => existsSync(join(root, path))))
    throw new UserError(`The module is not built. Run "npm install" in ${root}.`);
  return [
    ...filesIn(root, "dist").filter((path) => /^dist\/[^/]+\.js(\.map)?$/.test(path)),
    ...["lang", "styles", "templates"].flatMap((folder) => filesIn(root, folder)),
    "LICENSE",
    "NOTICES.md",
    "module.json",
  ];
}
