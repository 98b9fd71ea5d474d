import { Part } from "./part";

export interface CueHooks {
  begin?(): void;
  update?(elapsed: number, deltaMS: number): void;
  end?(): void;
}

/** A part that is no more than its hooks. */
export class Cue extends Part {
  constructor(
    duration: number,
    private readonly hooks: CueHooks,
  ) {
    super();
    this.duration = duration;
  }

  protected override begin(): void {
    this.hooks.begin?.();
  }

  protected override update(deltaMS: number): void {
    this.hooks.update?.(this.elapsed, deltaMS);
  }

  protected override end(): void {
    this.hooks.end?.();
  }
}
