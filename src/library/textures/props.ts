import { hashUnit } from "../../math/random";
import { bell, clouds, fold, length, ramp, rays, turn, type Drawing, type Ink } from "./drawing";
import { WEAPONS } from "./weapons";

const { abs, cos, sin, max, min, round } = Math;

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

/** A ghost's skull. Its hollows are clear, and its jaw drains away into vapour. */
function skull(x: number, y: number, r: number): number {
  const side = abs(x + clouds(x * 0.2, y * 0.3) * 0.25 * ramp(0.1, 0.9, y));
  const crown = 0.52 - length(side, (y + 0.28) * 1.02);
  const cheeks = min(0.47 - side - abs(y - 0.08) * 0.7, 0.2 - abs(y - 0.08));
  const jaw = min(0.29 - side - (y - 0.3) * 0.2, y);
  const socket = length(side - 0.23, (y + 0.12 + (side - 0.23) * 0.45) * 1.25) - 0.155;
  const nose = max(side - (y - 0.02) * 0.4, y - 0.22);
  const mouth = length(side * 1.25, (y - 0.56) * 0.8) - 0.13 - fold(x * 9) * 0.16;
  const depth = max(crown, cheeks, jaw);
  const bone = ramp(-0.02, 0.04, depth) * (0.5 + 0.45 * ramp(0, 0.22, depth)) * ramp(1, 0.45, y);
  return max(bone, 0.3 * ramp(-0.3, 0, depth) * ramp(1, 0.75, r)) * ramp(-0.02, 0.05, min(socket, nose, mouth));
}

/** An upper jaw: curved fangs, two of them long, whose roots fade into a glow. */
function fangs(x: number, y: number): Ink {
  const side = abs(x);
  const below = y + 0.52 - side * side * 0.8;
  const along = (side + max(0, below) ** 2 * 0.085 * side * 2) * 5.4 - 0.5;
  const index = round(along);
  const long = [0.62, 0.72, 1.25, 0.66, 0.42][index] ?? 0.01;
  const tooth = 0.5 * (1 - (max(0, below) / long) ** 1.6) - abs(along - index);
  const ends = ramp(1, 0.8, side);
  const root = ramp(-0.42, 0.1, below + clouds(x * 1.5, y * 0.2) * 0.3) * ends;
  const glow = root * ramp(-0.5, 0, tooth) * ramp(long + 0.12, long * 0.3, below) * 0.75;
  const enamel =
    (0.45 + 0.4 * ramp(-0.15, 0.3, below) + 0.25 * bell(along - index + 0.12, 0.16)) * (0.3 + 0.7 * ramp(0, 0.15, tooth));
  return tooth > 0 && index < 5 ? [max(glow, root * ramp(0, 0.05, tooth)), enamel] : [glow, 0.3];
}

/** The smears of a blade that spins clockwise. */
function whirl(x: number, y: number, r: number): number {
  const behind = (turn(x, y) * 2) % 1;
  const smear = behind ** 2 * ramp(0.88 - behind * 0.55, 0.9, r) * ramp(0.97, 0.92, r) * ramp(1, 0.96, behind);
  return smear * (1 + clouds(r * 1.5, 0.2) * 1.2) * (y < 0 ? 1 : 0.6);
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

/** An eye drawn in lines of light. */
function eye(x: number, y: number, r: number): number {
  const lid = (1 - (x / 0.92) ** 2) * 0.4 - abs(y);
  const iris = ramp(0.34, 0.3, r) * ramp(0, 0.03, length(x * 2.6, y) - 0.25) * (0.55 + rays(x, y, r, 1.4) * 0.9);
  const lashes = lid < 0 ? ramp(-0.4, 0, lid) * ramp(0.16, 0, fold(turn(x, y) * 20)) * 0.6 : 0;
  return (bell(lid, 0.035) + bell(lid, 0.16) * 0.35 + lashes + iris + bell(r - 0.33, 0.025) * 0.7) * ramp(1, 0.8, r);
}

export const PROPS = {
  rock: [rock, 80, 80, 3],
  skull: [skull, 112],
  fangs: [fangs, 256, 128],
  whirl: [whirl, 128],
  glyph: [glyph, 48, 48, 6],
  eye: [eye, 128],
  /** These two have a small core and a wide halo, so that a ramp burns only their middle white. */
  mote: [(_x, _y, r) => bell(r, 0.17) * 0.65 + bell(r, 0.55) * 0.4, 48],
  shine: [
    (x, y, r) => {
      const beams = bell(y, 0.022) * ramp(1, 0, abs(x)) + bell(x, 0.022) * ramp(0.75, 0, abs(y));
      return (0.2 / (r + 0.08) + max(0, rays(x, y, r, 1.2)) * 0.7) * ramp(1, 0.1, r) * 0.8 + beams * 0.55;
    },
    160,
  ],
  /** Three fronts of a wave that runs east. */
  wave: [
    (x, y, r) => {
      const out = length(x + 0.75, y);
      const fronts = bell(out - 1.3, 0.05) + 0.6 * bell(out - 1.08, 0.035) + 0.35 * bell(out - 0.88, 0.03);
      return (
        (fronts + ramp(0.6, 1.3, out) * ramp(1.36, 1.28, out) * (0.3 + clouds(x * 0.1, y) * 0.5)) *
        ramp(0.85, 0.1, abs(y)) *
        ramp(1, 0.8, r)
      );
    },
    96,
  ],
  plus: [
    (x, y, r) => {
      const gap = max(min(abs(x), abs(y)) - 0.07, max(abs(x), abs(y)) - 0.5);
      return ramp(0.08, 0, gap) + 0.35 * bell(gap, 0.3) * ramp(1, 0.7, r);
    },
    48,
  ],
  hex: [
    (x, y) => {
      const inside = 0.76 - max(abs(x), abs(x) * 0.5 + abs(y) * 0.866);
      return bell(inside, 0.07) + (inside > 0 ? 0.4 + 0.3 * bell(inside, 0.25) : 0);
    },
    64,
  ],
  ...WEAPONS,
} satisfies Record<string, Drawing>;
