import { buildModule, startSandbox } from "../server";

export default async function serve(): Promise<() => Promise<void>> {
  const moduleDir = process.env.MODULE_DIR || undefined;
  if (!moduleDir) buildModule();
  const sandbox = await startSandbox({ moduleDir });
  process.env.SANDBOX_URL = sandbox.url;
  return () => sandbox.close();
}
