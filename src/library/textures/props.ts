import { hashUnit } from "../../math/random";
import { bell, clouds, fold, length, ramp, turn, type Drawing, type Ink } from "./drawing";
import { WEAPONS } from "./weapons";

const { abs, cos, sin, max, min, floor, round, PI } = Math;

/** A boulder, as the lowest of some tilted planes. Each plane is a facet with its own light. */
function rock(x: number, y: number, _r: number, frame: number): Ink {
  let [height, light] = [0.5 + x * 0.1, 0.74];
  for (let side = 0; side < 7; side++) {
    const angle = (side + hashUnit(frame, side) * 0.7) * 0.9;
    const plane = (0.56 + hashUnit(frame + 9, side) * 0.28 - x * cos(angle) - y * sin(angle)) * 1.3;
    if (plane < height) [height, light] = [plane, 0.58 - 0.36 * sin(angle + 0.7)];
  }
  return [ramp(-0.03, 0.02, height), (light + clouds(x * 0.6 + frame, y * 0.6) * 0.3) * (0.4 + 0.6 * ramp(0, 0.09, height))];
}

function skull(x: number, y: number): Ink {
  const side = abs(x);
  const crown = 0.66 - length(x, (y + 0.24) * 1.05);
  const jaw = min(0.4 - side - (y - 0.4) * 0.2, 0.84 - y - side * side * 0.7, y);
  const socket = length(side - 0.29, (y + 0.06 + (side - 0.29) * 0.35) * 1.2) - 0.2;
  const nose = max(side - (y - 0.12) * 0.45, y - 0.36);
  const teeth = y > 0.48 ? min(fold(x * 7) * 0.14, abs(y - 0.64)) + 0.005 : 1;
  const depth = max(crown, jaw);
  return [
    ramp(-0.03, 0.03, depth),
    (0.5 + 0.5 * ramp(0, 0.25, depth) - y * 0.1) * (0.06 + 0.94 * ramp(-0.01, 0.05, min(socket, nose, teeth))),
  ];
}

/** An upper jaw. Its two long fangs stand between small teeth. */
function fangs(x: number, y: number): Ink {
  const side = abs(x);
  const below = y + 0.5 - side * side * 0.85;
  const index = round(side * 6.5 - 0.5);
  const long = [0.55, 0.62, 1.2, 0.6, 0.48, 0.32][index] ?? 0.01;
  const across = side * 6.5 - 0.5 - index + (below / long) ** 2 * 0.22;
  const tooth = below > -0.1 ? 0.52 * (1 - (max(0, below) / long) ** 1.7) - abs(across) : -1;
  const gum =
    ramp(-0.45, -0.05, below + clouds(x, y * 0.3) * 0.3) * ramp(0.12, 0.04, below - abs(across) * 0.25) * ramp(1, 0.75, side);
  const enamel = (0.72 + 0.3 * bell(across + 0.12, 0.2) + below * 0.1) * (0.25 + 0.75 * ramp(0, 0.16, tooth));
  return gum > 0.5 || tooth < 0 ? [gum, 0.3] : [max(gum, ramp(0, 0.07, tooth)), enamel];
}

/** A dagger that spins clockwise, with the smears of its point and its pommel. */
function whirl(x: number, y: number, r: number): Ink {
  const side = abs(y);
  const blade = min(0.12 - side, (0.95 - x) * 0.28 - side, x + 0.2);
  const hilt = max(min(0.05 - abs(x + 0.24), 0.24 - side), min(0.055 - side, 0.24 - abs(x + 0.5)), 0.085 - length(x + 0.76, y));
  const depth = max(blade, hilt);
  if (depth > -0.012) return [1, (blade > hilt ? (y > 0 ? 1 : 0.72) : 0.42) * (0.3 + 0.7 * ramp(-0.012, 0.02, depth))];
  const behind = (turn(x, y) * 2) % 1;
  return (
    behind ** 2.5 * ramp(0.9 - behind * 0.5, 0.92, r) * ramp(0.96, 0.92, r) * (0.85 + clouds(r * 1.5, 0.2)) * (y < 0 ? 1 : 0.55)
  );
}

function glyph(x: number, y: number, r: number, frame: number): number {
  const strokes = [
    x + (frame % 2) * 0.3,
    y + 0.4 - x * 0.7,
    y - 0.3 + x * 0.7,
    length(x, y + 0.25) - 0.33,
    y - abs(x) * 1.1 + 0.1,
  ];
  const chosen = [19, 7, 9, 24, 13, 22][frame];
  const gap = max(min(...strokes.filter((_, bit) => (chosen >> bit) & 1).map(abs)), abs(x) - 0.4, abs(y) - 0.66);
  return ramp(0.12, 0.06, gap) + 0.4 * bell(gap, 0.22) * ramp(1, 0.8, r);
}

function eye(x: number, y: number, r: number): Ink {
  const lid = (1 - (x / 0.95) ** 2) * 0.46 - abs(y);
  const iris = r < 0.36 ? (r < 0.14 ? 0.02 : 0.5 + 0.3 * cos(floor(turn(x, y) * 40) * PI) * r + 0.5 * bell(r - 0.33, 0.03)) : 0.2;
  return [ramp(-0.16, 0, lid) * ramp(1, 0.9, r), lid < 0.05 ? 1 : iris + bell(length(x + 0.1, y + 0.1), 0.06)];
}

export const PROPS = {
  rock: [rock, 80, 80, 3],
  skull: [skull, 80],
  fangs: [fangs, 256, 128],
  whirl: [whirl, 128],
  glyph: [glyph, 48, 48, 6],
  eye: [eye, 128],
  hex: [
    (x, y) => {
      const inside = 0.76 - max(abs(x), abs(x) * 0.5 + abs(y) * 0.866);
      return bell(inside, 0.07) + (inside > 0 ? 0.4 + 0.3 * bell(inside, 0.25) : 0);
    },
    64,
  ],
  ...WEAPONS,
} satisfies Record<string, Drawing>;
