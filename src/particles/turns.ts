import { Account, senderAccount } from "../runtime/account";
import { beginOwnWork, endOwnWork } from "../runtime/work";

/** `busy` while a call is under way, which may have reached a script's callback; `queueing` once others wait for its end. */
type Phase = "idle" | "busy" | "queueing";

/** What becomes of each kind of call in each phase. A callback may make any of them. */
const RULES = {
  /** Time passes. */
  tick: { idle: "begin", busy: "drop", queueing: "drop" },
  /** Spawning and changing options, whose results the caller reads at once. */
  edit: { idle: "begin", busy: "run", queueing: "run" },
  /** Starting and stopping softly, which must not overtake an earlier removal. */
  steer: { idle: "begin", busy: "run", queueing: "queue" },
  /** Removing particles, which would pull them from under the loop that made the callback. */
  remove: { idle: "begin", busy: "queue", queueing: "queue" },
} as const satisfies Record<string, Record<Phase, string>>;

export type CallKind = keyof typeof RULES;

/** Whoever takes the turns. */
export interface TurnTaker {
  /** After a call and all that waited for it. */
  settle(): void;
  /** In place of `settle`, where one of them threw. */
  fail(error: unknown): void;
}

/** Says when a call to a generator runs. A generator and its sub-emitters share one. */
export class Turns {
  private phase: Phase = "idle";
  private readonly queue: (() => void)[] = [];
  /** Pays for a generator that is no part of an effect. */
  private readonly account = new Account(senderAccount());

  constructor(private readonly taker: TurnTaker) {}

  get isIdle(): boolean {
    return this.phase === "idle";
  }

  take(kind: CallKind, action: () => void): void {
    const rule = RULES[kind][this.phase];
    if (rule === "begin") this.begin(action);
    else if (rule === "run") action();
    else if (rule === "queue") {
      this.queue.push(action);
      this.phase = "queueing";
    }
  }

  private begin(action: () => void): void {
    const { queue } = this;
    const paysItself = beginOwnWork(this.account);
    try {
      for (let next: (() => void) | undefined = action; next; next = queue.shift()) {
        this.phase = queue.length ? "queueing" : "busy";
        next();
      }
      this.taker.settle();
    } catch (error) {
      queue.length = 0;
      this.taker.fail(error);
    } finally {
      this.phase = "idle";
      if (paysItself) endOwnWork();
    }
  }
}
