import type { IncomingMessage, ServerResponse } from "node:http";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { demoFiles } from "../demo/world";
import { bundle } from "./bundle";
import { isLocalRequest } from "./local";
import { sampleFiles } from "./samples";

const CONTENT_TYPES: Record<string, string> = {
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".webp": "image/webp",
  ".jpg": "image/jpeg",
  ".svg": "image/svg+xml",
  ".webm": "video/webm",
  ".wav": "audio/wav",
  ".ogg": "audio/ogg",
};

const resolve = createRequire(import.meta.url).resolve;
const folder = (path: string) => sirv(path, { dev: true, etag: true, extensions: ["html"] });

/** Answers every HTTP request: pages, libraries, the module, and the data folder, which `PUT` adds to. */
export async function createFileHandler(moduleDir: string, moduleId: string, root = "") {
  const data = new Map([...sampleFiles(), ...demoFiles()]);
  const scripts = new Map([
    ["sandbox/client.js", Buffer.from(await bundle("client/main.ts"))],
    ["sandbox/demo.js", Buffer.from(await bundle("demo/page.ts"))],
  ]);
  const mounts = Object.entries({
    [`/modules/${moduleId}/`]: folder(moduleDir),
    "/vendor/pixi/": folder(join(dirname(resolve("pixi.js")), "../dist")),
    "/vendor/clipper/": folder(dirname(resolve("clipper-lib/package.json"))),
    "/vendor/handlebars/": folder(join(dirname(resolve("handlebars/package.json")), "dist")),
    "/vendor/fontawesome/": folder(dirname(resolve("@fortawesome/fontawesome-free/package.json"))),
    "/": folder(fileURLToPath(new URL("../public", import.meta.url))),
  });

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    if (!isLocalRequest(request)) return response.writeHead(403).end("The sandbox answers only its own pages.");
    const whole = new URL(request.url!, "http://127.0.0.1").pathname;
    if (!whole.startsWith(`${root}/`)) return response.writeHead(404).end("Not found");
    const pathname = whole.slice(root.length);
    const path = decodeURIComponent(pathname).slice(1);
    if (request.method === "PUT") {
      data.set(path, await buffer(request));
      return response.writeHead(204).end();
    }
    const listing = path === "sandbox/files.json" ? Buffer.from(JSON.stringify([...data.keys()].sort())) : undefined;
    const file = listing ?? scripts.get(path) ?? data.get(path);
    const headers = { "Content-Type": CONTENT_TYPES[extname(path)] ?? "application/octet-stream", "Cache-Control": "no-cache" };
    if (file) return response.writeHead(200, { ...headers, "Content-Length": file.length }).end(file);
    // A checkout holds more than a released module does.
    if (/(^|[/\\])(\.|node_modules)/.test(path)) return response.writeHead(404).end("Not found");
    const [prefix, serve] = mounts.find(([start]) => pathname.startsWith(start))!;
    request.url = pathname.slice(prefix.length - 1);
    return serve(request, response);
  }

  return (request: IncomingMessage, response: ServerResponse) => {
    answer(request, response).catch((error: Error) => response.writeHead(400).end(error.message));
  };
}
