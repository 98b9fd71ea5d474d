import { PIXI } from "../../host/pixi";
import type { Point } from "../../math/geometry";
import { samplerOf, type SampleMode, type Sampler } from "../../math/sampling";
import { polygonsOf, type Polygon, type Shape } from "../../math/shapes";

/** A shape in pixels and where its centre lies. */
export class Place {
  /** Whether `x` and `y` count from the anchor rather than from the scene's corner. */
  anchored = false;
  /** Whether it turns with the emitter. */
  turns = false;
  /** Whether particles born here face away from the centre. */
  affectRotation = false;
  private readonly samplers: Partial<Record<SampleMode, Sampler | null>> = {};

  constructor(
    readonly x: number,
    readonly y: number,
    readonly shape: Shape,
  ) {}

  /** Null for a shape without any point. */
  sampler(mode: SampleMode): Sampler | null {
    return (this.samplers[mode] ??= samplerOf(this.shape, mode, PIXI.utils.earcut) ?? null);
  }

  polygons(): Polygon[] {
    return polygonsOf(this.shape).map((rings) => rings.map((ring) => shifted(ring, this.x, this.y)));
  }
}

export function shifted(points: readonly Point[], byX: number, byY: number): Point[] {
  return points.map(({ x, y }) => ({ x: x + byX, y: y + byY }));
}

function middleOf(points: readonly Point[]): Point {
  const middle = (axis: "x" | "y") =>
    (points.reduce((least, point) => Math.min(least, point[axis]), Infinity) +
      points.reduce((most, point) => Math.max(most, point[axis]), -Infinity)) /
    2;
  return points.length ? { x: middle("x"), y: middle("y") } : { x: 0, y: 0 };
}

export function placeOfPolygons(polygons: Polygon[]): Place {
  const { x, y } = middleOf(polygons.flat(2));
  return new Place(x, y, { kind: "polygons", polygons: polygons.map((rings) => rings.map((ring) => shifted(ring, -x, -y))) });
}

export function placeOfChains(chains: Point[][]): Place {
  const { x, y } = middleOf(chains.flat());
  return new Place(x, y, { kind: "chains", chains: chains.map((chain) => shifted(chain, -x, -y)) });
}

export function placeOfPoints(points: Point[]): Place {
  const { x, y } = middleOf(points);
  return new Place(x, y, { kind: "points", points: shifted(points, -x, -y) });
}

export function placeOfOutline({ x, y }: Point, outline: Point[]): Place {
  return new Place(x, y, { kind: "polygons", polygons: outline.length > 2 ? [[outline]] : [] });
}
