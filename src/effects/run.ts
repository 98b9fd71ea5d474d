import { logError, messageOf } from "../host/log";
import { text } from "../host/text";
import { Account, chargeTo, senderAccount } from "../runtime/account";
import { startTicking, stopTicking, type ClockTask } from "../runtime/clock";
import { disown, own, type Running } from "../runtime/owner";
import { StallWatch } from "../runtime/stalls";
import { spend, workLeft } from "../runtime/work";
import { VFXError } from "../schema/error";
import type { AnyComponent } from "./component";

/** Names the component in an error, unless it is about bad data and so names it already. */
export function blame(component: AnyComponent, error: unknown): VFXError {
  if (error instanceof VFXError && error.problems[0]?.path[0] === "components") return error;
  const message = text("Effects.Errors.ComponentFailed", { name: component.context.name, message: messageOf(error) });
  return new VFXError(`VFXEffect: ${message}`, { cause: error });
}

/** Advancing a component costs this many parts, beside what it shows. */
const COMPONENT_COST = 0.125;
/** Halting within a frame must leave this many parts for each component, so that all are still shown at its end. */
const PARTS_KEPT = 4;

/** Hears that the effect is shown only in part, or was dropped. */
export type OnStrain = (reason: "overBudget" | "stalled") => void;

/** By effect, whose own members scripts can see. */
export const runs = new WeakMap<object, Run>();

type State = "idle" | "playing" | "stopping" | "over";

/** One effect's time on the canvas: it advances the components, and ends them exactly once, whatever the cause. */
export class Run implements ClockTask, Running {
  /** True after completion or a stop, false after a cancel or a failure. Never rejects. */
  readonly ended: Promise<boolean>;
  /** What made it fail. */
  error?: Error;
  state: State = "idle";
  isSpared = false;
  readonly account = new Account(senderAccount());
  readonly #watch = new StallWatch();
  #settle!: (completed: boolean) => void;
  #active: AnyComponent[] = [];
  #moments: number[] = [];
  #time = 0;
  /** While the components are being called, the state that is to follow: it cannot change under their feet. */
  #next?: State;

  constructor(
    private readonly components: AnyComponent[],
    private readonly onStrain?: OnStrain,
  ) {
    this.account.onSlowDrawing = (frameMS) => this.#watch.noteDrawing(frameMS);
    this.ended = new Promise((settle) => (this.#settle = settle));
  }

  get isOver(): boolean {
    return this.state === "over";
  }

  /** In ms on the effect's timeline. */
  get time(): number {
    return this.#time;
  }

  plays(component: AnyComponent): boolean {
    return this.#active.includes(component);
  }

  /** Takes in a component that was drawn after the start. Not for the middle of a frame, nor is `remove`. */
  add(component: AnyComponent): void {
    this.components.push(component);
    this.#active.push(component);
    component.attach();
  }

  remove(component: AnyComponent): void {
    for (const list of [this.components, this.#active]) if (list.includes(component)) list.splice(list.indexOf(component), 1);
    component.cancel().catch((error) => this.fail(blame(component, error)));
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

  tick(deltaMS: number): void {
    const { account } = this;
    const beganAt = performance.now();
    const outer = chargeTo(account);
    this.#advanceBy(deltaMS);
    chargeTo(outer);
    this.#watch.noteWork(performance.now() - beganAt);
    if (account.wasShort) this.onStrain?.("overBudget");
    account.wasShort = false;
    if (!this.#watch.hasStalled) return this.#endIfFinished();
    this.onStrain?.("stalled");
    this.end(false);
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
    // The sender's account lists this one until the next frame, which may be hours away.
    this.account.onSlowDrawing = undefined;
    for (const component of this.components) {
      component.cancel().catch((error) => {
        // A failed effect has had its one error.
        if (!this.error) logError(text("Errors.TaskFailed"), blame(component, error));
      });
    }
    this.#settle(completed);
  }

  /** A long frame halts at every start and end within it, so that they happen in their order, for as long as that is affordable. */
  #advanceBy(deltaMS: number): void {
    const target = this.#time + deltaMS;
    while (this.#moments[0] < target && !this.isOver) {
      const moment = this.#moments.shift() ?? 0;
      if (workLeft("parts") > PARTS_KEPT * this.#active.length && workLeft("births") > 0) this.#advanceTo(moment);
    }
    this.#advanceTo(target);
  }

  #advanceTo(time: number): void {
    spend("parts", COMPONENT_COST * this.#active.length);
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
    const next = this.#next;
    this.#next = undefined;
    if (next === "over") this.end(false);
    else if (next !== this.state) this.stop();
  }
}

/** Sixty frames of 1000 / 60 ms must add up to a whole second. */
function roundOff(time: number): number {
  return Math.round(time * 1e6) / 1e6;
}
