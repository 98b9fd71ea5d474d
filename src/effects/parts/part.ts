/** A stretch of a component's timeline, such as a sprite or a sound. However long a frame is, it gets its begin and its end. */
export abstract class Part {
  /** In ms on the component's timeline. */
  start = 0;
  /** In ms; Infinity for a part that ends by calling `finish`. */
  duration = 0;
  /** In ms since its start. */
  protected elapsed = 0;
  #state: "waiting" | "running" | "over" = "waiting";

  get isOver(): boolean {
    return this.#state === "over";
  }

  /** Whether the effect has to go on for its sake. */
  get isAwaited(): boolean {
    return !this.isOver;
  }

  get isRunning(): boolean {
    return this.#state === "running";
  }

  advanceTo(time: number): void {
    if (this.isOver || time < this.start) return;
    if (!this.isRunning) {
      this.#state = "running";
      this.begin?.();
    }
    const before = this.elapsed;
    // Comparing on the component's timeline keeps rounding from costing a frame.
    this.elapsed = time >= this.start + this.duration ? this.duration : time - this.start;
    if (this.isRunning) this.update?.(this.elapsed - before);
    if (this.elapsed >= this.duration) this.finish();
  }

  /** Winds down. A part that has not begun never will. */
  stop(): void {
    this.finish();
  }

  finish(): void {
    const wasRunning = this.isRunning;
    this.#state = "over";
    if (wasRunning) this.end?.();
  }

  load?(): Promise<void>;
  /** Whether it fetches this file itself, so that its component need not. */
  loads?(src: string): boolean;
  /** Frees what `load` made, whether or not the part ever began. */
  destroy?(): void;
  protected begin?(): void;
  protected update?(deltaMS: number): void;
  protected end?(): void;
}
