import type { Container, DisplayObject, Filter, Graphics, Renderer, Texture } from "pixi.js";
import { polygonsOfTree, toPolygonTree, type PolygonTree } from "./areas";
import { foundryGlobals } from "./globals";
import { liesOnLevel, type Home, type OnLevels } from "./levels";
import { fillPolygons, PIXI, plainGraphics } from "./pixi";

interface Region extends OnLevels {
  id: string;
  behaviors?: { some(test: (behavior: { type: string; disabled: boolean }) => boolean): boolean };
}

const host = foundryGlobals<{
  canvas?: {
    primary?: Container;
    masks?: { depth?: { renderTexture: Texture } };
    scene?: { regions?: Iterable<Region> } | null;
  } | null;
  foundry?: { canvas: { rendering?: { filters?: { WeatherOcclusionMaskFilter?: { create(uniforms: object): Filter } } } } };
}>();

const homes = new WeakMap<DisplayObject, Home>();
const shapes = new Map<string, { tree: PolygonTree; graphics: Graphics }>();
let filter: Filter | undefined;

/** Weather falls on roofs, and stays out of what is sheltered on its level. Without a home, the object is no weather. */
export function markAsWeather(object: DisplayObject, home: Home | undefined): void {
  if (home) homes.set(object, home);
  else homes.delete(object);
}

export function homeOfWeather(object: DisplayObject): Home | undefined {
  return homes.get(object);
}

const restrictsWeather = (child: DisplayObject & { restrictsWeather?: boolean }) => child.restrictsWeather;
const suppresses = ({ type, disabled }: { type: string; disabled: boolean }) => type === "suppressWeather" && !disabled;

/** Foundry's filter that keeps weather from beneath roofs; undefined while no roof asks for that. */
export function roofFilter(): Filter | undefined {
  const occlusionTexture = host.canvas?.masks?.depth?.renderTexture;
  if (!occlusionTexture || !host.canvas?.primary?.children.some(restrictsWeather)) return undefined;
  filter ??= host.foundry?.canvas.rendering?.filters?.WeatherOcclusionMaskFilter?.create({ occlusionTexture });
  if (filter) filter.uniforms.occlusionTexture = occlusionTexture;
  return filter && Object.assign(filter, { elevation: Infinity, resolution: null });
}

/** The Regions that suppress weather on a level. They are read for each frame, so that no change can be missed. */
export function sheltersOn({ level }: Home): Region[] | undefined {
  let found: Region[] | undefined;
  for (const region of host.canvas?.scene?.regions ?? [])
    if (region.behaviors?.some(suppresses) && liesOnLevel(region, level)) (found ??= []).push(region);
  return found;
}

export function eraseShelters(renderer: Renderer, regions: Region[]): void {
  for (const region of regions) {
    const graphics = shapeOf(region);
    if (!graphics || !host.canvas?.primary) continue;
    graphics.transform.setFromMatrix(host.canvas.primary.worldTransform);
    const parent = graphics.enableTempParent();
    graphics.updateTransform();
    graphics.disableTempParent(parent);
    graphics.render(renderer);
  }
}

export function forgetShelters(): void {
  for (const { graphics } of shapes.values()) graphics.destroy();
  shapes.clear();
}

function shapeOf(region: Region): Graphics | undefined {
  const [tree, known] = [toPolygonTree(region), shapes.get(region.id)];
  if (!tree || tree === known?.tree) return known?.graphics;
  const graphics = fillPolygons(known?.graphics.clear() ?? plainGraphics(), polygonsOfTree(tree));
  graphics.blendMode = PIXI.BLEND_MODES.ERASE;
  shapes.set(region.id, { tree, graphics });
  return graphics;
}
