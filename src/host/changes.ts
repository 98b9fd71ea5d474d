import type { Point } from "../math/geometry";
import { snapped } from "./grid";
import { isToken, type PlaceableDocument } from "./placeables";

/** A token, tile or other scene object that a chain changes, with the rights of this user. */
export interface Changeable extends PlaceableDocument {
  name?: string;
  isOwner: boolean;
  alpha?: number;
  update(changes: object, options?: object): Promise<unknown>;
  /** A token's. */
  move?(waypoint: object): Promise<unknown>;
  getSnappedPosition?(corner: Point): Point;
}

/** Of Foundry's `GRID_SNAPPING_MODES`. */
const SNAP_TO_CORNER = 0x100;

export function snappedCorner(document: Changeable, corner: Point): Point {
  const { x, y } = document.getSnappedPosition?.(corner) ?? snapped(corner, SNAP_TO_CORNER);
  return { x, y };
}

/** Only a token shows a change bit by bit of its own accord. */
export function glidesByItself(document: Changeable): boolean {
  return isToken(document);
}

/** Foundry knows three easings by name, and a function cannot be sent. */
function nearestEasing(ease: string): string | undefined {
  if (/inout/i.test(ease)) return "easeInOutCosine";
  if (/^(ease)?in/i.test(ease)) return "easeInCircle";
  return /^(ease)?out/i.test(ease) ? "easeOutCircle" : undefined;
}

export function change(document: Changeable, changes: object, duration = 0, ease = "linear"): Promise<unknown> {
  const easing = nearestEasing(ease);
  return document.update(
    changes,
    duration ? { animate: true, animation: { duration, ...(easing && { easing }) } } : { animate: false },
  );
}

/** The action "displace" passes walls, and costs no movement. */
export function teleport(document: Changeable, corner: Point & { elevation?: number }): Promise<unknown> {
  return document.move ? document.move({ ...corner, action: "displace" }) : change(document, corner);
}
