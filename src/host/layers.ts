import type { Container, DisplayObject } from "pixi.js";
import { foundryGlobals } from "./globals";

/** Between Foundry's tokens (700) and its weather (1000). */
export const DEFAULT_SORT_LAYER = 800;
/** After every lighting layer of `canvas.effects`. */
const ABOVE_LIGHTING_Z_INDEX = 100_000;

/** What `canvas.primary` sorts its children by, in this order. */
export interface SortKeys {
  elevation: number;
  sortLayer: number;
  sort: number;
}

const host = foundryGlobals<{ canvas?: { primary?: Container; effects?: Container } | null }>();

/**
 * The group that an effect draws in. Above lighting is `canvas.effects`, not `canvas.interface`, so that
 * the fog of war still covers it.
 */
export function sceneLayer(aboveLighting = false): Container | undefined {
  return (aboveLighting && host.canvas?.effects) || host.canvas?.primary;
}

export function addToLayer(object: DisplayObject, layer: Container): void {
  if (layer === host.canvas?.effects) object.zIndex = ABOVE_LIGHTING_Z_INDEX;
  layer.addChild(object);
}

/** PIXI sorts again only when told, and only a real change tells it. */
export function setSortKeys(object: DisplayObject & Partial<SortKeys>, elevation: number, sortLayer: number, sort: number): void {
  if (object.elevation === elevation && object.sortLayer === sortLayer && object.sort === sort) return;
  object.elevation = elevation;
  object.sortLayer = sortLayer;
  object.sort = sort;
  if (object.parent) object.parent.sortDirty = true;
}
