import { gridSize } from "../../host/canvas";
import { setSortKeys } from "../../host/layers";
import { wallRevision } from "../../host/walls";
import { clamp, RADIANS_PER_DEGREE, TAU } from "../../math/geometry";
import { rotated, type Polygon } from "../../math/shapes";
import { pixelsPer } from "../../runtime/units";
import { valueAt } from "../../schema/changing";
import { ShapeSurface, type Figure, type Filling } from "../../shading/shape-surface";
import { Area } from "../area";
import { figureOf } from "../areas/figure";
import type { ComponentContext, Gate } from "../context";
import type { Place } from "../place";
import { Painted } from "./painted";
import type { ShapeOptions } from "./shape-options";
import { groundAround, WallClip } from "./wall-clip";

/** In grid spaces and degrees. */
const USUAL = { size: 1, width: 0.3, outlineWidth: 0.04, arc: 140, cone: 53.13 };
const USUAL_RUNS: Record<string, "around" | "straight" | undefined> = { arc: "around", line: "straight" };

function distanceBetween(from: Place, to: Place | null | undefined): number | undefined {
  return to ? Math.hypot(to.x - from.x, to.y - from.y) / gridSize() : undefined;
}

/** In grid spaces: where the noise of a round shape has its true size. It is fixed, so that a growing shape stretches its noise. */
function girthOf({ radius, target, units, shape }: ShapeOptions, position: Place): number {
  if (shape === "area" && position instanceof Area) return (0.6 * position.footprint.layout.extent) / gridSize();
  const largest = radius && Math.max(...[0, 0.5, 1].map((age) => valueAt(radius, age, 1))) * pixelsPer(units ?? "px");
  const size = largest ? largest / gridSize() : (distanceBetween(position, target) ?? USUAL.size);
  return size * (shape === "ring" || shape === "arc" ? 0.85 : 0.6);
}

/** A circle, ring, arc, cone, line, rectangle or polygon at a place, or the ground that an area covers. */
export class Shape extends Painted<ShapeSurface> {
  readonly #clip = new WallClip(this.container);
  readonly #polygons: Polygon[];
  readonly #filling: Filling;
  #shownAtAge = -1;
  /** In pixels: how far the walls are swept. It only grows, and in steps, so that they are swept seldom. */
  #sweptRadius = 0;

  constructor(
    context: ComponentContext,
    gate: Gate,
    private readonly options: ShapeOptions,
    private readonly position: Place,
  ) {
    const { material, shape, target, points } = options;
    const surface = new ShapeSurface(material, context.seed, girthOf(options, position), shape === "arc" ? "around" : undefined);
    super(context, gate, options, target ? [position, target] : [position], surface);
    this.#polygons = points ? [[points.map(({ x, y }) => ({ x: x * this.unit, y: y * this.unit }))]] : [];
    const { headFade, tailFade, taper, front, fill, outline, outlineWidth } = options;
    const run = options.run ?? USUAL_RUNS[shape] ?? "outward";
    const lengths = {
      spill: options.spill * this.unit,
      outlineWidth: outlineWidth == null ? USUAL.outlineWidth : outlineWidth * this.unit,
    };
    this.#filling = { run, headFade, tailFade, taper, front, fill, outline, ...lengths };
    // A distance field is too slow to make in a frame.
    if (this.#area || shape === "polygon") surface.show(this.#figure(), this.#filling);
    if (!options.walls) return;
    // So is a sweep of the walls, which is therefore made now for the largest that the shape is likely to get.
    for (this.age of [1, 0.5, 0]) this.#pose(0);
    this.#keepWithinWalls();
  }

  protected arrange(time: number): void {
    this.#pose(time);
    if (this.options.walls) this.#keepWithinWalls();
  }

  #pose(time: number): void {
    const { options, position, surface, container, unit } = this;
    const { target, offset, walls } = options;
    const aim = target ? Math.atan2(target.y - position.y, target.x - position.x) : 0;
    const turn = (this.#area?.footprint.layout.direction ?? 0) + this.now("rotation", options.rotation);
    const heading = aim + turn * RADIANS_PER_DEGREE;
    const scale = this.now("scale", options.scale) * gridSize();
    container.position.copyFrom(position);
    setSortKeys(container, position.elevation, options.sortLayer ?? position.sortLayer, position.sort);
    surface.position.copyFrom(rotated({ x: offset.x * unit * gridSize(), y: offset.y * unit * gridSize() }, heading));
    surface.rotation = heading + (((options.spin * time) / 1000) % 360) * RADIANS_PER_DEGREE;
    surface.scale.set(scale, scale * options.squash);
    // A loop that holds its last values is the same on every frame, unless something on the scene gives it its size.
    if (this.age !== this.#shownAtAge || target || this.#area) this.#show();
    if (!walls) return;
    const reach = surface.reach * Math.abs(scale) * Math.max(1, Math.abs(options.squash)) + Math.hypot(surface.x, surface.y);
    const radius = gridSize() * 2 ** Math.ceil(Math.log2(Math.max(2, (1.05 * reach) / gridSize())));
    if (radius > this.#sweptRadius) this.#sweptRadius = radius;
  }

  #keepWithinWalls(): void {
    const { position } = this;
    const key = [position.x, position.y, position.elevation, this.#sweptRadius, wallRevision()].join();
    this.#clip.update(key, () => groundAround(position, this.#sweptRadius, this.options.walls));
  }

  #show(): void {
    const { options } = this;
    const filling = this.#filling;
    this.#shownAtAge = this.age;
    filling.head = this.now("head", options.head);
    filling.tail = this.now("tail", options.tail);
    filling.feather = this.lengthNow("feather", options.feather);
    filling.innerFeather = this.lengthNow("innerFeather", options.innerFeather);
    this.surface.show(this.#figure(), filling);
  }

  get #area(): Area | undefined {
    return this.options.shape === "area" && this.position instanceof Area ? this.position : undefined;
  }

  #figure(): Figure {
    const { options } = this;
    const { shape } = options;
    if (this.#area) return figureOf(this.#area, options.spill > 0);
    if (shape === "polygon") return { kind: "polygons", polygons: this.#polygons };
    const toTarget = distanceBetween(this.position, options.target) ?? USUAL.size;
    const width = this.lengthNow("width", options.width);
    if (shape === "line" || shape === "rectangle") {
      const length = this.lengthNow("length", options.length) ?? toTarget;
      return shape === "line"
        ? { kind: "box", left: 0, right: length, width: width ?? USUAL.width }
        : { kind: "box", left: -length / 2, right: length / 2, width: width ?? length };
    }
    const angle = this.now("angle", options.angle) ?? (shape === "arc" || shape === "cone" ? USUAL[shape] : 360);
    return {
      kind: "sector",
      radius: this.lengthNow("radius", options.radius ?? options.length) ?? toTarget,
      width: shape === "ring" || shape === "arc" ? (width ?? USUAL.width) : undefined,
      sweep: clamp(angle * RADIANS_PER_DEGREE, 0, TAU),
    };
  }
}
