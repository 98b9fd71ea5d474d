import type { Texture } from "pixi.js";
import { interfaceVolume, isAudioLocked } from "../../host/audio";
import { fetchVideo } from "./blobs";
import { Decoder, decodersAlive, type Cut } from "./decoder";

export type { Cut };

/** Each costs a thread and an upload on every frame. */
export const MOST_DECODERS = 64;
/** A browser may put off loading a video for as long as its tab is hidden. */
const PATIENCE_MS = 5000;
/** Plays that are this close together look the same. */
const SAME_MOMENT_MS = 50;
const TOLERATED_DRIFT_MS = 400;
/** Seeking takes time itself, so a slow machine would never catch up. */
const MOST_CORRECTIONS = 3;

const pools = new Map<string, Pool>();

const isSameCut = (a: Cut, b: Cut) => !a.audible && !b.audible && a.to === b.to && a.rate === b.rate && a.loopFrom === b.loopFrom;

/** The decoders of one file: those that play, and one that is ready for whoever is next. They go with its last user. */
class Pool {
  readonly videos = new Set<Video>();
  readonly playing = new Set<Decoder>();
  spare?: Decoder;
  width = 0;
  height = 0;
  /** In ms. */
  length?: number;
  /** False for a file that is no video. */
  readonly measured: Promise<boolean>;

  constructor(private readonly blob: Blob) {
    const { loaded, element } = (this.spare = new Decoder(blob));
    this.measured = loaded.then((isRead) => {
      [this.width, this.height] = [element.videoWidth, element.videoHeight];
      if (Number.isFinite(element.duration)) this.length = element.duration * 1000;
      return isRead;
    });
  }

  find(cut: Cut, position?: number): Decoder | undefined {
    return [...this.playing].find(
      (other) =>
        other.cut &&
        isSameCut(cut, other.cut) &&
        (cut.anyPhase ? other.cut.anyPhase : position !== undefined && Math.abs(other.position - position) < SAME_MOMENT_MS),
    );
  }

  /** At the limit, a play that is out of step is better than none. */
  take(cut: Cut, position: number): Decoder | undefined {
    let decoder = this.find(cut, position);
    if (!decoder && (decoder = this.spare ?? this.#make())) {
      this.spare = undefined;
      this.playing.add(decoder);
      decoder.play(cut, position, this.length ?? Infinity);
      // By then, all that begin in this frame have done so.
      queueMicrotask(() => this.prepare());
    }
    decoder ??= [...this.playing].findLast((other) => !other.cut?.audible);
    if (decoder) decoder.users++;
    return decoder;
  }

  giveBack(decoder: Decoder): void {
    if (--decoder.users > 0) return;
    this.playing.delete(decoder);
    if (this.spare || !this.#next) return decoder.destroy();
    (this.spare = decoder).rest();
    this.prepare();
  }

  /** Keeps a decoder ready exactly while someone will need it. */
  prepare(): void {
    const next = this.#next;
    if (next) (this.spare ??= this.#make())?.seek(next.from, true);
    else if (this.spare && (this.playing.size || !this.videos.size)) {
      this.spare.destroy();
      this.spare = undefined;
    }
  }

  get #next(): Cut | undefined {
    return [...this.videos].map(({ expected }) => expected).find((cut) => cut && !this.find(cut));
  }

  #make(): Decoder | undefined {
    return decodersAlive() < MOST_DECODERS ? new Decoder(this.blob) : undefined;
  }
}

/** One sprite's use of a video file. Sprites that show the same at the same time share a decoder. */
export class Video {
  /** What it is going to play. */
  expected?: Cut;
  #decoder?: Decoder;
  /** It shows until the new one has a picture. */
  #outgoing?: Decoder;
  #corrections = 0;

  /** Gives the reason where there is none. */
  static async open(src: string): Promise<Video | "missingAsset" | "overBudget"> {
    const blob = pools.has(src) ? undefined : await fetchVideo(src);
    if (!pools.has(src)) {
      if (!blob) return "missingAsset";
      if (decodersAlive() >= MOST_DECODERS) return "overBudget";
      pools.set(src, new Pool(blob));
    }
    const video = new Video(src, pools.get(src) as Pool);
    if (await inTime(video.pool.measured, true)) return video;
    video.destroy();
    return "missingAsset";
  }

  private constructor(
    private readonly src: string,
    readonly pool: Pool,
  ) {
    pool.videos.add(this);
  }

  /** In ms. */
  get length(): number | undefined {
    return this.pool.length;
  }

  get size(): { width: number; height: number } {
    return this.pool;
  }

  /** Undefined while there is no picture of the right moment. */
  get texture(): Texture | undefined {
    return [this.#decoder, this.#outgoing].find((decoder) => decoder?.isReady && decoder.texture.valid)?.texture;
  }

  /** Has a decoder made ready for it. */
  async expect(cut: Cut): Promise<void> {
    this.expected = cut;
    this.pool.prepare();
    if (!document.hidden) await inTime(this.pool.spare?.loaded, true);
  }

  /** False where there are too many decoders. */
  play(cut: Cut, position = cut.from): boolean {
    this.expected = undefined;
    this.#corrections = 0;
    const own = this.#decoder;
    const shared = this.pool.find(cut);
    if (own && shared === own) return true;
    // What has come to its loop by itself just goes on.
    if (own?.cut && !shared && cut.anyPhase && isSameCut(cut, own.cut)) own.cut = cut;
    else if (own?.users === 1 && !shared) own.play(cut, position, this.length ?? Infinity);
    else {
      this.#dropOutgoing();
      this.#outgoing = own;
      this.#decoder = this.pool.take(cut, position);
    }
    return this.#decoder !== undefined;
  }

  /** For every frame. A video that plays once is kept near the position that it should have, in ms of its file. */
  update(position?: number, volume = 0): void {
    const decoder = this.#decoder;
    if (!decoder?.cut) return;
    const { cut, element } = decoder;
    if (decoder.isReady) this.#dropOutgoing();
    if (cut.audible) Object.assign(element, { muted: isAudioLocked(), volume: volume * interfaceVolume() });
    decoder.keepWithinCut();
    if (position === undefined) return;
    const drift = Math.abs(Math.min(position, cut.to) - decoder.position) / cut.rate;
    if (cut.loopFrom !== undefined || element.seeking || drift < TOLERATED_DRIFT_MS) return;
    if (this.#corrections++ < MOST_CORRECTIONS) decoder.play(cut, position, this.length ?? Infinity);
  }

  /** May be called twice. */
  destroy(): void {
    const { pool } = this;
    if (!pool.videos.delete(this)) return;
    this.#dropOutgoing();
    if (this.#decoder) pool.giveBack(this.#decoder);
    this.#decoder = undefined;
    pool.prepare();
    if (!pool.videos.size) pools.delete(this.src);
  }

  #dropOutgoing(): void {
    if (this.#outgoing) this.pool.giveBack(this.#outgoing);
    this.#outgoing = undefined;
  }
}

async function inTime<Result>(work: Promise<Result> | undefined, otherwise: Result): Promise<Result | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<Result>((resolve) => (timer = setTimeout(resolve, PATIENCE_MS, otherwise)));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
