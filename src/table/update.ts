import type { References } from "../effects";
import { decideLevel } from "../effects/decide-level";
import { aboutReferences } from "../effects/references/blame";
import { viewedSceneId } from "../host/canvas";
import { EVERY_LEVEL } from "../host/levels";
import { warnOnce } from "../host/log";
import { readySceneId } from "../host/scenes";
import { emit } from "../host/socket";
import { text } from "../host/text";
import { activeGMId, currentUser, type User } from "../host/users";
import { isPlainObject, type PlainObject } from "../math/objects";
import { badOption, report } from "../schema/parse";
import { didYouMean } from "../schema/suggest";
import { noteError } from "./diagnose";
import { usedReferences, type Entry } from "./entry";
import { checkAllowance, showStored } from "./lasting";
import { checkSize, EFFECTS_AT_ONCE, RateLimit, weightOf } from "./limits";
import { newId, STORED_VERSION, VERSION, type Filter, type Message } from "./messages";
import { toFilter, type EffectFilter } from "./options";
import { refusal } from "./refusal";
import { sendAllNow } from "./set-up";
import { withRegionIds } from "./regions";
import { isAwaitingReply, reply, replyFrom } from "./requests";
import { resolve, showings, type Showing } from "./showing";
import { isMeant } from "./stop";
import { open, plannedOn, write } from "./storage";
import { pack, unpack } from "./travel";
import { mayStop } from "./trust";

type Order = Pick<Message<"update">, "sceneId" | "filter" | "references" | "level">;

const PLACES = ["origin", "target", "area"];

const sending = new RateLimit(EFFECTS_AT_ONCE);
const receiving = new RateLimit(EFFECTS_AT_ONCE * 1.5);

/** Null returns a reference to its default. */
function merged(references: References, changes: References): References {
  return Object.fromEntries(Object.entries({ ...references, ...changes }).filter(([, value]) => value != null));
}

/** An effect that shows on every level keeps doing so. One whose author is no longer a GM loses a GM's rights. */
function settingsAfter({ level, trusted }: Entry, order: Order, user: User) {
  return { level: level && (order.level ?? level), trusted: trusted && user.isGM };
}

function changed(entry: Entry, changes: References, order: Order, user: User): Entry {
  return { ...entry, ...settingsAfter(entry, order, user), references: merged(entry.references, changes) };
}

/** Those that are not stored. */
function runningFor(order: Pick<Order, "sceneId" | "filter">, user: User): Showing[] {
  return [...showings.values()].filter(({ entry, isStopped }) => !isStopped && !entry.persist && isMeant(entry, order, user));
}

function warnOfUnused(changes: References, entries: Entry[]): void {
  const known = new Set(entries.flatMap((entry) => [...usedReferences(entry), ...Object.keys(entry.effect.defaults ?? {})]));
  for (const name of entries.length ? Object.keys(changes) : [])
    if (!known.has(name) && !PLACES.includes(name))
      warnOnce(`update: ${text("Table.Errors.UnusedReference", { name })}${didYouMean(name, known)}`);
}

/**
 * Gives the matching effects new references, for everyone. Null returns one to its default. Resolves once that is sent,
 * and saved for lasting ones.
 */
export async function update(idOrFilter: EffectFilter, references: References): Promise<void> {
  await updateOn(viewedSceneId(), toFilter(idOrFilter, "update"), references);
}

export async function updateOn(sceneId: string | undefined, filter: Filter, given: References): Promise<void> {
  if (!isPlainObject(given))
    report("update", { problems: [badOption(["references"], text("Table.Takes.References"), given)], unknownKeys: [] });
  if (!sceneId || sceneId !== readySceneId()) throw refusal(viewedSceneId() ? "otherScene" : "noScene");
  sendAllNow();
  const user = currentUser();
  const known = showings.get(filter.key ?? "");
  if (known && !mayStop(user, known.entry)) throw refusal("notYours");
  const running = runningFor({ sceneId, filter }, user);
  const stored = plannedOn(sceneId).filter(({ entry }) => isMeant(entry, { sceneId, filter }, user));
  const entries = [...running, ...stored].map(({ entry }) => entry);
  warnOfUnused(given, entries);

  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const changes = entries.reduce<References>((all, { effect }) => withRegionIds("update", effect, all), defined);
  const isLocal = entries.length > 0 && entries.every(({ local }) => local);
  const [first] = entries;
  const isMoved = first && PLACES.some((name) => changes[name] != null);
  const level = isMoved ? decideLevel(first.effect, merged(first.references, changes)) : EVERY_LEVEL;
  const references = isLocal ? {} : pack(changes, ["references"]);
  const order = { sceneId, filter, references, level: level === EVERY_LEVEL ? undefined : level };
  // The caller tries what the others receive, so that what would fail for them changes nothing anywhere.
  const next = entries.map((entry) => changed(entry, entry.local ? changes : (unpack(references) as References), order, user));
  for (const entry of next) {
    try {
      resolve(entry, true);
    } catch (error) {
      throw aboutReferences(error, "update");
    }
  }
  const sent = isLocal ? undefined : send(order, user, stored.length > 0);
  await Promise.all([sent, ...running.map((showing, index) => showing.change(next[index]))]);
  showStored(false);
  await Promise.all(stored.map(async ({ entry }) => showings.get(entry.id)?.changed));
}

/** Throws at once for what cannot be sent. */
function send(order: Order, user: User, isStored: boolean): Promise<void> | undefined {
  const [id, gm] = [newId(), activeGMId()];
  const message: Message = { type: "update", version: VERSION, id, ...order, gm };
  checkSize(message);
  if (isStored && !gm) throw refusal("noGM");
  sending.take(user.id, weightOf(message, user));
  emit(message);
  if (user.isGM) return changeStored(order, user);
  return gm && (isStored || isAwaitingReply()) ? replyFrom(gm, id) : undefined;
}

/** For a GM, who writes for a player too. */
async function changeStored(order: Order, user: User): Promise<void> {
  const { sceneId } = order;
  const all = plannedOn(sceneId);
  const meant = all.filter(({ entry }) => isMeant(entry, order, user));
  const rewritten = meant.map(({ entry, stored }) => {
    const { effect, references } = JSON.parse(stored.content) as Record<string, PlainObject>;
    const content = JSON.stringify({ effect, references: merged(references, order.references) });
    return open(sceneId, entry.id, { ...stored, ...settingsAfter(entry, order, user), version: STORED_VERSION, content });
  });
  checkAllowance(user, rewritten, meant);
  await Promise.all(rewritten.map((lasting) => write(sceneId, [], lasting)));
}

export function receiveUpdate(message: Message<"update">, sender: User): void {
  const user = currentUser();
  const isMine = user.isGM && !sender.isGM && message.gm === user.id;
  const work = (async () => {
    receiving.take(sender.id, weightOf(message, sender));
    for (const showing of runningFor(message, sender))
      if (!showing.entry.local)
        void showing.change(changed(showing.entry, unpack(message.references) as References, message, sender));
    if (isMine) await changeStored(message, sender);
  })();
  work.catch((error) => noteError({ id: message.id, userId: sender.id }, error));
  if (isMine) void reply(sender.id, message.id, work);
}
