import { vi } from "vitest";

/** What something warns of, a line for each warning. */
export function warningsOf(action: () => unknown): string {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  try {
    action();
    return warn.mock.calls.join("\n");
  } finally {
    warn.mockRestore();
  }
}
