import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Sandbox, SandboxOptions } from "../../sandbox/server/server";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/** Builds the module into this checkout's `dist`, as `npm run build` does. */
export function buildModule(): void {
  execFileSync(process.execPath, [join(CHECKOUT, "node_modules/vite/bin/vite.js"), "build", "--logLevel", "error"], {
    cwd: CHECKOUT,
    env: { ...process.env, NODE_ENV: "production" },
    stdio: "inherit",
  });
}

/** The server is imported on use, since most test files share a running one and need not load a bundler. */
export async function startSandbox(options?: SandboxOptions): Promise<Sandbox> {
  return (await import("../../sandbox/server/server")).startSandbox(options);
}

export function sandboxUrl(sandbox?: { url: string }): string {
  const url = sandbox?.url ?? process.env.SANDBOX_URL;
  if (!url) throw new Error("Outside a *.browser.test.ts file, pass the `sandbox` that startSandbox() gives.");
  return url;
}

/** Adds a file to the server's data folder, for all worlds, and returns its path. */
export async function serveFile(path: string, content: string | Uint8Array, sandbox?: { url: string }): Promise<string> {
  const response = await fetch(`${sandboxUrl(sandbox)}/${path}`, { method: "PUT", body: content as BodyInit });
  if (!response.ok) throw new Error(`The sandbox refused ${path}: ${await response.text()}`);
  return path;
}
