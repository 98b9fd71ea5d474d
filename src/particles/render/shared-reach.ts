import type { Polygon } from "pixi.js";
import { reachablePolygon, wallLevelId, wallRevision, type ReachOptions } from "../../host/walls";
import { MASK_PARTS, spend } from "../../runtime/work";

const MOST_KEPT = 64;

const swept = new Map<string, Polygon | undefined>();

/** The latest of these costly polygons are kept, so that layers share one, and can ask for it ahead of their first frame. */
export function sharedReach(options: ReachOptions): Polygon | undefined {
  const key = JSON.stringify([wallRevision(), { ...options, level: undefined }, options.level ?? wallLevelId(options.elevation)]);
  if (!swept.has(key)) {
    spend("parts", MASK_PARTS);
    if (swept.size >= MOST_KEPT) swept.delete([...swept.keys()][0]);
    swept.set(key, reachablePolygon(options));
  }
  return swept.get(key);
}
