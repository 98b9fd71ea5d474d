import type { Ticker, UPDATE_PRIORITY } from "pixi.js";
import { canvasTicker } from "../host/canvas";
import { logError } from "../host/log";
import { text } from "../host/text";
import { BackgroundTimer } from "./background-timer";
import { dropUniformNotes } from "./uniform-notes";
import { beginFrame, endFrame, frameNumber, resumeFrames } from "./work";

export interface ClockTask {
  /** In a hidden tab, `deltaMS` can be far longer than a frame. */
  tick(deltaMS: number): void;
  /** Called once, with the task already off the clock, when `tick` throws. Without it the error is logged. */
  fail?(error: unknown): void;
}

/** After Foundry's token and camera animations (−24), so that nothing lags them, and before it renders (−25). */
const TICKER_PRIORITY = -24.5 as UPDATE_PRIORITY;
const FRAMES_BETWEEN_CLEANING = 1000;
let cleanedAt = 0;

/** The one listener on a ticker. It is attached only while it has tasks. */
class Clock {
  /** Removed tasks leave a gap until the frame ends. */
  private readonly tasks: (ClockTask | undefined)[] = [];
  private readonly timer = new BackgroundTimer((deltaMS) => this.advance(deltaMS));
  private advancing = false;
  /** The time that passed while clocks were held. */
  private owedMS = 0;

  constructor(private readonly ticker: Ticker) {
    ticker.add(this.onTick, undefined, TICKER_PRIORITY);
    if (this.isCanvas) resumeFrames();
  }

  /** Only the canvas's frames are those that work is bounded in. */
  private get isCanvas(): boolean {
    return this.ticker === canvasTicker();
  }

  add(task: ClockTask): void {
    this.tasks.push(task);
  }

  remove(task: ClockTask): void {
    this.tasks[this.tasks.indexOf(task)] = undefined;
    if (!this.advancing) this.tidy();
  }

  private readonly onTick = (): void => {
    this.timer.noteFrame();
    if (this.isCanvas) lastFrame = this.ticker.lastTime;
    this.advance(this.ticker.deltaMS, this.ticker);
    if (frameNumber() - cleanedAt < FRAMES_BETWEEN_CLEANING) return;
    cleanedAt = frameNumber();
    dropUniformNotes();
  };

  private advance(passedMS: number, timing?: Ticker): void {
    if (this.advancing) return;
    const deltaMS = this.owedMS + passedMS;
    this.owedMS = isHeld ? deltaMS : 0;
    if (isHeld) return;
    this.advancing = true;
    if (this.isCanvas) beginFrame(timing);
    // A task added during this frame starts with the next.
    for (let index = 0, count = this.tasks.length; index < count; index++) {
      const task = this.tasks[index];
      try {
        task?.tick(deltaMS);
      } catch (error) {
        if (task) fail(task, error);
      }
    }
    if (this.isCanvas) endFrame();
    this.advancing = false;
    this.tidy();
  }

  private tidy(): void {
    let kept = 0;
    for (let index = 0; index < this.tasks.length; index++) if (this.tasks[index]) this.tasks[kept++] = this.tasks[index];
    if (kept < this.tasks.length) this.tasks.length = kept;
    if (kept) return;
    clocks.delete(this.ticker);
    this.timer.stop();
    // A ticker that its owner destroyed has no list left to leave.
    if (this.ticker.count) this.ticker.remove(this.onTick);
  }
}

const clocks = new Map<Ticker, Clock>();
const clockOfTask = new Map<ClockTask, Clock>();
let isHeld = false;
let lastFrame: number | undefined;

/** The time of the frame that the canvas's ticker is in the middle of, if any. PIXI moves `lastTime` on when a frame is over. */
export function frameBeingDrawn(): number | undefined {
  return canvasTicker()?.lastTime === lastFrame ? lastFrame : undefined;
}

function fail(task: ClockTask, error: unknown): void {
  stopTicking(task);
  try {
    if (task.fail) task.fail(error);
    else logError(text("Errors.TaskFailed"), error);
  } catch (second) {
    logError(text("Errors.TaskFailed"), second);
  }
}

/** Ticks a task every frame, in the order of starting. Returns false where there is no ticker. */
export function startTicking(task: ClockTask, ticker: Ticker | undefined = canvasTicker()): boolean {
  if (clockOfTask.has(task)) return true;
  if (!ticker) return false;
  const clock = clocks.get(ticker) ?? new Clock(ticker);
  clocks.set(ticker, clock);
  clockOfTask.set(task, clock);
  clock.add(task);
  return true;
}

export function stopTicking(task: ClockTask): void {
  const clock = clockOfTask.get(task);
  clockOfTask.delete(task);
  clock?.remove(task);
}

/** While held, no task ticks. The first tick afterwards covers the whole time. */
export function holdClocks(held: boolean): void {
  isHeld = held;
}
