import { bell, fold, length, ramp, turn, type Drawing, type Ink } from "./drawing";

const { abs, cos, sin, max, min, sqrt, PI } = Math;

/** `depth` is how far a point lies within the shape. The darker rim keeps it readable on a map of its own colour. */
function solid(depth: number, shade: number, rim = 0.08): Ink {
  return [ramp(-rim / 2, rim / 4, depth), shade * (0.6 + 0.4 * ramp(0, rim, depth))];
}

/** White over a soft shadow, for the same reason. */
function shadowed(white: number, r: number): Ink {
  const alpha = white + ramp(1, 0.3, r) * 0.2;
  return [alpha, white / min(1, alpha + 1e-6)];
}

/** A smooth leaf, a lobed one and a five-pointed one. */
function leaf(x: number, y: number, _r: number, frame: number): Ink {
  const bent = y + (x * x - 0.3) * 0.12;
  const stalk = x < 0 ? min(0.035 - abs(bent), x + 0.95) : -1;
  if (frame === 2) {
    const angle = Math.atan2(y, x + 0.25);
    const reach = length(x + 0.25, y);
    const lobe = fold(angle * 1.15);
    const depth = (1.15 - abs(angle) * 0.27) * (1 - lobe * 0.75) - reach - fold(angle * 5.75) * 0.1;
    return solid(max(depth * 0.7, stalk), 1 - bell(lobe * reach, 0.025) * 0.3 - lobe * 0.2);
  }
  const along = (x + 0.65) / 1.58;
  const width = sin(PI * max(0, min(1, along)) ** (frame ? 1.1 : 0.75)) * (frame ? 0.36 + abs(sin(along * 13)) * 0.16 : 0.44);
  const veins = max(bell(bent, 0.03), bell(fold((x - abs(bent)) * 3.2), 0.08) * 0.6);
  return solid(max(min(width - abs(bent), 0.5 - abs(along - 0.5)), stalk), (bent > 0 ? 0.84 : 1) - veins * 0.3);
}

function flake(x: number, y: number, r: number): Ink {
  const angle = (fold(turn(x, y) * 6) * PI) / 3;
  const along = r * cos(angle);
  const across = r * sin(angle);
  const twig = (from: number, reach: number) => (across < reach ? abs(along - from - across * 0.7) * 0.8 : 1);
  return shadowed(ramp(0.1, 0.045, min(across, twig(0.32, 0.24), twig(0.6, 0.2))) * ramp(0.98, 0.88, r) + bell(r, 0.3) * 0.4, r);
}

function arrow(x: number, y: number): Ink {
  const side = abs(y);
  const head = min((0.98 - x) * 2.8 - side, (x - 0.7 + side * 0.06) * 6);
  const shaft = min(0.26 - side, (0.86 - abs(x + 0.11)) * 6);
  const swept = x + side * 0.12;
  const feather = min(0.9 - side, (swept + 0.86) * 6, (-0.45 - swept) * 4);
  if (head > min(0, shaft)) return solid(head, y < 0 ? 1 : 0.75, 0.22);
  return feather < min(0, shaft) || shaft > 0 ? solid(shaft, 0.66 - y, 0.18) : solid(feather, 1 - fold(swept * 16) * 0.3, 0.2);
}

/** A slender arrow over its shadow, for a ramp of shadow, wood, feather and steel. It ends at `tip`, where it may have sunk in. */
function fletched(tip: number): Drawing {
  const paint = (x: number, wide: number): Ink => {
    const partsAt = (y: number) => {
      const side = abs(y);
      const vane = min((-0.46 - x) * 0.5, 0.09, (x + side * 0.7 + 0.86) * 1.5) - side - fold((x + side) * 11) ** 4 * 0.25;
      const bound = abs(x - 0.66) < 0.035 || abs(x + 0.43) < 0.025 || x < -0.88;
      return [
        [min((0.96 - x) * 0.32 - side, x - 0.71 + side * 0.7, tip - x), y < 0 ? 1 : 0.82],
        [min(0.02 - side, x + 0.93, min(tip, 0.8) - x), bound ? 0.8 : 0.33 - y * 6],
        [vane, (abs(x + side + 0.68) < 0.03 ? 0.95 : y < 0 ? 0.62 : 0.55) - fold((x + side) * 22) * 0.06],
      ];
    };
    const parts = partsAt(wide / 5 + 0.045);
    const depthOf = (some: number[][]) => max(...some.map(([depth]) => depth));
    const [depth, shade] = parts.find(([inside]) => inside > 0) ?? [depthOf(parts), 0];
    const drop = 0.02 + 0.07 * min(1, tip < 1 ? tip - x : 1);
    const shadow = ramp(-0.025, 0.02, depthOf(partsAt(wide / 5 + 0.045 - drop))) * 0.4;
    return [max(ramp(-0.014, -0.002, depth), shadow), shade * ramp(-0.004, 0.004, depth)];
  };
  return [paint, 256, 56];
}

export const THINGS = {
  speck: [(_x, _y, r) => shadowed(ramp(0.8, 0.4, r), r), 32],
  cross: [(x, y) => solid(min(0.3 - min(abs(x), abs(y)), 0.85 - max(abs(x), abs(y))), 1, 0.16), 48],
  shard: [
    (x, y) => {
      const width = min((0.97 - x) * 0.62, (x + 0.97) * 1.6);
      return solid(width - abs(y), (y < 0 ? 1 : 0.8) - (x + abs(y) * 0.2 < -0.3 ? 0.14 : 0) + bell(y, 0.07) * 0.3, 0.13);
    },
    128,
    48,
  ],
  droplet: [
    (x, y) =>
      solid(sqrt(max(0, 0.92 - x)) * (x + 0.95) * 0.54 - abs(y) - 0.05, 0.8 + bell(length(x - 0.4, y + 0.18), 0.15) * 0.4),
    48,
  ],
  chip: [
    (x, y, r, frame) => {
      const corner = (fold(turn(x, y) * (5 + frame)) * 2 * PI) / (5 + frame);
      return solid(0.66 - r * cos(corner) - abs(y + x * 0.5) * 0.3 + x * 0.1, abs(x) + y * (frame + 1) > 0.2 ? 0.7 : 1, 0.16);
    },
    32,
    32,
    3,
  ],
  flake: [flake, 64],
  leaf: [leaf, 64, 64, 3],
  petal: [
    (x, y, _r, frame) => {
      const bent = y + x * x * 0.2 * frame;
      const body = (1 - length(x / 0.9, bent / (0.52 + x * 0.2 - frame * 0.1))) * 0.6;
      return solid(min(body, (0.68 - x + abs(bent) * 1.2) * 0.6), 0.97 + x * 0.14 - bell(bent, 0.06) * 0.06, 0.07);
    },
    48,
    48,
    2,
  ],
  bubble: [
    (x, y, r) => {
      const shine = bell(length(x + 0.36, y + 0.4), 0.14) * 1.3 + bell(r - 0.68, 0.06) * ramp(0.6, 0.95, x + y) * 0.7;
      return [(0.08 + (r / 0.9) ** 7 * 0.8) * ramp(0.96, 0.9, r) + shine, 1 - ramp(0.82, 0.93, r) * 0.45];
    },
    96,
  ],
  arrow: [arrow, 192, 36],
  fletched: fletched(1),
  lodged: fletched(0.55),
} satisfies Record<string, Drawing>;
