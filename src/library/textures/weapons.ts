import { bell, clouds, fold, length, ramp, type Drawing, type Ink } from "./drawing";

const { abs, max, min } = Math;

/** How deep a point lies in one part of a weapon, and how bright it is there. */
type Part = [depth: number, shade: number];

/** Weapons point east, and are drawn `slim` times as long as they are wide. Earlier parts cover later ones. */
function weapon(slim: number, partsAt: (x: number, y: number) => Part[]): Drawing {
  const paint = (x: number, y: number): Ink => {
    const parts = partsAt(x, y / slim);
    const [depth, shade] = parts.find(([inside]) => inside > 0) ?? [max(...parts.map(([inside]) => inside)), 0];
    return [ramp(-0.022, -0.006, depth), 0.08 + shade * ramp(-0.004, 0.012, depth)];
  };
  return [paint, 256, 256 / slim];
}

const box = (x: number, y: number, halfLength: number, halfWidth: number) => min(halfLength - abs(x), halfWidth - abs(y));
const steel = (x: number, y: number) => (y < 0 ? 0.92 : 0.62) + clouds(x * 0.4 + y, 0.3) * 0.3;

/** A round shaft up to `end`, with a wrapped grip. */
function haft(x: number, y: number, end: number, width: number): Part {
  const wrap = x < -0.45 ? fold(x * 16 + y * 6) * 0.35 - 0.12 : 0;
  return [min(x + 0.95, end - x, width - abs(y)), 0.16 + 0.24 * bell(y + width * 0.3, width * 0.6) + wrap];
}

export const WEAPONS = {
  sword: weapon(4, (x, y) => [
    [box(x + 0.56 - y * y * 1.5, y, 0.034, 0.21), 0.55 - (x + 0.56) * 5],
    [0.06 - length(x + 0.9, y), 0.6 - y * 5],
    [
      min(0.085 - (x + 0.5) * 0.015 - abs(y), (0.96 - x) * 0.36 - abs(y), x + 0.56),
      steel(x, y) - (x < 0.35 ? 0.4 * bell(y, 0.014) : 0),
    ],
    haft(x, y, -0.5, 0.036),
  ]),
  axe: weapon(2, (x, y) => {
    const edge = 0.5 - length(x - 0.6, abs(y) + 0.06);
    return [
      [box(x - 0.6, y, 0.11, 0.06), 0.45 - y * 3],
      [min(edge, 0.07 + y * y * 1.9 - abs(x - 0.6)), edge < 0.08 ? 0.95 : 0.5 + clouds(x, y) * 0.25 - y * 0.2],
      haft(x, y, 0.86, 0.036),
    ];
  }),
  hammer: weapon(2, (x, y) => {
    const head = box(x - 0.68, y, 0.15 + abs(y) * 0.16, 0.36);
    const bands = 0.3 * bell(abs(y) - 0.22, 0.015) + 0.3 * bell(length(x - 0.68, y) - 0.07, 0.015);
    return [
      [head, (head < 0.045 ? (x - 0.68 < y * 0.5 ? 0.4 : 0.9) : 0.62 - bands) + clouds(x, y) * 0.2],
      haft(x, y, 0.93, 0.04),
    ];
  }),
  spear: weapon(8, (x, y) => [
    [min((0.96 - x) * 0.24, (x - 0.42) * 0.55) - abs(y), steel(x, y)],
    [box(x - 0.42, y, 0.06, 0.036), 0.6 - y * 8],
    haft(x, y, 0.45, 0.03),
  ]),
} satisfies Record<string, Drawing>;
