import { defineConfig, type Plugin } from "vite";

/** English is bundled for errors that come before Foundry has loaded translations. The studio never opens that early. */
const withoutStudioText: Plugin = {
  name: "without-studio-text",
  enforce: "pre",
  transform(json, id) {
    if (!id.endsWith("/lang/en.json")) return undefined;
    const { Studio: _, ...rest } = JSON.parse(json).VFXTOOLKIT;
    return { code: JSON.stringify({ VFXTOOLKIT: rest }), map: null };
  },
};

export default defineConfig({
  publicDir: false,
  plugins: [withoutStudioText],
  // The `browser` builds of some libraries are ES5, with polyfills.
  resolve: { mainFields: ["module", "main"] },
  build: {
    target: "es2022",
    sourcemap: true,
    minify: false,
    lib: { entry: "src/main.ts", formats: ["es"], fileName: () => "vfx-toolkit.js" },
    rolldownOptions: {
      output: {
        // Library mode keeps white space in ES output unless told otherwise. Scripts and errors show class names.
        minify: {
          // Otherwise a function with one caller becomes a closure in that caller, which allocates on every frame.
          compress: { unused: false, keepNames: { class: true, function: false } },
          mangle: { keepNames: { class: true, function: false } },
          codegen: true,
        },
        // The studio and the importers load on first use. They import this chunk and never the entry, which a host may
        // serve under another address, so that it would run twice.
        codeSplitting: { groups: [{ name: "core", tags: ["$initial"] }] },
      },
    },
  },
});
