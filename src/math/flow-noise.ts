import type { Point } from "./geometry";
import { hashUnit } from "./random";

const PERIOD = 16;
const MASK = PERIOD - 1;
const LATTICE = Float32Array.from({ length: PERIOD ** 3 }, (_, index) => hashUnit(1, index) * 2 - 1);

/** Smooth noise in [-1, 1] along one line; each key has its own. */
export function wander(key: number, at: number): number {
  const cell = Math.floor(at);
  const part = at - cell;
  const from = LATTICE[(key + cell) & (LATTICE.length - 1)];
  return from + (LATTICE[(key + cell + 1) & (LATTICE.length - 1)] - from) * part * part * (3 - 2 * part);
}

/**
 * Replaces `at` by the curl of a smooth noise field there: a flow of about unit speed without sources or
 * sinks, so particles swirl but never clump. `at.z` moves through time.
 */
export function curlNoise(at: Point & { z: number }): void {
  const cellX = Math.floor(at.x);
  const cellY = Math.floor(at.y);
  const cellZ = Math.floor(at.z);
  const x = at.x - cellX;
  const y = at.y - cellY;
  const z = at.z - cellZ;
  const easedX = x * x * (3 - 2 * x);
  const easedY = y * y * (3 - 2 * y);
  const easedZ = z * z * (3 - 2 * z);
  let slopeX = 0;
  let slopeY = 0;
  for (let layer = 0; layer < 2; layer++) {
    const plane = ((cellZ + layer) & MASK) * PERIOD * PERIOD;
    const top = plane + (cellY & MASK) * PERIOD;
    const bottom = plane + ((cellY + 1) & MASK) * PERIOD;
    const a = LATTICE[top + (cellX & MASK)];
    const b = LATTICE[top + ((cellX + 1) & MASK)];
    const c = LATTICE[bottom + (cellX & MASK)];
    const twist = a - b - c + LATTICE[bottom + ((cellX + 1) & MASK)];
    const weight = layer ? easedZ : 1 - easedZ;
    slopeX += weight * (b - a + twist * easedY);
    slopeY += weight * (c - a + twist * easedX);
  }
  at.x = slopeY * 6 * y * (1 - y);
  at.y = -slopeX * 6 * x * (1 - x);
}
