import type { Point } from "../math/geometry";
import { sceneRegions, toPolygonTree } from "./areas";
import { foundryGlobals, MODULE_ID } from "./globals";
import { liesOnLevel } from "./levels";
import { isGM } from "./module";
import type { Placeable, PlaceableDocument } from "./placeables";
import { sceneTokens } from "./selection";

interface Layer {
  releaseAll?(): unknown;
}

const host = foundryGlobals<{
  ui: { controls?: { control?: { name: string } | null } };
  canvas: {
    app?: { view: HTMLElement };
    activeLayer?: Layer | null;
    tokens?: Layer;
    clientCoordinatesFromCanvas(point: Point): Point;
  };
}>();

/** The point of the browser's window that shows a point of the scene. */
export function clientPointOf(point: Point): Point {
  const { x, y } = host.canvas.clientCoordinatesFromCanvas(point);
  return { x, y };
}

/** Puts an element over the map and beneath Foundry's controls and windows. */
export function layOverMap(element: HTMLElement): void {
  host.canvas.app?.view.after(element);
}

export function isOwnControlActive(): boolean {
  return host.ui.controls?.control?.name === MODULE_ID;
}

export function releaseSelection(): void {
  (host.canvas.activeLayer ?? host.canvas.tokens)?.releaseAll?.();
}

export function tokenAt({ x, y }: Point): Placeable | undefined {
  return sceneTokens().findLast(({ bounds }) => bounds?.contains(x, y));
}

/** The name of the smallest Region around a point. Only a GM knows these. */
export function regionNameAt(point: Point, level?: string): string | undefined {
  const size = ({ bounds }: PlaceableDocument) => (bounds ? bounds.width * bounds.height : 0);
  const holds = (region: PlaceableDocument) =>
    (toPolygonTree(region) as { testPoint(point: Point): boolean } | undefined)?.testPoint(point) && liesOnLevel(region, level);
  return (isGM() ? sceneRegions() : []).filter(holds).sort((a, b) => size(a) - size(b))[0]?.name;
}

/** Undefined where it has none, or this user does not own it: a token's name may be a secret. */
export function nameOfDocument(document: PlaceableDocument): string | undefined {
  const { name, isOwner } = document as { name?: string | null; isOwner?: boolean };
  return ((isGM() || isOwner) && name) || undefined;
}

/** Adds a button to the right column of a token's HUD. Undefined where another package has taken that away. */
export function addHudButton(hud: HTMLElement, label: string, icon: string): HTMLElement | undefined {
  hud.querySelector(".vfx-hud-button")?.remove();
  const button = Object.assign(document.createElement("button"), { type: "button", className: "control-icon vfx-hud-button" });
  button.ariaLabel = button.title = label;
  button.append(Object.assign(document.createElement("i"), { className: icon, inert: true }));
  return hud.querySelector(".col.right")?.appendChild(button);
}
