import type { EffectData, References } from "../effects";
import { referencesIn } from "../effects/inspect";
import { isSceneUuid, toDocument } from "../host/placeables";
import { presets } from "../library";
import { ownValue } from "../math/objects";
import type { Filter, Packed } from "./messages";
import { refusal } from "./refusal";
import { mapLeaves, unpack } from "./travel";
import type { Rights } from "./trust";

/** What `list()` and the hooks tell of an effect. */
export interface EffectInfo {
  id: string;
  name: string;
  /** Who played it. */
  userId: string;
  persist: boolean;
  /** Whom it is for; null for everyone. */
  users: string[] | null;
  local: boolean;
}

/** All that a client needs to play an effect. */
export interface Entry extends EffectInfo, Rights, Pick<Packed, "sceneId" | "seed" | "reveal" | "level" | "until"> {
  effect: EffectData;
  references: References;
  /** By the server's clock: when it was sent or saved. */
  startedAt?: number | null;
}

const knownAnchors = new WeakMap<Entry, string[]>();

export function toEntry(packed: Packed, { userId, trusted, pings }: Rights, persist: boolean): Entry {
  const { id, sceneId, name, users, seed, reveal, level, until } = packed;
  const effect = typeof packed.effect === "string" ? ownValue<unknown>(presets, packed.effect) : unpack(packed.effect);
  if (!effect) throw refusal("unknownPreset", { name: packed.effect as string });
  const content = { effect: effect as EffectData, references: unpack(packed.references) as References };
  return { id, sceneId, name, users, seed, reveal, level, until, userId, trusted, pings, persist, local: false, ...content };
}

export function infoOf({ id, name, userId, persist, users, local }: Entry): EffectInfo {
  return { id, name, userId, persist, users: users && [...users], local };
}

export function isFor({ users }: Pick<Entry, "users">, userId: string): boolean {
  return users?.includes(userId) ?? true;
}

/** The names of the references that an effect uses. A default that is not needed uses none: an effect in a template outlives its caster. */
export function usedReferences({ effect, references }: Pick<Entry, "effect" | "references">): string[] {
  const needed = Object.entries(effect.defaults ?? {}).filter(([name]) => ownValue(references, name) == null);
  return referencesIn({ ...effect, defaults: Object.fromEntries(needed) });
}

/** The UUIDs of the tokens and other scene objects that an effect uses, sorted. A reference that it ignores does not count. */
export function anchorsOf(entry: Entry): string[] {
  const known = knownAnchors.get(entry);
  if (known) return known;
  const found = new Set<string>();
  const used = usedReferences(entry).map((name) => ownValue(entry.references, name));
  const note = (leaf: unknown) => {
    const uuid = typeof leaf === "string" ? leaf : toDocument(leaf)?.uuid;
    if (isSceneUuid(uuid)) found.add(uuid);
  };
  for (const data of [entry.effect, used]) mapLeaves(data, note);
  const anchors = [...found].sort();
  knownAnchors.set(entry, anchors);
  return anchors;
}

export function matches(entry: Entry, { key, name, userId, anchor, persist }: Filter): boolean {
  return (
    (key === undefined || key === entry.id || key === entry.name) &&
    (name === undefined || name === entry.name) &&
    (userId === undefined || userId === entry.userId) &&
    (persist === undefined || persist === entry.persist) &&
    (anchor === undefined || anchorsOf(entry).some((uuid) => uuid === anchor || uuid.endsWith(`.${anchor}`)))
  );
}
