// Builds all that the npm package holds. npm runs this before it packs, also for an install from a git URL.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { ROOT } from "./release/checkout";
import { writeDeclarations } from "./release/declarations";

// The schemas read PIXI's blend modes from the global that Foundry provides.
Object.assign(globalThis, { PIXI: await import("pixi.js") });
const { effectJsonSchema } = await import("./release/json-schema");

await build({ root: ROOT, logLevel: "warn" });
writeDeclarations(join(ROOT, "dist/types"));
writeFileSync(join(ROOT, "dist/effect.schema.json"), `${JSON.stringify(effectJsonSchema(), null, 1)}\n`);
