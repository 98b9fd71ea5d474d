import type { Point } from "./geometry";
import { findByTotal, Polyline, runningTotals } from "./polyline";
import type { Random } from "./random";
import { scratchPoint } from "./scratch";
import { outlineOf, unitAngles, type Oval, type Polygon, type Shape } from "./shapes";

export type SampleMode = "interior" | "boundary";

/** Writes a point of a shape to `out`: uniform by area inside it, and by length along its edge. */
export type Sampler = (random: Random, out: Point) => void;

/** Gives the corners of triangles as indices into a flat list of coordinates, as earcut does. */
export type Triangulate = (coordinates: number[], holeStarts: number[]) => number[];

/** Undefined for a shape that has no points at all. */
export function samplerOf(shape: Shape, mode: SampleMode, triangulate: Triangulate): Sampler | undefined {
  if (shape.kind === "points") return pointSampler(shape.points);
  if (shape.kind === "chains" || mode === "boundary") {
    const isCircle = shape.kind === "oval" && shape.radiusX === shape.radiusY && !shape.closed;
    return isCircle ? ovalSampler(shape, true) : chainSampler(outlineOf(shape));
  }
  if (shape.kind === "oval") return ovalSampler(shape, false);
  if (shape.kind === "polygons") return polygonSampler(shape.polygons, triangulate) ?? chainSampler(outlineOf(shape));
  return (random, out) => {
    out.x = (random.next() - 0.5) * shape.width;
    out.y = (random.next() - 0.5) * shape.height;
  };
}

function pointSampler(points: Point[]): Sampler {
  return (random, out) => {
    const point = points[Math.floor(random.next() * points.length)];
    out.x = point.x;
    out.y = point.y;
  };
}

function chainSampler(chains: Point[][]): Sampler | undefined {
  if (!chains.length) return undefined;
  const line = new Polyline(chains);
  const place = scratchPoint("distance");
  return (random, out) => {
    place.distance = random.next() * line.length;
    line.locate(place);
    out.x = place.x;
    out.y = place.y;
  };
}

function ovalSampler(shape: Oval, onEdge: boolean): Sampler {
  const { radiusX, radiusY, hole, evenRadius } = shape;
  const [start, sweep] = unitAngles(shape);
  const cos = Math.cos(shape.rotation);
  const sin = Math.sin(shape.rotation);
  return (random, out) => {
    const angle = start + random.next() * sweep;
    const draw = random.next();
    const inside = evenRadius ? hole + draw * (1 - hole) : Math.sqrt(hole * hole + draw * (1 - hole * hole));
    const reach = onEdge ? (draw * (1 + hole) < 1 ? 1 : hole) : inside;
    const x = Math.cos(angle) * reach * radiusX;
    const y = Math.sin(angle) * reach * radiusY;
    out.x = x * cos - y * sin;
    out.y = x * sin + y * cos;
  };
}

function polygonSampler(polygons: Polygon[], triangulate: Triangulate): Sampler | undefined {
  const vertices = polygons.flatMap((rings) => {
    const points = rings.flat();
    const holeStarts = [...runningTotals(rings.slice(0, -1).map(({ length }) => length))];
    return triangulate(
      points.flatMap(({ x, y }) => [x, y]),
      holeStarts,
    ).map((index) => points[index]);
  });
  const areas = Array.from({ length: vertices.length / 3 }, (_, index) => {
    const [a, b, c] = vertices.slice(3 * index, 3 * index + 3);
    return Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  });
  const totals = runningTotals(areas);
  const total = totals.at(-1);
  if (!total) return undefined;
  return (random, out) => {
    const first = 3 * findByTotal(totals, random.next() * total);
    const along = Math.sqrt(random.next());
    const across = random.next() * along;
    const a = vertices[first];
    const b = vertices[first + 1];
    const c = vertices[first + 2];
    out.x = a.x + (b.x - a.x) * along + (c.x - b.x) * across;
    out.y = a.y + (b.y - a.y) * along + (c.y - b.y) * across;
  };
}
