import type { Point } from "../math/geometry";
import type { Polygon } from "../math/shapes";
import { foundryGlobals } from "./globals";

type Path = { X: number; Y: number }[];

interface PolyNode {
  Childs(): PolyNode[];
  Contour(): Path;
}

const host = foundryGlobals<{
  ClipperLib: {
    Clipper: {
      new (): {
        AddPaths(paths: Path[], role: number, closed: boolean): void;
        Execute(operation: number, result: PolyNode, subjectFill: number, clipFill: number): void;
      };
      Orientation(path: Path): boolean;
    };
    PolyTree: new () => PolyNode;
    ClipType: Record<(typeof OPERATIONS)[keyof typeof OPERATIONS], number>;
    PolyType: { ptSubject: number; ptClip: number };
    PolyFillType: { pftNonZero: number };
  };
}>();

const OPERATIONS = { union: "ctUnion", intersection: "ctIntersection", difference: "ctDifference" } as const;
/** Clipper works in whole numbers. */
const STEPS_PER_PX = 16;

/** Outlines run one way round and holes the other, so that polygons may overlap. */
function toPaths(polygons: Polygon[]): Path[] {
  return polygons.flatMap((rings) =>
    rings.map((ring, index) => {
      const path = ring.map(({ x, y }) => ({ X: Math.round(x * STEPS_PER_PX), Y: Math.round(y * STEPS_PER_PX) }));
      return host.ClipperLib.Clipper.Orientation(path) === !index ? path : path.reverse();
    }),
  );
}

function polygonsWithin(node: PolyNode): Polygon[] {
  const ringOf = (of: PolyNode): Point[] => of.Contour().map(({ X, Y }) => ({ x: X / STEPS_PER_PX, y: Y / STEPS_PER_PX }));
  return node
    .Childs()
    .flatMap((outline) => [[outline, ...outline.Childs()].map(ringOf), ...outline.Childs().flatMap(polygonsWithin)]);
}

/** With the polygon library that Foundry loads for its own walls and Regions. */
export function combine(operation: keyof typeof OPERATIONS, some: Polygon[], others: Polygon[]): Polygon[] {
  const { Clipper, PolyTree, ClipType, PolyType, PolyFillType } = host.ClipperLib;
  const [clipper, result] = [new Clipper(), new PolyTree()];
  clipper.AddPaths(toPaths(some), PolyType.ptSubject, true);
  clipper.AddPaths(toPaths(others), PolyType.ptClip, true);
  clipper.Execute(ClipType[OPERATIONS[operation]], result, PolyFillType.pftNonZero, PolyFillType.pftNonZero);
  return polygonsWithin(result);
}
