import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

export const CHECKOUT = join(import.meta.dirname, "../..");

/** Outside the checkout, so that nothing resolves to its files by accident. */
const scratch = mkdtempSync(join(tmpdir(), "vfx-toolkit-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files. A path that ends in a slash is an empty folder. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "with space "));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(path.endsWith("/") ? join(folder, path) : dirname(join(folder, path)), { recursive: true });
    if (!path.endsWith("/")) writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function filesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll("\\", "/"))
    .sort();
}

/** Runs a command as from a user's shell, and gives its exit code and all that it printed. */
export function run(command, args, cwd, more = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV|INIT_CWD|VITEST.*|npm_config_local_prefix)$/.test(name),
  );
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  const options = { cwd, shell, env: { ...Object.fromEntries(inherited), ...more } };
  return new Promise((resolve) =>
    execFile(command, shell ? args.map((arg) => `"${arg}"`) : args, options, (error, stdout, stderr) =>
      resolve({ code: error ? error.code || 1 : 0, output: stdout + stderr }),
    ),
  );
}

export async function mustRun(command, args, cwd) {
  const { code, output } = await run(command, args, cwd);
  if (code) throw new Error(`${command} ${args.join(" ")} failed (${code}):\n${output}`);
  return output;
}
