import type * as v from "valibot";
import { DEFAULT_SORT_LAYER, type SortKeys } from "../../host/layers";
import { text } from "../../host/text";
import { clamp, mix, type Point } from "../../math/geometry";
import type { PlainObject } from "../../math/objects";
import { VFXError } from "../../schema/error";
import { badOption } from "../../schema/parse";
import { Named } from "../named";
import { interpolateProperties, interpolateRotation, type BasePathPoint } from "./hermite";

export const MAX_PATH_POINTS = 2048;

export interface PathPoint extends Point, SortKeys {
  /** In radians. */
  rotation: number;
  /** In pixels from the start, along the path. */
  distance: number;
  /** Of the last path point at or before this one. */
  index: number;
}

export interface PathGenerator {
  (points: BasePathPoint[], params: PlainObject): VFXPath | BasePathPoint[];
  /** Checks `params` in effect data. */
  schema?: v.GenericSchema;
}

export const paths: Record<string, PathGenerator> = {};
export const namedPaths = new Named("paths", paths, "Effects.Takes.PathType");

/** A chain of points, travelled at constant speed. */
export class VFXPath {
  readonly pathPoints: PathPoint[] = [];
  /** In pixels. */
  readonly pathLength: number;
  /** Points with a rotation of their own turn smoothly; the others turn at once, as at a corner. */
  readonly #turnsSmoothly: boolean[];

  static getPathGenerator(name: string): PathGenerator {
    return namedPaths.get(name);
  }

  static create(name: string, points: BasePathPoint[], params: PlainObject = {}): VFXPath {
    checkPoints(points);
    const made = VFXPath.getPathGenerator(name)(points, params);
    // A generator that was written for Foundry gives Foundry's own class.
    return made instanceof VFXPath
      ? made
      : new VFXPath(Array.isArray(made) ? made : ((made as Partial<VFXPath> | undefined)?.pathPoints ?? []));
  }

  /** `auxiliary` names further numbers of the points, which are blended along the path. */
  constructor(
    points: BasePathPoint[],
    private readonly auxiliary: string[] = [],
  ) {
    checkPoints(points);
    let distance = 0;
    let heading = 0;
    for (const [index, { x, y, elevation = 0, sort = 0, sortLayer = DEFAULT_SORT_LAYER, rotation }] of points.entries()) {
      const next = points[index + 1] ?? { x, y };
      const length = Math.hypot(next.x - x, next.y - y);
      if (length) heading = Math.atan2(next.y - y, next.x - x);
      const more = interpolateProperties(points[index], {}, 0, auxiliary);
      this.pathPoints.push({ ...more, x, y, elevation, sort, sortLayer, rotation: rotation ?? heading, distance, index });
      distance += length;
    }
    this.pathLength = distance;
    this.#turnsSmoothly = points.map(({ rotation }) => rotation !== undefined);
  }

  /** At a share of the length, from 0 to 1. */
  interpolatedPoint(share: number): PathPoint {
    if (this.pathLength) return this.interpolatedPointAtDistance(share * this.pathLength);
    // A path that only climbs still changes its elevation.
    return this.#between(this.pathPoints[0], this.pathPoints[this.pathPoints.length - 1], clamp(share, 0, 1));
  }

  interpolatedPointAtDistance(distance: number): PathPoint {
    const points = this.pathPoints;
    if (distance >= this.pathLength) return { ...points[points.length - 1] };
    if (!(distance > 0)) return { ...points[0] };
    let low = 0;
    for (let high = points.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (points[middle].distance <= distance) low = middle;
      else high = middle;
    }
    const [from, to] = [points[low], points[low + 1]];
    return this.#between(from, to, (distance - from.distance) / (to.distance - from.distance));
  }

  /** The first part of this path, up to a distance. */
  truncated(distance: number): VFXPath {
    const end = this.interpolatedPointAtDistance(distance);
    const kept = this.pathPoints.slice(0, Math.min(end.index + 1, this.pathPoints.length - 1));
    return new VFXPath(
      [...kept, end].map((point) => (this.#turnsSmoothly[point.index] ? point : { ...point, rotation: undefined })),
      this.auxiliary,
    );
  }

  #between(from: PathPoint, to: PathPoint, share: number): PathPoint {
    return {
      ...(this.auxiliary.length > 0 && interpolateProperties(from, to, share, this.auxiliary)),
      x: mix(from.x, to.x, share),
      y: mix(from.y, to.y, share),
      elevation: mix(from.elevation, to.elevation, share),
      sort: mix(from.sort, to.sort, share),
      sortLayer: share < 0.5 ? from.sortLayer : to.sortLayer,
      rotation: this.#turnsSmoothly[from.index] ? interpolateRotation(from.rotation, to.rotation, share) : from.rotation,
      distance: mix(from.distance, to.distance, share),
      index: from.index,
    };
  }
}

function checkPoints(points: BasePathPoint[]): void {
  const fail = (path: (string | number)[], takes: string, value: unknown) => {
    throw new VFXError(`VFXPath: ${badOption(path, takes, value).message}`);
  };
  if (!Array.isArray(points) || points.length < 2 || points.length > MAX_PATH_POINTS) {
    fail(["points"], text("Takes.List", { min: 2, max: MAX_PATH_POINTS }), points);
  }
  const bad = points.findIndex((point) => !Number.isFinite(point?.x) || !Number.isFinite(point?.y));
  if (bad >= 0) fail(["points", bad], text("Takes.Point"), points[bad]);
}
