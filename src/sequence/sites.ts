import { Place } from "../effects/place";
import { gridSize, viewedSceneId } from "../host/canvas";
import { PLACED_TYPES } from "../host/documents";
import {
  elevationOf,
  isDeleted,
  isOnViewedScene,
  isToken,
  livePlaceable,
  toDocument,
  type PlaceableDocument,
} from "../host/placeables";
import { sceneTokens } from "../host/selection";
import { isTemplateData, shapesOf } from "../host/templates";
import { RADIANS_PER_DEGREE, type Point } from "../math/geometry";
import { isObject } from "../math/objects";
import { rotated } from "../math/shapes";

export type Elevated = Point & { elevation?: number };

/** Where something was when it was last looked at. */
export interface Site {
  /** Only one that is saved on the scene. */
  document?: PlaceableDocument;
  /** Its centre, or the tip of a cone or a line. */
  start: Elevated;
  /** Its centre, or the far end of a cone or a line. */
  end: Elevated;
  width: number;
  height: number;
}

/** A place as effect data takes it. A token stays its UUID whatever the offset, and so keeps its secrecy. */
export interface Spot {
  site: Site;
  place: string | Elevated;
  offset: Point;
  /** Turns with the effect. */
  localOffset?: Point;
  /** Where `place` is now, without the offsets. */
  base: Elevated;
}

/** A token, tile or other scene object, in any of its forms, by its id, or by a token's name. */
export function findOnScene(given: unknown): PlaceableDocument | undefined {
  const document = toDocument(given);
  if (document || typeof given !== "string") return document;
  const byId = PLACED_TYPES.map((type) => toDocument(`Scene.${viewedSceneId()}.${type}.${given}`)).find(Boolean);
  return byId ?? sceneTokens().find((token) => (token.document as { name?: string }).name === given)?.document;
}

const positive = (value: unknown) => (typeof value === "number" && value > 0 ? value : undefined);

/** Undefined for what is no place on the viewed scene. */
export function survey(given: unknown): Site | undefined {
  const found = toDocument(given);
  const [shape] = shapesOf(given) ?? [];
  const place = Place.from(found?.id ? found : isObject(shape) ? shape : given);
  if (!place) return undefined;
  const document = found?.id ? found : undefined;
  const stated = found ? undefined : (given as Partial<Elevated>).elevation;
  const elevation = document ? place.elevation : Number.isFinite(stated) ? stated : undefined;
  const at = ({ x, y }: Point): Elevated => (elevation === undefined ? { x, y } : { x, y, elevation });
  const box = (document && livePlaceable(document)?.bounds) ?? (isObject(shape) ? shape : found ? {} : (given as object));
  const { width, height, radius } = box as Record<string, unknown>;
  const across = 2 * (positive(radius) ?? gridSize() / 2);
  const site = {
    document,
    start: at(place),
    end: at(place),
    width: positive(width) ?? across,
    height: positive(height) ?? across,
  };
  if (!isObject(shape)) return site;
  const {
    type,
    x,
    y,
    rotation = 0,
    length = shape.radius,
  } = shape as unknown as Point & Record<string, number> & { type: string };
  if (type === "rectangle" && !document) site.start = site.end = at({ x: x + site.width / 2, y: y + site.height / 2 });
  if (type !== "cone" && type !== "line") return site;
  const reach = rotated({ x: Number(length), y: 0 }, rotation * RADIANS_PER_DEGREE);
  return { ...site, start: at({ x, y }), end: at({ x: x + reach.x, y: y + reach.y }) };
}

/** Where a deleted token or template was. Macros play an outro there from the hook of its deletion. */
export function lastSiteOf(given: unknown): Site | undefined {
  const document = toDocument(given);
  if (!document || !isDeleted(document) || !isOnViewedScene(document)) return undefined;
  const { x, y, width = 1, height = 1 } = document;
  const elevation = elevationOf(document);
  let site: Site | undefined;
  if (isToken(document)) {
    const size = { width: width * gridSize(), height: height * gridSize() };
    site = survey({ x: x + size.width / 2, y: y + size.height / 2, ...document.getCenterPoint?.(), ...size, elevation });
  } else if (isTemplateData(document)) {
    const { t, distance, direction, angle } = document;
    site = survey({ t, x, y, distance, direction, angle, width: document.width, elevation });
  }
  return site && { ...site, document };
}

/**
 * A site as it is now, or with `isCached` as it was. What has been deleted since is a bare point, except for a token that
 * was hidden, which gives undefined.
 */
export function spotOf(site: Site, side: "start" | "end", isCached = false): Spot | undefined {
  const { document } = site;
  const now = document && survey(document);
  const [then, offset] = [site[side], { x: 0, y: 0 }];
  if (!now?.document) return document?.hidden && isToken(document) ? undefined : { site, place: then, base: then, offset };
  if (isCached && !isToken(now.document) && !now.document.hidden) return { site, place: then, base: then, offset };
  const base = now[side];
  return { site: now, place: now.document.uuid, base, offset: isCached ? { x: then.x - base.x, y: then.y - base.y } : offset };
}

export function pointOf({ base, offset }: Spot): Elevated {
  return { ...base, x: base.x + offset.x, y: base.y + offset.y };
}

export function shifted(spot: Spot, { x, y }: Point): Spot {
  return { ...spot, offset: { x: spot.offset.x + x, y: spot.offset.y + y } };
}
