import type { EffectData } from "../effects";
import { parsePosition } from "../effects/positions";
import { isReference } from "../effects/references/reference";
import type { TimelineEntry } from "../effects/schedule";
import { warnOnce } from "../host/log";
import { text } from "../host/text";
import { isPlainObject, type PlainObject } from "../math/objects";
import { pack, unpack } from "../table/travel";
import { entriesOf, type Compiled } from "./compiled";
import { AnimationSection } from "./sections/animation";
import { CrosshairSection } from "./sections/crosshair";
import { MediaSection } from "./sections/media";
import { PlayedSection } from "./sections/played";
import type { Section } from "./sections/section";
import { CodeSection, WaitSection } from "./sections/steps";
import { Turn, type Show } from "./show";

/** A time on the timeline: so many ms after a label, or after the start. */
interface Moment {
  label?: string;
  ms: number;
}

const later = ({ label, ms }: Moment, more: number): Moment => ({ label, ms: ms + more });

function positionOf({ label, ms }: Moment): number | string {
  return label === undefined ? Math.max(0, ms) : `${label}${ms < 0 ? "-" : "+"}=${Math.abs(ms)}`;
}

function warnLeftOut(name: string): void {
  warnOnce(`Sequence: ${text("Sequence.NotData", { name })}`);
}

/** Gives every reference, and every component that one names, a prefix that no other section has. */
function prefixed(data: unknown, prefix: string): unknown {
  if (Array.isArray(data)) return data.map((item) => prefixed(item, prefix));
  if (!isPlainObject(data)) return data;
  const names = isReference(data) ? ["reference", "distanceTo", "directionTo"] : [];
  const renamed = ([key, value]: [string, unknown]) =>
    [key, names.includes(key) && typeof value === "string" ? prefix + value : prefixed(value, prefix)] as const;
  return Object.fromEntries(Object.entries(data).map(renamed));
}

/** The effects of a chain, joined into one. */
class Assembly {
  readonly components: PlainObject = {};
  readonly defaults: PlainObject = {};
  /** Those that the chain waits for come first, so that "the end of all so far" is theirs alone. */
  readonly awaited: TimelineEntry[] = [];
  readonly others: TimelineEntry[] = [];
  #count = 0;

  /** Gives the moment of its end. */
  add({ effect, references = {} }: Compiled, start: Moment, isAwaited: boolean): Moment {
    const prefix = `s${++this.#count}_`;
    const given = Object.entries(references).filter(([, value]) => value != null);
    const into = (record: PlainObject, entries: [string, unknown][]) => {
      for (const [name, value] of entries) record[prefix + name] = prefixed(value, prefix);
    };
    into(this.defaults, [...Object.entries(effect.defaults ?? {}), ...given]);
    into(this.components, Object.entries(effect.components));

    const names = Object.keys(effect.components);
    const timeline = isAwaited ? this.awaited : this.others;
    for (const [index, { component, position }] of entriesOf({ effect, references }).entries()) {
      const isLabel = (label: string) => names.some((name) => label === name || label.startsWith(`${name}.`));
      const { base, amount = 0 } = parsePosition(position, isLabel) ?? {};
      const isFromStart = base === undefined || (!index && !isLabel(base));
      const own = base && isLabel(base) ? prefix + String(position).trim() : (position ?? "<");
      timeline.push({ component: prefix + component, position: isFromStart ? positionOf(later(start, amount)) : own });
    }
    if (names.length === 1) return { label: `${prefix}${names[0]}.end`, ms: 0 };
    if (!isAwaited) return start;
    // A component that is skipped takes no time, and so marks the end of them all.
    const label = `${prefix}end`;
    this.components[label] = { type: "shake", skip: true };
    timeline.push({ component: label, position: "+=0" });
    return { label, ms: 0 };
  }
}

/** What is code, a change to a document, or an option of `play` cannot be data, and is left out with a warning. */
export function toEffect(sections: Section[], show: Show): EffectData {
  const assembly = new Assembly();
  let cursor: Moment = { ms: 0 };
  for (const [index, section] of sections.entries()) {
    const { condition, delay, repeats, gap, wait, inTurn } = section._timing;
    if (!(typeof condition === "function" ? condition() : condition)) continue;
    if (section instanceof CodeSection) warnLeftOut(`${section._call}()`);
    if (section instanceof AnimationSection) warnLeftOut("animation()");
    if (section instanceof CrosshairSection) warnLeftOut("crosshair()");
    if (section instanceof MediaSection && section._overrides.length) warnLeftOut("addOverride()");
    if (section instanceof PlayedSection && (section._options.users ?? section._options.local)) warnLeftOut("forUsers()");
    let moment = later(cursor, new Turn(show, index).between(delay, "delay"));
    for (let repetition = 0; repetition < repeats; repetition++) {
      const turn = new Turn(show, index, repetition);
      const isFinal = repetition === repeats - 1;
      const compiled = section instanceof PlayedSection ? section._compile(turn) : undefined;
      const waits = inTurn || (isFinal && wait !== undefined);
      const end = compiled ? assembly.add(compiled, moment, waits) : moment;
      if (section instanceof WaitSection) moment = later(moment, turn.between(section._length, "length"));
      else if (waits) moment = end;
      moment = later(moment, isFinal ? (wait ? turn.between(wait, "wait") : 0) : turn.between(gap, "gap"));
    }
    if (section._blocks) cursor = moment;
  }
  const { components, defaults, awaited, others } = assembly;
  const data = { components, timeline: [...awaited, ...others], ...(Object.keys(defaults).length && { defaults }) };
  return unpack(pack(data)) as EffectData;
}
