import { flux } from "./flux";
import { litPixels, nextTask, skip, timeFrame, withoutPainting, type Timing } from "./frame";
import { pixiEmitter, pixiEmitterBatched } from "./pixi-emitter";
import { pooledSprites } from "./sprites";
import { toolkit } from "./toolkit";
import { LIFE_MS, type Emitter, type Workload } from "./workload";

const CONTENDERS = { toolkit, pooledSprites, pixiEmitter, pixiEmitterBatched, flux };
export type Contender = keyof typeof CONTENDERS;

const WARM_UP_MS = 3000;
const WARM_UP_FRAMES = 2;

let emitters: Emitter[] = [];
let isBurst = false;

function tick(): void {
  for (const emitter of emitters) emitter.update?.(canvas.app.ticker.deltaMS);
}

/** Starts a contender and brings it to its steady state. */
export async function enter(contender: Contender, workload: Workload): Promise<void> {
  emitters = Array.from({ length: workload.emitters ?? 1 }, () => CONTENDERS[contender](workload));
  isBurst = workload.burst ?? false;
  if (emitters[0].update) canvas.app.ticker.add(tick);
  skip(LIFE_MS.max + 200, 50);
  // Code that runs once a frame is compiled only after some seconds of play, long after a loop over particles is.
  for (const endsAt = performance.now() + WARM_UP_MS; performance.now() < endsAt;)
    withoutPainting(() => {
      if (isBurst) skip(LIFE_MS.max + 200, 100);
      timeFrame(isBurst ? emitters[0].burst : undefined);
    });
  await run(WARM_UP_FRAMES);
}

export async function run(frames: number): Promise<Timing[]> {
  const timings: Timing[] = [];
  for (let frame = 0; frame < frames; frame++) {
    if (isBurst) skip(LIFE_MS.max + 200, 100);
    await nextTask();
    timings.push(timeFrame(isBurst ? emitters[0].burst : undefined));
  }
  return timings;
}

export function census(): { live: number; lit: number } {
  return { live: emitters.reduce((sum, emitter) => sum + emitter.live(), 0), lit: litPixels() };
}

export function leave(): void {
  canvas.app.ticker.remove(tick);
  for (const emitter of emitters.splice(0)) emitter.destroy();
}
