import { number, toRange, type Range } from "../../schema/kinds";
import { take, takeRange } from "../arguments";
import { Turn, type Show } from "../show";
import { wait } from "../waiting";

const MAX_REPEATS = 1000;

export type Condition = boolean | (() => unknown);

export interface Timing {
  condition: Condition;
  delay: Range;
  repeats: number;
  gap: Range;
  /** How long after its end the next section starts. Without it, the next starts at once. */
  wait?: Range;
  /** Each repetition waits for the end of the one before. */
  inTurn: boolean;
}

/** One step of a chain, with the calls that say when it happens. Members that begin with `_` are not for macros. */
export abstract class Section {
  readonly _timing: Timing = { condition: true, delay: toRange(0), repeats: 1, gap: toRange(0), inTurn: false };

  /** Whether the next section waits for this one. */
  get _blocks(): boolean {
    const { wait, inTurn, repeats } = this._timing;
    return wait !== undefined || (inTurn && repeats === 1);
  }

  /** Holds the next section back until this one has ended, and `ms` more. A negative time lets it start before the end. */
  waitUntilFinished(ms: number | boolean = 0, maxMS?: number | null): this {
    if (ms !== false) this._timing.wait = takeRange("waitUntilFinished", ms === true ? 0 : ms, maxMS);
    return this;
  }

  /** Lets each repetition end before the next begins. */
  async(): this {
    this._timing.inTurn = true;
    return this;
  }

  /** Plays it `count` times, `gapMS` apart. */
  repeats(count: number, gapMS = 0, maxGapMS?: number): this {
    this._timing.repeats = take("repeats", number({ min: 0, max: MAX_REPEATS, integer: true }), count);
    this._timing.gap = takeRange("repeats", gapMS, maxGapMS);
    return this;
  }

  /** Leaves it out, with its delay and its wait, unless the condition holds. A function is asked when its turn comes. */
  playIf(condition: Condition): this {
    this._timing.condition = condition;
    return this;
  }

  delay(ms: number, maxMS?: number): this {
    this._timing.delay = takeRange("delay", ms, maxMS);
    return this;
  }

  /** Called for every section before the first one plays. */
  _announce(_show: Show, _index: number): void {}

  /** Does one repetition. With `waitMS` it resolves that long after the end, and otherwise once it has begun. */
  abstract _perform(turn: Turn, waitMS?: number): Promise<void>;

  /** Nothing is awaited before the first repetition unless it must be, so sections that start together keep their order. */
  async _execute(show: Show, index: number, isLast: boolean): Promise<void> {
    const { condition, delay, repeats, gap, wait: after, inTurn } = this._timing;
    if (!(typeof condition === "function" ? await condition() : condition)) return;
    if (delay.max > 0) await wait(new Turn(show, index).between(delay, "delay"));
    for (let repetition = 0; repetition < repeats; repetition++) {
      const turn = new Turn(show, index, repetition);
      const isFinal = repetition === repeats - 1;
      const waitMS = isFinal && after ? turn.between(after, "wait") : inTurn || (isFinal && isLast) ? 0 : undefined;
      const done = show.track(this._perform(turn, waitMS));
      if (waitMS !== undefined || this._blocks) await (waitMS === undefined && !isFinal ? undefined : done);
      if (!isFinal) await wait(turn.between(gap, "gap"));
    }
  }
}
