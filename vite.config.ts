import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: {
    target: "es2022",
    sourcemap: true,
    lib: { entry: "src/main.ts", formats: ["es"], fileName: () => "vfx-toolkit.js" },
    // Library mode keeps white space in ES output unless told otherwise. Scripts and errors show class names.
    rolldownOptions: { output: { minify: true, keepNames: true } },
  },
});
