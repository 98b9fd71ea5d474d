import { gridCircle, gridCone } from "../../host/areas";
import { gridSize } from "../../host/canvas";
import type { Placeable } from "../../host/placeables";
import { RADIANS_PER_DEGREE, TAU, type Point } from "../../math/geometry";
import { oval, ring, type Oval } from "../../math/shapes";
import { pixelsPer } from "../../runtime/units";
import type { AbsoluteArea, Area } from "../options/area";
import { placeOfPixiShape } from "./absolute";
import { Place, placeOfChains, placeOfOutline, placeOfPoints, placeOfPolygons } from "./place";

/** What a plain shape depends on besides its own numbers. */
export interface Surroundings {
  /** Pixels in one unit of length. */
  unit: number;
  anchored: boolean;
  /** The emitter's heading in radians. */
  heading: number;
  placeable: Placeable | undefined;
}

type PlainArea = Exclude<Area, AbsoluteArea>;

/** These follow the grid or the token, so turning their outline would be wrong. */
const UPRIGHT: PlainArea["form"][] = ["gridCone", "gridCircle", "footprint"];

export function placeOfPlain(area: PlainArea, surroundings: Surroundings): Place {
  const place = build(area, surroundings);
  place.anchored = surroundings.anchored;
  place.turns = !UPRIGHT.includes(area.form);
  place.affectRotation = "affectRotation" in area && area.affectRotation;
  return place;
}

function sectorOf({
  minAngle,
  maxAngle,
  evenRadius,
}: {
  minAngle: number;
  maxAngle: number;
  evenRadius?: boolean;
}): Partial<Oval> {
  const degrees = maxAngle >= minAngle ? maxAngle - minAngle : 360 - ((minAngle - maxAngle) % 360);
  return { startAngle: minAngle * RADIANS_PER_DEGREE, sweep: degrees >= 360 ? TAU : degrees * RADIANS_PER_DEGREE, evenRadius };
}

function build(area: PlainArea, { unit, anchored, heading, placeable }: Surroundings): Place {
  // An offset from the anchor is a length; without an anchor the same numbers are a scene position.
  const locate = ({ x, y }: Point) => (anchored ? { x: x * unit, y: y * unit } : { x, y });
  const { x, y } = "x" in area ? locate(area) : { x: 0, y: 0 };
  const band = ({ min, max }: { min: number; max: number }, rest: Partial<Oval>) =>
    new Place(x, y, ring(min === max ? 0 : min * unit, max * unit, rest));
  const toDistance = unit / pixelsPer("distance");
  switch (area.form) {
    case "point":
      return placeOfPoints([{ x, y }]);
    case "rectangle": {
      const [width, height] = [area.width * unit, area.height * unit];
      return new Place(x + width / 2, y + height / 2, { kind: "box", width, height });
    }
    case "circle":
      return band(area.radius, sectorOf(area));
    case "ring":
      return new Place(x, y, ring(area.innerRadius * unit, area.outerRadius * unit, sectorOf(area)));
    case "ellipse": {
      const rotation = (area.shapeRotation ?? area.rotation ?? 0) * RADIANS_PER_DEGREE;
      return new Place(
        x,
        y,
        oval(area.radiusX * unit, { radiusY: area.radiusY * unit, hole: area.holeScale, rotation, ...sectorOf(area) }),
      );
    }
    case "cone":
      return band(area.radius, {
        ...sectorOf({ minAngle: area.direction - area.angle / 2, maxAngle: area.direction + area.angle / 2 }),
        closed: true,
      });
    case "gridCone":
      return placeOfOutline(
        { x, y },
        gridCone(area.radius.max * toDistance, area.direction + heading / RADIANS_PER_DEGREE, area.angle),
      );
    case "gridCircle":
      return placeOfOutline({ x, y }, gridCircle(area.radius * toDistance));
    case "footprint":
      if (!placeable?.shape) return new Place(0, 0, { kind: "box", width: gridSize(), height: gridSize() });
      return placeOfPixiShape(placeable.shape, { x: placeable.x - placeable.center.x, y: placeable.y - placeable.center.y });
    case "line":
      return placeOfChains([[locate(area.from), locate(area.to)]]);
    case "points":
      return placeOfPoints(area.points.map(locate));
    case "polygon":
      return placeOfPolygons([[area.points.map(locate)]]);
    case "path":
    case "polyline":
      return placeOfChains((area.form === "path" ? area.path : area.points).map((chain) => chain.map(locate)));
  }
}
