import type { Container } from "pixi.js";
import { drawAtlas } from "../../src/library/textures/atlas";
import { nextTask, rest, timeFrame, waitForPixels, type Timing } from "./frame";
import { gpuObjects } from "./gpu-objects";
import { overdraw } from "./overdraw";

const MOST_FRAMES = 90;
const SAMPLE_EVERY = 3;

export function tokenReferences() {
  const [origin, target] = canvas.tokens.placeables;
  return { origin, target };
}

export async function timeEmptyFrames(): Promise<Timing[]> {
  const timings = [];
  for (let frame = 0; frame < 30; frame++) {
    await rest();
    timings.push(timeFrame());
  }
  return timings;
}

/** What the module does once, while the first scene loads. */
export function timeAtlas(): number {
  const startedAt = performance.now();
  drawAtlas();
  return performance.now() - startedAt;
}

/** Times a preset's first second and a half. Overdraw is measured in a second play, since that compiles and allocates itself. */
export async function measurePreset(name: string) {
  const { programs } = gpuObjects();
  const timings: Timing[] = [];
  const startMS = await play(name, () => timings.push(timeFrame()), rest);
  const compiled = gpuObjects().programs - programs;

  const layers: Container[] = [canvas.primary, canvas.effects, canvas.rendered, canvas.interface];
  const scenery = new Set(layers.flatMap((layer) => layer.children));
  let [mostOverdraw, particles] = [0, 0];
  await play(name, (frame) => {
    sandbox.step(1000 / 60, { render: false });
    if (frame % SAMPLE_EVERY) return;
    const outer = canvas.stage.enableTempParent();
    canvas.stage.updateTransform();
    canvas.stage.disableTempParent(outer);
    mostOverdraw = Math.max(
      mostOverdraw,
      overdraw(layers.flatMap((layer) => layer.children).filter((child) => !scenery.has(child))),
    );
    particles = Math.max(particles, VFXToolkit.diagnose().budget.demand);
  });
  return { startMS, timings, compiled, overdraw: mostOverdraw, particles };
}

/** Returns the milliseconds from the call until the effect was ready for its first frame. */
async function play(name: string, onFrame: (frame: number) => void, pause = nextTask): Promise<number> {
  waitForPixels();
  await pause();
  const calledAt = performance.now();
  const handle = await VFXToolkit.play(name, tokenReferences(), { local: true, seed: 1 });
  await nextTask();
  const startMS = performance.now() - calledAt;
  let isOver = false;
  handle.finished.then(() => (isOver = true));
  for (let frame = 0; frame < MOST_FRAMES && !isOver; frame++) {
    onFrame(frame);
    await pause();
  }
  await handle.cancel();
  return startMS;
}
