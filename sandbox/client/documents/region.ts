import type { Polygon, Rectangle } from "pixi.js";
import { PolygonTree } from "../geometry/polygon-tree";
import { areaOf, V13_SHAPES, V14_SHAPES, type ShapeData } from "../geometry/region-shapes";
import { boundsOf, pairUp, type Point } from "../geometry/shapes";
import { isV14, options } from "../options";
import { CanvasDocument } from "./placed";

export class RegionDocument extends CanvasDocument {
  static override documentName = "Region" as const;

  declare shapes: ShapeData[];
  declare elevation: { bottom: number; top: number };
  declare private tree?: PolygonTree;

  /** A changed Region gives a new tree. */
  get polygonTree(): PolygonTree {
    return (this.tree ??= this.treeOf(this.shapes));
  }

  get polygons(): Polygon[] {
    return [...this.polygonTree].map(({ polygon }) => polygon!);
  }

  get bounds(): Rectangle {
    return boundsOf(this.polygons.flatMap(({ points }) => pairUp(points)));
  }

  override prepareData(): void {
    super.prepareData();
    Object.defineProperty(this, "tree", { value: undefined, writable: true, configurable: true });
    this.elevation.bottom ??= -Infinity;
    this.elevation.top ??= Infinity;
    for (const shape of this.shapes) {
      // Only a new Region is refused: a V13 client may share a world with a V14 one.
      if (!this.id && !(isV14 ? V14_SHAPES : V13_SHAPES).includes(shape.type))
        throw new Error(`Region validation errors: "${shape.type}" is not a valid shape type`);
      shape.hole ??= false;
      let tree: PolygonTree | undefined;
      if (isV14) Object.defineProperty(shape, "polygonTree", { get: () => (tree ??= this.treeOf([{ ...shape, hole: false }])) });
    }
  }

  testPoint(point: Point & { elevation: number }): boolean {
    return this.elevation.bottom <= point.elevation && point.elevation <= this.elevation.top && this.polygonTree.testPoint(point);
  }

  private treeOf(shapes: ShapeData[]): PolygonTree {
    return PolygonTree.from(
      shapes.map((shape) => ({ area: areaOf(shape, this.parent.grid, options.version), hole: shape.hole })),
    );
  }
}
