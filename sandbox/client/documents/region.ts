import type { Polygon, Rectangle } from "pixi.js";
import type { Data } from "../../common/objects";
import { Collection } from "../collection";
import { PolygonTree } from "../geometry/polygon-tree";
import { areaOf, V13_SHAPES, V14_SHAPES, type ShapeData } from "../geometry/region-shapes";
import { boundsOf, pairUp, type Point } from "../geometry/shapes";
import { Hooks } from "../hooks";
import { isV14, options } from "../options";
import { Color } from "../utils";
import { CanvasDocument } from "./placed";
import { behaviorSource, RegionBehavior, type BehaviorAction } from "./region-behavior";

export class RegionDocument extends CanvasDocument {
  static override documentName = "Region" as const;

  declare shapes: ShapeData[];
  declare elevation: { bottom: number; top: number };
  declare color: Color;
  declare visibility: number;
  declare behaviors: Collection<RegionBehavior>;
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
    this.color = Color.from(this._source.color);
    this.elevation.bottom ??= -Infinity;
    this.elevation.top ??= Infinity;
    const sources = (this._source.behaviors = (this._source.behaviors as Data[]).map(behaviorSource));
    this.behaviors = new Collection();
    for (const source of sources) this.behaviors.set(String(source._id), new RegionBehavior(source, this));
    for (const shape of this.shapes) {
      // Only a new Region is refused: a V13 client may share a world with a V14 one.
      if (!this.id && !(isV14 ? V14_SHAPES : V13_SHAPES).includes(shape.type))
        throw new Error(`Region validation errors: "${shape.type}" is not a valid shape type`);
      shape.hole ??= false;
      let tree: PolygonTree | undefined;
      if (isV14) Object.defineProperty(shape, "polygonTree", { get: () => (tree ??= this.treeOf([{ ...shape, hole: false }])) });
    }
  }

  async createEmbeddedDocuments(_name: "RegionBehavior", data: Data[]): Promise<RegionBehavior[]> {
    const sources = data.map(behaviorSource);
    await this.writeBehaviors("create", sources);
    return sources.map(({ _id }) => this.behaviors.get(String(_id))!);
  }

  /** For `RegionBehavior`. */
  async writeBehaviors(action: BehaviorAction, sources: Data[]): Promise<void> {
    const stored = this._source.behaviors as Data[];
    const changed = (old: Data) => sources.find(({ _id }) => _id === old._id);
    const kept = action === "delete" ? stored.filter((old) => !changed(old)) : stored.map((old) => changed(old) ?? old);
    await this.update({ behaviors: action === "create" ? [...stored, ...sources] : kept }, { behavior: { action, sources } });
  }

  /** A change of its behaviours is announced by their hooks, and not by the Region's. */
  override announce(hook: string, args: unknown[], operation: Data): void {
    const change = operation.behavior as { action: BehaviorAction; sources: Data[] } | undefined;
    if (!change) return super.announce(hook, args, operation);
    for (const source of change.sources) {
      const behavior = this.behaviors.get(String(source._id)) ?? new RegionBehavior(source, this);
      Hooks.callAll(`${change.action}RegionBehavior`, behavior, ...args.slice(change.action === "update" ? 0 : 1));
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
