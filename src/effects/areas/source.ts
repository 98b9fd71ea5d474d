import * as v from "valibot";
import { findRegion, polygonsOfTree, toPolygonTree } from "../../host/areas";
import { gridSize } from "../../host/canvas";
import { combine } from "../../host/clipper";
import { centerOf, elevationOf, type PlaceableDocument } from "../../host/placeables";
import { drawnShapeOf, shapesOf } from "../../host/templates";
import { clamp, RADIANS_PER_DEGREE, type Point } from "../../math/geometry";
import type { Polygon } from "../../math/shapes";
import { placeOfAbsolute, placeOfPixiShape } from "../../particles/areas/absolute";
import { shapeData, type ShapeData } from "../../particles/options/shape-data";
import type { Place } from "../place";

const LONGEST_SPAN_PX = 1e6;

/** What an area is read from. */
export interface AreaSource {
  /** The scene objects that it gives away. The first is the one that it belongs to. */
  documents: PlaceableDocument[];
  /** Catches up with those, and gives values that change whenever the shapes do; undefined once one of them is gone. */
  look(): unknown[] | undefined;
  read(): { shapes: ShapeData[]; polygons: Polygon[]; elevation?: number };
}

/** An area between two places, for when there is no template. Its lengths are in grid spaces. */
export type Span =
  | { shape: "circle"; target: Place; radius: number }
  | { shape: "cone"; origin: Place; target: Place; angle: number; beyond: number }
  | { shape: "line"; origin: Place; target: Place; width: number; beyond: number };

export function polygonsOfShape(data: ShapeData): Polygon[] {
  return placeOfAbsolute({ form: "data", data })?.polygons() ?? [];
}

function polygonsOfShapes(shapes: ShapeData[]): Polygon[] {
  if (shapes.length === 1 && !shapes[0].hole) return polygonsOfShape(shapes[0]);
  return shapes.reduce<Polygon[]>((all, shape) => combine(shape.hole ? "difference" : "union", all, polygonsOfShape(shape)), []);
}

export function fromShapes(shapes: ShapeData[]): AreaSource {
  return { documents: [], look: () => [], read: () => ({ shapes, polygons: polygonsOfShapes(shapes) }) };
}

/** A template or a Region. On V14 a template stands for the Region with its id. */
export function fromDocument(given: PlaceableDocument): AreaSource {
  const document = findRegion(given) ?? given;
  return {
    documents: [document],
    look() {
      if (!centerOf(document)) return undefined;
      return [toPolygonTree(document) ?? drawnShapeOf(document), document.x, document.y, elevationOf(document)];
    },
    read() {
      // A shape of a kind that is unknown here still counts through the Region's own polygons.
      const shapes = (shapesOf(document) ?? [])
        .map((shape) => v.safeParse(shapeData, shape))
        .flatMap((read) => (read.success ? [read.output] : []));
      const tree = toPolygonTree(document);
      const drawn = tree ? undefined : drawnShapeOf(document);
      const polygons = tree
        ? polygonsOfTree(tree)
        : drawn
          ? placeOfPixiShape(drawn, document).polygons()
          : polygonsOfShapes(shapes);
      return { shapes, polygons, elevation: elevationOf(document) };
    },
  };
}

export function fromSpan(span: Span): AreaSource {
  const places = span.shape === "circle" ? [span.target] : [span.origin, span.target];
  return {
    documents: places.flatMap(({ document }) => document ?? []),
    look: () =>
      places.every((place) => place.follow()) ? places.flatMap(({ x, y, elevation }) => [x, y, elevation]) : undefined,
    read() {
      const shape = v.parse(shapeData, shapeOfSpan(span));
      return { shapes: [shape], polygons: polygonsOfShape(shape), elevation: places[0].elevation };
    },
  };
}

function shapeOfSpan(span: Span): Point & Record<string, unknown> {
  const { target } = span;
  if (span.shape === "circle") return { type: "circle", x: target.x, y: target.y, radius: span.radius * gridSize() };
  const { x, y } = span.origin;
  const length = clamp(Math.hypot(target.x - x, target.y - y) + span.beyond * gridSize(), gridSize(), LONGEST_SPAN_PX);
  const rotation = Math.atan2(target.y - y, target.x - x) / RADIANS_PER_DEGREE;
  return span.shape === "cone"
    ? { type: "cone", x, y, rotation, radius: length, angle: span.angle }
    : { type: "line", x, y, rotation, length, width: span.width * gridSize() };
}
