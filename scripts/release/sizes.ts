import { posix } from "node:path";
import { gzipSync } from "node:zlib";
import { parseAst } from "vite";

const MAX_STARTUP_BYTES = 160_000;

export interface ScriptSize {
  path: string;
  gzipped: number;
  /** Whether a client loads it before Foundry starts, and not later. */
  atStartup: boolean;
}

export function scriptSizes(files: Record<string, Buffer>, entries: string[]): ScriptSize[] {
  const startup = new Set(entries);
  for (const path of startup) {
    for (const node of parseAst(files[path].toString()).body) {
      if ("source" in node && node.source) startup.add(posix.join(posix.dirname(path), String(node.source.value)));
    }
  }
  return Object.keys(files)
    .filter((path) => path.endsWith(".js"))
    .map((path) => ({ path, gzipped: gzipSync(files[path]).length, atStartup: startup.has(path) }));
}

export function startupBytes(sizes: ScriptSize[]): number {
  return sizes.reduce((sum, { gzipped, atStartup }) => sum + (atStartup ? gzipped : 0), 0);
}

export function checkStartupSize(bytes: number): void {
  if (bytes <= MAX_STARTUP_BYTES) return;
  const [size, limit] = [bytes, MAX_STARTUP_BYTES].map((number) => number.toLocaleString("en"));
  throw new Error(`Every client would load ${size} gzipped bytes of script at start, and the limit is ${limit}.`);
}
