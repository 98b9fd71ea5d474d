import type { BaseTexture, Texture } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { smallHash } from "../../math/random";
import type { Settings } from "../options/settings";
import type { TextureSet } from "../texture-set";
import { SharedTable } from "./shared-table";

/** Four corners as x, y, u, v; then the index of the source image, whether its alpha is straight, and the scale that is one pixel wide. */
export const TEXELS_PER_FRAME = 5;
export const FRAMES_PER_ROW = 64;

const CENTER = { x: 0.5, y: 0.5 };
const NO_ANCHOR = { x: undefined, y: undefined };

/** The point of a frame that lies at a particle's position, in shares of its size. */
export function anchorOf(frame: Texture, { particleAnchor }: Settings) {
  return particleAnchor ?? (frame.defaultAnchor.x || frame.defaultAnchor.y ? frame.defaultAnchor : CENTER);
}

/** The quad of each frame, with its trim, rotation and anchor worked in, for the vertex shader. */
export class FrameTable {
  readonly table = new SharedTable(TEXELS_PER_FRAME * FRAMES_PER_ROW);
  sources: BaseTexture[] = [];
  /** How far any corner lies from its particle at scale 1. */
  reach = 0;
  /** How much further it gets for each pixel that the particle is stretched by. */
  stretchReach = 0;
  /** What the table was built from: a hash of the frames' states, and the anchor, which scripts change in place. */
  private stamp = -1;
  private anchorX: number | undefined;
  private anchorY: number | undefined;

  refresh({ frames, revision }: TextureSet, settings: Settings): void {
    const { x, y } = settings.particleAnchor ?? NO_ANCHOR;
    let stamp = 2 * revision + (settings.size ? 1 : 0);
    for (let index = 0; index < frames.length; index++)
      stamp = smallHash(stamp, isDrawable(frames[index]) ? frames[index]._updateID + 1 : 0);
    if (stamp === this.stamp && Object.is(x, this.anchorX) && Object.is(y, this.anchorY)) return;
    this.stamp = stamp;
    this.anchorX = x;
    this.anchorY = y;
    this.build(frames, settings);
  }

  looksLike({ table, sources }: FrameTable): boolean {
    let isSame = table.texture === this.table.texture && sources.length === this.sources.length;
    for (let index = 0; isSame && index < sources.length; index++) isSame = sources[index] === this.sources[index];
    return isSame;
  }

  private build(frames: readonly Texture[], settings: Settings): void {
    const data = new Float32Array(Math.ceil(frames.length / FRAMES_PER_ROW) * FRAMES_PER_ROW * TEXELS_PER_FRAME * 4);
    this.sources = [...new Set(frames.filter(isDrawable).map((frame) => frame.baseTexture))];
    this.reach = this.stretchReach = 0;
    frames.forEach((frame, index) => {
      if (!isDrawable(frame)) return;
      const { orig, trim, baseTexture } = frame;
      const anchor = anchorOf(frame, settings);
      // With `size`, a particle's scale is its width in pixels, whatever its frame's.
      const scale = settings.size ? 1 / orig.width : 1;
      const left = ((trim?.x ?? 0) - anchor.x * orig.width) * scale;
      const top = ((trim?.y ?? 0) - anchor.y * orig.height) * scale;
      const right = left + (trim ?? orig).width * scale;
      const bottom = top + (trim ?? orig).height * scale;
      const uv = frame._uvs;
      const perPixel = settings.size ? 1 : 1 / orig.width;
      const source = [this.sources.indexOf(baseTexture), Number(baseTexture.alphaMode === PIXI.ALPHA_MODES.NPM), perPixel];
      const corners = [
        left,
        top,
        uv.x0,
        uv.y0,
        right,
        top,
        uv.x1,
        uv.y1,
        right,
        bottom,
        uv.x2,
        uv.y2,
        left,
        bottom,
        uv.x3,
        uv.y3,
      ];
      data.set([...corners, ...source], index * TEXELS_PER_FRAME * 4);
      this.reach = Math.max(this.reach, Math.hypot(Math.max(-left, right), Math.max(-top, bottom)));
      this.stretchReach = Math.max(this.stretchReach, Math.max(-left, right) * perPixel);
    });
    this.table.show(data);
  }
}

/** False while a frame loads, and after its owner destroyed it. */
function isDrawable(frame: Texture): boolean {
  return frame.valid && frame.baseTexture?.valid === true && !frame.baseTexture.destroyed;
}
