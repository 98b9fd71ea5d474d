import type { Polygon } from "pixi.js";
import type { Point } from "../math/geometry";
import type { Segment } from "../math/segment-grid";
import { foundryGlobals } from "./globals";
import { atHome, currentHome, floorElevation, levelAtElevation, levelById, type Level } from "./levels";

export const WALL_TYPES = ["move", "sight", "light", "sound"] as const;
export type WallType = (typeof WALL_TYPES)[number];

export interface ReachOptions extends Point {
  type: WallType;
  elevation?: number;
  /** In pixels. */
  radius?: number;
  angle?: number;
  rotation?: number;
  level?: string;
}

interface Edge extends Record<WallType, number> {
  a: Point;
  b: Point;
  type: string;
  direction: number;
}

interface Backend {
  create?(origin: Point & { elevation?: number }, config: object): Polygon;
  testCollision?(from: Point, to: Point, config: { type: WallType; mode: "closest"; level?: Level }): Point | null;
}

const host = foundryGlobals<{
  CONFIG?: { Canvas: { polygonBackends?: Record<WallType, Backend | undefined> } };
  canvas?: { edges?: Map<string, Edge> } | null;
}>();

const PROBE_PX = 2;

let revision = 0;

/** Rises whenever a wall or door changes. */
export function wallRevision(): number {
  return revision;
}

export function markWallsChanged(): void {
  revision++;
}

/** The level whose walls count at an elevation, for the effect that is at work. */
export function wallLevelId(elevation?: number): string | undefined {
  const home = currentHome();
  return elevation === undefined || home.level === undefined ? home.level : levelAtElevation(elevation, home);
}

/** What a point can reach, in scene coordinates; undefined where Foundry offers no polygons. */
export function reachablePolygon({ x, y, elevation = floorElevation(), level, ...config }: ReachOptions): Polygon | undefined {
  const options = { ...config, level: levelById(level ?? wallLevelId(elevation)) };
  // An explicit undefined would override Foundry's defaults.
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  return host.CONFIG?.Canvas.polygonBackends?.[config.type]?.create?.({ x, y, elevation }, given);
}

/** Where a straight line first meets a wall, or null. */
export function firstWallHit(from: Point & { elevation?: number }, to: Point, type: WallType): Point | null {
  const level = levelById(wallLevelId(from.elevation));
  const hit = host.CONFIG?.Canvas.polygonBackends?.[type]?.testCollision?.(from, to, {
    type,
    mode: "closest",
    ...(level && { level }),
  });
  return hit ? { x: hit.x, y: hit.y } : null;
}

/** The walls of the effect's level that block `type`. Open doors block nothing, and the scene's bounds are no walls. */
export function blockingWalls(type: WallType, level = wallLevelId()): Segment[] {
  const edges = (levelById(level) as { edges?: Map<string, Edge> } | undefined)?.edges ?? host.canvas?.edges;
  const walls = [...(edges?.values() ?? [])].filter((edge) => edge.type === "wall" && edge[type] > 0);
  const leftSide = atHome({ level }, () => findLeftSide(walls, type));
  return walls.map(({ a, b, direction }) => ({ a, b, side: direction === 0 ? 0 : direction === 1 ? leftSide : -leftSide }));
}

/** Foundry's pages leave open which side of a wall its `direction` blocks, so its own collision test is asked. */
function findLeftSide(walls: Edge[], type: WallType): number {
  for (const { a, b, direction } of walls) {
    if (direction === 0) continue;
    const scale = PROBE_PX / Math.hypot(b.x - a.x, b.y - a.y);
    const beside = (side: number) => ({
      x: (a.x + b.x) / 2 - side * scale * (b.y - a.y),
      y: (a.y + b.y) / 2 + side * scale * (b.x - a.x),
      elevation: floorElevation(),
    });
    const blocked = [1, -1].filter((side) => Number.isFinite(scale) && firstWallHit(beside(side), beside(-side), type));
    if (blocked.length === 1) return direction === 1 ? blocked[0] : -blocked[0];
  }
  return 1;
}
