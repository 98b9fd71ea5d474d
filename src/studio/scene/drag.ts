import type { Point } from "../../math/geometry";
import { act } from "../act";

/** A click is seldom quite still. */
const SLACK_PIXELS = 4;

interface Gesture {
  move(to: Point): void;
  /** Without a point, it was a click or was cancelled. */
  end(to: Point | undefined, isCancelled: boolean): unknown;
}

let cancel: (() => void) | undefined;

/** Whether there was a drag to cancel. */
export function cancelDrag(): boolean {
  const wasDragging = cancel !== undefined;
  cancel?.();
  return wasDragging;
}

/** Follows a press across the screen until it is released. */
export function follow({ clientX, clientY }: PointerEvent, gesture: Gesture): void {
  cancelDrag();
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let to: Point | undefined;
  const end = (isCancelled: boolean) => {
    listening.abort();
    cancel = undefined;
    act(() => gesture.end(isCancelled ? undefined : to, isCancelled));
  };
  const onMove = ({ clientX: x, clientY: y }: PointerEvent) => {
    if (to || Math.hypot(x - clientX, y - clientY) > SLACK_PIXELS) gesture.move((to = { x, y }));
  };
  cancel = () => end(true);
  addEventListener("pointermove", onMove, options);
  addEventListener("pointerup", () => end(false), options);
  addEventListener("pointercancel", cancel, options);
}
