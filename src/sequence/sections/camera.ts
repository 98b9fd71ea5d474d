import type { EffectData } from "../../effects";
import { clamp } from "../../math/geometry";
import type { PlainObject } from "../../math/objects";
import { number } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { easeEntries, flag, span, take, takeOptions } from "../arguments";
import { warnUnsupported } from "../unsupported";
import type { Compiled } from "../compiled";
import { asReference, placeEntries, Whereabouts, type Location, type PlaceOptions } from "../places";
import type { Turn } from "../show";
import { compact } from "./media";
import { PlayedSection } from "./played";

export interface ShakeOptions {
  duration?: number;
  /** In pixels. */
  strength?: number;
  /** The ms between two jolts. */
  frequency?: number;
  fadeInDuration?: number;
  fadeOutDuration?: number;
  rotation?: boolean;
}

/** The ms between two jolts of our smoothest shake. */
const SMOOTHEST_MS = 100;

const shakeEntries = {
  duration: optional(span, 250),
  strength: optional(span, 20),
  frequency: optional(span, 10),
  fadeInDuration: optional(span),
  fadeOutDuration: optional(span),
  rotation: flag,
};

/** Moves, zooms or shakes the view. */
export class CameraSection extends PlayedSection {
  #place?: Whereabouts;
  readonly #pan: PlainObject = {};
  #shake?: { duration: number; maxDisplacement: number; smoothness: number };
  #riseMS = 0;

  atLocation(location: Location, options?: PlaceOptions): this {
    this.#place = new Whereabouts("atLocation", location, takeOptions("atLocation", placeEntries, options));
    return this;
  }

  duration(ms: number): this {
    this.#pan.duration = take("duration", span, ms);
    return this;
  }

  /** In pixels a second. It replaces the duration. */
  speed(speed: number): this {
    this.#pan.speed = take("speed", number({ min: 0, above: true }), speed);
    return this;
  }

  /** A name from easings.net, such as "easeOutCubic". */
  ease(name: string): this {
    this.#pan.ease = take("ease", easeEntries.ease, name);
    return this;
  }

  scale(zoom: number): this {
    this.#pan.zoom = take("scale", number({ min: 0, above: true }), zoom);
    return this;
  }

  /** A shake always dies down towards its end. */
  shake(options?: ShakeOptions): this {
    const { duration, strength, frequency, fadeInDuration, rotation } = takeOptions("shake", shakeEntries, options);
    if (rotation) warnUnsupported("shake({rotation: true})");
    this.#riseMS = Math.min(fadeInDuration ?? 0, duration / 2);
    this.#shake = { duration, maxDisplacement: strength, smoothness: clamp(frequency / SMOOTHEST_MS, 0, 1) };
    return this;
  }

  _compile(turn: Turn): Compiled | undefined {
    const spot = this.#place?.resolve(turn);
    const { field: position, references } = spot ? asReference(spot, "target") : {};
    const components: EffectData["components"] = {};
    if (position ?? this.#pan.zoom) components.pan = { type: "pan", ...compact({ ...this.#pan, position }) };
    const [shake, riseMS] = [this.#shake, this.#riseMS];
    // A weaker shake leads in, and the full one takes over from it.
    if (shake && riseMS) components.rise = { type: "shake", ...shake, maxDisplacement: shake.maxDisplacement / 3 };
    if (shake) components.shake = { type: "shake", ...shake, duration: shake.duration - riseMS };
    const timeline = Object.keys(components).map((component) => ({ component, position: component === "shake" ? riseMS : 0 }));
    return timeline.length ? { effect: { components, timeline }, references } : undefined;
  }
}
