import { fileURLToPath } from "node:url";
import type { Browser, BrowserContextOptions } from "playwright-core";
import { build, type Rolldown } from "vite";
import {
  buildModule,
  launchChromium,
  openClient,
  serveFile,
  startSandbox,
  type Client,
  type ClientOptions,
} from "../tests/support";

/** A cross-origin isolated page has a clock of 5 µs instead of 100. */
const ISOLATION = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

/** Each node is a run of numbers, of which the first is its type. */
interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
}

export interface Rig {
  browser: Browser;
  /** A new page in a process of its own, with an empty scene, no particle budget and the script of `bench/page`. */
  open(viewport: { width: number; height: number }, scene?: object): Promise<Client>;
  /** The same with the settings that users have, and without a scene. */
  join(options: ClientOptions): Promise<Client>;
  /** Adds a file to the data folder. */
  serve(path: string, content: Uint8Array): Promise<string>;
  close(): Promise<void>;
}

export async function startRig(): Promise<Rig> {
  const moduleDir = process.env.MODULE_DIR || undefined;
  if (!moduleDir) buildModule();
  const script = await bundlePage();
  const sandbox = await startSandbox({ moduleDir });
  const browser = await launchChromium({ whole: true, args: ["--disable-features=LocalNetworkAccessChecks"] });
  const isolating = {
    async newContext(options: BrowserContextOptions) {
      const context = await browser.newContext(options);
      await context.route(`${sandbox.url}/game?*`, async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, headers: { ...response.headers(), ...ISOLATION } });
      });
      return context;
    },
  } as Browser;
  return {
    browser,
    async join(options) {
      const client = await openClient({ sandbox, browser: isolating, fullBatches: true, ...options });
      await client.page.addScriptTag({ content: script });
      return client;
    },
    async open(viewport, scene) {
      const client = await openClient({ sandbox, browser: isolating, viewport, fullBatches: true });
      await client.evaluate(async () => {
        if (!crossOriginIsolated) throw new Error("The page is not cross-origin isolated, so its clock is too coarse.");
        await game.settings.set("vfx-toolkit", "particleBudget", 10_000_000);
        await game.settings.set("vfx-toolkit", "adaptiveQuality", false);
      });
      await client.createScene({ ...scene });
      await client.page.addScriptTag({ content: script });
      return client;
    },
    serve: (path, content) => serveFile(path, content, sandbox),
    async close() {
      await browser.close();
      await sandbox.close();
    },
  };
}

/** The peers draw with the page's own PIXI. */
async function bundlePage(): Promise<string> {
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    build: {
      write: false,
      minify: false,
      target: "es2022",
      lib: { entry: fileURLToPath(new URL("page/main.ts", import.meta.url)), formats: ["iife"], name: "benchScript" },
      rolldownOptions: { external: [/^pixi\.js$/, /^@pixi\/(?!particle-emitter)/], output: { globals: () => "PIXI" } },
    },
  });
  return (result as Rolldown.RolldownOutput[])[0].output[0].code;
}

export function assertQuiet(client: Client): void {
  const [problem] = [...client.errors, ...client.warnings];
  if (problem) throw new Error(`The page reported: ${problem}`);
}

/** The JavaScript heap and the memory of typed arrays, after a collection. */
export async function memoryInUse(client: Client): Promise<number> {
  const session = await client.page.context().newCDPSession(client.page);
  for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  await session.detach();
  return usedSize + backingStorageSize;
}

/** The part of the heap that is the JavaScript engine's compiled code, which it makes and drops as it sees fit. */
export async function compiledCode(client: Client): Promise<number> {
  const session = await client.page.context().newCDPSession(client.page);
  const chunks: string[] = [];
  session.on("HeapProfiler.addHeapSnapshotChunk", ({ chunk }) => chunks.push(chunk));
  await session.send("HeapProfiler.takeHeapSnapshot");
  await session.detach();
  const { snapshot, nodes } = JSON.parse(chunks.join("")) as HeapSnapshot;
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [code, size] = [types[0].indexOf("code"), fields.indexOf("self_size")];
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) if (nodes[at] === code) bytes += nodes[at + size];
  return bytes;
}

/** Those that the page still holds, on it or not, such as videos. Call it after a collection. */
export async function domNodes(client: Client): Promise<number> {
  const session = await client.page.context().newCDPSession(client.page);
  const { nodes } = await session.send("Memory.getDOMCounters");
  await session.detach();
  return nodes;
}
