import { provideChromium } from "../chromium";
import { buildModule, startSandbox } from "../server";

export default async function serve(): Promise<() => Promise<void>> {
  // Here, where an installation does not count against the time limit of a test.
  provideChromium();
  const moduleDir = process.env.MODULE_DIR || undefined;
  if (!moduleDir) buildModule();
  const sandbox = await startSandbox({ moduleDir });
  process.env.SANDBOX_URL = sandbox.url;
  return () => sandbox.close();
}
