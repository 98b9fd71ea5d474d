import type { Texture } from "pixi.js";
import { clamp, mix, type Point } from "../math/geometry";
import type { Stroke } from "../math/lightning";
import type { Material } from "./material";
import { stripTriangles, Surface } from "./surface";

/** A point on a ribbon's middle line, in grid spaces. */
export interface RibbonPoint extends Point {
  width: number;
  /** The way along, which the noise is pinned to. */
  distance: number;
  /** From 0 at the tail to 1 at the head. */
  share: number;
}

const TINY = 1e-4;

/** Bands along lines, thickest in their middle unless a texture says otherwise. */
export class RibbonSurface extends Surface {
  /** The fades are shares of a band's length. */
  constructor(material: Material, seed: number, headFade = 0, tailFade = 0) {
    super("ribbon", material, seed);
    Object.assign(this.uniforms, { uFades: [headFade + TINY, tailFade + TINY], uTextured: 0 });
  }

  /** It is stretched from tail to head. */
  setTexture(texture: Texture): void {
    const { x0, y0, x2, y2 } = texture._uvs;
    Object.assign(this.uniforms, { uImage: texture, uTextured: 1, uFrame: [x0, y0, x2 - x0, y2 - y0] });
  }

  show(lines: RibbonPoint[][]): void {
    const vertices: number[] = [];
    for (const line of lines) stripTriangles(line.map(rungAt), vertices);
    this.setVertices(vertices);
  }
}

function rungAt(point: RibbonPoint, index: number, line: RibbonPoint[]): [number[], number[]] {
  const { x, y, width, distance, share } = point;
  const [before, after] = [line[index - 1] ?? point, line[index + 1] ?? point];
  const angle = Math.atan2(after.y - before.y, after.x - before.x);
  const side = (across: number) => [
    x - Math.sin(angle) * across,
    y + Math.cos(angle) * across,
    distance,
    across,
    width / 2,
    share,
  ];
  return [side(-width / 2), side(width / 2)];
}

/** The share of its width that a band has at a share of its length. Its tips are pointed, and it swells roundly from them. */
export function tapered({ head, tail }: { head: number; tail: number }, share: number): number {
  const swell = (way: number, length: number) => (way < length ? (way / length) * (2 - way / length) : 1);
  return swell(1 - share, head) * swell(share, tail);
}

/** A beam's stroke, which runs along x, with round ends. `grid` is the pixels in a grid space. */
export function bandAlong({ points, widths }: Stroke, width: number, grid: number): RibbonPoint[] {
  const [first, last] = [points[0], points[points.length - 1]];
  const length = last.x - first.x || 1;
  const tip = Math.min(0.5, width / Math.abs(length));
  const isStraight = points.length < 3;
  const shares = [0, 0.15, 0.5, 1].flatMap((part) => [part * tip, 1 - part * tip]).sort((a, b) => a - b);
  const line = isStraight ? shares.map((share) => ({ x: mix(first.x, last.x, share), y: mix(first.y, last.y, share) })) : points;
  return line.map(({ x, y }, index) => {
    const share = clamp((x - first.x) / length, 0, 1);
    const across = width * widths[isStraight ? 0 : index] * tapered({ head: tip, tail: tip }, share);
    return { x: x / grid, y: y / grid, width: across / grid, distance: x / grid, share };
  });
}
