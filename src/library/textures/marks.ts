import { hashUnit } from "../../math/random";
import { bell, clouds, fold, length, lumps, ramp, rays, turn, type Drawing, type Ink } from "./drawing";

const { abs, floor, max, PI } = Math;

/** A pool with arms that thin out and end in drops. */
function splat(x: number, y: number, r: number, frame: number): Ink {
  const angle = turn(x, y) * 13 + clouds(x * 0.25 + frame * 0.3, y * 0.25) * 1.6 + 13;
  const reach = 0.42 + hashUnit(frame, Math.round(angle) % 13) ** 1.5 * 0.48;
  const across = fold(angle) * r * 0.48;
  const arm = r < reach ? 0.009 + (reach - r) ** 2 * 0.4 - across : -1;
  const pool = 0.4 + clouds(x * 0.3 + frame * 0.3, y * 0.3) * 0.3 + fold(angle + 0.5) ** 2 * 0.35 - r;
  const drops = (lumps(x * 0.55 + frame * 0.4, y * 0.55) - 0.92 - r * 0.085) * 0.7;
  const depth = max(pool, arm, 0.036 - length(r - reach, across * 1.3), drops);
  return [ramp(-0.008, 0.008, depth) * ramp(1, 0.95, r), 1 - ramp(0, 0.2, depth) * (0.3 + clouds(x * 0.5, y * 0.5) * 0.5)];
}

/** Feathers of ice that grow from the middle. */
function frost(x: number, y: number, r: number): number {
  const angle = turn(x, y) * 14;
  const across = (fold(angle) * r * PI) / 7;
  const reach = 0.72 + hashUnit(3, Math.round(angle) % 14) * 0.26;
  const grain = clouds(x * 1.5, y * 1.5);
  const barbs =
    ramp(0.3, 0.1, fold((r - across * 1.3) * 13 + grain * 0.5)) * ramp(0, 0.05, (reach - r) * 0.5 - across + grain * 0.1);
  return (
    max(barbs * 0.8, ramp(0.016, 0.004, across) * ramp(reach, reach - 0.1, r)) * ramp(0, 0.3, r) +
    ramp(0.95, 0.3, r - grain * 0.5) * (0.3 + grain * 0.3)
  );
}

/** Broken ground: jagged splits from the middle, with some across them. */
function crack(x: number, y: number, r: number): number {
  const jag = clouds(x * 0.7, y * 0.7);
  const angle = turn(x, y) * 9 + jag * 0.7 + 9;
  const reach = 0.65 + hashUnit(5, Math.round(angle) % 9) * 0.33;
  const split = ramp(0.006, -0.006, fold(angle) * r * 0.7 - (reach - r) * 0.035) * ramp(reach, reach - 0.1, r);
  const across = abs(r - 0.22 - hashUnit(6, floor(angle) % 9) * 0.36 + jag * 0.14);
  return max(split, ramp(0.014, 0.003, across) * 0.85) + bell(r, 0.3) * 0.45;
}

export const MARKS = {
  scorch: [
    (x, y, r) =>
      ramp(0.95, 0.2, r - rays(x, y, r, 0.8) * r * 0.3 - clouds(x * 0.5, y * 0.5) * 0.4) *
      (0.9 + clouds(x, y) * 0.6) *
      ramp(1, 0.8, r),
    128,
  ],
  splat: [splat, 192, 192, 2],
  frost: [frost, 256],
  crack: [crack, 192],
  ripple: [(_x, _y, r) => [bell(r - 0.8, 0.11) + bell(r - 0.44, 0.08) * 0.6, 1 - bell(r - 0.7, 0.08) * 0.8], 64],
} satisfies Record<string, Drawing>;
