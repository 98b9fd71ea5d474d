import type { Texture } from "pixi.js";
import { gridSize } from "../../host/canvas";
import { pictureOf } from "../../host/token-mesh";
import type { Point } from "../../math/geometry";
import { hash } from "../../math/random";
import { isVideoPath } from "../../runtime/asset-names";
import { pickAsset, pickOne, type Picked } from "../../runtime/asset-picks";
import { wantsCalm } from "../../runtime/comfort";
import { AssetEntry, type Template } from "../../runtime/database-entry";
import { loadFrames, reportMissingTexture, softDot } from "../../runtime/textures";
import { Video } from "../../runtime/video/video";
import type { ComponentContext } from "../context";
import type { Size } from "./course";
import type { SpriteOptions } from "./options";
import { Reel } from "./reel";

/** The frames of an atlas run at Sequencer's 24 a second. */
const FRAME_MS = 1000 / 24;
/** For a video that a hidden tab has not read yet. */
const UNKNOWN_LENGTH_MS = 1000;

/** How a copied picture lies on its token. */
export interface Pose {
  scale: Point;
  anchor: Point;
  rotation: number;
}

/** One file that is ready to show: a picture, an atlas or a video. */
export class Footage {
  reel?: Reel;
  pose?: Pose;
  #frames: Texture[] = [];
  #video?: Video;
  #take?: number;

  /** Of a token or a tile as it is now. */
  static copying(options: SpriteOptions, context: ComponentContext): Footage | undefined {
    const { copy } = options;
    const mesh = copy?.document && pictureOf(copy.document);
    if (!mesh?.texture?.valid) return undefined;
    const { anchorX = 0.5, anchorY = 0.5 } = copy?.document?.texture ?? {};
    const footage = new Footage(options, context, [gridSize(), 0, 0]);
    footage.#frames = [mesh.texture];
    footage.pose = { scale: mesh.scale.clone(), anchor: { x: anchorX, y: anchorY }, rotation: mesh.rotation };
    return footage;
  }

  static async load({ file, entry }: Picked, options: SpriteOptions, context: ComponentContext): Promise<Footage | undefined> {
    const { gridSize, startPoint, endPoint } = options.template ?? {};
    const template = [gridSize, startPoint, endPoint].map((given, index) => given ?? entry.template[index]) as Template;
    const footage = new Footage(options, context, template, entry);
    if (isVideoPath(file)) {
      const video = await Video.open(file);
      if (video === "missingAsset") reportMissingTexture(file, "Warnings.MissingVideo");
      if (typeof video === "string") return void context.skip(video, file);
      footage.#video = video;
      const reel = footage.#wind(video.length ?? UNKNOWN_LENGTH_MS);
      await video.expect(reel.at(context.settled ? reel.pass : 0).cut);
    } else {
      const frames = (footage.#frames = await loadFrames(file));
      if (frames[0] === softDot()) context.skip("missingAsset", file);
      if (frames.length > 1) footage.#wind(frames.length * FRAME_MS);
    }
    return footage;
  }

  private constructor(
    private readonly options: SpriteOptions,
    private readonly context: ComponentContext,
    readonly template: Template,
    readonly entry?: AssetEntry,
  ) {}

  /** In the file's pixels. */
  get size(): Size {
    const { width, height } = this.#video?.size ?? this.#frames[0].orig;
    return { width: width || 1, height: height || 1 };
  }

  /** Undefined while a video has no picture, and once Foundry has dropped a token's. */
  at(time: number, volume: number): Texture | undefined {
    const video = this.#video;
    if (video?.length && video.length !== this.reel?.fileLength) this.#wind(video.length);
    const moment = this.reel?.at(time);
    if (!video || !moment) {
      const index = moment ? Math.floor(Math.min(moment.position, moment.cut.to - 1) / FRAME_MS) : 0;
      const frame = this.#frames[Math.max(0, index)];
      return frame.baseTexture?.valid ? frame : undefined;
    }
    if (moment.take !== this.#take && !video.play(moment.cut, moment.position)) this.context.skip("overBudget");
    this.#take = moment.take;
    video.update(moment.position, volume);
    return video.texture;
  }

  destroy(): void {
    this.#video?.destroy();
  }

  #wind(fileLength: number): Reel {
    this.#take = undefined;
    return (this.reel = new Reel(this.options, fileLength, this.entry?.markers, wantsCalm()));
  }
}

/** The file that a sprite's seed picks for a distance in grid spaces. */
export async function pickFor(
  { texture }: SpriteOptions,
  context: ComponentContext,
  spaces?: number,
): Promise<Picked | undefined> {
  if (!texture) return undefined;
  const seed = hash(context.seed, 7);
  const source =
    typeof texture === "string" || Array.isArray(texture)
      ? pickOne([texture].flat(), hash(seed, 3))
      : new AssetEntry("", texture as Record<string, string[]>);
  const picked = await pickAsset(source, seed, spaces);
  if (!picked) context.skip("unknownAsset", typeof source === "string" ? source : undefined);
  return picked;
}
