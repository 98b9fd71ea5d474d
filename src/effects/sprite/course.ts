import { gridSize } from "../../host/canvas";
import { livePlaceable, rotationOf } from "../../host/placeables";
import { shapesOf } from "../../host/templates";
import { easingNamed } from "../../math/easing";
import { clamp, mix, RADIANS_PER_DEGREE, type Point } from "../../math/geometry";
import { rotated } from "../../math/shapes";
import { Area } from "../area";
import { Footprint } from "../areas/footprint";
import { fromDocument } from "../areas/source";
import { Place } from "../place";
import type { SpriteOptions } from "./options";

export interface Size {
  width: number;
  height: number;
}

/** A template or a Region counts as its area: a cone or a line from its tip to its far end, and all else by its middle. */
export function withArea(place: Place, end: "source" | "end" = "source"): Place {
  const { document } = place;
  const isArea = document && !(place instanceof Area) && !place.isShifted && /Template|Region/.test(document.documentName);
  const area = isArea && shapesOf(document) ? new Area(new Footprint(fromDocument(document), { follow: true })) : place;
  if (!(area instanceof Area) || area.spot !== "source") return area;
  return area.footprint.layout.angle < 360 ? new Area(area.footprint, end) : area;
}

/** In pixels. A point is as large as a grid space. */
export function boxOf(place: Place): Size {
  if (place instanceof Area) return { width: place.footprint.layout.length, height: place.footprint.layout.width };
  const { document } = place;
  if (document?.documentName === "Tile") return { width: document.width ?? 0, height: document.height ?? 0 };
  const { w, h, bounds } = (document && livePlaceable(document)) ?? {};
  return { width: w ?? bounds?.width ?? gridSize(), height: h ?? bounds?.height ?? gridSize() };
}

/** Where a sprite lies and which way it faces. */
export class Course implements Point {
  x = 0;
  y = 0;
  /** In radians. */
  heading = 0;
  /** In pixels, to its target. */
  distance = 0;
  /** Of its token or area, which may be gone before the sprite is. */
  box: Size;
  readonly source: Place;
  readonly target?: Place;

  constructor(
    private readonly options: SpriteOptions,
    private readonly unit: number,
  ) {
    const { position, copy, target, screen } = options;
    // A sprite with only a target lies there.
    const source = position ?? copy ?? target;
    this.source = source ? withArea(source) : new Place({});
    this.target = target && (position ?? copy) && !screen ? withArea(target, "end") : undefined;
    this.box = boxOf(this.source);
    this.update(0, 0);
  }

  get stretches(): boolean {
    return Boolean(this.target) && /stretch|tile/.test(this.options.aim);
  }

  get moves(): boolean {
    return Boolean(this.target) && /move|slide/.test(this.options.aim);
  }

  get elevation(): number {
    const { elevation, absoluteElevation } = this.options;
    return elevation + (absoluteElevation ? 0 : Math.max(this.source.elevation, this.target?.elevation ?? -Infinity));
  }

  /** In ms, where its speed decides that. */
  get travelTime(): number | undefined {
    const { speed, delay } = this.options.move;
    return this.moves && speed ? delay + (this.distance / (speed * this.unit)) * 1000 : undefined;
  }

  /** Reads its token's size anew, unless that is gone. */
  measure(): void {
    const { document } = this.source;
    if (!document || livePlaceable(document)) this.box = boxOf(this.source);
  }

  /** `arrival` is when it has moved all the way, and `size` that of its picture. */
  update(elapsed: number, arrival: number, size?: Size): void {
    const { target, options, unit } = this;
    const { aim, move } = options;
    const shifted = (from: Point, { x, y }: Point) => ({ x: from.x + x * unit, y: from.y + y * unit });
    let from = shifted(this.#aligned(size), options.offset);
    let to = target && shifted(target, options.targetOffset);
    const facing = to ? Math.atan2(to.y - from.y, to.x - from.x) : this.#ownRotation();
    from = shifted(from, rotated(options.localOffset, facing));
    to &&= shifted(to, rotated(options.targetLocalOffset, facing));
    [this.x, this.y, this.heading] = [from.x, from.y, facing];
    if (!to) return;
    this.distance = Math.hypot(to.x - from.x, to.y - from.y);
    const aimed = Math.atan2(to.y - from.y, to.x - from.x) + options.aimRotation * RADIANS_PER_DEGREE;
    this.heading = aim === "slide" ? this.#ownRotation() : aimed;
    if (!this.moves) return;
    const share = easingNamed(move.ease)(clamp((elapsed - move.delay) / Math.max(1, arrival - move.delay), 0, 1));
    [this.x, this.y] = [mix(from.x, to.x, share), mix(from.y, to.y, share)];
  }

  #ownRotation(): number {
    const { source } = this;
    if (!this.options.followRotation) return 0;
    const degrees = source instanceof Area ? source.footprint.layout.direction : source.document && rotationOf(source.document);
    return (degrees ?? 0) * RADIANS_PER_DEGREE;
  }

  #aligned(size?: Size): Point {
    const { source, box } = this;
    const { align, edge } = this.options;
    if (align === "center") return source;
    const outward = edge === "on" ? 0 : edge === "outer" ? 1 : -1;
    const along = (before: string, after: string, side: keyof Size) =>
      ((Number(align.includes(after)) - Number(align.includes(before))) * (box[side] + outward * (size?.[side] ?? 0))) / 2;
    return { x: source.x + along("left", "right", "width"), y: source.y + along("top", "bottom", "height") };
  }
}
