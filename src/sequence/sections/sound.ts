import { gridDistance, gridSize } from "../../host/canvas";
import { text } from "../../host/text";
import type { PlainObject } from "../../math/objects";
import { VFXError } from "../../schema/error";
import { easeEntries, span, take, takeFlag, takeOptions, type Eased } from "../arguments";
import { warnUnsupported } from "../unsupported";
import type { Compiled } from "../compiled";
import { asReference, placeEntries, Whereabouts, type Location, type PlaceOptions } from "../places";
import type { Turn } from "../show";
import type { Tags } from "../tags";
import { compact, MediaSection } from "./media";

const USUAL_VOLUME = 0.8;

interface SoundEffect {
  type: string;
  intensity?: number;
}

/** A sound for everyone alike, or with `atLocation` one that is heard around a place. */
export class SoundSection extends MediaSection {
  protected readonly _type = "sound";
  override readonly _tags: Tags = { sound: true };
  #place?: Whereabouts;
  readonly #around: PlainObject = { walls: false, gmAlways: false };

  fadeInAudio(ms: number, options?: Eased): this {
    return this.#fade("fadeInAudio", "fadeIn", ms, options);
  }

  fadeOutAudio(ms: number, options?: Eased): this {
    return this.#fade("fadeOutAudio", "fadeOut", ms, options);
  }

  audioChannel(channel: "music" | "environment" | "interface"): this {
    return this._set("audioChannel", "channel", channel);
  }

  setAudioChannel(channel: Parameters<SoundSection["audioChannel"]>[0]): this {
    return this.audioChannel(channel);
  }

  /** One of Foundry's sound effects, such as "reverb", for a sound with a place. */
  baseEffect(effect: SoundEffect): this {
    this.#around.baseEffect = effect;
    return this;
  }

  /** The same for those who hear it through a wall. */
  muffledEffect(effect: SoundEffect): this {
    this.#around.muffledEffect = effect;
    return this;
  }

  atLocation(location: Location, options?: PlaceOptions): this {
    this.#place = new Whereabouts("atLocation", location, takeOptions("atLocation", placeEntries, options));
    return this;
  }

  /** In the scene's distance units. */
  radius(radius: number): this {
    this.#around.radius = (take("radius", span, radius) * gridSize()) / gridDistance();
    return this;
  }

  constrainedByWalls(isStopped = true): this {
    this.#around.walls = takeFlag("constrainedByWalls", isStopped);
    return this;
  }

  distanceEasing(fades = true): this {
    this.#around.easing = takeFlag("distanceEasing", fades);
    return this;
  }

  alwaysForGMs(isAlways = true): this {
    this.#around.gmAlways = takeFlag("alwaysForGMs", isAlways);
    return this;
  }

  _compile(turn: Turn): Compiled | undefined {
    const { file: src, times } = this._media();
    if (!src) throw new VFXError(`Sequence: ${text("Sequence.NoSound")}`);
    const fields = compact({ src, volume: USUAL_VOLUME, ...times, ...this._fields });
    if (!this.#place) return { effect: { components: { sound: { type: "sound", ...fields } } } };
    const spot = this.#place.resolve(turn);
    if (!spot) return undefined;
    const { field: origin, references } = asReference(spot, "origin");
    const { fadeIn, loop, ...rest } = fields;
    if (loop) warnUnsupported("sound().atLocation().persist()");
    const picked = Array.isArray(src) ? src[Math.floor(turn.chance("file") * src.length)] : src;
    const sound = compact({ ...rest, ...this.#around, src: picked, origin, units: "px", fade: fadeIn });
    return { effect: { components: { sound: { type: "positionalSound", ...sound } } }, references };
  }

  #fade(call: string, field: string, ms: number, options: unknown): this {
    const { ease, delay } = takeOptions(call, easeEntries, options);
    if (ease !== "linear" || delay) warnUnsupported(`sound().${call}(…, {${delay ? "delay" : "ease"}})`);
    return this._set(call, field, ms);
  }
}
