import { TAU } from "../../math/geometry";
import { hashUnit } from "../../math/random";

/** Texels along a tile's side. */
export const SIDE = 256;
/** Cells along a tile's side. */
export const CELLS = 8;
const ROWS_PER_SLICE = 4;

/** A value for each texel of a tile that repeats. */
export type Field = Float32Array;

/** The fields that every kind of noise is made from. */
export interface Fields {
  /** Smooth noise with `CELLS` waves a tile, from about -1 to 1. */
  waves: Field;
  /** In cells: from the nearest of some scattered points, and from the border between two of them. */
  center: Field;
  border: Field;
  /** A number from 0 to 1 for each point, and the way along a direction of its own. */
  id: Field;
  slope: Field;
}

/** Visits every texel with its place in the tile, and pauses often. */
export function* eachTexel(visit: (x: number, y: number, at: number) => void): Generator<void> {
  for (let top = 0; top < SIDE; top += ROWS_PER_SLICE) {
    visitRows(top, visit);
    yield;
  }
}

function visitRows(top: number, visit: (x: number, y: number, at: number) => void): void {
  for (let at = top * SIDE; at < (top + ROWS_PER_SLICE) * SIDE; at++) visit((at % SIDE) / SIDE, Math.floor(at / SIDE) / SIDE, at);
}

/** Reads between the texels. `x` and `y` are in tiles. */
export function sample(field: Field, x: number, y: number): number {
  const column = Math.floor(x * SIDE);
  const row = Math.floor(y * SIDE);
  const across = x * SIDE - column;
  const down = y * SIDE - row;
  const top = (row & (SIDE - 1)) * SIDE;
  const bottom = ((row + 1) & (SIDE - 1)) * SIDE;
  const left = column & (SIDE - 1);
  const right = (column + 1) & (SIDE - 1);
  return (
    (field[top + left] * (1 - across) + field[top + right] * across) * (1 - down) +
    (field[bottom + left] * (1 - across) + field[bottom + right] * across) * down
  );
}

const perCell = (channel: number) => Float32Array.from({ length: CELLS * CELLS }, (_, cell) => hashUnit(channel, cell));
const cellAt = (column: number, row: number) => (column & (CELLS - 1)) + (row & (CELLS - 1)) * CELLS;
const ease = (share: number) => share * share * share * (share * (share * 6 - 15) + 10);

export function* bakeFields(): Generator<void, Fields> {
  const [waves, center, border, id, slope] = Array.from({ length: 5 }, () => new Float32Array(SIDE * SIDE));
  const [pointX, pointY, ids, turns] = [11, 12, 13, 14].map(perCell);
  const [leanX, leanY] = [Math.cos, Math.sin].map((part) => turns.map((turn) => part(turn * TAU)));
  const lean = (column: number, row: number, x: number, y: number) =>
    leanX[cellAt(column, row)] * (x - column) + leanY[cellAt(column, row)] * (y - row);
  yield* eachTexel((u, v, at) => {
    const x = u * CELLS;
    const y = v * CELLS;
    const column = Math.floor(x);
    const row = Math.floor(y);
    const across = ease(x - column);
    const top = lean(column, row, x, y) * (1 - across) + lean(column + 1, row, x, y) * across;
    const bottom = lean(column, row + 1, x, y) * (1 - across) + lean(column + 1, row + 1, x, y) * across;
    waves[at] = (top + (bottom - top) * ease(y - row)) * 1.7;

    let nearest = 9;
    let second = 9;
    for (let near = 0; near < 9; near++) {
      const nearColumn = column + (near % 3) - 1;
      const nearRow = row + Math.floor(near / 3) - 1;
      const cell = cellAt(nearColumn, nearRow);
      const dx = x - nearColumn - 0.1 - 0.8 * pointX[cell];
      const dy = y - nearRow - 0.1 - 0.8 * pointY[cell];
      const squared = dx * dx + dy * dy;
      second = Math.min(second, Math.max(nearest, squared));
      if (squared >= nearest) continue;
      nearest = squared;
      id[at] = ids[cell];
      slope[at] = dx * leanX[cell] + dy * leanY[cell];
    }
    center[at] = Math.sqrt(nearest);
    border[at] = Math.sqrt(second) - center[at];
  });
  return { waves, center, border, id, slope };
}
