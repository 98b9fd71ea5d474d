import { hashUnit } from "../../math/random";
import { Making, type Work } from "../../runtime/slices";

/** How opaque and how bright one point is. Both are clamped to 0 to 1, and a bare opacity is white. */
export type Ink = number | [alpha: number, shade: number];

/** `x` and `y` run from -1 to 1 over a frame, and `r` is the distance from its middle. Nothing is drawn beyond `r` = 1 in a square. */
export type Paint = (x: number, y: number, r: number, frame: number) => Ink;

/** The sizes are those of a cell in the atlas, its padding included. */
export type Drawing = [paint: Paint, width: number, height?: number, frames?: number];

const TILE = 128;

/** Rises smoothly from 0 at `from` to 1 at `to`, which may be the lower. */
export function ramp(from: number, to: number, at: number): number {
  const part = (at - from) / (to - from);
  return part <= 0 ? 0 : part >= 1 ? 1 : part * part * (3 - 2 * part);
}

/** 1 at an offset of 0, and falling away like a bell. */
export function bell(offset: number, width: number): number {
  const base = 1 - (offset * offset) / (4 * width * width);
  return base > 0 ? base * base * base * base : 0;
}

export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The angle of a point in turns, from 0 to 1. */
export function turn(x: number, y: number): number {
  return Math.atan2(y, x) / (2 * Math.PI) + 0.5;
}

/** The distance to the nearest whole number. */
export function fold(value: number): number {
  return Math.abs(value - Math.round(value));
}

const tables: Making<Float32Array>[] = [];

/** Works the noises out ahead of their first use. */
export function* fillNoise(): Work {
  for (const table of tables) yield* table.run();
}

function* tabulate(valueAt: (x: number, y: number) => number): Work<Float32Array> {
  const table = new Float32Array(TILE * TILE);
  for (let row = 0; row < TILE; row++) {
    for (let column = 0; column < TILE; column++) table[row * TILE + column] = valueAt(column / TILE, row / TILE);
    yield;
  }
  return table;
}

/** Noise that repeats at every whole number. It is worked out once, on first use, and then only looked up. */
function tile(valueAt: (x: number, y: number) => number): (x: number, y: number) => number {
  let table: Float32Array | undefined;
  const making = new Making(tabulate(valueAt));
  tables.push(making);
  const last = TILE - 1;
  return (x, y) => {
    table ??= making.finish();
    const column = Math.floor(x * TILE);
    const row = Math.floor(y * TILE);
    const across = x * TILE - column;
    const down = y * TILE - row;
    const top = (row & last) * TILE;
    const bottom = ((row + 1) & last) * TILE;
    const left = column & last;
    const right = (column + 1) & last;
    return (
      (table[top + left] * (1 - across) + table[top + right] * across) * (1 - down) +
      (table[bottom + left] * (1 - across) + table[bottom + right] * across) * down
    );
  };
}

const LATTICE = Float32Array.from({ length: 1024 }, (_, index) => hashUnit(7, index));

function lattice(column: number, row: number, cells: number, channel: number): number {
  return LATTICE[((column & (cells - 1)) + (row & (cells - 1)) * 32 + channel * 131) & 1023];
}

/** Cloudy noise from about -0.5 to 0.5. */
export const clouds = tile((x, y) => {
  let sum = 0;
  for (let cells = 4; cells <= 32; cells *= 2) {
    const column = Math.floor(x * cells);
    const row = Math.floor(y * cells);
    const across = ramp(0, 1, x * cells - column);
    const down = ramp(0, 1, y * cells - row);
    const top = lattice(column, row, cells, cells) * (1 - across) + lattice(column + 1, row, cells, cells) * across;
    const bottom = lattice(column, row + 1, cells, cells) * (1 - across) + lattice(column + 1, row + 1, cells, cells) * across;
    sum += ((top * (1 - down) + bottom * down - 0.5) * 2.2) / cells ** 0.8;
  }
  return sum;
});

/** Noise that changes only with a point's direction, at about `detail` times 25 peaks a turn. */
export function rays(x: number, y: number, r: number, detail: number, frame = 0): number {
  return clouds((x / r) * detail + frame * 0.37, (y / r) * detail + 0.3);
}

/** Round lumps with creases between them, eight to a side: 1 on top of a lump, about 0 in the deepest crease. */
export const lumps = tile((x, y) => {
  let nearest = 1;
  for (let neighbor = 0; neighbor < 9; neighbor++) {
    const column = Math.floor(x * 8) + (neighbor % 3) - 1;
    const row = Math.floor(y * 8) + Math.floor(neighbor / 3) - 1;
    nearest = Math.min(
      nearest,
      (column + lattice(column, row, 8, 1) - x * 8) ** 2 + (row + lattice(column, row, 8, 2) - y * 8) ** 2,
    );
  }
  return 1 - nearest;
});
