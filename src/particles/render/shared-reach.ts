import type { Polygon } from "pixi.js";
import { reachablePolygon, wallLevelId, wallRevision, type ReachOptions } from "../../host/walls";
import { MASK_PARTS, spend } from "../../runtime/work";

const swept = new Map<string, Polygon | undefined>();

/** Layers that start together may ask for the same costly polygon, so it is kept until that frame's work is done. */
export function sharedReach(options: ReachOptions): Polygon | undefined {
  const key = JSON.stringify([wallRevision(), { ...options, level: undefined }, options.level ?? wallLevelId(options.elevation)]);
  if (!swept.size) queueMicrotask(() => swept.clear());
  if (!swept.has(key)) {
    spend("parts", MASK_PARTS);
    swept.set(key, reachablePolygon(options));
  }
  return swept.get(key);
}
