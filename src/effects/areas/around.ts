import { gridSize } from "../../host/canvas";
import { RADIANS_PER_DEGREE } from "../../math/geometry";
import { rotated, type Polygon } from "../../math/shapes";
import type { Area } from "../area";
import type { Layout } from "./footprint";

const known = new WeakMap<Layout, Record<string, Polygon[]>>();

/** An area's polygons in grid spaces from its spot, with x along its direction. The shapes that fill one area share them. */
export function polygonsAround({ footprint: { layout }, spot }: Area): Polygon[] {
  const bySpot = known.get(layout) ?? {};
  known.set(layout, bySpot);
  const [from, size, turn] = [layout[spot], gridSize(), -layout.direction * RADIANS_PER_DEGREE];
  return (bySpot[spot] ??= layout.polygons.map((rings) =>
    rings.map((ring) => ring.map(({ x, y }) => rotated({ x: (x - from.x) / size, y: (y - from.y) / size }, turn))),
  ));
}
