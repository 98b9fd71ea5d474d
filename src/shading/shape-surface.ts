import { PIXI } from "../host/pixi";
import { distanceField, type DistanceField } from "../math/distance-field";
import { clamp, TAU, type Rect } from "../math/geometry";
import type { Polygon } from "../math/shapes";
import { FieldTexture } from "./field-texture";
import type { Material } from "./material";
import { RUNS } from "./material";
import { stripTriangles, Surface } from "./surface";

/** Lengths are in grid spaces and angles in radians. A sector lies about the x axis; without a `width` it has no hole. */
export type Figure =
  | { kind: "sector"; radius: number; width?: number; sweep: number }
  | { kind: "box"; left: number; right: number; width: number }
  | { kind: "polygons"; polygons: Polygon[]; drawnOver?: Polygon[] };

/** In grid spaces: how far a filling may go beyond the outline of polygons, where they are `drawnOver` more ground. */
export const MOST_SPILL = 1;

/** How a figure is filled. Lengths are in grid spaces; `head`, `tail` and their fades are shares of the run. */
export interface Filling {
  run: (typeof RUNS)[number];
  head?: number;
  tail?: number;
  headFade?: number | null;
  tailFade?: number | null;
  taper: { head: number; tail: number };
  front: number;
  feather?: number;
  innerFeather?: number;
  spill: number;
  fill: number;
  outline: number;
  outlineWidth: number;
}

const FIELD_CELLS = 128;
const SEGMENTS_PER_TURN = 24;
const USUAL_FADE = 0.08;
const TINY = 1e-4;
/** Further along a run than anything is. */
const FAR = 50;

const fields = new WeakMap<Polygon[], DistanceField>();

const vertex = (x: number, y: number) => [x, y, 0, 0, 0, 0];

function rectangleTriangles({ x, y, width, height }: Rect): number[] {
  return stripTriangles([x, x + width].map((at) => [vertex(at, y), vertex(at, y + height)]));
}

/** How far a figure goes from its origin, along x and around, and how deep its thickest part lies inside its outline. */
interface Extent {
  near: number;
  far: number;
  left: number;
  right: number;
  sweep: number;
  depth: number;
}

/** A figure that its distance field draws, so that it is sharp at any size. The triangles only keep the work near it. */
export class ShapeSurface extends Surface {
  #field?: FieldTexture;
  #polygons?: Polygon[];
  #shapedFor = "";
  #extent: Extent = { near: 0, far: 1, left: 0, right: 1, sweep: TAU, depth: 1 };

  /** `girth` is the radius at which polar noise has its true size. */
  constructor(material: Material, seed: number, girth: number, usualMapping?: "around") {
    super("shape", material, seed, usualMapping);
    this.uniforms.uGirth = Math.max(girth, 0.1);
  }

  /** The furthest that it goes from its origin. */
  get reach(): number {
    return this.#extent.far;
  }

  show(figure: Figure, filling: Filling): void {
    if (figure.kind === "polygons") {
      if (figure.polygons !== this.#polygons) this.#shapePolygons((this.#polygons = figure.polygons), figure.drawnOver);
      this.uniforms.uSize = [Math.min(filling.spill, MOST_SPILL), 0, 0];
    } else {
      const key = Object.values(figure).join();
      if (key !== this.#shapedFor && figure.kind === "sector") this.#shapeSector(figure);
      if (key !== this.#shapedFor && figure.kind === "box") this.#shapeBox(figure);
      this.#shapedFor = key;
    }
    this.#fill(filling);
  }

  override destroy(): void {
    this.#field?.destroy();
    super.destroy();
  }

  #shapeSector({ radius, width, sweep }: Extract<Figure, { kind: "sector" }>): void {
    const near = Math.max(0, radius - (width ?? radius));
    const segments = Math.ceil((SEGMENTS_PER_TURN * sweep) / TAU) || 1;
    const outside = radius / Math.cos(sweep / segments / 2);
    const rungs = Array.from({ length: segments + 1 }, (_, index): [number[], number[]] => {
      const [x, y] = [Math.cos, Math.sin].map((part) => part(sweep * (index / segments - 0.5)));
      return [vertex(x * near, y * near), vertex(x * outside, y * outside)];
    });
    this.setVertices(radius > 0 ? stripTriangles(rungs) : []);
    Object.assign(this.uniforms, { uKind: 0, uSize: [radius, width ?? radius + 1000, sweep / 2] });
    const depth = width === undefined ? radius * Math.min(0.5, sweep / 4) : width / 2;
    this.#extent = { near, far: radius, left: sweep > Math.PI ? -radius : 0, right: radius, sweep, depth };
  }

  #shapeBox({ left, right, width }: Extract<Figure, { kind: "box" }>): void {
    this.setVertices(rectangleTriangles({ x: left, y: -width / 2, width: right - left, height: width }));
    Object.assign(this.uniforms, { uKind: 1, uSize: [left, right, width / 2] });
    const far = Math.hypot(right, width / 2);
    this.#extent = { near: 0, far, left, right, sweep: TAU, depth: Math.min(width, right - left) / 2 };
  }

  #shapePolygons(polygons: Polygon[], drawnOver?: Polygon[]): void {
    const field = fields.get(polygons) ?? distanceField(polygons, FIELD_CELLS, drawnOver && MOST_SPILL);
    fields.set(polygons, field);
    const { x, y, width, height } = field.area;
    (this.#field ??= new FieldTexture()).show(field);
    this.setVertices((drawnOver ?? polygons).flatMap(triangulate));
    Object.assign(this.uniforms, { uKind: 2, uImage: this.#field, uFrame: [x, y, width, height] });
    const far = polygons.flat(2).reduce((most, point) => Math.max(most, Math.hypot(point.x, point.y)), 0);
    const depth = field.distances.reduce((most, distance) => Math.max(most, distance), 0) / 2;
    this.#extent = { near: 0, far, left: x, right: x + width, sweep: TAU, depth };
  }

  #fill({
    run,
    head,
    tail,
    headFade,
    tailFade,
    taper,
    front,
    feather,
    innerFeather,
    fill,
    outline,
    outlineWidth,
  }: Filling): void {
    const { near, far, left, right, sweep, depth } = this.#extent;
    const [from, to] = { outward: [near, far], around: [-sweep / 2, sweep / 2], straight: [left, right] }[run];
    const perLength = 1 / Math.max(to - from, TINY);
    const span = Math.max((head ?? 1) - (tail ?? 0), TINY);
    // A fade that nobody asked for lies outside the run at either end, so that 0 to 1 shows the whole figure.
    const first = headFade == null ? (head ?? FAR) * (1 + USUAL_FADE) : (head ?? 1);
    const last = tailFade == null ? (tail ?? -FAR) * (1 + USUAL_FADE) - USUAL_FADE : (tail ?? 0);
    const usualFeather = clamp(depth, TINY, 1);
    Object.assign(this.uniforms, {
      uRun: [...RUNS.map((name) => (name === run ? perLength : 0)), -from * perLength],
      uWindow: [first, last, (headFade ?? USUAL_FADE) + TINY, (tailFade ?? USUAL_FADE) + TINY],
      uTaper: [taper.head ? (head ?? 1) : FAR, taper.tail ? (tail ?? 0) : -FAR, taper.head * span || 1, taper.tail * span || 1],
      uBody: [(feather ?? usualFeather) + TINY, (innerFeather ?? usualFeather) + TINY, fill, front],
      uOutline: [outline, outlineWidth],
    });
  }
}

function triangulate(rings: Polygon): number[] {
  const points = rings.flat();
  let length = 0;
  const holes = rings.slice(0, -1).map((ring) => (length += ring.length));
  const flat = points.flatMap(({ x, y }) => [x, y]);
  return PIXI.utils.earcut(flat, holes).flatMap((index) => vertex(points[index].x, points[index].y));
}
