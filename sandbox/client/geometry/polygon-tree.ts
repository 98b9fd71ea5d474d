import clipping, { type MultiPolygon, type Ring } from "polygon-clipping";
import { Polygon, type Rectangle } from "pixi.js";
import { boundsOf, pairUp, type Point } from "./shapes";

/** The root has no polygon. Below it, outlines and holes take turns. */
export class PolygonTree {
  readonly children: PolygonTree[] = [];
  readonly polygon: Polygon | null;
  readonly depth: number;

  constructor(
    readonly parent: PolygonTree | null = null,
    ring?: Ring,
  ) {
    this.polygon = ring ? new Polygon(ring.slice(0, -1).flat()) : null;
    this.depth = parent ? parent.depth + 1 : 0;
    parent?.children.push(this);
  }

  /** Adds and cuts out areas in order. */
  static from(parts: { area: MultiPolygon; hole?: boolean }[]): PolygonTree {
    const combined = parts.reduce<MultiPolygon>((sum, { area, hole }) => clipping[hole ? "difference" : "union"](sum, area), []);
    const width = ([outline]: Ring[]) => boundsOf(pairUp(outline.flat())).width;
    const root = new PolygonTree();
    for (const [outline, ...holes] of combined.sort((a, b) => width(b) - width(a))) {
      const [x, y] = outline[0];
      const node = new PolygonTree(
        [...root].findLast(({ isHole, polygon }) => isHole && polygon!.contains(x, y)) ?? root,
        outline,
      );
      for (const hole of holes) new PolygonTree(node, hole);
    }
    return root;
  }

  get isHole(): boolean {
    return this.depth % 2 === 0;
  }

  get points(): number[] | null {
    return this.polygon?.points ?? null;
  }

  get bounds(): Rectangle | null {
    return this.points && boundsOf(pairUp(this.points));
  }

  *[Symbol.iterator](): Generator<PolygonTree> {
    for (const child of this.children) {
      yield child;
      yield* child;
    }
  }

  testPoint(point: Point): boolean {
    return this.children.find(({ polygon }) => polygon!.contains(point.x, point.y))?.testPoint(point) ?? !this.isHole;
  }
}
