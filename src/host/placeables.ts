import type { IShape, Rectangle } from "pixi.js";
import type { Point } from "../math/geometry";
import { isInstance, isObject } from "../math/objects";
import { canvasTicker, gridSize, viewedSceneId } from "./canvas";
import { foundryGlobals } from "./globals";
import { floorElevation, viewedLevelId, type OnLevels } from "./levels";
import { isGM } from "./module";

export interface PlaceableDocument extends Point, OnLevels {
  id: string | null;
  uuid: string;
  documentName: string;
  object: Placeable | null;
  elevation?: number | { bottom: number | null; top?: number | null };
  sort?: number;
  hidden?: boolean;
  rotation?: number;
  lockRotation?: boolean;
  alpha?: number;
  texture?: { anchorX?: number; anchorY?: number; scaleX?: number; scaleY?: number };
  /** A token's, in grid spaces. They follow its animation, and those in `_source` are where that ends. */
  width?: number;
  height?: number;
  _source?: { width?: number; height?: number };
  /** A Region's. */
  bounds?: Rectangle;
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

export function isOnViewedScene(document: PlaceableDocument): boolean {
  return document.parent?.id === viewedSceneId();
}

export function isDeleted(document: object): boolean {
  return deleted.has(document);
}

/** Also for what has no placeable because its level is out of view. Undefined for what is not on the viewed scene. */
export function centerOf(document: PlaceableDocument): Point | undefined {
  if (deleted.has(document)) return held.get(document)?.center;
  const center = livePlaceable(document)?.center;
  if (center || !document.id || !viewedLevelId() || !isOnViewedScene(document)) return center;
  if (document.getCenterPoint) return document.getCenterPoint();
  const { x, y, width, height } = document.bounds ?? { x: document.x, y: document.y, width: 0, height: 0 };
  return Number.isFinite(x + y) ? { x: x + width / 2, y: y + height / 2 } : undefined;
}

/** How many grid spaces a token is across, once it has finished growing. Anything else counts as one. */
export function spacesAcross(document: PlaceableDocument | undefined): number {
  if (!document || !isToken(document)) return 1;
  const longer = ({ width = 1, height = 1 }) => Math.max(width, height);
  const { w, h } = livePlaceable(document) ?? {};
  // On a hexagonal grid a space is not as wide as it is high.
  const stretch = w && h ? Math.max(w, h) / gridSize() / longer(document) : 1;
  return stretch * longer(document._source ?? document) || 1;
}

/** A deleted document's `object` getter may draw a new placeable, so deletions are remembered. */
const deleted = new WeakSet<object>();

export function markDeleted(document: object): void {
  deleted.add(document);
}

const held = new Map<PlaceableDocument, { center?: Point; isSeen: boolean }>();

/** Should the document be deleted before `release`, it still is where it is now, and is as visible. */
export function hold(document: PlaceableDocument, release: Promise<void>): void {
  const center = centerOf(document);
  const state = { center: center && { x: center.x, y: center.y }, isSeen: canSee(document) };
  held.set(document, state);
  void release.then(() => held.get(document) === state && held.delete(document));
}

export function isToken(document: PlaceableDocument): boolean {
  return document.documentName === "Token";
}

/** A Region spans a range, in which an effect lies on its floor where it can. */
export function elevationOf({ elevation }: PlaceableDocument): number {
  if (typeof elevation !== "object") return Number.isFinite(elevation) ? (elevation as number) : floorElevation();
  const [bottom, floor] = [elevation.bottom ?? -Infinity, floorElevation()];
  return Number.isFinite(bottom) && (bottom > floor || (elevation.top ?? Infinity) <= floor) ? bottom : floor;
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
  return token ? isInSight(token) : deleted.has(document) && held.get(document)?.isSeen === true;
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
