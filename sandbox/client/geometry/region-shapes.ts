import clipping, { type MultiPolygon } from "polygon-clipping";
import type { BaseGrid, Offset } from "./grid";
import { circle, corners, pairUp, polar, rotate, sector, type Point } from "./shapes";

type Measure = "width" | "height" | "radius" | "radiusX" | "radiusY" | "angle" | "length" | "innerWidth" | "outerWidth";

export interface ShapeData extends Point, Partial<Record<Measure | "rotation" | "anchorX" | "anchorY", number>> {
  type: string;
  hole?: boolean;
  gridBased?: boolean;
  points?: number[];
  offsets?: Offset[];
  base?: ShapeData;
}

export const V13_SHAPES = ["rectangle", "circle", "ellipse", "polygon"];
export const V14_SHAPES = [...V13_SHAPES, "cone", "ring", "line", "emanation", "token", "grid"];

// Rounding spares the clipping library points that differ only by error.
const round = (value: number) => Math.round(value * 1000) / 1000;
const toArea = (outline: Point[]): MultiPolygon =>
  outline.length > 2 ? [[outline.map(({ x, y }) => [round(x), round(y)])]] : [];
const unite = (areas: MultiPolygon[]) => clipping.union([], ...areas);

/** A rectangle turns about its centre on V13, and about its anchor, by default the corner, on V14. */
export function areaOf(shape: ShapeData, grid: BaseGrid, version: number): MultiPolygon {
  const { x = 0, y = 0, width = 0, height = 0, radius = 0, rotation = 0, anchorX = 0, anchorY = 0 } = shape;
  const origin = { x, y };
  const disc = (pixels: number) =>
    pixels <= 0 ? [] : shape.gridBased ? grid.getCircle(origin, (pixels / grid.size) * grid.distance) : circle(origin, pixels);
  switch (shape.type) {
    case "rectangle":
      return version < 14
        ? toArea(rotate(corners(x, y, width, height), { x: x + width / 2, y: y + height / 2 }, rotation))
        : toArea(rotate(corners(x - anchorX * width, y - anchorY * height, width, height), origin, rotation));
    case "circle":
      return toArea(disc(radius));
    case "ellipse": {
      const { radiusX = 0, radiusY = 0 } = shape;
      const longer = Math.max(radiusX, radiusY, 1);
      const outline = circle({ x: 0, y: 0 }, longer).map((p) => ({
        x: x + (p.x * radiusX) / longer,
        y: y + (p.y * radiusY) / longer,
      }));
      return toArea(rotate(outline, origin, rotation));
    }
    case "polygon":
      return toArea(pairUp(shape.points ?? []));
    case "cone":
      return toArea(sector(disc(radius), origin, rotation, shape.angle ?? 0));
    case "ring":
      return clipping.difference(toArea(disc(radius + (shape.outerWidth ?? 0))), toArea(disc(radius - (shape.innerWidth ?? 0))));
    case "line":
      return toArea(rotate(corners(x, y - width / 2, shape.length ?? 0, width), origin, rotation));
    case "token":
      return toArea(corners(x, y, width * grid.sizeX, height * grid.sizeY));
    case "grid":
      return unite((shape.offsets ?? []).map((offset) => toArea(grid.getVertices(offset))));
    case "emanation":
      return shape.base ? widen(areaOf(shape.base, grid, version), radius) : [];
    default:
      return [];
  }
}

/** Adds a rounded band along every side. */
function widen(area: MultiPolygon, radius: number): MultiPolygon {
  const halfCircle = (center: Point, from: number) =>
    Array.from({ length: 17 }, (_, step) => polar(center, from + (step / 16) * Math.PI, radius));
  const bands = area.flat().flatMap((ring) =>
    pairUp(ring.flat()).map((a, index, all) => {
      const b = all[(index + 1) % all.length];
      const heading = Math.atan2(b.y - a.y, b.x - a.x);
      return toArea([...halfCircle(b, heading - Math.PI / 2), ...halfCircle(a, heading + Math.PI / 2)]);
    }),
  );
  return radius > 0 ? unite([area, ...bands]) : area;
}
