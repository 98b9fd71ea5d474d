import { Application } from "pixi.js";
import { options } from "../options";

let skipRender = false;

export class CanvasApplication extends Application<HTMLCanvasElement> {
  constructor() {
    // The drawing buffer is kept so that pixels can be read at any time after a frame.
    super({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true, autoStart: false, preserveDrawingBuffer: true });
    // A manual ticker counts as started, but never asks the browser for a frame.
    if (options.manualClock) Object.assign(this.ticker, { _requestIfNeeded() {}, lastTime: 0 });
    else this.ticker.maxFPS = Number(game.settings.get("core", "maxFPS"));
    this.ticker.start();
  }

  override render(): void {
    if (!skipRender) super.render();
  }
}

/** Runs one tick. As in Foundry, the ticker caps `deltaMS` at 100. */
export function step(ms: number, { render = true } = {}): void {
  if (!options.manualClock) throw new Error("sandbox.step needs &clock=manual in the address.");
  if (!(Number.isFinite(ms) && ms >= 0)) throw new Error(`sandbox.step takes milliseconds from 0 up, not ${ms}.`);
  const { app } = canvas;
  if (!app) return;
  skipRender = !render;
  try {
    // PIXI calls no listener when no time has passed.
    if (ms === 0) app.render();
    else app.ticker.update(app.ticker.lastTime + ms);
  } finally {
    skipRender = false;
  }
}
