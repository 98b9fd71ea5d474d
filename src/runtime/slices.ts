import { logError } from "../host/log";
import { text } from "../host/text";

/** Work that pauses at each `yield`. A step should take well under a millisecond. */
export type Work<Result = void> = Generator<void, Result>;

interface Job {
  work: Work<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const SLICE_MS = 3;

/** What an effect waits for comes first. */
const jobs: Job[] = [];
const warmUps: (() => Work)[] = [];
let isScheduled = false;

/** In a task of its own, before which the browser may draw a frame. Unlike a timer, a message is not slowed in a hidden tab. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

function runSlice(): void {
  const until = performance.now() + SLICE_MS;
  while (jobs.length && performance.now() < until) {
    const [job] = jobs;
    try {
      const { done, value } = job.work.next();
      if (!done) continue;
      job.resolve(value);
    } catch (error) {
      job.reject(error);
    }
    jobs.splice(jobs.indexOf(job), 1);
  }
  isScheduled = false;
  schedule();
}

function schedule(): void {
  if (isScheduled || !jobs.length) return;
  isScheduled = true;
  void nextTask().then(runSlice);
}

/** Does work a few milliseconds at a time, so that frames are drawn meanwhile. */
export function inSlices<Result>(work: Work<Result>, { isUrgent = true } = {}): Promise<Result> {
  return new Promise((resolve, reject) => {
    jobs[isUrgent ? "unshift" : "push"]({ work, resolve, reject });
    schedule();
  });
}

/** Adds to what is got ready whenever a scene has been drawn, so that no first effect has to. */
export function warmUp(start: () => Work): void {
  warmUps.push(start);
}

export function startWarmUps(): void {
  for (const start of warmUps)
    inSlices(start(), { isUrgent: false }).catch((error) => logError(text("Errors.TaskFailed"), error));
}
