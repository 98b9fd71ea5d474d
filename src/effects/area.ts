import * as v from "valibot";
import type { PolygonTree } from "../host/areas";
import { toDocument, type PlaceableDocument } from "../host/placeables";
import { shapesOf } from "../host/templates";
import { text } from "../host/text";
import { shapeData } from "../particles/options/shape-data";
import { described } from "../schema/describe";
import { number } from "../schema/kinds";
import { converted, either, list, optional, options, tag } from "../schema/structures";
import { Footprint, type FootprintOptions } from "./areas/footprint";
import { fromDocument, fromShapes, fromSpan, type AreaSource } from "./areas/source";
import { Place, place } from "./place";

export const AREA_SPOTS = ["source", "middle", "inside", "start", "end"] as const;
export type AreaSpot = (typeof AREA_SPOTS)[number];

/** A template, a Region or a shape. As a place it is one of its spots: by default, where it spreads from. */
export class Area extends Place {
  constructor(
    readonly footprint: Footprint,
    readonly spot: AreaSpot = "source",
  ) {
    super({}, footprint.source.documents[0]);
    this.follow();
  }

  /** It counts as a shape wherever a generator takes one. */
  get polygonTree(): PolygonTree | undefined {
    return this.footprint.polygonTree;
  }

  override get documents(): PlaceableDocument[] {
    return this.footprint.source.documents;
  }

  /** For a generator: a point that keeps up with it, and counts as destroyed once it is gone. */
  asAnchor(): object {
    return Object.defineProperties({}, { center: { value: this }, destroyed: { get: () => !this.follow() } });
  }

  /** The same area under other rules. */
  with(options: FootprintOptions): Area {
    return new Area(new Footprint(this.footprint.source, options), this.spot);
  }

  override follow(): boolean {
    // Place's constructor asks before there is a footprint.
    if (!this.footprint) return true;
    const isThere = this.footprint.follow();
    const { [this.spot]: point, elevation } = this.footprint.layout;
    [this.x, this.y, this.elevation] = [point.x, point.y, elevation];
    return isThere;
  }

  override shifted(deltas: Record<string, number> = {}): Place {
    if (!Object.keys(deltas).length) return new Area(this.footprint, this.spot);
    const center = Place.from(this.document);
    const here = center?.shifted({ x: this.x - center.x, y: this.y - center.y }) ?? new Place(this);
    return here.shifted(deltas);
  }
}

const spaces = number({ min: 0, max: 1000 });
const between = { origin: place(), target: place(), beyond: optional(spaces, 0) };
const shapes = list(shapeData, { min: 1, max: 64 });

/** From a template or a Region in any of their forms. One that is not saved counts as its shapes. */
function sourceOf(given: unknown): AreaSource | undefined {
  const document = toDocument(given);
  const data = shapesOf(document ?? given);
  if (data && document?.id) return fromDocument(document);
  const read = v.safeParse(shapes, data);
  return read.success ? fromShapes(read.output) : undefined;
}

/** Gives an `Area`. Unless it comes from an `area` component, it follows its source and ignores walls. */
export function area() {
  const toArea = (source: AreaSource) => new Area(new Footprint(source, { follow: true }));
  const spanning = converted(
    either("Effects.Takes.Area", [
      options({ shape: tag("circle"), target: place(), radius: spaces }),
      options({ shape: tag("cone"), ...between, angle: optional(number({ min: 0, max: 360 }), 53.13) }),
      options({ shape: tag("line"), ...between, width: optional(spaces, 1) }),
    ]),
    (span) => toArea(fromSpan(span)),
  );
  const object = described(
    v.custom<object | string>((given) => given instanceof Area || sourceOf(given) !== undefined),
    { live: true },
  );
  return either({ kind: "area", takes: () => text("Effects.Takes.Area") }, [
    converted(object, (given) => (given instanceof Area ? given : toArea(sourceOf(given) as AreaSource))),
    spanning,
    converted(shapeData, (only) => toArea(fromShapes([only]))),
    converted(shapes, (all) => toArea(fromShapes(all))),
  ]);
}
