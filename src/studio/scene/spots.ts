import { isReference, type EffectData, type References } from "../../effects";
import { isSceneUuid, centerOf, toDocument, type PlaceableDocument } from "../../host/placeables";
import type { Point } from "../../math/geometry";
import { isObject, isPlainObject, ownValue } from "../../math/objects";
import type { Path } from "../../schema/error";
import { usedReferences } from "../../table/entry";

/** What a lasting effect stores. */
export interface Content {
  effect: EffectData;
  references: References;
}

/** A place on the map that an effect uses. */
export interface Spot {
  /** What is written for it: a point, a shape, or a scene object in any of its forms. */
  value: unknown;
  document?: PlaceableDocument;
  /** Wherever the content says so. */
  paths: Path[];
}

const PLACE_OPTIONS = ["origin", "source", "position", "copy", "anchor", "path", "target", "aimAt", "area"];
const PLACE_REFERENCES = ["origin", "target", "area"];
/** The parts of a shape that lie on the map themselves. */
const SHAPE_PARTS = ["points", "path", "shapes", "base", "from", "to", "origin", "target"];

const isNumber = (value: unknown): value is number => typeof value === "number";
const isFlatList = (value: unknown): value is number[] => Array.isArray(value) && value.length > 1 && value.every(isNumber);
const hasPoint = (value: unknown): value is Point => isObject(value) && isNumber(value.x) && isNumber(value.y);

/** Where a point, or the middle of a shape, lies. */
export function pointOf(value: unknown): Point | undefined {
  const document = toDocument(value);
  if (document) return centerOf(document);
  if (isObject(value) && /^rect/.test(String(value.type)) && hasPoint(value))
    return { x: value.x + Number(value.width ?? 0) / 2, y: value.y + Number(value.height ?? 0) / 2 };
  if (hasPoint(value)) return { x: value.x, y: value.y };
  const points = isFlatList(value)
    ? value.flatMap((x, index) => (index % 2 ? [] : { x, y: value[index + 1] }))
    : (Array.isArray(value) ? value : isObject(value) ? SHAPE_PARTS.map((key) => value[key]) : []).flatMap(
        (part) => pointOf(part) ?? [],
      );
  const mean = (axis: "x" | "y") => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return points.length ? { x: mean("x"), y: mean("y") } : undefined;
}

/** The same point or shape, in the same form, somewhere else. */
export function shifted(value: unknown, by: Point): unknown {
  if (isFlatList(value)) return value.map((number, index) => number + (index % 2 ? by.y : by.x));
  if (Array.isArray(value)) return value.map((part) => shifted(part, by));
  if (!isPlainObject(value)) return value;
  if (hasPoint(value)) return { ...value, x: value.x + by.x, y: value.y + by.y };
  const parts = SHAPE_PARTS.filter((key) => key in value).map((key) => [key, shifted(value[key], by)] as const);
  return { ...value, ...Object.fromEntries(parts) };
}

/** In the order of an effect's flight. Weather has none. */
export function spotsOf({ effect, references }: Content): Spot[] {
  const spots: Spot[] = [];
  const followed = new Set<string>();

  function note(value: unknown, path: Path): void {
    if (isReference(value)) return /^[xy]$/.test(value.property ?? "") ? undefined : follow(value.reference);
    const document = toDocument(value);
    if (!document && isPlainObject(value) && "shape" in value)
      return ["origin", "target"].forEach((key) => note(value[key], [...path, key]));
    if (Array.isArray(value) && path.at(-1) === "path") return value.forEach((step, index) => note(step, [...path, index]));
    if (Array.isArray(value) && value.length === 1 && toDocument(value[0])) return note(value[0], [...path, 0]);
    if (!pointOf(value)) return;
    const same = spots.find((spot) => (document ? spot.document === document : !spot.document && isAlike(spot.value, value)));
    if (same) same.paths.push(path);
    else spots.push({ value, document, paths: [path] });
  }

  function follow(name: string): void {
    if (followed.has(name)) return;
    followed.add(name);
    const given = ownValue(references, name);
    if (given != null) note(given, ["references", name]);
    else note(ownValue(effect.defaults ?? undefined, name), ["effect", "defaults", name]);
  }

  const used = usedReferences({ effect, references });
  for (const name of PLACE_REFERENCES) if (used.includes(name)) follow(name);
  for (const name of used) if (isSceneUuid(ownValue(references, name))) follow(name);
  for (const [name, component] of Object.entries(effect.components)) {
    const config = isPlainObject(component.config) ? component.config : {};
    for (const key of PLACE_OPTIONS) {
      const value = config[key] ?? component[key];
      const isGenerator = component.type === "particleGenerator";
      if (
        key === "area" &&
        (config.anchor ?? component.anchor) != null &&
        isPlainObject(value) &&
        !value.type &&
        !isReference(value)
      )
        continue;
      // A sprite's anchor is a spot of its picture, and a haze over the whole scene is born in its corner.
      if ((key === "anchor" && !isGenerator) || (key === "area" && isAlike(value, { x: 0, y: 0 }))) continue;
      note(value, ["effect", "components", name, ...(config[key] == null ? [] : ["config"]), key]);
    }
  }
  return spots;
}

function isAlike(a: unknown, b: unknown): boolean {
  return isPlainObject(a) || Array.isArray(a) ? !toDocument(b) && JSON.stringify(a) === JSON.stringify(b) : a === b;
}

/** A copy in which each of these spots is written anew. It shares all that stays the same. */
export function withSpots<Data>(content: Data, moves: [Spot, unknown][]): Data {
  const withValue = (data: unknown, [key, ...rest]: Path, value: unknown): unknown => {
    if (key === undefined) return value;
    const copy = Array.isArray(data) ? [...(data as unknown[])] : { ...(data as object) };
    return Object.assign(copy, { [key]: withValue(Reflect.get(copy, key), rest, value) });
  };
  const writes = moves.flatMap(([{ paths }, value]) => paths.map((path) => [path, value] as const));
  return writes.reduce((data, [path, value]) => withValue(data, path, value) as Data, content);
}
