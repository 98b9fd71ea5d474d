import { fileURLToPath } from "node:url";
import { build, type Rolldown } from "vite";

/** Bundles one of the sandbox's own scripts in memory. PIXI stays the page's global, as in Foundry. */
export async function bundle(entry: string): Promise<string> {
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    build: {
      write: false,
      minify: false,
      target: "es2022",
      lib: { entry: fileURLToPath(new URL(`../${entry}`, import.meta.url)), formats: ["iife"], name: "sandboxScript" },
      rolldownOptions: { external: ["pixi.js"], output: { globals: { "pixi.js": "PIXI" }, keepNames: true } },
    },
  });
  return (result as Rolldown.RolldownOutput[])[0].output[0].code;
}
