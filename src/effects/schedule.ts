import { text } from "../host/text";
import { clamp } from "../math/geometry";
import { formatPath, type Problem } from "../schema/error";
import { badOption, report } from "../schema/parse";
import { didYouMean } from "../schema/suggest";
import { ownerOf, parsePosition, type Position } from "./positions";

const LATEST_MS = 1e9;
const AFTER_PREVIOUS: Position = { base: "<", operator: "+", amount: 0 };

export interface TimelineEntry {
  component: string;
  position?: number | string | null;
}

/** A component's own timeline. */
export interface Extent {
  length: number;
  labels: Record<string, number>;
}

export interface Schedule {
  /** In ms, by component. */
  starts: Map<string, number>;
  /** Every time at which something starts or ends, rising. */
  moments: number[];
}

/** anime.js plays what has a position that it cannot read, and so Foundry does. */
export function unknownPosition(index: number, written: unknown, labels: Iterable<string>): Problem {
  const { path, message } = badOption(["timeline", index, "position"], text("Effects.Takes.Position"), written);
  const tolerated = text("Input.LeftOut", { option: formatPath(path) });
  return { path, message: message + didYouMean(String(written), labels), tolerated };
}

/** Lays the components out. One without an extent does not play here; it takes no time, and all its labels lie at its start. */
export function schedule(entries: TimelineEntry[], extentOf: (name: string) => Extent | undefined): Schedule {
  const starts = new Map<string, number>();
  const labels = new Map([
    ["", 0],
    ["<", 0],
    ["<<", 0],
  ]);
  const timeOf = (label: string) => {
    const owner = labels.has(label) ? undefined : ownerOf(label, starts.keys());
    return owner !== undefined && !extentOf(owner) ? starts.get(owner) : labels.get(label);
  };
  for (const [index, { component, position: written }] of entries.entries()) {
    const parsed = parsePosition(written, (label) => timeOf(label) !== undefined);
    if (!parsed)
      report("VFXEffect", { problems: [unknownPosition(index, written, [...labels.keys()].slice(3))], unknownKeys: [] });
    const position = parsed ?? AFTER_PREVIOUS;
    const base = position.base === undefined ? 0 : (timeOf(position.base) ?? 0);
    const start = clamp((position.operator === "*" ? base * position.amount : base + position.amount) || 0, 0, LATEST_MS);
    const { length = 0, labels: own = {} } = extentOf(component) ?? {};
    const end = start + (Number.isFinite(length) ? length : 0);
    starts.set(component, start);
    labels
      .set("", Math.max(labels.get("") ?? 0, end))
      .set("<", end)
      .set("<<", start);
    labels.set(component, start).set(`${component}.start`, start).set(`${component}.end`, end);
    for (const [label, time] of Object.entries(own)) labels.set(`${component}.${label}`, start + time);
  }
  return { starts, moments: [...new Set(labels.values())].sort((a, b) => a - b) };
}
