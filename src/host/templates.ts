import type { IShape } from "pixi.js";
import { isObject, type PlainObject } from "../math/objects";
import { gridDistance, gridSize } from "./canvas";
import { livePlaceable, toDocument, type PlaceableDocument } from "./placeables";

/** A measured template's fields. Lengths are in distance units, and angles in degrees. */
export interface TemplateData {
  t: "circle" | "cone" | "rect" | "ray";
  x: number;
  y: number;
  distance: number;
  direction?: number | null;
  angle?: number | null;
  width?: number | null;
}

const DEFAULT_CONE_DEGREES = 90;

export function isTemplateData(source: unknown): source is TemplateData {
  return (
    isObject(source) &&
    ["circle", "cone", "rect", "ray"].includes(source.t as string) &&
    [source.x, source.y, source.distance].every(Number.isFinite)
  );
}

/** The Region shape data that a template stands for. */
export function shapeOfTemplate({ t, x, y, distance, direction, angle, width }: TemplateData): PlainObject {
  const pixels = gridSize() / gridDistance();
  const [length, rotation] = [Math.abs(distance) * pixels, direction ?? 0];
  if (t === "circle") return { type: "circle", x, y, radius: length };
  if (t === "cone") return { type: "cone", x, y, radius: length, angle: angle || DEFAULT_CONE_DEGREES, rotation };
  if (t === "ray") return { type: "line", x, y, length, width: (width || gridDistance()) * pixels, rotation };
  // A rectangle is given by its diagonal.
  const [across, down] = [Math.cos, Math.sin].map((part) => length * part((rotation * Math.PI) / 180));
  return {
    type: "rectangle",
    x: x + Math.min(0, across),
    y: y + Math.min(0, down),
    width: Math.abs(across),
    height: Math.abs(down),
  };
}

function toData(shape: unknown): unknown {
  return isObject(shape) && typeof shape.toObject === "function" ? (shape.toObject as () => unknown)() : shape;
}

/** The shape data of a template, a Region or one of its shapes, saved or not. Undefined for anything else. */
export function shapesOf(source: unknown): unknown[] | undefined {
  const owner: unknown = toDocument(source) ?? source;
  if (isTemplateData(owner)) return [shapeOfTemplate(owner)];
  if (!isObject(owner)) return undefined;
  if (Array.isArray(owner.shapes)) return owner.shapes.map(toData);
  return typeof owner.type === "string" && "hole" in owner && "toObject" in owner ? [toData(owner)] : undefined;
}

/** What a template covers by the rules of its grid and its game system, around its origin. A new one has none until it is drawn. */
export function drawnShapeOf(template: PlaceableDocument): IShape | undefined {
  return livePlaceable(template)?.shape ?? undefined;
}
