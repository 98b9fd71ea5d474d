import type { Rectangle } from "pixi.js";
import type { Collection } from "../collection";
import type { Level, WallDocument } from "../documents/placed";
import type { Scene } from "../documents/scene";
import { boundsOf, corners, distanceToSegment, type Point } from "./shapes";

export const SENSES = ["move", "sight", "light", "sound"] as const;
export type Sense = (typeof SENSES)[number];

export const LIMITED = 10;
const NORMAL = 20;
const PROXIMITY = 30;
const OPEN = 1;

export class Edge {
  id?: string;
  type = "wall";
  object?: object | null;
  direction = 0;
  move = 0;
  sight = 0;
  light = 0;
  sound = 0;
  /** In pixels. */
  threshold?: Partial<Record<Sense, number>>;
  readonly bounds: Rectangle;

  constructor(
    readonly a: Point,
    readonly b: Point,
    options: Partial<Edge> = {},
  ) {
    Object.assign(this, options);
    this.bounds = boundsOf([a, b]);
  }

  /** 1 on the left and 2 on the right, as seen on screen when walking from a to b; 0 in line. */
  orientPoint({ x, y }: Point): number {
    const side = (this.b.x - this.a.x) * (y - this.a.y) - (this.b.y - this.a.y) * (x - this.a.x);
    return side === 0 ? 0 : side < 0 ? 1 : 2;
  }

  /** Whether a proximity or distance edge lets a source at `origin` through. */
  applyThreshold(sense: Sense, origin: Point): boolean {
    const threshold = this.threshold?.[sense];
    if (!threshold || this[sense] <= NORMAL) return false;
    return distanceToSegment(origin, this.a, this.b) < threshold === (this[sense] === PROXIMITY);
  }

  /** A one-way edge stops what strikes the side that its direction names. */
  blocks(sense: Sense, origin: Point): boolean {
    if (!this[sense]) return false;
    const side = this.orientPoint(origin);
    return side !== 0 && (!this.direction || side === this.direction) && !this.applyThreshold(sense, origin);
  }
}

interface EdgeQuery {
  includeOuterBounds?: boolean;
  includeInnerBounds?: boolean;
  collisionTest?(edge: Edge): boolean;
}

export class CanvasEdges extends Map<string, Edge> {
  getEdges(rect: Rectangle, { includeOuterBounds = true, includeInnerBounds = false, collisionTest }: EdgeQuery = {}): Set<Edge> {
    const { left, right, top, bottom } = rect;
    const found = new Set<Edge>();
    for (const edge of this.values()) {
      const { type, bounds } = edge;
      if (type !== "wall") {
        if (type === "outerBounds" ? includeOuterBounds : includeInnerBounds) found.add(edge);
      } else if (bounds.left <= right && bounds.right >= left && bounds.top <= bottom && bounds.bottom >= top) {
        if (collisionTest?.(edge) ?? true) found.add(edge);
      }
    }
    return found;
  }
}

const cache = new Map<Scene | Level, CanvasEdges>();

/** Every edge is made anew after any change, so one that a module kept goes stale. */
export function forgetEdges(): void {
  cache.clear();
}

export function edgesOf(scene: Scene, level?: Level | null): CanvasEdges {
  if (!cache.has(level ?? scene)) cache.set(level ?? scene, buildEdges(scene, level));
  return cache.get(level ?? scene)!;
}

function buildEdges(scene: Scene, level?: Level | null): CanvasEdges {
  const edges = new CanvasEdges();
  const senses = (value: (sense: Sense) => number) => Object.fromEntries(SENSES.map((sense) => [sense, value(sense)]));
  const { rect, sceneRect, distancePixels } = scene.dimensions;
  for (const [type, { x, y, width, height }] of Object.entries({ outerBounds: rect, innerBounds: sceneRect }))
    corners(x, y, width, height).forEach((a, index, all) => {
      const id = type + ["Top", "Right", "Bottom", "Left"][index];
      edges.set(id, new Edge(a, all[(index + 1) % 4], { id, type, ...senses(() => NORMAL) }));
    });
  for (const wall of scene.getEmbeddedCollection("Wall") as Collection<WallDocument>) {
    if (level && wall.levels?.size && !wall.levels.has(level.id)) continue;
    const { id, object, c, dir: direction } = wall;
    const restrictions = senses((sense) => (wall.door && wall.ds === OPEN ? 0 : wall[sense]));
    const threshold = senses((sense) => Number(wall.threshold[sense] ?? 0) * distancePixels);
    edges.set(id, new Edge({ x: c[0], y: c[1] }, { x: c[2], y: c[3] }, { id, object, direction, threshold, ...restrictions }));
  }
  return edges;
}
