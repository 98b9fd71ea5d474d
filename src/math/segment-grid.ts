import type { Point } from "./geometry";

export interface Segment {
  a: Point;
  b: Point;
  /** 0 blocks from both sides; otherwise the sign of (b − a) × (p − a) for the points p that it blocks. */
  side: number;
}

/** A move to test, and what it met. One object is reused, since numbers passed by themselves would be boxed. */
export class Sweep {
  fromX = 0.5;
  fromY = 0.5;
  toX = 0.5;
  toY = 0.5;
  /** The share of the move that lies before the hit. */
  share = 0.5;
  /** The unit normal of the segment that was hit, on the side the move came from. */
  normalX = 0.5;
  normalY = 0.5;
}

const STRIDE = 6;
const SMALLEST_CELL = 24;
const MOST_CELLS_ACROSS = 512;
/** Segments reach this far past their ends, so that rounding opens no gap at a corner. */
const OVERLAP_PX = 0.01;
const CELL_MARGIN_PX = 0.1;

/** A uniform grid over line segments: a test costs as much as the segments near the move. */
export class SegmentGrid {
  /** For each segment: start, unit direction, length and side. */
  private readonly segments: Float64Array;
  /** Where each cell's segments start in `members`. */
  private readonly starts: Int32Array;
  private readonly members: Int32Array;
  private readonly left: number;
  private readonly top: number;
  private readonly cellsPerPixel: number;
  private readonly columns: number;
  private readonly rows: number;

  constructor(all: readonly Segment[]) {
    const segments = all.filter(({ a, b }) => a.x !== b.x || a.y !== b.y);
    const ends = segments.length ? segments.flatMap(({ a, b }) => [a, b]) : [{ x: 0, y: 0 }];
    this.left = ends.reduce((least, { x }) => Math.min(least, x), Infinity) - 1;
    this.top = ends.reduce((least, { y }) => Math.min(least, y), Infinity) - 1;
    const width = ends.reduce((most, { x }) => Math.max(most, x), -Infinity) + 1 - this.left;
    const height = ends.reduce((most, { y }) => Math.max(most, y), -Infinity) + 1 - this.top;
    this.cellsPerPixel = 1 / Math.max(SMALLEST_CELL, Math.max(width, height) / MOST_CELLS_ACROSS);
    this.columns = Math.floor(width * this.cellsPerPixel) + 1;
    this.rows = Math.floor(height * this.cellsPerPixel) + 1;

    this.segments = new Float64Array(segments.length * STRIDE);
    this.starts = new Int32Array(this.columns * this.rows + 1);
    const cellsOf = segments.map(({ a, b, side }, index) => {
      const length = Math.hypot(b.x - a.x, b.y - a.y);
      this.segments.set([a.x, a.y, (b.x - a.x) / length, (b.y - a.y) / length, length, side], index * STRIDE);
      return this.cellsUnder(a, b);
    });
    for (const cells of cellsOf) for (const cell of cells) this.starts[cell]++;
    for (let cell = 1; cell < this.starts.length; cell++) this.starts[cell] += this.starts[cell - 1];
    this.members = new Int32Array(this.starts[this.starts.length - 1]);
    cellsOf.forEach((cells, index) => cells.forEach((cell) => (this.members[--this.starts[cell]] = index * STRIDE)));
  }

  /** Whether the move meets a segment; if so, `sweep` tells of the first. A move that starts on a segment leaves it freely. */
  cast(sweep: Sweep): boolean {
    const { cellsPerPixel, columns, rows, starts } = this;
    const fromX = (sweep.fromX - this.left) * cellsPerPixel;
    const fromY = (sweep.fromY - this.top) * cellsPerPixel;
    const toX = (sweep.toX - this.left) * cellsPerPixel;
    const toY = (sweep.toY - this.top) * cellsPerPixel;
    const isInside =
      fromX >= 0 && toX >= 0 && fromY >= 0 && toY >= 0 && fromX < columns && toX < columns && fromY < rows && toY < rows;
    if (!isInside || Math.abs(toY - fromY) >= 1) return this.walk(sweep);
    // Most moves are short, so the box around one will do. Their direction is random, so a branch on it would be mispredicted.
    const across = (toX | 0) - (fromX | 0);
    const leftward = across & (across >> 31);
    const first = (fromX | 0) + leftward;
    const end = (toX | 0) - leftward + 1;
    const fromRow = (fromY | 0) * columns;
    const toRow = (toY | 0) * columns;
    if (starts[fromRow + end] + starts[toRow + end] === starts[fromRow + first] + starts[toRow + first]) return false;
    sweep.share = Infinity;
    this.testMembers(starts[fromRow + first], starts[fromRow + end], sweep);
    if (toRow !== fromRow) this.testMembers(starts[toRow + first], starts[toRow + end], sweep);
    return sweep.share <= 1;
  }

  private walk(sweep: Sweep): boolean {
    const { cellsPerPixel, columns, starts } = this;
    const fromX = (sweep.fromX - this.left) * cellsPerPixel;
    const fromY = (sweep.fromY - this.top) * cellsPerPixel;
    const toX = (sweep.toX - this.left) * cellsPerPixel;
    const toY = (sweep.toY - this.top) * cellsPerPixel;
    const firstRow = Math.max(0, Math.floor(fromY < toY ? fromY : toY));
    const lastRow = Math.min(this.rows - 1, Math.floor(fromY < toY ? toY : fromY));
    sweep.share = Infinity;
    for (let row = firstRow; row <= lastRow; row++) {
      let enter = fromX;
      let leave = toX;
      if (lastRow > firstRow) {
        enter += (toX - fromX) * Math.min(1, Math.max(0, (row - fromY) / (toY - fromY)));
        leave = fromX + (toX - fromX) * Math.min(1, Math.max(0, (row + 1 - fromY) / (toY - fromY)));
      }
      const first = Math.max(0, Math.floor(enter < leave ? enter : leave));
      const last = Math.min(columns - 1, Math.floor(enter < leave ? leave : enter));
      if (first > last) continue;
      const start = starts[row * columns + first];
      const end = starts[row * columns + last + 1];
      if (start < end) this.testMembers(start, end, sweep);
    }
    return sweep.share <= 1;
  }

  private testMembers(start: number, end: number, sweep: Sweep): void {
    const { segments, members } = this;
    for (let member = start; member < end; member++) {
      const at = members[member];
      const alongX = segments[at + 2];
      const alongY = segments[at + 3];
      const before = alongX * (sweep.fromY - segments[at + 1]) - alongY * (sweep.fromX - segments[at]);
      const after = alongX * (sweep.toY - segments[at + 1]) - alongY * (sweep.toX - segments[at]);
      if (before === 0 || before * after > 0 || before * segments[at + 5] < 0) continue;
      const share = before / (before - after);
      const hitX = sweep.fromX + (sweep.toX - sweep.fromX) * share - segments[at];
      const hitY = sweep.fromY + (sweep.toY - sweep.fromY) * share - segments[at + 1];
      const along = hitX * alongX + hitY * alongY;
      if (share >= sweep.share || along < -OVERLAP_PX || along > segments[at + 4] + OVERLAP_PX) continue;
      sweep.share = share;
      sweep.normalX = before > 0 ? -alongY : alongY;
      sweep.normalY = before > 0 ? alongX : -alongX;
    }
  }

  private cellsUnder(a: Point, b: Point): number[] {
    const cells: number[] = [];
    const rowOf = (y: number) => Math.floor((y - this.top) * this.cellsPerPixel);
    const columnOf = (x: number) => Math.floor((x - this.left) * this.cellsPerPixel);
    const xAt = (y: number) => a.x + (b.x - a.x) * Math.min(1, Math.max(0, (y - a.y) / (b.y - a.y)));
    for (let row = rowOf(Math.min(a.y, b.y) - CELL_MARGIN_PX); row <= rowOf(Math.max(a.y, b.y) + CELL_MARGIN_PX); row++) {
      const top = this.top + row / this.cellsPerPixel;
      const span = a.y === b.y ? [a.x, b.x] : [xAt(top - CELL_MARGIN_PX), xAt(top + 1 / this.cellsPerPixel + CELL_MARGIN_PX)];
      const last = columnOf(Math.max(...span) + CELL_MARGIN_PX);
      for (let column = columnOf(Math.min(...span) - CELL_MARGIN_PX); column <= last; column++)
        cells.push(row * this.columns + column);
    }
    return cells;
  }
}
