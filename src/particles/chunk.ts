export type DeathReason = "lifetime" | "constraint" | "wall" | "attractor" | "budget" | "stop";

/** Few enough particles that their records stay in the processor's cache from stage to stage. */
export const CHUNK_SIZE = 256;
/** Sums of frame times differ by less than this, so an event on a frame's edge falls the same way at any frame rate. */
export const TOLERANCE_MS = 1e-6;

/** Why a particle ends in this step, as an index into `REASONS`. */
export const LIVES = 0;
export const OUTLIVED = 1;
export const OUT_OF_BOUNDS = 2;
export const HIT_WALL = 3;
export const ABSORBED = 4;
export const OVER_BUDGET = 5;
export const STOPPED = 6;
export const REASONS: readonly DeathReason[] = ["lifetime", "lifetime", "constraint", "wall", "attractor", "budget", "stop"];

/** A run of particles on its way through the stages of one step. The arrays count from `from`. */
export class Chunk {
  from = 0;
  to = 0;
  /** When the step began. */
  since = 0;
  /** The share of its life that each particle has lived at the end of the step. */
  readonly time = new Float64Array(CHUNK_SIZE);
  /** The seconds of the step that it was alive. */
  readonly seconds = new Float64Array(CHUNK_SIZE);
  readonly fate = new Uint8Array(CHUNK_SIZE);
  /** 1 where something other than its velocity moves it. */
  readonly held = new Uint8Array(CHUNK_SIZE);
  /** Where it was when the step began, as x and y. */
  readonly start = new Float32Array(2 * CHUNK_SIZE);
  /** Its acceleration beyond gravity, as x and y. */
  readonly push = new Float32Array(2 * CHUNK_SIZE);
  anyEnded = false;
  anyHeld = false;

  end(index: number, fate: number): void {
    if (this.fate[index - this.from] === LIVES) this.fate[index - this.from] = fate;
    this.anyEnded = true;
  }

  hold(index: number): void {
    this.held[index - this.from] = 1;
    this.anyHeld = true;
  }

  releaseHolds(): void {
    if (this.anyHeld) this.held.fill(0);
    this.anyHeld = false;
  }
}
