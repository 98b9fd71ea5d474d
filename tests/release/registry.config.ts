import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/release/registry.ts"],
    setupFiles: ["tests/support/setup/browser.ts"],
    testTimeout: 300_000,
    hookTimeout: 1_200_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
