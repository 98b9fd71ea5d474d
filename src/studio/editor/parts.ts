import { findComponent, isReference, type ComponentData, type EffectData } from "../../effects";
import { ownerOf, parsePosition, type Position } from "../../effects/positions";
import { isPlainObject, type PlainObject } from "../../math/objects";
import { descriptionOf } from "../../schema/describe";
import { unwrapped } from "../form/schemas";

/** The studio calls an effect's components its parts. Every function here gives a changed copy. */
export interface Entry {
  component: string;
  position?: unknown;
}

/** Whether the editor can show it at all. It may still have errors to mend. */
export function isEditable({ components, timeline }: EffectData): boolean {
  const hasParts = isPlainObject(components) && Object.values(components).every((part) => typeof part?.type === "string");
  return hasParts && (timeline == null || (Array.isArray(timeline) && timeline.every(Boolean)));
}

/** The timeline in its long form. */
export function entriesOf({ components, timeline }: EffectData): Entry[] {
  if (!timeline?.length) return Object.keys(components).map((component) => ({ component, position: 0 }));
  return timeline.map((entry) => (typeof entry === "string" ? { component: entry } : entry));
}

function withEntries(effect: EffectData, entries: Entry[]): EffectData {
  return { ...effect, timeline: entries as EffectData["timeline"] };
}

/** Undefined for a position that is a reference, or at fault. */
export function positionOf(effect: EffectData, { position }: Entry): Position | undefined {
  if (isPlainObject(position)) return undefined;
  return parsePosition(position as string, (label) => ownerOf(label, Object.keys(effect.components)) !== undefined);
}

export function writePosition(base: string | undefined, amount: number): string | number {
  if (base === undefined) return Math.max(0, amount);
  return amount || !base ? `${base}${amount < 0 ? "-" : "+"}=${Math.abs(amount)}` : base;
}

/** A part that the timeline left out joins it. */
export function withPosition(effect: EffectData, component: string, position: unknown): EffectData {
  const entries = entriesOf(effect);
  const index = entries.findIndex((entry) => entry.component === component);
  return withEntries(effect, index < 0 ? [...entries, { component, position }] : entries.with(index, { component, position }));
}

export function freeName(wanted: string, taken: string[]): string {
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = `${wanted.replace(/ \d+$/, "")} ${number}`;
  return name;
}

export function withPart(effect: EffectData, name: string, part: ComponentData, position: unknown = 0): EffectData {
  return { ...withPosition(effect, name, position), components: { ...effect.components, [name]: part } };
}

/** Rewrites each reference to something that a part offers, such as "bolt.impact". */
function redirect(effect: EffectData, name: string, to: (rest: string) => string): EffectData {
  const names = Object.keys(effect.components);
  const rewrite = (key: string, value: unknown) =>
    /^(reference|distanceTo|directionTo)$/.test(key) &&
    typeof value === "string" &&
    value !== name &&
    ownerOf(value, names) === name
      ? to(value.slice(name.length))
      : value;
  return JSON.parse(JSON.stringify(effect, rewrite)) as EffectData;
}

function baseOwner(effect: EffectData, entry: Entry): string | undefined {
  return ownerOf(positionOf(effect, entry)?.base ?? "", Object.keys(effect.components));
}

export function renamePart(effect: EffectData, from: string, to: string): EffectData {
  const renamed = (name: string) => (name === from ? to : name);
  const redirected = redirect(effect, from, (rest) => to + rest);
  const entries = entriesOf(redirected).map((entry) => ({
    component: renamed(entry.component),
    position: baseOwner(effect, entry) === from ? to + (entry.position as string).trim().slice(from.length) : entry.position,
  }));
  const components = Object.fromEntries(Object.entries(redirected.components).map(([name, part]) => [renamed(name), part]));
  return withEntries({ ...redirected, components }, entries);
}

/** What was timed by the part keeps its time from `starts`, and what played at its impact plays at the target. */
export function removePart(effect: EffectData, name: string, starts: Map<string, number>): EffectData {
  const redirected = redirect(effect, name, () => "target");
  const entries = entriesOf(redirected).map((entry, index, all) => {
    const followsIt = all[index - 1]?.component === name && positionOf(effect, entry)?.base?.startsWith("<");
    return followsIt || baseOwner(effect, entry) === name ? { ...entry, position: starts.get(entry.component) ?? 0 } : entry;
  });
  const components = Object.fromEntries(Object.entries(redirected.components).filter(([other]) => other !== name));
  return withEntries(
    { ...redirected, components },
    entries.filter(({ component }) => component !== name),
  );
}

export function onlyPart(effect: EffectData, name: string): EffectData {
  const others = Object.keys(effect.components).filter((other) => other !== name);
  const { components } = others.reduce((left, other) => redirect(left, other, () => "target"), effect);
  return { ...effect, components: { [name]: components[name] }, timeline: [name] };
}

/** Moves the generator options that stand beside `config` into it, so that each has one field. */
export function gathered(effect: EffectData): EffectData {
  const gather = (part: ComponentData): ComponentData => {
    if (part.type !== "particleGenerator" || isReference(part.config)) return part;
    const entries = findComponent(part.type)?.schema.entries ?? {};
    const isShortcut = ([key]: [string, unknown]) => Object.hasOwn(entries, key) && descriptionOf(unwrapped(entries[key])).alias;
    const written = Object.entries(part);
    const inside = Object.entries((part.config ?? {}) as PlainObject).filter(([, value]) => value != null);
    const config = Object.fromEntries([...written.filter(isShortcut), ...inside]);
    return { ...Object.fromEntries(written.filter((entry) => !isShortcut(entry))), type: part.type, config };
  };
  return {
    ...effect,
    components: Object.fromEntries(Object.entries(effect.components).map(([name, part]) => [name, gather(part)])),
  };
}
