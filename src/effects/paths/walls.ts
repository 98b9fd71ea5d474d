import { firstWallHit, WALL_TYPES, type WallType } from "../../host/walls";
import { boolean, choice } from "../../schema/kinds";
import { converted, either } from "../../schema/structures";
import type { VFXPath } from "./path";

/** What happens at a wall must lie on its near side, even after Foundry has rounded the point. */
const CLEARANCE_PX = 4;

/** Gives what a wall must block to end a path, or undefined where walls do not count. */
export const stoppingWalls = either("Effects.Takes.Walls", [
  converted(boolean(), (on): WallType | undefined => (on ? "move" : undefined)),
  choice(WALL_TYPES),
]);

/** The part of a path before its first wall; the path itself where it meets none. */
export function endAtWall(path: VFXPath, type: WallType | null | undefined): VFXPath {
  if (!type) return path;
  for (const [index, to] of path.pathPoints.slice(1).entries()) {
    const from = path.pathPoints[index];
    const hit = to.distance > from.distance && firstWallHit(from, to, type);
    if (hit) return path.truncated(from.distance + Math.hypot(hit.x - from.x, hit.y - from.y) - CLEARANCE_PX);
  }
  return path;
}
