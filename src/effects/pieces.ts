import { isPlainObject } from "../math/objects";
import { MAX_DEPTH } from "./constants";

/** The options whose entries are generators or ribbons of their own, and those that may hold such options. */
const LISTS = ["subEmitters", "trail", "ribbon"];
const HOLDERS = ["config", "projectile"];

/** How many things a component's data has this client set up and keep going: itself, its trails and its sub-emitters. */
export function countPieces(data: unknown, depth = 0): number {
  if (!isPlainObject(data) || depth > MAX_DEPTH) return 1;
  let count = 1;
  for (const key of LISTS) for (const entry of [data[key] ?? []].flat()) count += countPieces(entry, depth + 1);
  for (const key of HOLDERS) count += countPieces(data[key], depth + 1) - 1;
  return count;
}
