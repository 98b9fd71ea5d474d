import { CALM_FLASH_INTERVAL_MS } from "../../runtime/comfort";
import type { Markers } from "../../runtime/database-entry";
import type { Cut } from "../../runtime/video/video";
import { trimmed } from "../parts/trim";
import type { SpriteOptions } from "./options";

/** Browsers play no slower. */
const SLOWEST = 0.0625;

type ReelOptions = Pick<SpriteOptions, "trim" | "rate" | "loop" | "repeat" | "passes" | "repeatDelay" | "duration" | "volume">;

export interface Moment {
  /** It changes whenever the video has to be started anew. */
  take: number;
  cut: Cut;
  /** In ms of the file. */
  position: number;
}

/** Which moment of a video shows when. */
export class Reel {
  /** In ms: one time through. */
  readonly pass: number;
  readonly #cut: Cut;
  readonly #marked?: Markers["loop"];
  readonly #passes: number;
  #ending?: { at: number; from: number };

  constructor(
    private readonly options: ReelOptions,
    readonly fileLength: number,
    private readonly markers: Markers = {},
    calm = false,
  ) {
    const { trim, loop, repeat, passes, duration, volume } = options;
    const { from, to } = trimmed(trim, fileLength);
    const isLonger = loop || (duration ?? 0) > (to - from) / options.rate;
    this.#passes = to === from ? 1 : (passes ?? (repeat && isLonger ? Infinity : 1));
    const { start = 0, end = 0 } = markers.loop ?? {};
    if (loop && this.#passes === Infinity && to - from === fileLength && start >= 0 && start < Math.min(end, to))
      this.#marked = { start, end: Math.min(end, to) };
    const round = this.#marked ? this.#marked.end - start : to - from;
    const fastest = calm && this.#passes > 1 ? Math.max(SLOWEST, round / CALM_FLASH_INTERVAL_MS) : Infinity;
    this.#cut = { from, to, rate: Math.min(options.rate, fastest), audible: volume > 0 };
    this.pass = (to - from) / this.#cut.rate;
  }

  /** In ms, unless the sprite has a duration. */
  get length(): number {
    const passes = this.options.passes ?? 1;
    return passes * this.pass + (passes - 1) * this.options.repeatDelay;
  }

  at(time: number): Moment {
    const cut = this.#cut;
    const { from, to, rate } = cut;
    const { loop, repeatDelay } = this.options;
    if (this.#ending) return { take: -1, cut, position: this.#ending.from + (time - this.#ending.at) * rate };
    if (this.#marked || (this.#passes === Infinity && !repeatDelay)) {
      const { start, end } = this.#marked ?? { start: from, end: to };
      const straight = from + time * rate;
      const position = straight < end ? straight : start + ((straight - start) % (end - start));
      const anyPhase = loop && straight >= start;
      return { take: anyPhase ? 1 : 0, cut: { ...cut, to: end, loopFrom: start, anyPhase }, position };
    }
    const period = this.pass + repeatDelay;
    const take = Math.min(Math.floor(time / period) || 0, this.#passes - 1);
    return { take, cut, position: from + (time - take * period) * rate };
  }

  /** Leaves a marked loop for the video's own ending. Gives the ms that this takes. */
  end(time: number): number {
    if (!this.#marked) return 0;
    this.#ending ??= { at: time, from: Number(this.markers.forcedEnd) || this.at(time).position };
    return Math.max(0, this.#cut.to - this.#ending.from) / this.#cut.rate;
  }
}
