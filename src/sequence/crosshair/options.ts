import type * as v from "valibot";
import { SNAP_TO_CENTER } from "../../host/grid";
import { isPlainObject, type PlainObject } from "../../math/objects";
import { boolean, choice, color, live, number, string } from "../../schema/kinds";
import { converted, either, optional, options } from "../../schema/structures";
import { flag, span, takeOptions } from "../arguments";
import { findOnScene, survey } from "../sites";
import { PLACEMENT_RESTRICTIONS } from "./constants";

const share = number({ min: 0, max: 1 });
const icon = options({ texture: optional(string()), borderVisible: flag });
const label = options({ text: optional(string({ max: 200 }), ""), dx: optional(number(), 0), dy: optional(number(), 0) });

const entries = {
  t: optional(choice(["circle", "cone", "ray", "rect"]), "circle"),
  /** In distance units. By default half a grid space. */
  distance: optional(span),
  width: optional(span),
  angle: optional(number({ min: 0, max: 360 }), 53.13),
  direction: optional(number()),
  borderColor: optional(color(), 0x000000),
  borderAlpha: optional(share, 0.75),
  fillColor: optional(color(), 0xffffff),
  fillAlpha: optional(share, 0.25),
  /** The shape itself is always filled, so it needs no highlight of the grid. */
  gridHighlight: optional(boolean()),
  lockManualRotation: flag,
  lockDrag: optional(boolean(), true),
  icon: optional(either("Takes.Path", [icon, converted(string(), (texture) => ({ texture, borderVisible: false }))]), {}),
  label: optional(either("Takes.Path", [label, converted(string({ max: 200 }), (text) => ({ text, dx: 0, dy: 0 }))]), {}),
  snap: optional(
    options({
      position: optional(number({ min: 0, integer: true }), SNAP_TO_CENTER),
      resolution: optional(number({ min: 1, integer: true }), 1),
      direction: optional(span, 0),
      /** Snaps a change of size, which `lockDrag` rules out. */
      size: optional(span),
    }),
    {},
  ),
  location: optional(
    options({
      obj: optional(
        live<object | string>("Sequence.Takes.Location", (given) => survey(findOnScene(given) ?? given) !== undefined),
      ),
      limitMinRange: optional(span),
      limitMaxRange: optional(span),
      showRange: flag,
      lockToEdge: flag,
      lockToEdgeDirection: flag,
      offset: optional(options({ x: optional(number()), y: optional(number()) })),
      displayRangePoly: flag,
      rangePolyFillColor: optional(color()),
      rangePolyFillAlpha: optional(share),
      rangePolyLineColor: optional(color()),
      rangePolyLineAlpha: optional(share),
      wallBehavior: optional(choice(Object.values(PLACEMENT_RESTRICTIONS)), PLACEMENT_RESTRICTIONS.ANYWHERE),
    }),
    {},
  ),
};

export type CrosshairOptions = v.InferInput<v.ObjectSchema<typeof entries, undefined>>;
export type CrosshairSettings = ReturnType<typeof readCrosshair>;

export function readCrosshair(given: unknown) {
  return takeOptions("Crosshair.show", entries, given);
}

/** Changes may name a nested option with a dot, as "icon.texture". */
export function withChanges(given: PlainObject, changes: PlainObject): PlainObject {
  const merged = { ...given };
  for (const [path, value] of Object.entries(changes)) {
    const [key, inner] = path.split(".");
    const change = inner ? { [inner]: value } : value;
    merged[key] = isPlainObject(change) && isPlainObject(merged[key]) ? { ...merged[key], ...change } : change;
  }
  return merged;
}
