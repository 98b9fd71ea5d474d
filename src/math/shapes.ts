import { TAU, type Point } from "./geometry";

/** An outer ring and then its holes. Rings do not repeat their first point. */
export type Polygon = Point[][];

/** A circle, ring or ellipse around the origin, or a sector of one. Angles are in radians. */
export interface Oval {
  kind: "oval";
  radiusX: number;
  radiusY: number;
  /** The hole's size as a share of the whole. */
  hole: number;
  startAngle: number;
  sweep: number;
  rotation: number;
  /** Whether a sector's straight sides belong to its boundary. */
  closed: boolean;
  /** Whether points are drawn evenly by distance from the centre, and so crowd towards it. */
  evenRadius?: boolean;
}

export type Shape =
  | Oval
  | { kind: "box"; width: number; height: number }
  | { kind: "polygons"; polygons: Polygon[] }
  | { kind: "chains"; chains: Point[][] }
  | { kind: "points"; points: Point[] };

const SEGMENTS_PER_TURN = 256;

export function oval(radiusX: number, rest: Partial<Oval> = {}): Oval {
  return { kind: "oval", radiusX, radiusY: radiusX, hole: 0, startAngle: 0, sweep: TAU, rotation: 0, closed: false, ...rest };
}

export function ring(a: number, b: number, rest: Partial<Oval> = {}): Oval {
  const outer = Math.max(a, b);
  return oval(outer, { hole: outer && Math.max(0, Math.min(a, b)) / outer, ...rest });
}

export function rotated({ x, y }: Point, angle: number): Point {
  return { x: x * Math.cos(angle) - y * Math.sin(angle), y: x * Math.sin(angle) + y * Math.cos(angle) };
}

export function corners(x: number, y: number, width: number, height: number): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** A box around the origin whose corners are quarter circles. */
export function roundedBox(width: number, height: number, radius: number): Point[] {
  const inner = corners(radius - width / 2, radius - height / 2, width - 2 * radius, height - 2 * radius);
  return inner.flatMap(({ x, y }, quarter) =>
    arcOf(oval(radius, { startAngle: Math.PI + (quarter * TAU) / 4, sweep: TAU / 4 }), 1).map((point) => ({
      x: x + point.x,
      y: y + point.y,
    })),
  );
}

export function pairUp(flat: readonly number[]): Point[] {
  return Array.from({ length: flat.length >> 1 }, (_, index) => ({ x: flat[2 * index], y: flat[2 * index + 1] }));
}

/** A sector's angles on the unit circle that the oval is stretched from. */
export function unitAngles({ radiusX, radiusY, startAngle, sweep }: Oval): [start: number, sweep: number] {
  if (sweep >= TAU || radiusX === radiusY) return [startAngle, Math.min(sweep, TAU)];
  const toUnit = (angle: number) => Math.atan2(radiusX * Math.sin(angle), radiusY * Math.cos(angle));
  const start = toUnit(startAngle);
  return [start, (toUnit(startAngle + sweep) - start + TAU) % TAU];
}

function arcOf(shape: Oval, scale: number): Point[] {
  const [start, sweep] = unitAngles(shape);
  const segments = Math.max(1, Math.ceil((SEGMENTS_PER_TURN * sweep) / TAU));
  return Array.from({ length: segments + 1 }, (_, index) => {
    const angle = start + (sweep * index) / segments;
    return rotated({ x: Math.cos(angle) * shape.radiusX * scale, y: Math.sin(angle) * shape.radiusY * scale }, shape.rotation);
  });
}

/** What a shape covers; nothing for lines and points. */
export function polygonsOf(shape: Shape): Polygon[] {
  if (shape.kind === "polygons") return shape.polygons;
  if (shape.kind === "box") return [[corners(-shape.width / 2, -shape.height / 2, shape.width, shape.height)]];
  if (shape.kind !== "oval") return [];
  const outer = arcOf(shape, 1);
  const inner = shape.hole ? arcOf(shape, shape.hole).reverse() : [];
  if (shape.sweep < TAU) return [[[...outer, ...(inner.length ? inner : [{ x: 0, y: 0 }])]]];
  return [[outer.slice(1), ...(inner.length ? [inner.slice(1)] : [])]];
}

export function outlineOf(shape: Shape): Point[][] {
  if (shape.kind === "chains") return shape.chains;
  if (shape.kind === "oval" && !shape.closed) return [arcOf(shape, 1), ...(shape.hole ? [arcOf(shape, shape.hole)] : [])];
  return polygonsOf(shape).flatMap((polygon) =>
    polygon.filter((points) => points.length).map((points) => [...points, points[0]]),
  );
}
