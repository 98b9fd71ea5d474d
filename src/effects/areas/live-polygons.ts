import type { PolygonTree } from "../../host/areas";
import type { Point } from "../../math/geometry";
import { covers } from "../../math/outlines";
import type { Polygon } from "../../math/shapes";

const nodeOf = (ring: Point[], holes: Point[][] = []): PolygonTree => ({
  points: ring.flatMap(({ x, y }) => [x, y]),
  children: holes.map((hole) => nodeOf(hole)),
});

/** Polygons that may change, in the form that a Region gives its own, so that a generator takes them as an area or a mask. */
export class LivePolygons {
  #polygons?: Polygon[];
  #tree?: PolygonTree & { testPoint(point: Point): boolean };

  constructor(private readonly read: () => Polygon[]) {}

  get polygonTree(): PolygonTree | undefined {
    const polygons = this.read();
    if (polygons !== this.#polygons)
      this.#tree = {
        children: polygons.map(([outline, ...holes]) => nodeOf(outline, holes)),
        testPoint: (point) => covers(polygons, point),
      };
    this.#polygons = polygons;
    return this.#tree;
  }
}
