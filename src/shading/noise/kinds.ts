import { TAU } from "../../math/geometry";
import type { NoiseKind } from "../material";
import { sample, type Fields } from "./fields";

/** A height at a place in a tile. Any range will do, since baking stretches it. Only whole multiples of `x` and `y` repeat. */
export type Height = (fields: Fields, x: number, y: number) => number;

const { abs, cos, max, min, round } = Math;

/** Two smooth noises that have nothing to do with each other, for pushing places aside. */
export const swayX: Height = ({ waves }, x, y) => sample(waves, x + 0.31, y + 0.57);
export const swayY: Height = ({ waves }, x, y) => sample(waves, y + 0.83, 0.19 - x);

const clouds: Height = ({ waves }, x, y) =>
  sample(waves, x, y) +
  0.55 * sample(waves, 2 * y + 0.37, 2 * x + 0.11) +
  0.28 * sample(waves, 3 * x + 2 * y, 3 * y - 2 * x) +
  0.14 * sample(waves, 7 * x + 0.71, 7 * y + 0.29);

/** A height, read at places that are pushed aside by up to `amount` tiles. */
function bent(amount: number, height: Height): Height {
  return (fields, x, y) => height(fields, x + amount * swayX(fields, x, y), y + amount * swayY(fields, x, y));
}

function hexagons(x: number, y: number): number {
  const across = abs(x * 7 - round(x * 7));
  const down = abs(y * 4 - round(y * 4)) * 1.732;
  const reach = (a: number, b: number) => max(a, a * 0.5 + b * 0.866);
  return 2 * min(reach(across, down), reach(0.5 - across, 0.866 - down));
}

export const NOISES = {
  clouds,
  billows: bent(0.012, ({ center }, x, y) => {
    const lump = (u: number, v: number) => -(sample(center, u, v) ** 2);
    return lump(x, y) + 0.42 * lump(2 * x + y, 2 * y - x) + 0.16 * lump(5 * x + 0.3, 5 * y);
  }),
  flames: bent(0.04, ({ center, waves }, x, y) => {
    const curl = 0.012 * sample(waves, 3 * x, 3 * y);
    return sample(center, x + curl, y - curl) + 0.45 * sample(center, 2 * y + x, 2 * x - y) + 0.06 * sample(waves, 5 * x, 5 * y);
  }),
  cells: bent(0.008, ({ center }, x, y) => min(sample(center, x, y), 0.2 + 0.6 * sample(center, 2 * x + y, 2 * y - x))),
  crystals: ({ id, slope }, x, y) => sample(id, x, y) + 0.7 * sample(slope, x, y) + 0.3 * sample(slope, 2 * x + y, 2 * y - x),
  cracks: bent(0.006, ({ border, waves }, x, y) => {
    const jag = 0.004 * sample(waves, 5 * x, 5 * y);
    return max(1 / (1 + 9 * sample(border, x + jag, y - jag)), 0.5 / (1 + 9 * sample(border, 2 * x + y, 2 * y - x)));
  }),
  veins: (fields, x, y) => 1 / (1 + 4 * abs(clouds(fields, x, y))),
  streaks: ({ waves }, x, y) =>
    sample(waves, x, 3 * y) + 0.7 * sample(waves, x + 0.4, 7 * y) + 0.6 * sample(waves, 0.2 + 0.05 * cos(TAU * x), 4 * y),
  ripples: (fields, x, y) => cos(TAU * (8 * x + 0.3 * swayX(fields, x, y))) + 0.5 * swayY(fields, x, y),
  lattice: (fields, x, y) => hexagons(x, y) ** 7 + 0.12 * hexagons(x, y) + 0.06 * swayX(fields, x, y),
  grains: (fields, x, y) => clouds(fields, x, y) + 0.9 * sample(fields.waves, 9 * x + 4 * y, 9 * y - 4 * x),
} satisfies Record<NoiseKind, Height>;
