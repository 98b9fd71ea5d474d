import { logError, messageOf } from "../host/log";
import { text } from "../host/text";
import { startTicking, stopTicking, type ClockTask } from "../runtime/clock";
import { disown, own, type Running } from "../runtime/owner";
import { VFXError } from "../schema/error";
import type { AnyComponent } from "./component";

/** Names the component in an error, unless it is about bad data and so names it already. */
export function blame(component: AnyComponent, error: unknown): VFXError {
  if (error instanceof VFXError && error.problems[0]?.path[0] === "components") return error;
  const message = text("Effects.Errors.ComponentFailed", { name: component.context.name, message: messageOf(error) });
  return new VFXError(`VFXEffect: ${message}`, { cause: error });
}

type State = "idle" | "playing" | "stopping" | "over";

/** One effect's time on the canvas: it advances the components, and ends them exactly once, whatever the cause. */
export class Run implements ClockTask, Running {
  /** True after completion or a stop, false after a cancel or a failure. Never rejects. */
  readonly ended: Promise<boolean>;
  /** What made it fail. */
  error?: Error;
  state: State = "idle";
  #settle!: (completed: boolean) => void;
  #active: AnyComponent[] = [];
  #moments: number[] = [];
  #time = 0;
  /** While the components are being called, the state that is to follow: it cannot change under their feet. */
  #next?: State;

  constructor(private readonly components: AnyComponent[]) {
    this.ended = new Promise((settle) => (this.#settle = settle));
  }

  get isOver(): boolean {
    return this.state === "over";
  }

  /** From here on, a scene change ends it. */
  claim(): void {
    if (!this.isOver) own(this);
  }

  start(active: AnyComponent[], moments: number[], elapsed: number): void {
    this.state = "playing";
    this.#active = active.toSorted((a, b) => a.context.start - b.context.start);
    this.#moments = moments;
    if (startTicking(this)) this.tick(elapsed);
    else this.end(false);
  }

  /** A long frame halts at every start and end within it, so that they happen in their order. */
  tick(deltaMS: number): void {
    const target = this.#time + deltaMS;
    while (this.#moments[0] < target && !this.isOver) this.#advanceTo(this.#moments.shift() ?? 0);
    this.#advanceTo(target);
    this.#endIfFinished();
  }

  stop(): void {
    if (this.#next === "playing") this.#next = "stopping";
    if (this.#next) return;
    if (this.state === "idle") return this.end(true);
    if (this.state !== "playing") return;
    this.state = "stopping";
    this.#forEach((component) => {
      component.stop().then(
        () => this.#endIfFinished(),
        (error) => this.fail(blame(component, error)),
      );
    });
    this.#endIfFinished();
  }

  fail(error: unknown): void {
    if (!this.isOver) this.error ??= error instanceof Error ? error : new VFXError(messageOf(error));
    this.end(false);
  }

  tearDown(): void {
    this.end(false);
  }

  end(completed: boolean): void {
    if (this.#next) return void (this.#next = "over");
    if (this.isOver) return;
    this.state = "over";
    stopTicking(this);
    disown(this);
    for (const component of this.components) {
      component.cancel().catch((error) => {
        // A failed effect has had its one error.
        if (!this.error) logError(text("Errors.TaskFailed"), blame(component, error));
      });
    }
    this.#settle(completed);
  }

  #advanceTo(time: number): void {
    this.#time = Math.max(time, this.#time);
    this.#forEach((component) => component.advanceTo(roundOff(this.#time - component.context.start)));
  }

  /** Completion is a stop too, so that the effect waits for what a component's `_stop` promises. */
  #endIfFinished(): void {
    if (!this.#active.every((component) => component.finished)) return;
    if (this.state === "playing") this.stop();
    else this.end(true);
  }

  #forEach(action: (component: AnyComponent) => void): void {
    if (this.isOver) return;
    this.#next = this.state;
    for (const component of this.#active) {
      try {
        action(component);
      } catch (error) {
        this.fail(blame(component, error));
        break;
      }
    }
    const next = this.#next as State;
    this.#next = undefined;
    if (next === "over") this.end(false);
    else if (next !== this.state) this.stop();
  }
}

/** Sixty frames of 1000 / 60 ms must add up to a whole second. */
function roundOff(time: number): number {
  return Math.round(time * 1e6) / 1e6;
}
