import type * as v from "valibot";
import { boolean, choice, number } from "../../schema/kinds";
import { either, list, optional, options, tag } from "../../schema/structures";

const length = number({ min: 0 });
const rotation = optional(number(), 0);
const common = { hole: optional(boolean()), gridBased: optional(boolean(), false) };
const at = { ...common, x: number(), y: number() };

const plainShapes = [
  options({ type: tag("circle"), ...at, radius: length }),
  options({ type: tag("ellipse"), ...at, radiusX: length, radiusY: length, rotation }),
  options({
    type: tag("rectangle"),
    ...at,
    width: length,
    height: length,
    rotation,
    anchorX: optional(number()),
    anchorY: optional(number()),
  }),
  options({
    type: tag("polygon"),
    ...common,
    points: list(number(), { min: 6, max: 20_000 }),
    origin: optional(options({ x: number(), y: number() })),
  }),
  options({
    type: tag("cone"),
    ...at,
    radius: length,
    angle: number({ min: 0, max: 360 }),
    rotation,
    curvature: optional(choice(["round", "flat", "semicircle"]), "round"),
  }),
  options({ type: tag("ring"), ...at, radius: length, innerWidth: optional(length, 0), outerWidth: optional(length, 0) }),
  options({ type: tag("line"), ...at, length, width: length, rotation }),
] as const;

const token = options({ type: tag("token"), ...at, width: length, height: length, shape: optional(number()) });

/** The source data of a Region's shapes, V14's included: pixels and degrees, in scene coordinates. */
export const shapeData = either("Takes.ShapeData", [
  ...plainShapes,
  token,
  options({ type: tag("emanation"), ...common, radius: length, base: either("Takes.EmanationBase", [token, plainShapes[0]]) }),
  options({
    type: tag("grid"),
    ...common,
    offsets: list(options({ i: number({ integer: true }), j: number({ integer: true }) }), { min: 1 }),
    origin: optional(options({ x: number(), y: number() })),
  }),
]);

export type ShapeData = v.InferOutput<typeof shapeData>;
