import type { IShape } from "pixi.js";
import * as v from "valibot";
import { toPolygonTree } from "../../host/areas";
import { PIXI } from "../../host/pixi";
import { toDocument } from "../../host/placeables";
import { text } from "../../host/text";
import { described } from "../../schema/describe";
import { boolean, live, number, point, range } from "../../schema/kinds";
import { converted, either, list, optional, options, tag } from "../../schema/structures";
import { shapeData } from "./shape-data";

export const uuid = described(v.pipe(v.string(), v.maxLength(200), v.regex(/^\w+\.\w+(\.\w+\.\w+)*$/)), {
  kind: "uuid",
  takes: () => text("Takes.Uuid"),
});

export function isPixiShape(value: unknown): value is IShape {
  return [PIXI.Rectangle, PIXI.Circle, PIXI.Ellipse, PIXI.Polygon, PIXI.RoundedRectangle].some((shape) => value instanceof shape);
}

const length = number({ min: 0 });
const at = { x: optional(number(), 0), y: optional(number(), 0) };
const sector = {
  minAngle: optional(number(), 0),
  maxAngle: optional(number(), 360),
  affectRotation: optional(boolean(), false),
  evenRadius: optional(boolean(), false),
};
const wedge = {
  ...at,
  radius: range({ min: 0 }),
  angle: optional(number({ min: 0, max: 360 }), 53.13),
  direction: optional(number(), 0),
};
const chain = list(point(), { min: 1, max: 10_000 });
const chains = either("Takes.Chains", [converted(chain, (only) => [only]), list(chain, { min: 1, max: 1000 })]);

function form<const Form extends string, Entries extends v.ObjectEntries>(name: Form, entries: Entries) {
  return converted(options(entries), (given) => ({ ...given, form: name }));
}

function named<const Name extends string>(name: Name) {
  return { shape: optional(tag(name)) };
}

/** Scene objects and shapes that lie where they are, whatever the anchor. */
export const absoluteArea = either("Takes.Area", [
  converted(live<IShape>("Takes.Area", isPixiShape), (shape) => ({ form: "pixi" as const, shape })),
  converted(
    v.union([
      live<object>("Takes.Area", (value) => typeof value === "object" && Boolean(toDocument(value) ?? toPolygonTree(value))),
      uuid,
    ]),
    (source) => ({ form: "scene" as const, source }),
  ),
  converted(shapeData, (data) => ({ form: "data" as const, data })),
]);

export const area = either("Takes.Area", [
  form("point", { ...named("point"), ...at }),
  form("rectangle", { ...named("rectangle"), ...at, width: length, height: length }),
  form("circle", { ...named("circle"), ...at, radius: range({ min: 0 }), ...sector }),
  form("ring", { ...named("ring"), ...at, innerRadius: optional(length, 0), outerRadius: length, ...sector }),
  form("ellipse", {
    ...named("ellipse"),
    ...at,
    radiusX: length,
    radiusY: length,
    holeScale: optional(number({ min: 0, max: 1 }), 0),
    shapeRotation: optional(number()),
    rotation: optional(described(number(), { alias: true })),
    ...sector,
  }),
  form("cone", { shape: tag("cone"), ...wedge }),
  form("gridCone", { shape: tag("gridCone"), ...wedge }),
  form("gridCircle", { shape: tag("gridCircle"), ...at, radius: length }),
  form("footprint", { shape: tag("footprint") }),
  form("line", { ...named("line"), from: point(), to: point() }),
  form("points", { ...named("points"), points: chain }),
  form("polygon", { shape: tag("polygon"), points: list(point(), { min: 3, max: 10_000 }) }),
  form("path", { ...named("path"), path: chains }),
  form("path", { shape: tag("polyline"), path: chains }),
  form("polyline", { shape: tag("polyline"), points: chains }),
  absoluteArea,
]);

export type Area = v.InferOutput<typeof area>;
export type AbsoluteArea = v.InferOutput<typeof absoluteArea>;
export type AreaOptions = v.InferInput<typeof area>;
