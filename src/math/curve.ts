import { mix } from "./geometry";

export interface CurvePoint {
  time: number;
  value: number;
}

/** A function of the share of a life that has passed, from 0 to 1. */
export type Curve = (time: number) => number;

/** Cells in a table. With 200, every point at a multiple of 0.005 is met exactly. */
export const CELLS = 200;
const JUST_BEFORE = 1e-9;

/** Holds its first and last values outside the points, which must rise in time. */
export function curveThrough(points: readonly CurvePoint[], step: boolean, blend = mix): Curve {
  return (time) => {
    const next = points.findIndex((point) => point.time > time);
    if (next <= 0) return points[next < 0 ? points.length - 1 : 0].value;
    const [from, to] = [points[next - 1], points[next]];
    return step ? from.value : blend(from.value, to.value, (time - from.time) / (to.time - from.time));
  };
}

/** A value and a slope for each cell, so that one look-up serves smooth and stepped curves alike. */
export function tabulate(curve: Curve): Float32Array {
  const table = new Float32Array(2 * CELLS + 2);
  for (let cell = 0; cell <= CELLS; cell++) {
    const value = curve(cell / CELLS);
    table[2 * cell] = value;
    if (cell < CELLS) table[2 * cell + 1] = curve((cell + 1) / CELLS - JUST_BEFORE) - value;
  }
  return table;
}

export function lookUp(table: Float32Array, time: number): number {
  const place = time * CELLS;
  const cell = place | 0;
  return table[2 * cell] + table[2 * cell + 1] * (place - cell);
}

/** A curve that drives motion. Its mean over a step is exact, so the distance covered does not depend on the frame rate. */
export class RateCurve {
  readonly table: Float32Array;
  /** The sum of the cells before each. */
  readonly sums = new Float64Array(CELLS + 1);

  constructor(curve: Curve) {
    this.table = tabulate(curve);
    for (let cell = 0; cell < CELLS; cell++)
      this.sums[cell + 1] = this.sums[cell] + this.table[2 * cell] + this.table[2 * cell + 1] / 2;
  }

  mean(from: number, to: number): number {
    return to - from < 1e-7 ? lookUp(this.table, to) : (this.sumUpTo(to) - this.sumUpTo(from)) / ((to - from) * CELLS);
  }

  private sumUpTo(time: number): number {
    const place = time * CELLS;
    const cell = place | 0;
    const part = place - cell;
    return this.sums[cell] + part * (this.table[2 * cell] + (this.table[2 * cell + 1] * part) / 2);
  }
}

/** The moving average of a curve over `window` of its length. */
export function smoothed(curve: Curve, window: number): Curve {
  const rate = new RateCurve(curve);
  return (time) => rate.mean(Math.max(0, time - window / 2), Math.min(1, time + window / 2));
}
