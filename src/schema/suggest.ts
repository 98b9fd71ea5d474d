import { distance } from "fastest-levenshtein";
import { text } from "../host/text";

const LONGEST_NAME = 64;

export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.slice(0, LONGEST_NAME).toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, wanted.length / 2) + 0.5;
  for (const candidate of known) {
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** A sentence to append to a message, with its leading space; empty when no name is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const nearest = nearestName(name, known);
  return nearest === undefined ? "" : ` ${text("Input.DidYouMean", { name: nearest })}`;
}
