import type { Point } from "./geometry";

/** The index of the first running total above `value`; the last if none is. */
export function findByTotal(totals: Float64Array, value: number): number {
  let low = 0;
  let high = totals.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (totals[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function runningTotals(weights: number[]): Float64Array {
  let total = 0;
  return Float64Array.from(weights, (weight) => (total += weight));
}

/** Chains of straight segments, measured along their length. */
export class Polyline {
  readonly length: number;
  private readonly segments: [Point, Point][];
  private readonly totals: Float64Array;

  constructor(chains: readonly (readonly Point[])[]) {
    const pairs = chains.flatMap((chain) => chain.slice(1).map((to, index): [Point, Point] => [chain[index], to]));
    this.segments = pairs.filter(([from, to]) => from.x !== to.x || from.y !== to.y);
    if (!this.segments.length) this.segments = [[chains[0][0], chains[0][0]]];
    this.totals = runningTotals(this.segments.map(([from, to]) => Math.hypot(to.x - from.x, to.y - from.y)));
    this.length = this.totals[this.totals.length - 1];
  }

  /** Writes the point at `out.distance` to `out`. Past the end it goes straight on. */
  locate(out: Point & { distance: number }): void {
    const index = findByTotal(this.totals, out.distance);
    const start = index ? this.totals[index - 1] : 0;
    const share = this.length ? (out.distance - start) / (this.totals[index] - start) : 0;
    const from = this.segments[index][0];
    const to = this.segments[index][1];
    out.x = from.x + (to.x - from.x) * share;
    out.y = from.y + (to.y - from.y) * share;
  }
}
