import { bell, clouds, fold, length, ramp, rays, turn, type Drawing } from "./drawing";

const { abs, cos, sin, max, min, floor, PI } = Math;

/** A seven-pointed star and a band of script between circles. */
function rune(x: number, y: number, r: number): number {
  const angle = turn(x, y);
  const side = (sevenths: number) => (r < 0.7 ? abs(r * cos((sevenths * 2 * PI) / 7) - 0.436) : 1);
  const nearest = fold(angle * 7);
  let gap = min(
    abs(r - 0.94) - 0.005,
    abs(r - 0.89) + 0.004,
    abs(r - 0.7),
    abs(r - 0.36) + 0.004,
    side(nearest),
    side(1 - nearest),
  );
  if (abs(r - 0.795) < 0.062) {
    const strokes = ((floor(angle * 24) + 3) * 37) % 61;
    const across = (((angle * 24) % 1) - 0.5) * 0.21;
    const up = r - 0.795;
    const gaps = [across + 0.035, across - up * 0.7, up - across - 0.04, length(across, up) - 0.04, across + up * 0.7, across];
    for (let bit = 0; bit < 6 && abs(across) < 0.055; bit++)
      if ((strokes >> bit) & 1 || !bit) gap = min(gap, abs(gaps[bit]) + 0.003);
  }
  return ramp(0.018, 0.005, gap) + 0.16 * bell(gap, 0.03);
}

/** A ball of hexagons, which crowd together and brighten towards its rim. */
function dome(x: number, y: number, r: number): number {
  const inside = min(r / 0.93, 1);
  const spread = (2.2 * Math.asin(inside)) / r;
  const across = fold(x * spread);
  const down = fold((y * spread) / 1.732) * 1.732;
  const hexagon = (a: number, b: number) => max(a, a * 0.5 + b * 0.866);
  const edge = min(hexagon(across, down), hexagon(0.5 - across, 0.866 - down));
  const facets = (ramp(0.44, 0.48, edge) * 0.8 + edge * edge) * (0.1 + 0.9 * inside ** 3);
  return (facets + 0.5 * inside ** 8) * ramp(0.94, 0.92, r) + bell(r - 0.93, 0.014) + 0.3 * bell(r - 0.93, 0.035);
}

export const LIGHT = {
  glow: [(_x, _y, r) => bell(r, 0.5) * 0.85 + bell(r, 0.2) * 0.15, 64],
  dot: [(_x, _y, r) => ramp(0.95, 0.45, r), 32],
  spark: [(x, y, r) => bell(length(x, y * 1.5), 0.36) * 1.8 + 0.45 * bell(r, 0.5), 64],
  streak: [(x, y) => bell(y, 0.2 + 0.13 * (x + 1)) * ramp(-1.1, 0.6, x) * ramp(1, 0.75, x) * 1.4, 128, 24],
  star: [(x, y, r) => ramp(1.08, 0.7, Math.sqrt(abs(x)) + Math.sqrt(abs(y))) + 0.45 * bell(r, 0.36), 64],
  flare: [
    (x, y, r) => {
      const reach = 0.55 + rays(x, y, r, 0.9) * 1.2;
      return (ramp(reach + 0.2, -0.15, r) + bell(r, 0.36) * 0.7) * ramp(1, 0.8, r);
    },
    192,
  ],
  ring: [(_x, _y, r) => bell(r - 0.88, 0.025) + 0.35 * bell(r - 0.88, 0.06), 192],
  shock: [
    (x, y, r) => {
      if (r < 0.3) return 0;
      const streak = rays(x, y, r, 1.6) * 0.7 + clouds(x, y) * 0.3;
      const front = 0.93 + clouds(x * 0.6, y * 0.6) * 0.03;
      const wake = ramp(0.45 - streak * 0.6, 1.15, r) ** 2 * (0.6 + streak * 1.2);
      return (wake + bell(r - front + 0.01, 0.016) * (0.7 + streak)) * ramp(front + 0.03, front, r);
    },
    256,
  ],
  swirl: [
    (x, y, r) => {
      const arm = turn(x, y) + r * 0.55;
      return (
        ((arm * 3) % 1) ** 3 *
        ramp(1, 0.9, (arm * 3) % 1) *
        (1.7 + clouds(arm * 3, r * 0.3) * 2.5) *
        bell(r - 0.5, 0.27) *
        ramp(1, 0.85, r)
      );
    },
    128,
  ],
  arc: [
    (x, y, _r, frame) => {
      const corner = floor(x * 5);
      const part = x * 5 - corner;
      const kink = (at: number) => sin(at * at * 7.3 + at * 2 + frame * 5) * 0.5;
      const gap = y - (kink(corner) * (1 - part) + kink(corner + 1) * part + clouds(x, frame / 3) * 0.5) * (1 - x * x);
      return (bell(gap, 0.09) * 1.3 + bell(gap, 0.25) * 0.35) * ramp(1, 0.7, abs(x));
    },
    128,
    48,
    3,
  ],

  rune: [rune, 256],
  dome: [dome, 256],
} satisfies Record<string, Drawing>;
