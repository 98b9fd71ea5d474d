import { defineConfig } from "vitest/config";

const BROWSER_TESTS = "tests/**/*.browser.test.ts";

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          environment: "jsdom",
          include: ["tests/**/*.test.ts"],
          exclude: [BROWSER_TESTS],
          setupFiles: ["tests/support/setup/unit.ts"],
          maxWorkers: 2,
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: "browser",
          environment: "node",
          include: [BROWSER_TESTS],
          globalSetup: ["tests/support/setup/serve.ts"],
          setupFiles: ["tests/support/setup/browser.ts"],
          // WebGL in software is slow, so these files wait for the unit tests. Two at once fill the time in which each waits for its pages.
          maxWorkers: 2,
          // Each file has a browser of its own, so a new Node process would only load Playwright again.
          isolate: false,
          sequence: { groupOrder: 1 },
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
