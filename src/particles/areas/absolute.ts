import type { IShape } from "pixi.js";
import { findRegion, gridCircle, gridCone, gridSpace, polygonsOfTree, toPolygonTree } from "../../host/areas";
import { gridSize } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import { livePlaceable, toDocument } from "../../host/placeables";
import { RADIANS_PER_DEGREE, type Point } from "../../math/geometry";
import { corners, oval, pairUp, polygonsOf, ring, rotated, roundedBox } from "../../math/shapes";
import { pixelsPer } from "../../runtime/units";
import type { AbsoluteArea } from "../options/area";
import type { ShapeData } from "../options/shape-data";
import { Place, placeOfOutline, placeOfPolygons, shifted } from "./place";

/** Undefined for a scene object that is gone. */
export function placeOfAbsolute(area: AbsoluteArea): Place | undefined {
  if (area.form === "pixi") return placeOfPixiShape(area.shape);
  if (area.form === "data") return placeOfShapeData(area.data);
  const source = sceneSource(area.source);
  const tree = toPolygonTree(source);
  if (tree) return placeOfPolygons(polygonsOfTree(tree));
  const document = toDocument(source);
  const placeable = document && livePlaceable(document);
  if (!placeable) return undefined;
  return placeable.shape ? placeOfPixiShape(placeable.shape, placeable) : placeable.bounds && placeOfPixiShape(placeable.bounds);
}

/** A Region's UUID is looked up on the viewed scene, so that it also holds on a copy of the scene. */
export function sceneSource(source: object | string): object | undefined {
  return typeof source === "string" ? (findRegion(source) ?? toDocument(source)) : source;
}

export function placeOfPixiShape(shape: IShape, corner: Point = { x: 0, y: 0 }): Place {
  if (shape instanceof PIXI.Polygon) return placeOfPolygons([[shifted(pairUp(shape.points), corner.x, corner.y)]]);
  const x = shape.x + corner.x;
  const y = shape.y + corner.y;
  if (shape instanceof PIXI.Circle) return new Place(x, y, oval(shape.radius));
  const { width, height } = shape;
  if (shape instanceof PIXI.Ellipse) return new Place(x, y, oval(width, { radiusY: height }));
  const center = { x: x + width / 2, y: y + height / 2 };
  if (shape instanceof PIXI.Rectangle) return new Place(center.x, center.y, { kind: "box", width, height });
  return placeOfOutline(center, roundedBox(width, height, Math.min(shape.radius, width / 2, height / 2)));
}

function placeOfShapeData(data: ShapeData): Place {
  const rotation = "rotation" in data ? data.rotation * RADIANS_PER_DEGREE : 0;
  const turned = (points: Point[]) => points.map((point) => rotated(point, rotation));
  switch (data.type) {
    case "circle":
      if (data.gridBased) return placeOfOutline(data, gridCircle(data.radius / pixelsPer("distance")));
      return new Place(data.x, data.y, oval(data.radius));
    case "ellipse":
      return new Place(data.x, data.y, oval(data.radiusX, { radiusY: data.radiusY, rotation }));
    case "ring":
      return new Place(data.x, data.y, ring(data.radius - data.innerWidth, data.radius + data.outerWidth));
    case "polygon":
      return placeOfPolygons([[pairUp(data.points)]]);
    case "grid":
      return placeOfPolygons(data.offsets.map((offset) => [gridSpace(offset)]));
    case "line":
      return placeOfOutline(data, turned(corners(0, -data.width / 2, data.length, data.width)));
    case "cone":
      if (data.gridBased) return placeOfOutline(data, gridCone(data.radius / pixelsPer("distance"), data.rotation, data.angle));
      return placeOfCone(data, rotation);
    case "rectangle": {
      const { width, height, anchorX, anchorY } = data;
      // V13 has no anchor: there `x` and `y` are the corner, and the rectangle turns about its centre.
      const pivot = anchorX == null ? { x: data.x + width / 2, y: data.y + height / 2 } : data;
      const outline = turned(
        corners(-width * (anchorX ?? 0.5), -height * (anchorX == null ? 0.5 : (anchorY ?? 0)), width, height),
      );
      return placeOfPolygons([[shifted(outline, pivot.x, pivot.y)]]);
    }
    case "token":
      return placeAround(data, 0);
    case "emanation":
      return placeAround(data.base, data.radius);
  }
}

function placeOfCone(cone: Extract<ShapeData, { type: "cone" }>, rotation: number): Place {
  const { radius, curvature } = cone;
  const half = (cone.angle * RADIANS_PER_DEGREE) / 2;
  if (curvature === "round" || half >= Math.PI / 2) {
    return new Place(cone.x, cone.y, oval(radius, { startAngle: rotation - half, sweep: 2 * half, closed: true }));
  }
  const tip = { x: 0, y: 0 };
  const side = curvature === "flat" ? radius * Math.tan(half) : (radius * Math.tan(half)) / (1 + Math.tan(half));
  const cap = polygonsOf(oval(side, { startAngle: -Math.PI / 2, sweep: Math.PI }))[0][0].slice(0, -1);
  const end =
    curvature === "flat"
      ? [
          { x: radius, y: -side },
          { x: radius, y: side },
        ]
      : shifted(cap, radius - side, 0);
  return placeOfOutline(
    cone,
    [tip, ...end].map((point) => rotated(point, rotation)),
  );
}

/** Everything within `reach` of a circle, or of a token's spaces. */
function placeAround(base: Extract<ShapeData, { type: "token" | "circle" }>, reach: number): Place {
  if (base.type === "circle") return new Place(base.x, base.y, oval(base.radius + reach));
  const width = base.width * gridSize();
  const height = base.height * gridSize();
  return placeOfOutline(
    { x: base.x + width / 2, y: base.y + height / 2 },
    roundedBox(width + 2 * reach, height + 2 * reach, reach),
  );
}
