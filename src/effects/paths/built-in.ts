import type * as v from "valibot";
import { mix } from "../../math/geometry";
import { described } from "../../schema/describe";
import { number, string } from "../../schema/kinds";
import { parse } from "../../schema/parse";
import { list, optional, options } from "../../schema/structures";
import { tolerant } from "../../schema/tolerance";
import { generateHermiteSegment, interpolateProperties, type BasePathPoint } from "./hermite";
import { VFXPath, type PathGenerator } from "./path";

/** A turning point, as shares of a leg's length: along it, and to its left. */
interface Peak {
  along: number;
  aside: number;
}

interface Bending {
  tangentScale: number;
  auxiliary: string[];
}

/** Bends every leg through its peaks. With a `tangentScale` of 1, a single peak gives a parabola. */
function bend(points: BasePathPoint[], peaks: Peak[], { tangentScale, auxiliary }: Bending, pointsPerSegment: number): VFXPath {
  const blended = ["elevation", "sort", ...auxiliary];
  const knots = [{ along: 0, aside: 0 }, ...peaks, { along: 1, aside: 0 }];
  const curve = points.slice(1).flatMap((end, leg) => {
    const start = points[leg];
    const [dx, dy] = [end.x - start.x, end.y - start.y];
    const toVector = (along: number, aside: number) => ({ x: dx * along + dy * aside, y: dy * along - dx * aside });
    const toPoint = ({ along, aside }: Peak) => ({
      ...interpolateProperties(start, end, along, blended),
      x: mix(start.x, end.x, along) + dy * aside,
      y: mix(start.y, end.y, along) - dx * aside,
    });
    return knots.slice(1).flatMap((to, index) => {
      const from = knots[index];
      const tangent = (isEnd: boolean) =>
        toVector((to.along - from.along) * tangentScale, isEnd ? 2 * (to.aside - from.aside) * tangentScale : 0);
      const segment = generateHermiteSegment(
        toPoint(from),
        tangent(index === 0),
        toPoint(to),
        tangent(index === peaks.length),
        pointsPerSegment + 1,
        blended,
      );
      return segment
        .slice(leg || index ? 1 : 0)
        .map((point) => ({ ...point, sortLayer: (from.along < 0.5 ? start : end).sortLayer }));
    });
  });
  // Rounding must not move the end off its target.
  const { x, y, sortLayer } = points[points.length - 1];
  Object.assign(curve[curve.length - 1], { x, y, sortLayer });
  return new VFXPath(curve, auxiliary);
}

function definePath<Schema extends v.GenericSchema>(
  schema: Schema,
  make: (points: BasePathPoint[], params: v.InferOutput<Schema>) => VFXPath,
): PathGenerator {
  const forScripts = tolerant(schema);
  const generate = (points: BasePathPoint[], params?: object) => make(points, parse(forScripts, params ?? {}, "VFXPath"));
  return Object.assign(generate, { schema });
}

const auxiliary = optional(described(list(string({ min: 1, max: 100 }), { max: 16 }), { alias: true }), []);
const bending = {
  auxiliary,
  direction: optional(number({ min: -1, max: 1 }), 1),
  tangentScale: optional(number({ min: 0, max: 10 }), 1),
};

export const linear = definePath(options({ auxiliary }), (points, params) => new VFXPath(points, params.auxiliary));

export const arc = definePath(
  options({
    peakRatio: optional(number({ min: 0, max: 1 }), 0.5),
    peakHeight: optional(number({ min: -10, max: 10 }), 0.3),
    numPoints: optional(number({ min: 2, max: 512, integer: true }), 32),
    ...bending,
  }),
  (points, { peakRatio, peakHeight, direction, numPoints, ...bending }) =>
    bend(points, [{ along: peakRatio, aside: peakHeight * direction }], bending, Math.ceil(numPoints / 2)),
);

export const weave = definePath(
  options({
    arcCount: optional(number({ min: 1, max: 32, integer: true }), 1),
    amplitude: optional(number({ min: -10, max: 10 }), 0.15),
    segmentPoints: optional(number({ min: 1, max: 60, integer: true }), 8),
    ...bending,
  }),
  (points, { arcCount, amplitude, direction, segmentPoints, ...bending }) => {
    const peaks = Array.from({ length: arcCount }, (_, index) => ({
      along: (index + 0.5) / arcCount,
      aside: amplitude * direction * (index % 2 ? -1 : 1),
    }));
    return bend(points, peaks, bending, segmentPoints);
  },
);
