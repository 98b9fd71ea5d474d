import { createRequire } from "node:module";

// jsdom has no canvas. It answers null as well, but prints a complaint each time that PIXI asks.
if (typeof HTMLCanvasElement !== "undefined") HTMLCanvasElement.prototype.getContext = () => null;

Object.assign(globalThis, { PIXI: await import("pixi.js"), ClipperLib: createRequire(import.meta.filename)("clipper-lib") });
