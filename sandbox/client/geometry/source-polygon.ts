import { Polygon, Rectangle } from "pixi.js";
import type { Level } from "../documents/placed";
import { toRadians } from "../utils";
import { edgesOf, LIMITED, SENSES, type Sense } from "./edges";
import { boundsOf, circle, Ray, type Point } from "./shapes";
import { stops, sweep, type Barrier } from "./sweep";

interface PolygonConfig {
  type: Sense | "darkness" | "universal";
  /** In pixels. */
  radius?: number;
  angle?: number;
  /** As a token's: 0 faces south. */
  rotation?: number;
  level?: Level | null;
}

function barriersNear(origin: Point, rect: Rectangle, { type, level = canvas.level }: PolygonConfig): Barrier[] {
  if (![...SENSES, "darkness", "universal"].includes(type)) throw new Error("A valid wall restriction type is required.");
  if (!canvas.scene) throw new Error("Polygons need a viewed scene.");
  const sense = type === "darkness" ? "light" : type;
  const collisionTest = (edge: { blocks(sense: Sense, origin: Point): boolean }) =>
    sense !== "universal" && edge.blocks(sense, origin);
  return [...edgesOf(canvas.scene, level).getEdges(rect, { collisionTest })]
    .filter((edge) => edge.orientPoint(origin))
    .map((edge) => ({ a: edge.a, b: edge.b, limited: sense !== "universal" && edge[sense] === LIMITED }));
}

export class ClockwiseSweepPolygon extends Polygon {
  readonly bounds: Rectangle;

  constructor(
    outline: Point[],
    readonly origin: Point,
    readonly config: PolygonConfig,
  ) {
    super(outline);
    this.bounds = boundsOf(outline);
  }

  static create(origin: Point, config: PolygonConfig): ClockwiseSweepPolygon {
    const { radius = canvas.dimensions?.maxR ?? 0, angle = 360, rotation = 0 } = config;
    const around = new Rectangle(origin.x - radius, origin.y - radius, 2 * radius, 2 * radius);
    const barriers = barriersNear(origin, around, config);
    if (!(radius > 0 && angle > 0)) return new this([], origin, config);
    const rim = circle(origin, Math.min(radius, canvas.dimensions!.maxR));
    rim.forEach((a, index) => barriers.push({ a, b: rim[(index + 1) % rim.length], limited: false }));
    const start = angle < 360 ? toRadians(rotation + 90 - angle / 2) : 0;
    const span = angle < 360 ? toRadians(angle) : 2 * Math.PI;
    return new this(sweep(origin, barriers, Math.min(radius, canvas.dimensions!.maxR) + 1, start, span), origin, config);
  }

  /** "any" gives a boolean, "closest" a point or null, and the default, "all", a sorted array. */
  static testCollision(
    from: Point,
    to: Point,
    { mode = "all", ...config }: PolygonConfig & { mode?: "any" | "all" | "closest" },
  ) {
    const ray = new Ray(from, to);
    const points = stops(from, to, barriersNear(from, boundsOf([from, to]), config)).map((t) => ray.project(t));
    return mode === "any" ? points.length > 0 : mode === "closest" ? (points[0] ?? null) : points;
  }
}
