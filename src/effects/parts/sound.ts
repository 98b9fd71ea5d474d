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
import { pixelsPer, type Units } from "../../runtime/units";
import { boolean, number } from "../../schema/kinds";
import type { ComponentContext, Gate } from "../context";
import { Part } from "./part";
import type { soundEntries } from "./sound-options";

/** The longest that the picture waits for a sound's file. */
const GRACE_MS = 250;
/** A sound whose file is later than this is dropped. */
const PATIENCE_MS = 3000;
/** Avoids a click. */
const CUT_FADE_MS = 50;
/** In distance units. */
const DEFAULT_RADIUS = 60;

export interface SoundOptions extends v.InferOutput<v.ObjectSchema<typeof soundEntries, undefined>> {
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

/** A sound at a place. Its start depends on its length, which is known only once it has loaded. */
export class SoundPart extends Part {
  #loading = false;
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
    private readonly origin: Point & { elevation: number },
    private readonly options: SoundOptions,
  ) {
    super();
    this.duration = Infinity;
  }

  /** In ms; 0 while it is unknown. */
  get length(): number {
    const natural = this.#sound?.duration;
    return this.options.duration ?? (natural && Number.isFinite(natural) ? natural * 1000 : 0);
  }

  override get isAwaited(): boolean {
    return !this.isOver && !(this.#loading && this.options.dispensable);
  }

  /** Sets its start on the component's timeline, which may be before 0. */
  alignBy(startFor: (length: number) => number): void {
    this.#startFor = startFor;
  }

  override async load(): Promise<void> {
    if (isAudioLocked()) return this.context.skip("audioLocked");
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
    if (!this.#loading && !this.#sound) return this.finish();
    // A sound that would have to begin before its effect does is heard whole, from the effect's start.
    if (this.#endsAt === undefined) this.start = Math.max(this.#startFor(this.length), -this.context.start);
    super.advanceTo(time);
  }

  protected override update(): void {
    if (this.#endsAt === undefined && this.#sound) this.#play(this.#sound);
    if (this.elapsed >= (this.#endsAt ?? PATIENCE_MS) || (this.#endsAt !== undefined && !this.gate())) this.finish();
  }

  /** One that has had its time is left to the audio clock, which may lag the picture's. */
  protected override end(): void {
    if (this.elapsed >= (this.#endsAt ?? 0)) return;
    this.#isCut = true;
    this.#cancelTimeout?.();
    this.#silence();
  }

  #play(sound: Sound): void {
    const { volume, radius, easing, walls, units, duration, fade = 0, extra } = this.options;
    const offset = this.context.lateness(this.start) > GRACE_MS ? this.context.lateness(this.start) : 0;
    const remaining = this.length - offset;
    this.#endsAt = this.elapsed;
    if (remaining <= 0 || !this.gate(this.origin.elevation)) return;
    this.#endsAt = Math.max(this.elapsed, offset) + remaining;
    const reach = radius == null ? DEFAULT_RADIUS : (radius * pixelsPer(units ?? "distance")) / pixelsPer("distance");
    const { x, y, elevation } = this.origin;
    const level = levelAtElevation(elevation);
    playSoundAt(sound, { x, y, elevation }, reach, {
      volume,
      easing,
      walls,
      ...extra,
      ...(level !== undefined && { sourceData: { ...extra?.sourceData, level } }),
      playbackOptions: { fade, offset: offset / 1000 },
    })
      .then((playing) => {
        this.#playing = playing;
        if (this.#isCut) this.#silence();
        else if (playing && duration != null) this.#cancelTimeout = afterAudioTime(playing, remaining, () => this.#silence());
      })
      .catch(() => this.#reportMissing());
  }

  #silence(): void {
    if (this.#playing) fadeOutSound(this.#playing, CUT_FADE_MS);
    this.#playing = undefined;
  }

  #reportMissing(): void {
    warnOnce(text("Effects.Warnings.MissingSound", { src: this.options.src }));
    this.context.skip("missingAsset", this.options.src);
  }
}
