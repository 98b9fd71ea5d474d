#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { install } from "./install.js";
import { readManifest, UserError } from "./module-files.js";
import { findModulesFolder } from "./modules-folder.js";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const HELP = `Usage: vfx-toolkit [install] <folder>

Installs VFX Toolkit into Foundry VTT, or replaces an older copy.

<folder> is Foundry's user data folder, its Data folder, or Data/modules.
Foundry shows it as "User Data Path" in its configuration. It is usually
  Windows  %LOCALAPPDATA%\\FoundryVTT
  macOS    ~/Library/Application Support/FoundryVTT
  Linux    ~/.local/share/FoundryVTT

Options:
  -h, --help     Show this help
  -v, --version  Show the module's version`;

function readArguments() {
  const options = { help: { type: "boolean", short: "h" }, version: { type: "boolean", short: "v" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true, strict: false });
  const unknown = Object.keys(values).find((name) => !Object.hasOwn(options, name));
  if (unknown) throw new UserError(`There is no option "${unknown}".\n\n${HELP}`);
  return { ...values, folders: positionals[0] === "install" ? positionals.slice(1) : positionals };
}

function run() {
  const { help, version: wantsVersion, folders } = readArguments();
  if (help) return HELP;
  if (wantsVersion) return readManifest(PACKAGE).version;
  if (!folders[0]) throw new UserError(`Name Foundry's data folder.\n\n${HELP}`);
  if (folders.length > 1) throw new UserError(`Give one folder, not ${folders.length}. Put a path with spaces in quotes.`);
  const { target, version, replaced } = install(PACKAGE, findModulesFolder(folders[0]));
  return `Installed VFX Toolkit ${version} in ${target}${replaced ? `, in place of ${replaced}` : ""}.
Restart Foundry, then enable it in your world under Manage Modules.`;
}

try {
  console.log(run());
} catch (error) {
  if (!(error instanceof UserError) && !error.syscall) throw error;
  console.error(error.syscall ? `VFX Toolkit could not be installed: ${error.message}` : error.message);
  process.exitCode = 1;
}
