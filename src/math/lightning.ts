import type { Point } from "./geometry";
import type { Random } from "./random";

/** A line of points, and its width at each as a share of the full width. */
export interface Stroke {
  points: Point[];
  widths: number[];
}

const MAX_HALVINGS = 7;
/** Above one half, the small kinks are sharper than the large bends. */
const ROUGHNESS = 0.6;
const FORK_WIDTH = 0.55;

/** Halves a line again and again, and pushes each new middle aside. */
function jag(from: Point, to: Point, sway: number, segment: number, random: Random): Point[] {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [normalX, normalY] = [(from.y - to.y) / length, (to.x - from.x) / length];
  let points = [from, to];
  for (let halving = 0; halving < MAX_HALVINGS && length / 2 ** halving > segment; halving++) {
    const reach = Math.min(sway, (length / 2 ** halving) * 0.2 * (2 * ROUGHNESS) ** halving);
    points = points.flatMap((point, index) => {
      if (!index) return [point];
      const aside = random.between(-reach, reach);
      const before = points[index - 1];
      return [{ x: (before.x + point.x) / 2 + aside * normalX, y: (before.y + point.y) / 2 + aside * normalY }, point];
    });
  }
  return points;
}

/**
 * A bolt from (0, 0) to (length, 0), and then its forks, which thin out to nothing. `sway` is the furthest that one
 * bend leaves the line, and `segment` the length below which the bolt runs straight.
 */
export function lightning(length: number, sway: number, segment: number, forks: number, random: Random): Stroke[] {
  const points = jag({ x: 0, y: 0 }, { x: length, y: 0 }, sway, segment, random);
  const strokes = [{ points, widths: points.map(() => random.between(0.75, 1.1)) }];
  for (let fork = 0; fork < forks; fork++) {
    const root = points[Math.floor(((fork + random.next()) / forks) * 0.8 * (points.length - 1) + 0.1 * points.length)];
    const angle = random.between(0.35, 0.8) * (random.next() < 0.5 ? -1 : 1);
    // A fork never reaches past the bolt's end, where a wall may be.
    const reach = Math.min(random.between(2, 5) * Math.max(sway, segment), length * 0.35, length - root.x);
    const branch = jag(
      root,
      { x: root.x + reach * Math.cos(angle), y: root.y + reach * Math.sin(angle) },
      sway / 2,
      segment,
      random,
    );
    strokes.push({ points: branch, widths: branch.map((_, index) => FORK_WIDTH * (1 - (0.85 * index) / (branch.length - 1))) });
  }
  return strokes;
}
