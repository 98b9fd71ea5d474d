import { viewedSceneId } from "../host/canvas";
import { mix } from "../math/geometry";
import { hashUnit, randomSeed, toSeed } from "../math/random";
import type { Running } from "../runtime/owner";
import type { Range } from "../schema/kinds";
import type { Spot } from "./sites";

/** Gives the place that a name stands for in one repetition. */
export type NamedPlace = (turn: Turn, side: "start" | "end") => Spot | undefined;

export interface ShowOptions {
  /** Plays on this client alone. */
  local?: boolean | null;
  /** Makes the same random choices each time. */
  seed?: number | string | null;
}

/** One run of a chain: what its sections share. */
export class Show implements Running {
  readonly seed: number | string;
  readonly isLocal: boolean;
  readonly places = new Map<string, NamedPlace>();
  readonly errors: unknown[] = [];
  /** After a crosshair was cancelled, no further section runs. */
  isCancelled = false;
  readonly #sceneId = viewedSceneId();
  readonly #pending: Promise<void>[] = [];
  #wasStopped = false;

  constructor({ local, seed }: ShowOptions = {}) {
    this.seed = seed ?? randomSeed();
    this.isLocal = local ?? false;
  }

  /** After a scene change or "stop all" nothing more is drawn. The other steps still run, since one may restore a token. */
  get isHalted(): boolean {
    return this.#wasStopped || viewedSceneId() !== this.#sceneId;
  }

  tearDown(): void {
    this.#wasStopped = true;
  }

  /** Keeps a failure for the end, so that the sections after it still run. Never rejects. */
  track(work: Promise<unknown>): Promise<void> {
    const tracked = work.then(
      () => undefined,
      (error: unknown) => void this.errors.push(error),
    );
    this.#pending.push(tracked);
    return tracked;
  }

  async settled(): Promise<void> {
    while (this.#pending.length) await this.#pending.shift();
  }
}

/** One repetition of one section. Asked twice, it makes the same random choice. */
export class Turn {
  readonly seed: number;

  constructor(
    readonly show: Show,
    readonly section: number,
    readonly repetition = 0,
  ) {
    this.seed = toSeed(show.seed, section, repetition) >>> 1;
  }

  /** In [0, 1). */
  chance(choice: string): number {
    return hashUnit(this.seed, toSeed(choice));
  }

  between({ min, max }: Range, choice: string): number {
    return mix(min, max, this.chance(choice));
  }
}
