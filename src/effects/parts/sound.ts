import type * as v from "valibot";
import {
  afterAudioTime,
  fadeOutSound,
  isAudioLocked,
  loadSound,
  playSoundAt,
  type AudioChannel,
  type Sound,
} from "../../host/audio";
import { levelAtElevation } from "../../host/levels";
import { warnOnce } from "../../host/log";
import { text } from "../../host/text";
import type { Point } from "../../math/geometry";
import { isAssetName } from "../../runtime/asset-names";
import { pixelsPer, type Units } from "../../runtime/units";
import type { ComponentContext, Gate } from "../context";
import { Part } from "./part";
import type { soundEntries } from "./sound-options";
import { trimmed, type Trim } from "./trim";

/** The longest that the picture waits for a sound's file. */
const GRACE_MS = 250;
/** A sound whose file is later than this is dropped. */
const PATIENCE_MS = 3000;
/** Avoids a click. */
const CUT_FADE_MS = 50;
/** In distance units. */
const DEFAULT_RADIUS = 60;

export interface SoundOptions extends Partial<v.InferOutput<v.ObjectSchema<typeof soundEntries, undefined>>> {
  src: string;
  trim?: Trim | null;
  fadeOut?: number | null;
  /** Only for a sound without a place, which also repeats to fill a longer `duration`. */
  loop?: boolean;
  channel?: AudioChannel;
  units?: Units | null;
  /** In ms: cuts the sound short. */
  duration?: number | null;
  fade?: number;
  /** Further options of Foundry's `playAtPosition`. */
  extra?: { sourceData?: object };
  /** For a sound that is only an accompaniment: if its file is still on its way, nothing waits for it. */
  dispensable?: boolean;
}

/** A sound, at a place or everywhere. Its start depends on its length, which is known only once it has loaded. */
export class SoundPart extends Part {
  #loading = false;
  /** A loop begins once audio is unlocked. */
  #awaitsGesture = false;
  #isEnding = false;
  #sound?: Sound | null;
  #playing?: Sound | null;
  #cancelTimeout?: () => void;
  /** In ms since the part's start; undefined until the sound was started. */
  #endsAt?: number;
  #isCut = false;
  #startFor: (length: number) => number = () => 0;

  constructor(
    private readonly context: ComponentContext,
    private readonly gate: Gate,
    private readonly origin: (Point & { elevation: number }) | undefined,
    private readonly options: SoundOptions,
  ) {
    super();
    this.duration = Infinity;
  }

  /** In ms; 0 while it is unknown. */
  get length(): number {
    const { from, to } = this.#stretch;
    return this.options.duration ?? to - from;
  }

  override get isAwaited(): boolean {
    return !this.isOver && !(this.#loading && this.options.dispensable);
  }

  /** Sets its start on the component's timeline, which may be before 0. */
  alignBy(startFor: (length: number) => number): void {
    this.#startFor = startFor;
  }

  override async load(): Promise<void> {
    this.#awaitsGesture = isAudioLocked() && this.options.loop === true;
    if (isAudioLocked()) return this.context.skip("audioLocked");
    // A key that is still there stands for nothing, which has been reported.
    if (isAssetName(this.options.src)) return;
    this.#loading = true;
    const loaded = loadSound(this.options.src, this.options.channel).then((sound) => {
      this.#loading = false;
      this.#sound = sound;
      if (!sound) this.#reportMissing();
    });
    let timer: ReturnType<typeof setTimeout> | undefined;
    await Promise.race([loaded, new Promise((resolve) => (timer = setTimeout(resolve, GRACE_MS)))]);
    clearTimeout(timer);
  }

  override advanceTo(time: number): void {
    if (this.#awaitsGesture) return void (isAudioLocked() || this.load());
    if (!this.#loading && !this.#sound) return this.finish();
    // A sound that would have to begin before its effect does is heard whole, from the effect's start.
    if (this.#endsAt === undefined) this.start = Math.max(this.#startFor(this.length), -this.context.start);
    super.advanceTo(time);
  }

  override stop(): void {
    const { fadeOut } = this.options;
    if (!fadeOut || !this.#playing) return this.finish();
    if (!this.#isEnding) this.#endsAt = this.elapsed + fadeOut;
    this.#fadeAway(fadeOut);
  }

  protected override update(): void {
    if (this.options.loop && !this.#isEnding) return this.#keepLooping();
    if (this.#endsAt === undefined && this.#sound) this.#play(this.#sound);
    if (this.elapsed >= (this.#endsAt ?? PATIENCE_MS) || (this.#endsAt !== undefined && !this.gate())) this.finish();
  }

  /** One that has had its time is left to the audio clock, which may lag the picture's. */
  protected override end(): void {
    if (this.elapsed >= (this.#endsAt ?? 0)) return;
    this.#isCut = true;
    this.#fadeAway(CUT_FADE_MS);
  }

  /** In ms of its file. */
  get #stretch(): { from: number; to: number } {
    const seconds = this.#sound?.duration;
    const length = seconds && Number.isFinite(seconds) ? seconds * 1000 : 0;
    return this.options.trim ? trimmed(this.options.trim, length) : { from: 0, to: length };
  }

  /** It is heard for as long as its secret allows, and again after that. */
  #keepLooping(): void {
    const isOpen = this.gate();
    if (isOpen && this.#endsAt === undefined && this.#sound && !this.#sound.playing) this.#play(this.#sound);
    if (isOpen || !this.#playing) return;
    fadeOutSound(this.#playing, CUT_FADE_MS);
    this.#playing = this.#endsAt = undefined;
  }

  #play(sound: Sound): void {
    const { duration, trim, fadeOut, loop } = this.options;
    const late = loop ? this.elapsed + this.context.age : this.context.lateness(this.start);
    const offset = late > GRACE_MS ? late : 0;
    const remaining = loop ? Infinity : this.length - offset;
    this.#endsAt = this.elapsed;
    if (remaining <= 0 || !this.gate(this.origin?.elevation)) return;
    this.#endsAt = Math.max(this.elapsed, offset) + remaining;
    this.#start(sound, offset)
      .then((playing) => {
        this.#playing = playing;
        const fadeMS = Math.min(fadeOut ?? 0, remaining);
        if (this.#isCut) this.#fadeAway(CUT_FADE_MS);
        else if (playing && !loop && (duration != null || trim || fadeMS))
          this.#cancelTimeout = afterAudioTime(playing, remaining - fadeMS, () => this.#fadeAway(fadeMS || CUT_FADE_MS));
      })
      .catch(() => this.#reportMissing());
  }

  #start(sound: Sound, offset: number): Promise<Sound | null> {
    const { volume, radius, easing, walls, units, fade = 0, extra, loop } = this.options;
    const { from, to } = this.#stretch;
    if (!this.origin) {
      const repeats = to > from &&
        (loop || this.length > to - from) && { loop: true, loopStart: from / 1000, loopEnd: to / 1000 };
      return sound.play({ volume, fade, offset: (from + (offset % (to - from) || 0)) / 1000, ...repeats });
    }
    const reach = radius == null ? DEFAULT_RADIUS : (radius * pixelsPer(units ?? "distance")) / pixelsPer("distance");
    const { x, y, elevation } = this.origin;
    const level = levelAtElevation(elevation);
    return playSoundAt(sound, { x, y, elevation }, reach, {
      volume,
      easing,
      walls,
      ...extra,
      ...(level !== undefined && { sourceData: { ...extra?.sourceData, level } }),
      playbackOptions: { fade, offset: (from + offset) / 1000 },
    });
  }

  /** Only a cut hurries a fade that has begun. */
  #fadeAway(fadeMS: number): void {
    this.#cancelTimeout?.();
    if (this.#playing && (!this.#isEnding || this.#isCut)) fadeOutSound(this.#playing, fadeMS);
    this.#isEnding = true;
  }

  #reportMissing(): void {
    warnOnce(text("Effects.Warnings.MissingSound", { src: this.options.src }));
    this.context.skip("missingAsset", this.options.src);
  }
}
