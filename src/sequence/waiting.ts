import { startTicking, stopTicking } from "../runtime/clock";

const WITHOUT_CANVAS_MS = 20;

/** Asks on every frame of the effects' own clock, so that a chain keeps in step with them, in a hidden tab too. */
export function waitFor(isDone: (elapsedMS: number) => boolean): Promise<void> {
  return new Promise((resolve) => {
    if (isDone(0)) return resolve();
    let elapsedMS = 0;
    const task = {
      tick(deltaMS: number) {
        if (!isDone((elapsedMS += deltaMS))) return;
        stopTicking(task);
        clearInterval(timer);
        resolve();
      },
    };
    const timer = startTicking(task) ? undefined : setInterval(() => task.tick(WITHOUT_CANVAS_MS), WITHOUT_CANVAS_MS);
  });
}

/** Sixty frames of 1000 / 60 ms must count as a second. */
export function wait(ms: number): Promise<void> {
  return waitFor((elapsedMS) => elapsedMS + 1e-6 >= ms);
}
