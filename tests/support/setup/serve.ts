import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { moduleFiles } from "../../../bin/module-files.js";
import { provideChromium } from "../chromium";
import { buildModule, CHECKOUT, startSandbox } from "../server";

/** Pages load a copy, since the tests of the release empty `dist` and build it again while others run. */
function buildInto(folder: string): string {
  buildModule();
  for (const path of moduleFiles(CHECKOUT)) cpSync(join(CHECKOUT, path), join(folder, path));
  return folder;
}

export default async function serve(): Promise<() => Promise<void>> {
  // Here, where an installation does not count against the time limit of a test.
  provideChromium();
  const scratch = mkdtempSync(join(tmpdir(), "vfx-toolkit-"));
  const sandbox = await startSandbox({ moduleDir: process.env.MODULE_DIR || buildInto(scratch) });
  process.env.SANDBOX_URL = sandbox.url;
  return async () => {
    await sandbox.close();
    rmSync(scratch, { recursive: true });
  };
}
