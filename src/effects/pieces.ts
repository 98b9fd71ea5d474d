import { isObject, isPlainObject } from "../math/objects";
import { MAX_DEPTH } from "./constants";

/** The options whose entries are generators or ribbons of their own, and those that may hold such options. */
const LISTS = ["subEmitters", "trail", "ribbon"];
const HOLDERS = ["config", "projectile"];
/** Every side of an outline may cross every other, so so many pairs of them count as one piece. */
const SIDE_PAIRS_PER_PIECE = 512;

function piecesOfArea(area: unknown): number {
  const shapes = [(isPlainObject(area) && area.shapes) || area].flat();
  const sides = shapes.reduce(
    (sum: number, shape) => sum + (isObject(shape) && Array.isArray(shape.points) ? shape.points.length / 2 : 0),
    0,
  );
  return shapes.length + Math.floor(sides ** 2 / SIDE_PAIRS_PER_PIECE);
}

/** How many things a component's data has this client set up and keep going: itself, its trails and its sub-emitters. */
export function countPieces(data: unknown, depth = 0): number {
  if (!isPlainObject(data) || depth > MAX_DEPTH) return 1;
  let count = data.type === "area" ? piecesOfArea(data.area) : 1;
  for (const key of LISTS) for (const entry of [data[key] ?? []].flat()) count += countPieces(entry, depth + 1);
  for (const key of HOLDERS) count += countPieces(data[key], depth + 1) - 1;
  return count;
}

/** The pieces of one effect, by component. */
export class PieceTally {
  readonly #counts = new Map<string, number>();
  #total = 0;

  /** Returns the effect's total. */
  note(component: string, count: number): number {
    this.#total += count - (this.#counts.get(component) ?? 0);
    this.#counts.set(component, count);
    return this.#total;
  }
}

/** So few pieces are set up in one go. */
const FEW_PIECES = 3;

/** Whether the data of these components is better set up in slices. */
export function isLarge(components: unknown): boolean {
  const all: unknown[] = isPlainObject(components) ? Object.values(components) : [];
  return all.length > FEW_PIECES || all.reduce((sum: number, data) => sum + countPieces(data), 0) > FEW_PIECES;
}
