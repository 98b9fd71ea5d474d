/** The way of a component, in order. From any stage it may skip ahead to "stopping" or "destroyed". */
const STAGES = ["new", "loading", "loaded", "drawing", "drawn", "attached", "stopping", "stopped", "destroyed"] as const;

export type Stage = (typeof STAGES)[number];

/** A state machine that only moves forward. The stages that end in "-ing" last for as long as some work does. */
export class Lifecycle {
  #stage: Stage = "new";
  #work: Promise<void> = Promise.resolve();

  get stage(): Stage {
    return this.#stage;
  }

  /** The latest work. It stays rejected where that failed. */
  get work(): Promise<void> {
    return this.#work;
  }

  hasReached(stage: Stage): boolean {
    return STAGES.indexOf(this.#stage) >= STAGES.indexOf(stage);
  }

  /** False, and no move, where it is there or beyond already. */
  enter(stage: Stage): boolean {
    if (this.hasReached(stage)) return false;
    this.#stage = stage;
    return true;
  }

  /** Does a stage's work, at most once, and then moves on. Work that gives no promise is over at once. */
  pass(stage: Stage, work: () => Promise<void> | void): Promise<void> {
    if (!this.enter(stage)) return this.#stage === stage ? this.#work : Promise.resolve();
    const moveOn = () => void this.enter(STAGES[STAGES.indexOf(stage) + 1]);
    return (this.#work = (async () => {
      const wait = work();
      if (wait !== undefined) await wait;
      moveOn();
    })());
  }
}
