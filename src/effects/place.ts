import * as v from "valibot";
import { DEFAULT_SORT_LAYER, type SortKeys } from "../host/layers";
import { floorElevation } from "../host/levels";
import { centerOf, elevationOf, toDocument, type PlaceableDocument } from "../host/placeables";
import { text } from "../host/text";
import type { Point } from "../math/geometry";
import { isObject, isPlainObject } from "../math/objects";
import { described } from "../schema/describe";
import { live, number, string } from "../schema/kinds";
import { converted, either, list, optional, options } from "../schema/structures";

/** Foundry's own, so that a change of `sort` places an effect just above or beneath a token. */
const TOKEN_SORT_LAYER = 700;

type Offsets = Partial<Point & SortKeys>;

/** A spot on the scene, which remembers the token or other object that it stands for. */
export class Place implements Point, SortKeys {
  x = 0;
  y = 0;
  elevation = 0;
  sort = 0;
  sortLayer = DEFAULT_SORT_LAYER;
  readonly #document?: PlaceableDocument;
  readonly #offsets: Offsets;

  /** From a placeable, its document, mesh or UUID, or a point. Undefined for anything else, and for what is not on the scene. */
  static from(source: unknown): Place | undefined {
    if (source instanceof Place) return source;
    const document = toDocument(source);
    if (document) return centerOf(document) && new Place({}, document);
    if (!isObject(source)) return undefined;
    const { x, y } = isObject(source.center) ? source.center : source;
    const finite = (value: unknown) => (typeof value === "number" && Number.isFinite(value) ? value : undefined);
    const [elevation, sort, sortLayer] = [source.elevation, source.sort, source.sortLayer].map(finite);
    return finite(x) === undefined || finite(y) === undefined
      ? undefined
      : new Place({ x: finite(x), y: finite(y), elevation, sort, sortLayer });
  }

  /** With a document, `values` are offsets from its centre, elevation and sort. */
  constructor(values: Offsets, document?: PlaceableDocument) {
    this.#document = document;
    this.#offsets = values;
    this.x = values.x ?? 0;
    this.y = values.y ?? 0;
    this.elevation = values.elevation ?? floorElevation();
    this.sort = values.sort ?? 0;
    if (!document) this.sortLayer = values.sortLayer ?? DEFAULT_SORT_LAYER;
    else if ((values.sort ?? values.sortLayer) !== undefined) this.sortLayer = TOKEN_SORT_LAYER + (values.sortLayer ?? 0);
    this.follow();
  }

  get document(): PlaceableDocument | undefined {
    return this.#document;
  }

  /** The scene objects that it gives away. */
  get documents(): PlaceableDocument[] {
    return this.#document ? [this.#document] : [];
  }

  get center(): Place {
    return this;
  }

  /** Whether it lies away from its object's centre. */
  get isShifted(): boolean {
    return Boolean(this.#document && (this.#offsets.x || this.#offsets.y));
  }

  /** Catches up with its object. False once that is gone. */
  follow(): boolean {
    if (!this.#document) return true;
    const center = centerOf(this.#document);
    if (!center) return false;
    const { x = 0, y = 0, elevation = 0, sort = 0 } = this.#offsets;
    this.x = center.x + x;
    this.y = center.y + y;
    this.elevation = elevationOf(this.#document) + elevation;
    this.sort = (this.#document.sort ?? 0) + sort;
    return true;
  }

  /** A new place. Other keys, such as a `radius`, are carried along for whoever reads it as a shape. */
  shifted(deltas: Record<string, number> = {}): Place {
    const values: Record<string, number | undefined> = this.#document ? { ...this.#offsets } : { ...(this as Offsets) };
    for (const [key, delta] of Object.entries(deltas)) values[key] = (values[key] ?? 0) + delta;
    const place = new Place(values, this.#document);
    return Object.assign(place, Object.fromEntries(Object.entries(values).filter(([key]) => !(key in place))));
  }
}

/** Gives a `Place` of its own, which its component may move. */
export function place() {
  const located = (given: unknown) => Place.from(given) !== undefined;
  const object = live<object>(
    "Effects.Takes.Place",
    (given) => (!isPlainObject(given) || "center" in given) && isObject(given) && located(given),
  );
  const uuid = described(v.pipe(v.string(), v.check<string>(located)), { kind: "uuid" });
  const ignored = optional(described(v.union([number(), string()]), { alias: true }));
  const keys = { elevation: optional(number()), sort: optional(number()), sortLayer: optional(number()) };
  const forms = either({ kind: "place", takes: () => text("Effects.Takes.Place") }, [
    options({ x: number(), y: number(), ...keys, rotation: ignored, level: ignored }),
    converted(list(number(), { min: 2, max: 2 }), ([x, y]) => ({ x, y })),
    uuid,
    object,
  ]);
  return converted(forms, (given) => (Place.from(given) as Place).shifted());
}
