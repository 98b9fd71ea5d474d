import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Manifest } from "../common/protocol";
import { createFileHandler } from "./files";
import { attachRelay } from "./relay";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

export interface SandboxOptions {
  /** The folder that holds `module.json`; by default, this checkout. */
  moduleDir?: string;
  /** By default, any free port. */
  port?: number;
  /** As Foundry's: everything is then served below `/<routePrefix>`, and nothing elsewhere. */
  routePrefix?: string;
}

export interface Sandbox {
  /** Without a closing slash. */
  url: string;
  close(): Promise<void>;
}

export async function startSandbox({ moduleDir = CHECKOUT, port = 0, routePrefix }: SandboxOptions = {}): Promise<Sandbox> {
  const manifestPath = join(resolve(moduleDir), "module.json");
  if (!existsSync(manifestPath)) throw new Error(`${manifestPath} does not exist. Name the folder of an unpacked module.`);
  const readManifest = (): Manifest => JSON.parse(readFileSync(manifestPath, "utf8"));
  const root = routePrefix ? `/${routePrefix}` : "";
  const http = createServer(await createFileHandler(resolve(moduleDir), readManifest().id, root));
  const relay = attachRelay(http, readManifest, root);
  await once(http.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}${root}`,
    async close() {
      const closed = relay.close();
      http.closeAllConnections();
      await closed;
    },
  };
}
