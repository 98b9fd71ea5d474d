import type { Texture } from "pixi.js";
import type * as v from "valibot";
import { PIXI } from "../../host/pixi";
import { cloneVideoTexture, videoOf } from "../../host/video";
import { loadFrames, softDot, type TextureSource } from "../../runtime/textures";
import { boolean, number } from "../../schema/kinds";
import type { flipbook } from "./frames-options";

/** A browser may put off loading a video for as long as its tab is hidden. */
const VIDEO_PATIENCE_MS = 5000;

type Flipbook = v.InferOutput<typeof flipbook>;

/** What a sprite shows over time: an image, the frames of an atlas or a sheet, or a video of its own. */
export class Frames {
  #textures: Texture[] = [];
  #owned: Texture[] = [];
  #video?: HTMLVideoElement;

  constructor(
    private readonly source: TextureSource,
    private readonly book?: Flipbook | null,
  ) {}

  get isMissing(): boolean {
    return this.#textures[0] === softDot();
  }

  /** In ms, where the source has a length of its own. */
  get duration(): number | undefined {
    if (this.#video) return Number.isFinite(this.#video.duration) ? this.#video.duration * 1000 : undefined;
    return this.book?.fps ? (this.#textures.length * 1000) / this.book.fps : undefined;
  }

  async load(): Promise<void> {
    this.#textures = await loadFrames(this.source);
    const [first] = this.#textures;
    const shared = videoOf(first);
    const clone = shared && !document.hidden ? await cloneInTime(shared) : undefined;
    if (clone) {
      this.#textures = this.#owned = [clone];
      this.#video = videoOf(clone);
      this.#video?.pause();
    } else if (this.book && !this.isMissing) {
      if (this.book.columns * this.book.rows > 1) this.#textures = this.#owned = cut(first, this.book);
      this.#textures = this.#textures.slice(0, this.book.frames ?? undefined);
    }
  }

  /** Starts a video, this many ms in. */
  play(offset: number, loop: boolean): void {
    const video = this.#video;
    if (!video) return;
    const length = this.duration ?? Infinity;
    Object.assign(video, { muted: true, loop, currentTime: (loop ? offset % length : Math.min(offset, length)) / 1000 });
    // Pausing it before it has started rejects.
    video.play().catch(() => undefined);
  }

  pause(): void {
    this.#video?.pause();
  }

  /** Without `fps` the frames run once per step, of which `progress` is the share. No round of them is shorter than `shortestRound`. */
  at(elapsed: number, progress: number, shortestRound = 0): Texture {
    const count = this.#textures.length;
    const { fps, loop } = this.book ?? {};
    const index = Math.floor(fps ? (elapsed * Math.min(fps, (count * 1000) / shortestRound)) / 1000 : progress * count);
    return this.#textures[fps && loop ? index % count : Math.min(index, count - 1)];
  }

  destroy(): void {
    this.pause();
    for (const texture of this.#owned.splice(0)) texture.destroy(this.#video !== undefined);
  }
}

function cut({ baseTexture, frame }: Texture, { columns, rows }: Flipbook): Texture[] {
  const [width, height] = [Math.floor(frame.width / columns), Math.floor(frame.height / rows)];
  return Array.from({ length: columns * rows }, (_, cell) => {
    const [x, y] = [frame.x + (cell % columns) * width, frame.y + Math.floor(cell / columns) * height];
    return new PIXI.Texture(baseTexture, new PIXI.Rectangle(x, y, width, height));
  });
}

function cloneInTime(video: HTMLVideoElement): Promise<Texture | undefined> {
  return new Promise((resolve) => {
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      resolve(undefined);
    }, VIDEO_PATIENCE_MS);
    cloneVideoTexture(video)
      .then((clone) => (isLate ? clone?.destroy(true) : resolve(clone)))
      .catch(() => resolve(undefined))
      .finally(() => clearTimeout(timer));
  });
}
