import type { PolygonTree } from "../../host/areas";
import { gridSize } from "../../host/canvas";
import { combine } from "../../host/clipper";
import { floorElevation } from "../../host/levels";
import { reachablePolygon, wallRevision, type WallType } from "../../host/walls";
import { RADIANS_PER_DEGREE, type Point } from "../../math/geometry";
import { boxAlong, covers, longestSide, pointWithin, surfaceOf, thinned } from "../../math/outlines";
import { corners as boxCorners, pairUp, rotated, type Polygon } from "../../math/shapes";
import type { ShapeData } from "../../particles/options/shape-data";
import { LivePolygons } from "./live-polygons";
import { polygonsOfShape, type AreaSource } from "./source";

const TOLERANCE_PX = 0.25;
/** Templates snap to the grid lines that walls lie on, so a cone spreads from just inside itself. */
const INSET_PX = 3;
/** A Region of more shapes than this was drawn to fit its rooms. */
const MOST_SWEEPS = 8;
/** In grid spaces: how far flames and smoke may spill over the outline. */
const SPILL = 2;

export interface FootprintOptions {
  /** What a wall must block to clip it. */
  walls?: WallType | null;
  /** Whether it keeps up with its source and ends with it. Otherwise it stays as it was first read. */
  follow?: boolean | null;
  level?: string | null;
}

/** Where an area lies, in scene pixels and degrees. */
export interface Layout {
  /** What it covers, as far as walls allow. */
  polygons: Polygon[];
  /** What it would cover without them. */
  whole: Polygon[];
  /** The ground in and around it that no wall parts from it. */
  reach: Polygon[];
  /** Its middle, or else a point of what walls leave of it. */
  inside: Point;
  /** Where it spreads from: the tip of a cone, the start of a line, the middle of all else. */
  source: Point;
  /** The middle and the two ends of the box around it. Walls change none of these measures. */
  middle: Point;
  start: Point;
  end: Point;
  direction: number;
  /** How widely it spreads from its source: 0 for a line, and 360 for all but a cone. */
  angle: number;
  length: number;
  width: number;
  /** From the middle to the farthest corner. */
  radius: number;
  /** From the source to the farthest corner. */
  extent: number;
  /** In square pixels. */
  surface: number;
  elevation: number;
}

/** The ground that an area covers now. */
export class Footprint {
  /** A mask for what may spill over the outline, but not through a wall. */
  readonly reach = new LivePolygons(() => this.layout.reach);
  readonly #covered = new LivePolygons(() => this.layout.polygons);
  #layout?: Layout;
  #seen: unknown[] = [];

  constructor(
    readonly source: AreaSource,
    readonly options: FootprintOptions = {},
  ) {}

  get layout(): Layout {
    if (!this.#layout) this.#seen = [wallRevision(), ...(this.source.look() ?? [])];
    return (this.#layout ??= layOut(this.source, this.options));
  }

  get polygonTree(): PolygonTree | undefined {
    return this.#covered.polygonTree;
  }

  /** False once the source that it follows is gone. */
  follow(): boolean {
    if (!this.options.follow) return true;
    const looks = this.source.look();
    if (!looks) return false;
    if (this.#layout && (this.#seen[0] !== wallRevision() || looks.some((value, index) => value !== this.#seen[index + 1])))
      this.#layout = undefined;
    return true;
  }
}

function layOut(from: AreaSource, { walls, level }: FootprintOptions): Layout {
  const { shapes, polygons: exact, elevation = floorElevation() } = from.read();
  const whole = exact.map((rings) => rings.map((ring) => thinned(ring, TOLERANCE_PX)));
  const solid = shapes.filter(({ hole }) => !hole);
  const [first] = solid;
  const tip = solid.length === 1 && (first.type === "cone" || first.type === "line") ? first : undefined;
  const isRound = first?.type === "circle" || first?.type === "ring";
  const angle = tip ? tip.rotation * RADIANS_PER_DEGREE : isRound ? 0 : longestSide(whole[0]?.[0] ?? []);
  const corners = whole.flat(2);
  const { middle, length, width } = boxAlong(corners, angle);
  const along = (share: number) => {
    const { x, y } = rotated({ x: length * share, y: 0 }, angle);
    return { x: middle.x + x, y: middle.y + y };
  };
  const farthestFrom = ({ x, y }: Point) =>
    corners.reduce((most, corner) => Math.max(most, Math.hypot(corner.x - x, corner.y - y)), 0);
  const sources = solid.length > 1 ? solid.map((shape) => sourceOf(shape, polygonsOfShape(shape))) : [sourceOf(first, whole)];
  const sweep = (point: Point, type: WallType) =>
    reachablePolygon({ ...point, elevation, type, radius: farthestFrom(point) + SPILL * gridSize(), level: level ?? undefined });
  const reaches =
    walls && corners.length && sources.length <= MOST_SWEEPS ? sources.flatMap((point) => sweep(point, walls) ?? []) : [];
  const open = reaches.filter(({ points }) => points.length >= 6).map(({ points }) => [pairUp(points)]);
  const polygons = reaches.length ? combine("intersection", whole, open) : whole;
  const around = farthestFrom(middle) + SPILL * gridSize();
  return {
    polygons,
    whole,
    reach: reaches.length ? open : [[boxCorners(middle.x - around, middle.y - around, 2 * around, 2 * around)]],
    inside: !polygons.length ? sources[0] : covers(polygons, middle) ? middle : middleOf(polygons),
    source: sources[0],
    middle,
    start: tip ? sources[0] : along(-0.5),
    end: along(0.5),
    direction: angle / RADIANS_PER_DEGREE,
    angle: !tip ? 360 : tip.type === "cone" ? tip.angle : 0,
    length,
    width,
    radius: farthestFrom(middle),
    extent: farthestFrom(sources[0]),
    surface: surfaceOf(whole),
    elevation,
  };
}

function sourceOf(shape: ShapeData | undefined, polygons: Polygon[]): Point {
  if (shape?.type === "cone" || shape?.type === "line") {
    const { x, y } = rotated({ x: INSET_PX, y: 0 }, shape.rotation * RADIANS_PER_DEGREE);
    return { x: shape.x + x, y: shape.y + y };
  }
  if (shape?.type === "circle" || shape?.type === "ring") return { x: shape.x, y: shape.y };
  return middleOf(polygons);
}

function middleOf(polygons: Polygon[]): Point {
  return pointWithin(polygons, boxAlong(polygons.flat(2), 0).middle);
}
