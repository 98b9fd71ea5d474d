/** A place on an effect's timeline: what it is measured from, and how. */
export interface Position {
  /** A label, "<" (the previous entry's end), "<<" (its start), "" (the end of all so far), or undefined (the effect's start). */
  base?: string;
  operator: "+" | "*";
  amount: number;
}

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
const ABSOLUTE = new RegExp(`^${NUMBER}$`, "i");
const OFFSET = new RegExp(String.raw`([-+*])(=?)\s*(-?${NUMBER})$`, "i");

/** `isLabel` says which names exist, since a name such as "ring-2" could also be read as an offset. */
export function parsePosition(
  given: number | string | null | undefined,
  isLabel: (name: string) => boolean,
): Position | undefined {
  if (typeof given === "number") return { operator: "+", amount: given };
  const written = given?.trim() || "<";
  const isBase = (name: string) => name === "<" || name === "<<" || isLabel(name);
  if (ABSOLUTE.test(written)) return { operator: "+", amount: Number(written) };
  const match = OFFSET.exec(written);
  // "bolt.impact-200" is an offset from a label, not a label of "bolt".
  if (isBase(written) && !(match && (match[2] || written.includes(".")) && isBase(written.slice(0, match.index).trim()))) {
    return { base: written, operator: "+", amount: 0 };
  }
  if (!match) return undefined;
  const [, sign, equals, digits] = match;
  const base = written.slice(0, match.index).trim() || (equals ? "" : "<");
  if (base && !isBase(base)) return undefined;
  return { base, operator: sign === "*" ? "*" : "+", amount: (sign === "-" ? -1 : 1) * Number(digits) };
}

/** The component that a label belongs to: "bolt" for "bolt" and for "bolt.impact". */
export function ownerOf(label: string, names: Iterable<string>): string | undefined {
  const owners = [...names].filter((name) => label === name || label.startsWith(`${name}.`));
  return owners.sort((a, b) => b.length - a.length)[0];
}
