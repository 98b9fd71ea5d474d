import { easingNamed, type Easing } from "../../math/easing";
import { clamp, mix } from "../../math/geometry";
import { CALM_FLASH_INTERVAL_MS } from "../../runtime/comfort";
import type { Tween } from "./options";

const FACTORS = /(^|\.)(scale[XY]?|alpha|volume)$/;
const LENGTHS = /^(?!filters\.)(.*\.)?(x|y|width|height)$/;

interface Track {
  tween: Tween;
  mode: "add" | "multiply" | "set";
  /** A missing one stands for no change. */
  stops: (number | undefined)[];
  ease: Easing;
  /** In ms from one stop to the next. */
  leg: number;
  /** How many of those in all. */
  legs: number;
}

function toTrack(tween: Tween, pixelsPerUnit: number, calm: boolean): Track {
  const { property, from, to, values, loop, pingPong, duration } = tween;
  const mode = tween.mode ?? (FACTORS.test(property) ? "multiply" : "add");
  const unit = mode !== "multiply" && LENGTHS.test(property) ? pixelsPerUnit : 1;
  const given = !values ? [from, to] : values.length > 1 ? values : [undefined, ...values];
  const stops = [...given, ...(pingPong ? [given[0]] : [])].map((stop) => (stop == null ? undefined : stop * unit));
  const rounds = loop === true ? Infinity : loop || 1;
  const legs = rounds * (stops.length - 1);
  // There and back is one flash.
  const shortest = legs === 1 ? 0 : !calm ? 1 : CALM_FLASH_INTERVAL_MS / Math.min(2, stops.length - 1);
  return { tween, mode, stops, ease: easingNamed(tween.ease), leg: Math.max(duration, shortest), legs };
}

function sample({ stops, ease, leg, legs }: Track, time: number, unchanged: number): number {
  const done = time < 0 ? 0 : leg ? clamp(time / leg, 0, legs) : legs;
  const whole = Math.min(Math.floor(done), legs - 1);
  const index = whole % (stops.length - 1);
  return mix(stops[index] ?? unchanged, stops[index + 1] ?? unchanged, ease(done - whole));
}

/** A sprite's tweens. A value depends only on the time, so late joiners and long frames see the same. */
export class Tweens {
  readonly #tracks = new Map<string, Track[]>();
  #time = 0;
  #untilEnd = Infinity;

  constructor(tweens: Tween[], pixelsPerUnit = 1, calm = false) {
    for (const tween of tweens)
      this.#tracks.set(tween.property, [...(this.#tracks.get(tween.property) ?? []), toTrack(tween, pixelsPerUnit, calm)]);
  }

  /** In ms: until the last of those that count from the start is over. Endless ones do not count. */
  get opening(): number {
    return this.#longest(false, (delay) => delay);
  }

  /** In ms: how long before the end the first of those on the way out begins. */
  get closing(): number {
    return this.#longest(true, (delay) => Math.max(0, -delay));
  }

  /** `untilEnd` is Infinity while there is no end in sight. */
  setTime(time: number, untilEnd: number): void {
    this.#time = time;
    this.#untilEnd = untilEnd;
  }

  value(property: string, base: number): number {
    const tracks = this.#tracks.get(property);
    if (!tracks) return base;
    let [value, sum, product, latest] = [base, 0, 1, Infinity];
    for (const track of tracks) {
      const { tween, mode, leg, legs } = track;
      const length = Number.isFinite(legs) ? leg * legs : leg;
      const time = (tween.fromEnd ? length - this.#untilEnd : this.#time) - tween.delay;
      if (time < 0 && !tween.hold) continue;
      if (mode === "add") sum += sample(track, time, 0);
      else if (mode === "multiply") product *= sample(track, time, 1);
      else if (time <= latest) [value, latest] = [sample(track, time, base), time];
    }
    return (value + sum) * product;
  }

  #longest(fromEnd: boolean, wait: (delay: number) => number): number {
    const tracks = [...this.#tracks.values()].flat().filter(({ tween, legs }) => tween.fromEnd === fromEnd && legs < Infinity);
    return Math.max(0, ...tracks.map(({ tween, leg, legs }) => wait(tween.delay) + leg * legs));
  }
}
