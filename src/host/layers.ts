import type { Container, DisplayObject } from "pixi.js";
import { foundryGlobals } from "./globals";
import { cutOutOfHighlights } from "./highlights";
import { skyElevation } from "./levels";
import { PIXI } from "./pixi";
import { renderUnderRoofs } from "./roofs";
import { homeOfWeather } from "./weather";

/** Between Foundry's tokens (700) and its weather (1000). */
export const DEFAULT_SORT_LAYER = 800;
const WEATHER_SORT_LAYER = 1000;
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

/** Our objects in the two groups of `sceneLayer`. */
const onScene = new Set<DisplayObject>();
/** Every object that came through `addToLayer`. */
const ours = new WeakSet<DisplayObject>();
/** While Foundry draws another level: where the objects of each group wait, out of its reach. */
let shelves: Map<Container, Container> | undefined;
const groups = new Set<Container>();

/** `canvas.effects` sorts by `zIndex` alone, so that stands for a sort layer, and its fraction for a place within it. */
function zIndexAboveLighting({ sortLayer = DEFAULT_SORT_LAYER, sort = 0 }: Partial<SortKeys>): number {
  return ABOVE_LIGHTING_Z_INDEX + Math.max(0, sortLayer) + 0.5 + Math.round(Math.atan(sort) * 256) / 1024;
}

/** Puts an object on the canvas. From here on roofs cover it, and it outlives a change of level. */
export function addToLayer(object: DisplayObject, layer: Container, isFoundrys = true): void {
  if (layer === host.canvas?.effects) object.zIndex = zIndexAboveLighting(object as Partial<SortKeys>);
  if (!ours.has(object)) adopt(object);
  if (isFoundrys) groups.add(layer);
  (shelves && isFoundrys ? shelfFor(layer, shelves) : layer).addChild(object);
}

/** Other packages' objects are of any class, so their drawing is wrapped instead of overridden. */
function adopt(object: DisplayObject): void {
  ours.add(object);
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on the object
  const { render } = object;
  object.render = (renderer) => renderUnderRoofs(object, renderer, render);
  object.on("added", (parent) => {
    if (parent === sceneLayer() || parent === sceneLayer(true)) cutOutOfHighlights(onScene.add(object));
  });
  object.on("removed", () => onScene.delete(object) && cutOutOfHighlights(onScene));
}

function shelfFor(layer: Container, all: Map<Container, Container>): Container {
  if (!all.has(layer)) all.set(layer, new PIXI.Container());
  return all.get(layer) as Container;
}

/** Takes our objects off the canvas, whose groups are about to destroy their children. */
export function shelveObjects(): void {
  shelves ??= new Map();
  for (const layer of groups)
    for (const object of layer.children.filter((child) => ours.has(child))) shelfFor(layer, shelves).addChild(object);
}

export function unshelveObjects(): void {
  for (const [layer, shelf] of shelves ?? [])
    for (const object of [...shelf.children]) if (!layer.destroyed) layer.addChild(object);
  shelves = undefined;
}

/** PIXI sorts again only when told, and only a real change tells it. */
export function setSortKeys(object: DisplayObject & Partial<SortKeys>, elevation: number, sortLayer: number, sort: number): void {
  // Weather that names no layer of its own lies above the roofs.
  const home = sortLayer === DEFAULT_SORT_LAYER ? homeOfWeather(object) : undefined;
  if (home) [elevation, sortLayer] = [skyElevation(home.level), WEATHER_SORT_LAYER];
  if (object.elevation === elevation && object.sortLayer === sortLayer && object.sort === sort) return;
  if (object.zIndex >= ABOVE_LIGHTING_Z_INDEX)
    object.zIndex += zIndexAboveLighting({ sortLayer, sort }) - zIndexAboveLighting(object);
  object.elevation = elevation;
  object.sortLayer = sortLayer;
  object.sort = sort;
  if (object.parent) object.parent.sortDirty = true;
}
