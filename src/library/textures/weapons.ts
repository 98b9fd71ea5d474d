import { bell, clouds, fold, length, ramp, type Drawing, type Ink } from "./drawing";

const { abs, max, min, sin } = Math;

/** How deep a point lies in one part of a weapon, and how bright it is there. */
type Part = [depth: number, shade: number];

/** A ramp colours a weapon by its brightness: wood is about 0.2, brass 0.4, and steel from 0.6 up. */
const [WOOD, BRASS] = [0.19, 0.4];

/** Weapons point east, and are drawn `slim` times as long as they are wide. Earlier parts cover later ones, and all cast a shadow. */
function weapon(slim: number, partsAt: (x: number, y: number) => Part[]): Drawing {
  const paint = (x: number, y: number): Ink => {
    const parts = partsAt(x, y / slim);
    const [depth, shade] = parts.find(([inside]) => inside > 0) ?? [max(...parts.map(([inside]) => inside)), 0];
    const solid = ramp(-0.01, 0, depth);
    const beneath = solid < 1 ? max(...partsAt(x - 0.012, y / slim - 0.035).map(([inside]) => inside)) : 0;
    const shadow = 0.5 * ramp(-0.05, 0.02, beneath) * ramp(1, 0.85, abs(y)) * ramp(1, 0.96, abs(x));
    return [max(solid, shadow), shade * ramp(-0.004, 0.004, depth)];
  };
  return [paint, 256, 256 / slim];
}

const box = (x: number, y: number, halfLength: number, halfWidth: number) => min(halfLength - abs(x), halfWidth - abs(y));
const steel = (x: number, y: number) => (y < 0 ? 0.84 : 0.67) + sin(x * 6 + y * 14) * 0.09 + clouds(x * 0.4 + y, 0.3) * 0.12;

/** A round shaft up to `end`, with a wrapped grip. */
function haft(x: number, y: number, end: number, width: number): Part {
  const wrap = x < -0.45 ? fold(x * 16 + y * 6) * 0.25 - 0.1 : clouds(x * 0.3, y * 5) * 0.1;
  return [min(x + 0.95, end - x, width - abs(y)), WOOD - 0.05 + 0.12 * bell(y + width * 0.3, width * 0.6) + wrap];
}

/** A blade with a fuller, from a guard at `guard`. */
function blade(x: number, y: number, guard: number, width: number): Part[] {
  const depth = min(width * (1 - (x - guard) * 0.16) - abs(y), (0.96 - x) * 0.36 - abs(y), x - guard);
  return [
    [
      box(x - guard - y * y * 2, y, 0.026 + 0.03 * bell(y, 0.06) + abs(y) * 0.05, 0.2),
      BRASS - 0.03 - (x - guard - y * y * 2) * 2,
    ],
    [0.06 - length(x + 0.9, y), BRASS - 0.02 - y * 1.5],
    [depth, depth < 0.02 ? 0.98 : steel(x, y) - (x < 0.4 ? 0.2 * bell(y, 0.016) : 0)],
    haft(x, y, guard, width * 0.42),
  ];
}

export const WEAPONS = {
  sword: weapon(4, (x, y) => blade(x, y, -0.56, 0.092)),
  dagger: weapon(4, (x, y) => blade(x, y, -0.3, 0.14)),
  axe: weapon(2, (x, y) => {
    const edge = 0.5 - length(x - 0.6, abs(y) + 0.06);
    return [
      [box(x - 0.6, y, 0.11, 0.06), BRASS - y],
      [
        min(edge, 0.07 + y * y * 1.9 - abs(x - 0.6)),
        edge < 0.09 ? 1 - edge * 1.6 : 0.68 + clouds(x, y) * 0.1 + sin(x * 9 + y * 8) * 0.07,
      ],
      haft(x, y, 0.86, 0.036),
    ];
  }),
  hammer: weapon(2, (x, y) => {
    const head = box(x - 0.68, y, 0.15 + abs(y) * 0.2, 0.38);
    return [
      [max(box(x - 0.68, abs(y) - 0.21, 0.205, 0.025), 0.085 - abs(x - 0.68) - abs(y)), BRASS - (x - 0.68) * 0.3],
      [head, (head < 0.045 ? (x - 0.68 < -y * 0.5 ? 0.92 : 0.6) : 0.63 + 0.22 * bell(x - 0.63, 0.07)) + clouds(x, y) * 0.1],
      haft(x, y, 0.95, 0.045),
    ];
  }),
  spear: weapon(8, (x, y) => [
    [min((0.96 - x) * 0.25, (x - 0.36) * 0.7) - abs(y), y < 0 ? steel(x, y) + 0.1 : steel(x, y) - 0.04],
    [box(x - 0.38, y, 0.08, 0.044 + fold(x * 14) * 0.02), BRASS - y * 2],
    haft(x, y, 0.45, 0.038),
  ]),
  shaft: weapon(8, (x, y) => [
    [min((0.96 - x) * 0.34 - abs(y), x - 0.7 + abs(y) * 0.8), steel(x, y) + 0.08],
    [box(x + 0.1, y, 0.84, 0.022), 0.26 - y * 4],
    [box(x + abs(y) * 1.1 + 0.62, y, 0.17, 0.085), 0.98 - fold((x + abs(y)) * 18) * 0.4],
  ]),
  /** It shoots towards the top of its picture. */
  bow: weapon(4, (x, y) => {
    const limb = 0.05 - abs(x) * 0.03 - abs(y + 0.16 - x * x * 0.5 + x ** 6 * 0.2);
    return [
      [min(limb, 0.94 - abs(x)), abs(x) > 0.82 || abs(abs(x) - 0.15) < 0.03 ? BRASS : WOOD - 0.04 + limb * 2.5],
      [box(x, y - 0.15, 0.9, 0.006), 0.9],
    ];
  }),
} satisfies Record<string, Drawing>;
