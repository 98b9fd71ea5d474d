import { Ray, type Point } from "../geometry/shapes";
import { ClockwiseSweepPolygon } from "../geometry/source-polygon";
import { AudioTimeout } from "./timeout";

interface PlaybackOptions {
  volume?: number;
  loop?: boolean;
  /** In seconds. */
  delay?: number;
  loopStart?: number;
  loopEnd?: number;
  offset?: number;
  duration?: number;
  /** In milliseconds. */
  fade?: number;
  onended?(sound: Sound): void;
}

export interface PositionOptions {
  volume?: number;
  easing?: boolean;
  walls?: boolean;
  gmAlways?: boolean;
  sourceData?: { angle?: number; rotation?: number; level?: string };
  playbackOptions?: PlaybackOptions;
}

/** Every start and stop on this client, as `sandbox.sounds`. `clockMS` is the canvas ticker's time. */
export const soundLog: { event: "start" | "stop"; src: string; volume: number; offset: number; clockMS: number }[] = [];

export class Sound extends EventTarget {
  buffer: AudioBuffer | null = null;
  failed = false;
  sourceNode?: AudioBufferSourceNode;
  gainNode?: GainNode;
  private playback: PlaybackOptions = {};

  constructor(
    readonly src: string,
    private readonly options: { context?: AudioContext } = {},
  ) {
    super();
  }

  get context(): AudioContext {
    return this.options.context ?? game.audio.music;
  }

  get loaded(): boolean {
    return this.buffer !== null;
  }

  get playing(): boolean {
    return this.sourceNode !== undefined;
  }

  get duration(): number | undefined {
    return this.buffer?.duration;
  }

  get volume(): number | undefined {
    return this.gainNode?.gain.value;
  }

  /** Waits for audio to be unlocked. A file that is missing or is no sound sets `failed`. */
  async load(): Promise<this> {
    await game.audio.unlock;
    try {
      this.buffer ??= await this.context.decodeAudioData(await (await fetch(this.src)).arrayBuffer());
    } catch {
      this.failed = true;
      console.error(`Failed to load audio "${this.src}"`);
    }
    return this;
  }

  async play(playback: PlaybackOptions = {}): Promise<this> {
    if (!this.buffer) throw new Error(`The Sound "${this.src}" must be loaded before it is played.`);
    if (playback.delay) await AudioTimeout.wait(playback.delay * 1000, { context: this.context });
    if (this.playing) return this;
    const { volume = 1, loop = false, loopStart, loopEnd, offset = 0, duration, fade } = (this.playback = playback);
    this.gainNode = new GainNode(this.context, { gain: fade ? 0 : volume });
    this.sourceNode = new AudioBufferSourceNode(this.context, { buffer: this.buffer, loop, loopStart, loopEnd });
    this.sourceNode.connect(this.gainNode).connect(this.context.destination);
    this.sourceNode.onended = () => {
      this.release();
      playback.onended?.(this);
      this.dispatchEvent(new Event("end"));
    };
    this.sourceNode.start(0, offset, duration);
    if (fade) void this.fade(volume, { duration: fade });
    this.log("start");
    this.dispatchEvent(new Event("play"));
    return this;
  }

  /** Resolves to null where this user has no listener in range. `radius` is in distance units. */
  async playAtPosition(origin: Point, radius: number, options: PositionOptions = {}): Promise<this | null> {
    const volume = (options.volume ?? 1) * loudness(origin, radius * canvas.dimensions!.distancePixels, options);
    return volume > 0 ? this.play({ ...options.playbackOptions, loop: false, volume }) : null;
  }

  async fade(volume: number, { duration = 1000 } = {}): Promise<void> {
    const { currentTime } = this.context;
    const gain = this.gainNode?.gain;
    gain
      ?.cancelAndHoldAtTime(currentTime)
      .setValueAtTime(gain.value, currentTime)
      .linearRampToValueAtTime(volume, currentTime + duration / 1000);
    await AudioTimeout.wait(duration, { context: this.context });
  }

  /** It fades to `volume`, which by default is the one that it plays at. */
  async stop({ fade = 0, volume = this.playback.volume ?? 1 } = {}): Promise<this> {
    this.playback.volume = volume;
    if (fade && this.playing) await this.fade(volume, { duration: fade });
    this.sourceNode?.stop();
    this.release();
    return this;
  }

  private release(): void {
    if (!this.sourceNode) return;
    this.sourceNode.onended = null;
    this.sourceNode = undefined;
    this.gainNode!.disconnect();
    this.log("stop");
    this.dispatchEvent(new Event("stop"));
  }

  private log(event: "start" | "stop"): void {
    const { volume = 1, offset = 0 } = this.playback;
    soundLog.push({ event, src: this.src, volume, offset, clockMS: canvas.app?.ticker.lastTime ?? 0 });
  }
}

/** Listeners are the controlled tokens; for a player who controls none, the owned ones. */
function loudness(
  origin: Point,
  radius: number,
  { easing = true, walls = true, gmAlways = true, sourceData }: PositionOptions,
): number {
  const { controlled, placeables } = canvas.tokens;
  const listeners =
    controlled.length || game.user.isGM ? controlled : placeables.filter((token) => token.isOwner && token.isVisible);
  if (game.user.isGM && gmAlways) return 1;
  const level = canvas.scene!.levels?.get(sourceData?.level ?? "") ?? canvas.level;
  const area = ClockwiseSweepPolygon.create(origin, { ...sourceData, level, type: walls ? "sound" : "universal", radius });
  const heard = listeners.filter(({ center }) => area.contains(center.x, center.y));
  return Math.max(0, ...heard.map(({ center }) => (easing ? 1 - new Ray(origin, center).distance / radius : 1)));
}

export class SoundsLayer {
  async playAtPosition(src: string, origin: Point, radius: number, options?: PositionOptions): Promise<Sound | null> {
    const sound = await new Sound(src, { context: game.audio.environment }).load();
    return sound.failed ? null : sound.playAtPosition(origin, radius, options);
  }
}
