import { EFFECT_VERSION, READABLE_VERSIONS } from "../effects/constants";
import { announce } from "../host/module";
import { Setting } from "../host/settings";
import { isPlainObject } from "../math/objects";

type EffectData = Record<string, unknown>;

interface Entry {
  version: number;
  name: string;
  effect: EffectData;
}

/** A list, and not a record by name, so that no name can be taken for a path or a prototype. */
const stored = new Setting<{ entries?: unknown }>("library", {
  scope: "world",
  default: { entries: [] },
  onChange: () => announce("libraryChange"),
});

let lastWrite: Promise<unknown> = Promise.resolve();

/** Everything that is stored, with what this version cannot read. */
function allEntries(): unknown[] {
  const entries: unknown = isPlainObject(stored.value) ? stored.value.entries : stored.value;
  return entries == null ? [] : [entries].flat();
}

function isReadable(entry: unknown): entry is Entry {
  return (
    isPlainObject(entry) &&
    READABLE_VERSIONS.some((known) => known === entry.version) &&
    typeof entry.name === "string" &&
    isPlainObject(entry.effect)
  );
}

function isNamed(entry: unknown, name: string): entry is Entry {
  return isReadable(entry) && entry.name === name;
}

/** Writes take turns, or the second of two quick saves would start from a list without the first. */
function write(names: string[], replacement: Entry[]): Promise<void> {
  const done = lastWrite.then(() =>
    stored.set({
      ...(isPlainObject(stored.value) && stored.value),
      entries: [...allEntries().filter((entry) => !names.some((name) => isNamed(entry, name))), ...replacement],
    }),
  );
  lastWrite = done.catch(() => undefined);
  return done;
}

export function savedNames(): string[] {
  return allEntries()
    .filter(isReadable)
    .map(({ name }) => name);
}

/** A copy, which the caller may change. */
export function savedEffect(name: string): EffectData | undefined {
  return structuredClone(allEntries().find((entry) => isNamed(entry, name))?.effect);
}

/** Adds an effect to the world's library, or replaces the one of that name and the one named `formerly`. Foundry lets only GMs do so. */
export function saveEffect(name: string, effect: EffectData, formerly = name): Promise<void> {
  return write([name, formerly], [{ version: EFFECT_VERSION, name, effect: structuredClone(effect) }]);
}

export function deleteEffect(name: string): Promise<void> {
  return write([name], []);
}
