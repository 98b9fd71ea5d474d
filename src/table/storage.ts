import * as v from "valibot";
import { inspectEffect } from "../effects";
import { messageOf, warnOnce } from "../host/log";
import { changeSceneRecord, readSceneRecord } from "../host/scenes";
import { isObject } from "../math/objects";
import { VFXError } from "../schema/error";
import { errorsOf } from "../schema/parse";
import { noteError } from "./diagnose";
import { toEntry, type Entry } from "./entry";
import { contentSchema, STORED_VERSION, storedSchema, type Stored } from "./messages";
import { refusal } from "./refusal";
import { movedTo } from "./travel";
import { absoluteOn } from "./until";

const FLAG = "effects";

export interface Lasting {
  entry: Entry;
  stored: Stored;
}

/** By scene and id. An effect keeps its object for as long as what is stored stays the same. */
const opened = new Map<string, Map<string, Lasting & { json: string }>>();
/** What this client has yet to write, by scene and id; null removes. A change stays here until it is written. */
const unwritten = new Map<string, Map<string, Lasting | null>>();
const nextWrites = new Map<string, Promise<void>>();
let lastWrite: Promise<unknown> = Promise.resolve();

/** Throws for what is damaged. */
export function open(sceneId: string, id: string, value: unknown): Lasting {
  const stored = v.parse(storedSchema, value);
  const { effect, references } = v.parse(contentSchema, JSON.parse(stored.content));
  const content = { effect: movedTo(sceneId, effect), references: movedTo(sceneId, references) };
  const until = absoluteOn(sceneId, stored.until);
  const entry = { ...toEntry({ ...stored, ...content, until, id, sceneId }, stored, true), startedAt: stored.startedAt };
  const [problem] = errorsOf(inspectEffect(entry.effect));
  if (problem) throw new VFXError(problem.message);
  return { entry, stored };
}

export function isStored(sceneId: string, id: string): boolean {
  return Object.hasOwn(readSceneRecord(sceneId, FLAG), id);
}

/** Whether a scene stores an effect with `until`. This opens none of them. */
export function storesUntil(sceneId: string): boolean {
  return Object.values(readSceneRecord(sceneId, FLAG)).some((value) => isObject(value) && value.until);
}

/** A scene's stored effects. Those that cannot be read are left out, and so are never changed. */
export function storedOn(sceneId: string): Lasting[] {
  const before = opened.get(sceneId);
  const now: NonNullable<typeof before> = new Map();
  for (const [id, value] of Object.entries(readSceneRecord(sceneId, FLAG))) {
    try {
      const json = JSON.stringify(value);
      const known = before?.get(id);
      now.set(id, known && known.json === json ? known : { ...open(sceneId, id, value), json });
    } catch (cause) {
      const { version, name } = isObject(value) ? value : { version: 0, name: "" };
      const error = refusal(Number(version) > STORED_VERSION ? "newer" : "damaged", { id, message: messageOf(cause) });
      warnOnce(error.message);
      noteError({ id, name: typeof name === "string" ? name : "" }, error);
    }
  }
  if (now.size) opened.set(sceneId, now);
  else opened.delete(sceneId);
  return [...now.values()];
}

/** A scene's effects as they will be once this client has written its changes. */
export function plannedOn(sceneId: string): Lasting[] {
  const changes = unwritten.get(sceneId) ?? new Map<string, null>();
  return [...storedOn(sceneId).filter(({ entry }) => !changes.has(entry.id)), ...changes.values()].filter((one) => one !== null);
}

export function isUnwritten(sceneId: string, id: string): boolean {
  return unwritten.get(sceneId)?.has(id) ?? false;
}

/**
 * For a GM. Writes go out one at a time, each with all the changes made meanwhile. Even without changes of its own,
 * this waits for those that are under way.
 */
export function write(sceneId: string, removed: string[], added?: Lasting): Promise<void> {
  const changes = unwritten.get(sceneId) ?? new Map<string, Lasting | null>();
  unwritten.set(sceneId, changes);
  for (const id of removed) changes.set(id, null);
  if (added) changes.set(added.entry.id, added);
  let next = nextWrites.get(sceneId);
  if (!next) {
    nextWrites.set(sceneId, (next = lastWrite.then(() => flush(sceneId, changes))));
    lastWrite = next.catch(() => undefined);
  }
  return next;
}

async function flush(sceneId: string, changes: Map<string, Lasting | null>): Promise<void> {
  nextWrites.delete(sceneId);
  const batch = [...changes];
  const added = batch.flatMap(([id, lasting]) => (lasting ? [[id, lasting.stored] as const] : []));
  const removed = batch.filter(([id, lasting]) => !lasting && isStored(sceneId, id)).map(([id]) => id);
  try {
    if (added.length || removed.length) await changeSceneRecord(sceneId, FLAG, Object.fromEntries(added), removed);
  } finally {
    for (const [id, lasting] of batch) if (changes.get(id) === lasting) changes.delete(id);
  }
  // Another package can veto an update, and the scene can be gone. Neither throws.
  if (removed.some((id) => isStored(sceneId, id)) || added.some(([id]) => !isStored(sceneId, id))) throw refusal("notSaved");
}
