export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

export const TAU = Math.PI * 2;
export const RADIANS_PER_DEGREE = Math.PI / 180;

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** The signed turn from one angle to another by the shorter way, in radians. */
export function turnBetween(from: number, to: number): number {
  return to - from - TAU * Math.round((to - from) / TAU);
}

export function setRect(out: Rect, x: number, y: number, width: number, height: number): void {
  out.x = x;
  out.y = y;
  out.width = width;
  out.height = height;
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

/** Shrinks `rect` to its overlap with `limit`; without an overlap it has no area. */
export function cropRect(rect: Rect, limit: Rect): void {
  const left = Math.max(rect.x, limit.x);
  const top = Math.max(rect.y, limit.y);
  rect.width = Math.max(0, Math.min(rect.x + rect.width, limit.x + limit.width) - left);
  rect.height = Math.max(0, Math.min(rect.y + rect.height, limit.y + limit.height) - top);
  rect.x = left;
  rect.y = top;
}

/** Writes the parts of `rect` outside `hole` to `out`, which holds four rectangles, and returns how many there are. */
export function subtractRect(rect: Rect, hole: Rect, out: Rect[]): number {
  const right = rect.x + rect.width;
  const bottom = rect.y + rect.height;
  const holeTop = clamp(hole.y, rect.y, bottom);
  const holeBottom = clamp(hole.y + hole.height, rect.y, bottom);
  const holeLeft = clamp(hole.x, rect.x, right);
  const holeRight = clamp(hole.x + hole.width, rect.x, right);
  let count = 0;
  if (holeTop > rect.y) setRect(out[count++], rect.x, rect.y, rect.width, holeTop - rect.y);
  if (holeBottom < bottom) setRect(out[count++], rect.x, holeBottom, rect.width, bottom - holeBottom);
  if (holeBottom <= holeTop) return count;
  if (holeLeft > rect.x) setRect(out[count++], rect.x, holeTop, holeLeft - rect.x, holeBottom - holeTop);
  if (holeRight < right) setRect(out[count++], holeRight, holeTop, right - holeRight, holeBottom - holeTop);
  return count;
}
