import { logError } from "../host/log";
import { text } from "../host/text";

/** Work that pauses at each `yield`, and sleeps on a promise that it yields. A step should take about a millisecond. */
export type Work<Result = void> = Generator<Promise<unknown> | void, Result>;

interface Job {
  work: Work<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const SLICE_MS = 2;
const LONGEST_WAIT_MS = 200;

/** What an effect waits for comes first. Each list is worked off in order. */
const urgent: Job[] = [];
const leisurely: Job[] = [];
const warmUps: (() => Work)[] = [];
let isScheduled = false;

const logFailure = (error: unknown) => logError(text("Errors.TaskFailed"), error);

/** In a task of its own, before which the browser may draw a frame. Unlike a timer, a message is not slowed in a hidden tab. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** A slice ends with its job, since what waits for that job runs in the same task. */
function runSlice(): void {
  const jobs = urgent.length ? urgent : leisurely;
  const [job] = jobs;
  const until = performance.now() + SLICE_MS;
  try {
    let step = job.work.next();
    while (!step.done && !step.value && performance.now() < until) step = job.work.next();
    if (step.done || step.value) jobs.shift();
    const resume = () => enqueue(jobs, job);
    if (step.done) job.resolve(step.value);
    else void step.value?.then(resume, resume);
  } catch (error) {
    jobs.shift();
    job.reject(error);
  }
  isScheduled = false;
  schedule();
}

function enqueue(jobs: Job[], job: Job): void {
  jobs.push(job);
  schedule();
}

function schedule(): void {
  if (isScheduled || !(urgent.length || leisurely.length)) return;
  isScheduled = true;
  void nextTask().then(runSlice);
}

/** Does work a few milliseconds at a time, so that frames are drawn meanwhile. */
export function inSlices<Result>(work: Work<Result>, { isUrgent = true } = {}): Promise<Result> {
  return new Promise((resolve, reject) => enqueue(isUrgent ? urgent : leisurely, { work, resolve, reject }));
}

export function atOnce<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Resolves once no effect waits for a slice any longer. */
export async function slicesDone(): Promise<void> {
  while (urgent.length) await nextTask();
}

const hurried = new Set<Promise<unknown>>();

/** Resolves once all that has been hurried so far is made. */
export function hurriedDone(): Promise<unknown> {
  return Promise.all(hurried);
}

/** Work that is done once: a slice at a time, or the rest at once for whoever cannot wait. */
export class Making<Result> {
  #made?: { result: Result };
  #isHurried = false;

  constructor(private readonly steps: Work<Result>) {}

  *run(): Work<Result> {
    while (!this.#made) {
      const step = this.steps.next();
      if (step.done) this.#made = { result: step.value };
      else yield;
    }
    return this.#made.result;
  }

  /** For what an effect asks for before the warm-up has got to it. */
  hurry(): void {
    if (this.#made || this.#isHurried) return;
    this.#isHurried = true;
    const done: Promise<unknown> = inSlices(this.run())
      .catch(logFailure)
      .then(() => hurried.delete(done));
    hurried.add(done);
  }

  finish(): Result {
    return this.#made ? this.#made.result : atOnce(this.run());
  }
}

/** Adds to what is got ready whenever a scene has been drawn, so that no first effect has to. */
export function warmUp(start: () => Work): void {
  warmUps.push(start);
}

/** They run one after the other, from the moment that the browser has nothing else to do. */
export function startWarmUps(): void {
  function* all(): Work {
    for (const start of warmUps) yield* start();
  }
  const begin = () => void inSlices(all(), { isUrgent: false }).catch(logFailure);
  if (typeof requestIdleCallback === "function") requestIdleCallback(begin, { timeout: LONGEST_WAIT_MS });
  else begin();
}
