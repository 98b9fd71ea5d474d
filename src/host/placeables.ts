import type { IShape, Rectangle } from "pixi.js";
import type { Point } from "../math/geometry";
import { isInstance, isObject } from "../math/objects";
import { foundryGlobals } from "./globals";
import { isGM } from "./module";

export interface PlaceableDocument extends Point {
  id: string | null;
  uuid: string;
  documentName: string;
  object: Placeable | null;
  elevation?: number | { bottom: number | null };
  sort?: number;
  hidden?: boolean;
  rotation?: number;
  lockRotation?: boolean;
  /** V14: the id of a token's level. */
  level?: string;
}

/** A token, tile, template or other object on the canvas. */
export interface Placeable extends Point {
  document: PlaceableDocument;
  destroyed: boolean;
  center: Point;
  isVisible?: boolean;
  shape?: IShape;
  bounds?: Rectangle;
  w?: number;
  h?: number;
}

const host = foundryGlobals<{ fromUuidSync?(uuid: string, options: { strict: boolean }): unknown }>();

function isDocument(value: unknown): value is PlaceableDocument {
  return isInstance(value) && typeof value.documentName === "string" && "object" in value;
}

/** The document behind a placeable, its mesh, its UUID or the document itself. */
export function toDocument(source: unknown): PlaceableDocument | undefined {
  if (typeof source === "string") source = host.fromUuidSync?.(source, { strict: false });
  if (isDocument(source)) return source;
  if (!isObject(source)) return undefined;
  const document = isObject(source.object) ? source.object.document : source.document;
  return isDocument(document) ? document : undefined;
}

/** The object on the viewed canvas, unless it was deleted or lies on another scene. */
export function livePlaceable(document: PlaceableDocument): Placeable | undefined {
  if (deleted.has(document)) return undefined;
  const { object } = document;
  return object && !object.destroyed ? object : undefined;
}

/** A deleted document's `object` getter may draw a new placeable, so deletions are remembered. */
const deleted = new WeakSet<object>();

export function markDeleted(document: object): void {
  deleted.add(document);
}

export function isToken(document: PlaceableDocument): boolean {
  return document.documentName === "Token";
}

export function elevationOf({ elevation }: PlaceableDocument): number {
  const value = typeof elevation === "object" ? elevation.bottom : elevation;
  return typeof value === "number" && Number.isFinite(value) ? value : 0;
}

/** In degrees; 0 while rotation is locked. */
export function rotationOf(document: PlaceableDocument): number {
  return document.lockRotation ? 0 : (document.rotation ?? 0);
}

/** Whether this user may know where the document is: it is neither hidden nor, for a token, out of sight. */
export function canSee(document: PlaceableDocument): boolean {
  if (isGM()) return true;
  if (document.hidden) return false;
  return !isToken(document) || livePlaceable(document)?.isVisible === true;
}
