import { afterAll, vi } from "vitest";

// Files share a process, and none may meet what an earlier one left. `src/host/pixi.ts`, for one, keeps the global that it first saw.
vi.resetModules();
vi.unstubAllGlobals();

afterAll((await import("../client")).closeAll);
