import { gridSize } from "../../host/canvas";
import { combine } from "../../host/clipper";
import { boundsOf } from "../../math/distance-field";
import { RADIANS_PER_DEGREE } from "../../math/geometry";
import { corners, rotated, type Polygon } from "../../math/shapes";
import { MOST_SPILL, type Figure } from "../../shading/shape-surface";
import type { Area } from "../area";
import type { Layout } from "./footprint";

type Figures = Record<"within" | "spilling", Figure>;

const known = new WeakMap<Layout, Record<string, Figures>>();

/**
 * An area in grid spaces from its spot, with x along its direction. Its outline is the whole one, so that a filling presses
 * against a wall and does not thin out before it. The shapes that fill one area share the work.
 */
export function figureOf({ footprint: { layout }, spot }: Area, spills: boolean): Figure {
  const bySpot = known.get(layout) ?? {};
  known.set(layout, bySpot);
  return (bySpot[spot] ??= figuresOf(layout, spot))[spills ? "spilling" : "within"];
}

function figuresOf(layout: Layout, spot: Area["spot"]): Figures {
  const [from, size, turn] = [layout[spot], gridSize(), layout.direction * RADIANS_PER_DEGREE];
  const inSpaces = (polygons: Polygon[]) =>
    polygons.map((rings) =>
      rings.map((ring) => ring.map(({ x, y }) => rotated({ x: (x - from.x) / size, y: (y - from.y) / size }, -turn))),
    );
  const polygons = inSpaces(layout.whole);
  const { x, y, width, height } = boundsOf(polygons.flat(2), MOST_SPILL);
  const box = corners(x * size, y * size, width * size, height * size)
    .map((corner) => rotated(corner, turn))
    .map((corner) => ({ x: from.x + corner.x, y: from.y + corner.y }));
  return {
    within: { kind: "polygons", polygons, drawnOver: inSpaces(layout.polygons) },
    spilling: { kind: "polygons", polygons, drawnOver: inSpaces(combine("intersection", [[box]], layout.reach)) },
  };
}
