import { readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { MODULE_ID, UserError } from "./module-files.js";

const isFolder = (path) => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Foundry's `Data/modules`, from its user data folder or any folder on the way down to this module's own. */
export function findModulesFolder(given) {
  // A shell leaves a quoted tilde alone.
  const folder = resolve(given.replace(/^~(?=$|[/\\])/, homedir));
  if (basename(folder) === MODULE_ID && basename(dirname(folder)) === "modules") return findModulesFolder(dirname(folder));
  if (!isFolder(folder)) throw new UserError(`There is no folder at ${folder}.`);

  const has = (...names) => names.some((name) => isFolder(join(folder, name)));
  // Where letter case is ignored, any project's `data` or `config` folder would pass for Foundry's.
  const entries = readdirSync(folder);
  if (entries.includes("Data")) return join(folder, "Data", "modules");
  if (basename(folder) === "modules") return folder;
  if (basename(folder) === "Data" || has("modules", "worlds", "systems")) return join(folder, "modules");
  // Foundry fills a new user data folder when it first starts.
  if (entries.includes("Config") || !entries.length) return join(folder, "Data", "modules");
  throw new UserError(
    `${folder} does not look like Foundry's data. Give the user data folder, which holds Config, Data and Logs, or its Data or Data/modules.`,
  );
}
