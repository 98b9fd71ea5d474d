import type { Point } from "../math/geometry";
import { isObject } from "../math/objects";
import { pairUp, type Polygon } from "../math/shapes";
import { foundryGlobals } from "./globals";
import { isOnViewedScene, toDocument, type PlaceableDocument } from "./placeables";

export interface PolygonTree {
  children: readonly PolygonTree[];
  points?: readonly number[] | null;
  polygon?: { points: number[] } | null;
}

export interface GridOffset {
  i: number;
  j: number;
}

const host = foundryGlobals<{
  canvas?: {
    grid?: {
      getCircle?(center: Point, radius: number): Point[];
      getCone?(origin: Point, radius: number, direction: number, angle: number): Point[];
      getVertices?(offset: GridOffset): Point[];
    } | null;
    scene?: {
      regions?: Iterable<PlaceableDocument & { id: string; name: string }> & {
        get(id: string): PlaceableDocument | undefined;
        getName(name: string): PlaceableDocument | undefined;
      };
    } | null;
  } | null;
}>();

/** The tree of a Region, of a V14 shape, or the tree itself. A changed Region gives a new tree. */
export function toPolygonTree(source: unknown): PolygonTree | undefined {
  const owner = toDocument(source) ?? source;
  const tree = isObject(owner) && "polygonTree" in owner ? owner.polygonTree : owner;
  return isObject(tree) && Array.isArray(tree.children) && typeof tree.testPoint === "function"
    ? (tree as unknown as PolygonTree)
    : undefined;
}

/** Below the root, the levels of a tree are outlines and holes in turn. */
export function polygonsOfTree(root: PolygonTree): Polygon[] {
  const ringOf = (node: PolygonTree) => pairUp(node.points ?? node.polygon?.points ?? []);
  return root.children.flatMap((outer) => [
    [ringOf(outer), ...outer.children.map(ringOf)],
    ...outer.children.flatMap(polygonsOfTree),
  ]);
}

/** A Region of the viewed scene by id, name or UUID, or from its placeable or document. */
export function findRegion(source: unknown): PlaceableDocument | undefined {
  const regions = host.canvas?.scene?.regions;
  const document = toDocument(source);
  // A duplicated scene has Regions of the same ids.
  if (document) return isOnViewedScene(document) ? regions?.get(document.id ?? "") : undefined;
  return typeof source === "string" ? (regions?.get(source) ?? regions?.getName(source)) : undefined;
}

export function sceneRegions(): (PlaceableDocument & { id: string; name: string })[] {
  return [...(host.canvas?.scene?.regions ?? [])];
}

/** The grid's own circle around (0, 0). The radius is in distance units. */
export function gridCircle(radius: number): Point[] {
  return host.canvas?.grid?.getCircle?.({ x: 0, y: 0 }, radius) ?? [];
}

/** The grid's own cone from (0, 0), in distance units and degrees. */
export function gridCone(radius: number, direction: number, angle: number): Point[] {
  return host.canvas?.grid?.getCone?.({ x: 0, y: 0 }, radius, direction, angle) ?? [];
}

export function gridSpace(offset: GridOffset): Point[] {
  return host.canvas?.grid?.getVertices?.(offset) ?? [];
}
