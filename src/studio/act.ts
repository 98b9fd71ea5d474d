import { messageOf } from "../host/log";
import { notify } from "../host/notify";

const GATHER_MS = 40;

let due: ReturnType<typeof setTimeout> | undefined;
let painter: (() => void) | undefined;
const others: (() => unknown)[] = [];
let isPainting = false;

/** Names the function that draws the window, or none once it has closed. */
export function paintWith(paint?: () => void): void {
  painter = paint;
}

/** For what is drawn beside that window, such as the handles on the map. */
export function alsoPaint(paint: () => unknown): void {
  others.push(paint);
}

export function redraw(): void {
  // Removing a field that has the focus makes it send events in the middle of a draw.
  if (isPainting) return queueMicrotask(redraw);
  isPainting = true;
  try {
    painter?.();
    for (const paint of others) paint();
  } finally {
    isPainting = false;
  }
}

/** For hooks, of which a scene full of effects calls hundreds in a row. */
export function redrawSoon(): void {
  due ??= setTimeout(() => {
    due = undefined;
    redraw();
  }, GATHER_MS);
}

/** Does what the user asked for, draws the result, and tells the user if it failed. */
export function act(action: () => unknown): void {
  const report = (error: unknown) => notify("error", messageOf(error));
  try {
    const result = action();
    if (result instanceof Promise) result.catch(report).finally(redraw);
    // A listener with nothing to do, as for a pointer that only passes by, says so.
    if (result === false) return;
  } catch (error) {
    report(error);
  }
  redraw();
}
