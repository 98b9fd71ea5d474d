import type { Container, Filter, ObservablePoint, Texture } from "pixi.js";
import { isToken, livePlaceable, type PlaceableDocument } from "./placeables";

/** A token's picture in `canvas.primary`. */
export interface TokenMesh extends Container {
  anchor: ObservablePoint;
  texture?: Texture | null;
}

/** Undefined before the token's first draw, and once it has left the canvas. A redraw may give a new one. */
export function meshOf(document: PlaceableDocument): TokenMesh | undefined {
  return isToken(document) ? pictureOf(document) : undefined;
}

/** The same, and also a tile's. */
export function pictureOf(document: PlaceableDocument): TokenMesh | undefined {
  const { mesh } = (livePlaceable(document) ?? {}) as { mesh?: TokenMesh | null };
  return mesh && !mesh.destroyed ? mesh : undefined;
}

/** Other modules sort, replace and clear the list, so it is never kept, and only this one filter is touched. */
export function setFilter(mesh: Container, filter: Filter, isOn: boolean): void {
  const filters = mesh.filters ?? [];
  if (filters.includes(filter) === isOn) return;
  const changed = isOn ? [...filters, filter] : filters.filter((other) => other !== filter);
  mesh.filters = changed.length ? changed : null;
}
