import type { Point } from "../math/geometry";
import { foundryGlobals } from "./globals";
import type { Placeable, PlaceableDocument } from "./placeables";

const host = foundryGlobals<{
  canvas: {
    app?: { view: unknown };
    scene?: { getEmbeddedCollection(type: string): Iterable<PlaceableDocument> } | null;
    tokens?: { controlled: Placeable[]; placeables: Placeable[] };
    canvasCoordinatesFromClient(point: Point): Point;
  };
  game: {
    world: { id: string };
    user: { id: string; targets: Iterable<Placeable> };
    users: { get(id: string): { name: string } | undefined };
  };
}>();

export function sceneTokens(): Placeable[] {
  return [...(host.canvas.tokens?.placeables ?? [])];
}

export function sceneDocuments(type: string): PlaceableDocument[] {
  return [...(host.canvas.scene?.getEmbeddedCollection(type) ?? [])];
}

export function selectedTokens(): Placeable[] {
  return [...(host.canvas.tokens?.controlled ?? [])];
}

export function targetedTokens(): Placeable[] {
  return [...host.game.user.targets];
}

export function isCanvasElement(target: unknown): boolean {
  return target === host.canvas.app?.view;
}

/** The scene's point under a point of the browser's window, in whole pixels. */
export function scenePointAt(client: Point): Point {
  const { x, y } = host.canvas.canvasCoordinatesFromClient(client);
  return { x: Math.round(x), y: Math.round(y) };
}

export function nameOfUser(id: string): string {
  return host.game.users.get(id)?.name ?? id;
}

/** Tells this user in this world from all others who share the browser's storage. */
export function seatId(): string {
  return `${host.game.world.id}.${host.game.user.id}`;
}
