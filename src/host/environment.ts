import type { Container, Filter, Rectangle } from "pixi.js";
import { canvasRenderer } from "./canvas";
import { foundryGlobals } from "./globals";
import { PIXI } from "./pixi";
import { setFilter } from "./token-mesh";

const host = foundryGlobals<{ canvas?: { environment?: Container } | null }>();

const ours = new Set<Filter>();
/** A copy of the screen's rectangle, since other modules write into the one that they find. */
let area: Rectangle | undefined;
let wasFiltered = false;

/**
 * Filters the lit map with its tokens and effects, beneath the fog of war and the interface. Call it on every frame:
 * other modules replace the list of filters and clear their area.
 */
export function setSceneFilter(filter: Filter, isOn: boolean): void {
  const [group, renderer] = [host.canvas?.environment, canvasRenderer()];
  ours[isOn ? "add" : "delete"](filter);
  if (!group || !renderer) return;
  const hasOthers = group.filters?.some((other) => other !== filter && !ours.has(other)) ?? false;
  setFilter(group, filter, isOn);
  if (isOn) {
    filter.resolution = renderer.resolution;
    // Foundry's masks are pictures of the whole screen, and would be shifted within any other area.
    if (!group.filterArea) [group.filterArea, wasFiltered] = [(area ??= new PIXI.Rectangle()), hasOthers];
    area?.copyFrom(renderer.screen);
  } else if (!ours.size && group.filterArea === area && (wasFiltered || !hasOthers)) Object.assign(group, { filterArea: null });
}
