import type { Texture } from "pixi.js";
import type * as v from "valibot";
import { PIXI } from "../../host/pixi";
import { videoOf } from "../../host/video";
import { isVideoPath } from "../../runtime/asset-names";
import { loadFrames, reportMissingTexture, softDot, type TextureSource } from "../../runtime/textures";
import { Video, type Cut } from "../../runtime/video/video";
import type { flipbook } from "./frames-options";

type Flipbook = v.InferOutput<typeof flipbook>;

/** What a sprite shows over time: an image, the frames of an atlas or a sheet, or a video. */
export class Frames {
  #textures: Texture[] = [];
  #owned: Texture[] = [];
  #video?: Video;

  constructor(
    private readonly source: TextureSource,
    private readonly book?: Flipbook | null,
  ) {}

  get videoPath(): string | undefined {
    return typeof this.source === "string" && isVideoPath(this.source) ? this.source : undefined;
  }

  /** In the file's pixels. */
  get size(): { width: number; height: number } {
    const { width, height } = this.#video?.size ?? this.#textures[0].orig;
    return { width: width || 1, height: height || 1 };
  }

  get isMissing(): boolean {
    return !this.#video && this.#textures[0] === softDot();
  }

  /** In ms, where the source has a length of its own. */
  get duration(): number | undefined {
    if (this.#video) return this.#video.length;
    return this.book?.fps ? (this.#textures.length * 1000) / this.book.fps : undefined;
  }

  /** Gives the reason where its video cannot play. */
  async load(lasts = false): Promise<"missingAsset" | "overBudget" | undefined> {
    const { source, videoPath } = this;
    this.#textures = videoPath ? [softDot()] : await loadFrames(source);
    // A script's texture or one of the scene's may be a video too.
    const src = videoPath ?? videoOf(this.#textures[0])?.currentSrc;
    const video = src && (await Video.open(src));
    if (video instanceof Video) return void (await (this.#video = video).expect(this.#cut(lasts, lasts)));
    if (videoPath && video) {
      if (video === "missingAsset") reportMissingTexture(videoPath);
      return video;
    }
    if (!this.book || this.isMissing || this.#textures[0] === PIXI.Texture.EMPTY) return undefined;
    if (this.book.columns * this.book.rows > 1) this.#textures = this.#owned = cut(this.#textures[0], this.book);
    this.#textures = this.#textures.slice(0, this.book.frames ?? undefined);
    return undefined;
  }

  /** Starts a video, this many ms in. One that `lasts` may join another sprite's loop. */
  play(offset: number, loop: boolean, lasts = false): void {
    const length = this.duration ?? Infinity;
    this.#video?.play(this.#cut(loop, lasts), loop ? offset % length : Math.min(offset, length));
  }

  /** Lets go of its video. */
  pause(): void {
    this.#video?.destroy();
  }

  /** Without `fps` the frames run once per step, of which `progress` is the share. No round of them is shorter than `shortestRound`. */
  at(elapsed: number, progress: number, shortestRound = 0): Texture {
    if (this.#video) {
      this.#video.update();
      return this.#video.texture ?? PIXI.Texture.EMPTY;
    }
    const count = this.#textures.length;
    const { fps, loop } = this.book ?? {};
    const index = Math.floor(fps ? (elapsed * Math.min(fps, (count * 1000) / shortestRound)) / 1000 : progress * count);
    return this.#textures[fps && loop ? index % count : Math.min(index, count - 1)];
  }

  destroy(): void {
    this.pause();
    for (const texture of this.#owned.splice(0)) texture.destroy();
  }

  #cut(loop: boolean, anyPhase: boolean): Cut {
    return { from: 0, to: this.duration ?? Infinity, rate: 1, loopFrom: loop ? 0 : undefined, anyPhase };
  }
}

function cut({ baseTexture, frame }: Texture, { columns, rows }: Flipbook): Texture[] {
  const [width, height] = [Math.floor(frame.width / columns), Math.floor(frame.height / rows)];
  return Array.from({ length: columns * rows }, (_, cell) => {
    const [x, y] = [frame.x + (cell % columns) * width, frame.y + Math.floor(cell / columns) * height];
    return new PIXI.Texture(baseTexture, new PIXI.Rectangle(x, y, width, height));
  });
}
