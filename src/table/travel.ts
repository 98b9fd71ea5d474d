import { copyData, faultAt } from "../effects/copy";
import { Place } from "../effects/place";
import { listedTokens } from "../effects/references/blame";
import { PIXI } from "../host/pixi";
import { isSceneUuid, toDocument } from "../host/placeables";
import { shapesOf } from "../host/templates";
import { text } from "../host/text";
import { isPlainObject, type PlainObject } from "../math/objects";
import { formatPath, type Path } from "../schema/error";

/** JSON has no Infinity, which is a valid lifetime. */
const INFINITY = "vfx-toolkit:Infinity";
/** The options that take a shape's bare numbers. Elsewhere a shape says its type, which keeps it in its place on the scene. */
const BARE_SHAPES: unknown[] = ["bounds", "clip", "rect", "pointSourceMask"];

/**
 * A copy of data, within the limits on depth and size, in which all that is no list or plain object is changed.
 * `path` holds only during the call.
 */
export function mapLeaves(data: unknown, change: (leaf: unknown, path: Path) => unknown, root: Path = []): unknown {
  const path = [...root];
  const walk = (value: unknown): unknown => {
    const isList = Array.isArray(value);
    if (!isList && !isPlainObject(value)) return change(value, path);
    const parts = value as PlainObject;
    for (const key of Object.keys(parts)) {
      path.push(isList ? Number(key) : key);
      parts[key] = walk(parts[key]);
      path.pop();
    }
    return parts;
  };
  return walk(copyData(data));
}

/** Data as JSON can hold it. Throws for what exists on this client only. */
export function pack(data: unknown, root?: Path): PlainObject {
  const packLeaf = (leaf: unknown, path: Path) => {
    if (leaf == null || typeof leaf === "string" || typeof leaf === "boolean" || Number.isFinite(leaf)) return leaf;
    const packed = leaf === Infinity ? INFINITY : packObject(leaf, path);
    if (packed !== undefined) return packed;
    const kind = typeof leaf === "number" ? leaf : typeof leaf === "object" ? leaf.constructor?.name : typeof leaf;
    throw faultAt(path, text("Table.Errors.CannotTravel", { option: formatPath(path), kind }));
  };
  return JSON.parse(JSON.stringify(mapLeaves(data, packLeaf, root))) as PlainObject;
}

/** The reverse of `pack`. */
export function unpack(data: unknown): unknown {
  return mapLeaves(data, (leaf) => (leaf === INFINITY ? Infinity : leaf));
}

/** For what a scene stores: every UUID is taken to lie on that scene, so that its copy finds its own tokens. */
export function movedTo<Data>(sceneId: string, data: Data): Data {
  return mapLeaves(data, (leaf) => (isSceneUuid(leaf) ? leaf.replace(/^Scene\.\w+/, () => `Scene.${sceneId}`) : leaf)) as Data;
}

function packObject(value: unknown, path: Path): unknown {
  // Such as `game.user.targets`.
  if (value instanceof Set) return listedTokens(value)?.map((token) => packObject(token, path));
  // As a point, a place beside a token would lose the token's secrecy.
  if (value instanceof Place && value.isShifted) return undefined;
  const document = toDocument(value);
  if (document?.id) return document.uuid;
  // A template that is only a preview, and a shape by itself, exist nowhere else.
  const shapes = shapesOf(value);
  if (shapes || document) return shapes;
  if (value instanceof Place) return { ...value };
  // Foundry's Color extends Number.
  if (value instanceof Number) return value.valueOf();
  if (value instanceof PIXI.Color) return value.toNumber();
  if (value instanceof PIXI.Point || value instanceof PIXI.ObservablePoint) return { x: value.x, y: value.y };
  const shape = (type: string, numbers: object) => ({ ...numbers, type: BARE_SHAPES.includes(path.at(-1)) ? undefined : type });
  if (value instanceof PIXI.Rectangle)
    return shape("rectangle", { x: value.x, y: value.y, width: value.width, height: value.height });
  if (value instanceof PIXI.Circle) return shape("circle", { x: value.x, y: value.y, radius: value.radius });
  if (value instanceof PIXI.Ellipse)
    return shape("ellipse", { x: value.x, y: value.y, radiusX: value.width, radiusY: value.height });
  return value instanceof PIXI.Polygon ? shape("polygon", { points: value.points }) : undefined;
}
