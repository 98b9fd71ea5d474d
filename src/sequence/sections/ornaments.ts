import { gridSize } from "../../host/canvas";
import type { Point } from "../../math/geometry";
import type { PlainObject } from "../../math/objects";
import { inPixels } from "../places";
import { compact } from "./media";

export type ShapeType = "circle" | "rectangle" | "ellipse" | "roundedRect" | "polygon";

export interface ShapeOptions {
  name?: string;
  radius?: number;
  width?: number;
  height?: number;
  points?: (Point | [number, number])[];
  gridUnits?: boolean;
  offset?: Partial<Point> & { gridUnits?: boolean };
  anchor?: Partial<Point>;
  fillColor?: number | string;
  fillAlpha?: number;
  lineSize?: number;
  lineColor?: number | string;
  alpha?: number;
  isMask?: boolean;
}

const USUAL_FONT_SIZE = 26;
/** Sequencer draws text half as large again as it is asked to. */
const FONT_FACTOR = 1.5;

/** One of a sprite's `shapes`, in pixels. The sprite's schema checks it afterwards. */
export function shapeData(type: ShapeType, { gridUnits, offset, points, ...rest }: ShapeOptions = {}): PlainObject {
  const length = (given?: number) => (gridUnits && typeof given === "number" ? given * gridSize() : given);
  const corner = (given: Point | [number, number]) =>
    inPixels(Array.isArray(given) ? { x: given[0], y: given[1] } : given, gridUnits);
  return compact({
    ...rest,
    type,
    radius: length(rest.radius),
    width: length(rest.width),
    height: length(rest.height),
    points: Array.isArray(points) ? points.map(corner) : points,
    offset: offset && inPixels({ x: offset.x ?? 0, y: offset.y ?? 0 }, offset.gridUnits),
    fillAlpha: rest.fillAlpha ?? 0,
  });
}

export function textData(content: string, style: { fontSize?: number | string } = {}): PlainObject {
  return { ...style, content, fontSize: FONT_FACTOR * (parseFloat(String(style.fontSize)) || USUAL_FONT_SIZE) };
}
