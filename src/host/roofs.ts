import type { BLEND_MODES, Container, DisplayObject, Filter, Renderer } from "pixi.js";
import { eraseWith, isDrawn, isolatingFilter, overlap } from "./erase";
import { foundryGlobals } from "./globals";
import { PIXI } from "./pixi";
import { eraseShelters, homeOfWeather, roofFilter, sheltersOn } from "./weather";

type Sorted = DisplayObject & { elevation?: number; sortLayer?: number; blendMode?: BLEND_MODES };

/** Foundry's own. The scene's pictures and its tiles lie at or beneath it. */
const TILE_SORT_LAYER = 500;

const host = foundryGlobals<{ canvas?: { primary?: Container<Sorted>; effects?: Container } | null }>();

let isolation: Filter | undefined;

/**
 * The one rule for roofs. `canvas.effects` lies above them all, so each roof over a glow is erased from it, just as opaque
 * as this viewer sees it. Weather is erased wherever it is kept out. What nothing covers is drawn as it is.
 */
export function renderUnderRoofs(object: Sorted, renderer: Renderer, render: (renderer: Renderer) => void): void {
  if (!isDrawn(object)) return;
  const roofs = object.parent === host.canvas?.effects ? roofsOver(object) : undefined;
  const home = homeOfWeather(object);
  const shelters = home && sheltersOn(home);
  const filter = (home && roofFilter()) ?? ((roofs ?? shelters) && (isolation ??= isolatingFilter()));
  if (!filter) return render.call(object, renderer);

  filter.padding = Math.max(0, ...(object.filters ?? []).map(({ padding }) => padding));
  renderer.batch.flush();
  renderer.filter.push(object, [filter]);
  render.call(object, renderer);
  if (roofs) eraseWith(renderer, roofs, object);
  if (shelters) eraseShelters(renderer, shelters);
  renderer.batch.flush();
  filter.blendMode = lightMode(object) ?? PIXI.BLEND_MODES.NORMAL;
  renderer.filter.pop();
}

/** The primary group is sorted by elevation, so a scene without roofs costs one comparison. */
function roofsOver(object: Sorted): Sorted[] | undefined {
  const children = host.canvas?.primary?.children ?? [];
  let roofs: Sorted[] | undefined;
  for (let index = children.length - 1; index >= 0 && (children[index].elevation ?? 0) > (object.elevation ?? 0); index--) {
    const child = children[index];
    const isScenery = "texture" in child && (child.sortLayer ?? 0) <= TILE_SORT_LAYER;
    if (isScenery && isDrawn(child) && overlap(child, object)) (roofs ??= []).push(child);
  }
  return roofs;
}

/** What adds light must still do so after it was drawn apart. The first thing in it that has a blend mode decides. */
function lightMode(object: Sorted): BLEND_MODES | undefined {
  const { blendMode, children = [] } = object;
  if (blendMode !== undefined)
    return blendMode === PIXI.BLEND_MODES.ADD || blendMode === PIXI.BLEND_MODES.SCREEN ? blendMode : PIXI.BLEND_MODES.NORMAL;
  for (const child of children as Sorted[]) {
    const mode = lightMode(child);
    if (mode !== undefined) return mode;
  }
  return undefined;
}
