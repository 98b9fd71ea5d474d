import { text } from "../host/text";
import { isInstance } from "../math/objects";
import { formatPath, type Path, type Problem } from "./error";

export const LONGEST_QUOTE = 60;

export function badOption(path: Path, takes: string, value: unknown): Problem {
  const option = formatPath(path) || text("Input.Options");
  return { path, message: text(value === undefined ? "Input.Missing" : "Input.Bad", { option, takes, value: quote(value) }) };
}

export function quote(value: unknown): string {
  if (typeof value === "function") return text("Takes.Function");
  if (isInstance(value)) return String(value.constructor?.name);
  let quoted: string;
  try {
    quoted = typeof value === "number" ? String(value) : (JSON.stringify(value) ?? typeof value);
  } catch {
    quoted = typeof value;
  }
  return quoted.length > LONGEST_QUOTE ? `${quoted.slice(0, LONGEST_QUOTE)}…` : quoted;
}
