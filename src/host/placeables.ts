import type { IShape, Rectangle } from "pixi.js";
import type { Point } from "../math/geometry";
import { isInstance, isObject } from "../math/objects";
import { canvasTicker, viewedSceneId } from "./canvas";
import { foundryGlobals } from "./globals";
import { isLevelShown } from "./levels";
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
  parent?: { id: string } | null;
  getCenterPoint?(): Point;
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

const SCENE_UUID = /^Scene\.\w+\.\w+\.\w+$/;

export function isSceneUuid(value: unknown): value is string {
  return typeof value === "string" && SCENE_UUID.test(value);
}

function isDocument(value: unknown): value is PlaceableDocument {
  return isInstance(value) && typeof value.documentName === "string" && "object" in value;
}

/** The document behind a placeable, its mesh, its UUID or the document itself. */
export function toDocument(source: unknown): PlaceableDocument | undefined {
  // Foundry does not say what it does with text that is no UUID, such as an effect's name.
  if (typeof source === "string") source = isSceneUuid(source) && host.fromUuidSync?.(source, { strict: false });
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

/** Also for a token that has no placeable because its level is out of view. */
export function centerOf(document: PlaceableDocument): Point | undefined {
  const center = livePlaceable(document)?.center;
  if (center || deleted.has(document) || isLevelShown(document.level)) return center;
  return document.parent?.id === viewedSceneId() ? document.getCenterPoint?.() : undefined;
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
  if (!isToken(document)) return true;
  const token = livePlaceable(document);
  return token !== undefined && isInSight(token);
}

let sightings = new WeakMap<Placeable, { frame?: number; isVisible: boolean }>();

export function markSightChanged(): void {
  sightings = new WeakMap();
}

/** Foundry's `isVisible` runs a vision test on each read, and every layer of an effect asks on every frame. */
function isInSight(token: Placeable): boolean {
  const frame = canvasTicker()?.lastTime;
  const sighting = sightings.get(token) ?? { isVisible: false };
  // A hidden tab has no frames.
  if (sighting.frame !== frame || document.hidden) {
    sighting.frame = frame;
    sighting.isVisible = token.isVisible === true;
    sightings.set(token, sighting);
  }
  return sighting.isVisible;
}
