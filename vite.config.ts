import { transform } from "esbuild";
import { defineConfig, type Plugin } from "vite";

/** English is bundled for errors that come before Foundry has loaded translations. Only these parts can run that early. */
const EARLY_TEXT = ["Input", "Takes", "Warnings", "Errors", "Effects"];

const earlyTextOnly: Plugin = {
  name: "early-text-only",
  enforce: "pre",
  transform(json, id) {
    if (!id.endsWith("/lang/en.json")) return undefined;
    const english = JSON.parse(json).VFXTOOLKIT;
    const early = Object.fromEntries(EARLY_TEXT.map((part) => [part, english[part]]));
    delete early.Effects.Skipped;
    early.Table = { Reasons: { noScene: english.Table.Reasons.noScene } };
    return { code: JSON.stringify({ VFXTOOLKIT: early }), map: null };
  },
};

/** Rolldown's own compressor turns a function with one caller into a closure in that caller, which allocates on every frame. */
const compress: Plugin = {
  name: "compress",
  renderChunk: (code) => transform(code, { minifySyntax: true, legalComments: "none", target: "es2022", sourcemap: true }),
};

export default defineConfig({
  publicDir: false,
  plugins: [earlyTextOnly, compress],
  // The `browser` builds of some libraries are ES5, with polyfills.
  resolve: { mainFields: ["module", "main"] },
  build: {
    target: "es2022",
    sourcemap: true,
    minify: false,
    lib: { entry: "src/main.ts", formats: ["es"], fileName: () => "vfx-toolkit.js" },
    rolldownOptions: {
      // The particle loops index their arrays by named constants, which would otherwise be variables.
      optimization: { inlineConst: { mode: "all", pass: 3 } },
      output: {
        topLevelVar: false,
        // Chromium then compiles every function as it fetches the script, off the main thread, and not in a first effect.
        postBanner: "//# allFunctionsCalledOnLoad",
        // Scripts and errors show class names, and Foundry names a window's hooks after its class.
        minify: { compress: false, mangle: { keepNames: { class: true, function: false } }, codegen: true },
        // The studio and the importers load on first use. They import this chunk and never the entry, which a host may
        // serve under another address, so that it would run twice.
        codeSplitting: { groups: [{ name: "core", tags: ["$initial"] }] },
      },
    },
  },
});
