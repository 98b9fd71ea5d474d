import { effectFiles } from "../effects";
import { logError } from "../host/log";
import { toDocument } from "../host/placeables";
import { readySceneId } from "../host/scenes";
import { serverTime } from "../host/socket";
import { text } from "../host/text";
import { activeGMId, currentUser, type User } from "../host/users";
import { anchorsOf, isFor, type Entry } from "./entry";
import { MAX_STORED, MAX_STORED_CHARACTERS } from "./limits";
import { STORED_VERSION, type Message } from "./messages";
import { refusal } from "./refusal";
import { Showing, showings } from "./showing";
import { isStored, isUnwritten, open, plannedOn, storedOn, write, type Lasting } from "./storage";
import { checkFiles, mayStop, rightsOf } from "./trust";
import { hasExpired, relativeTo } from "./until";

/** For a GM, who saves for a player too. */
export async function save(packed: Message<"save">, author: User): Promise<void> {
  const { id, sceneId, name, users, seed, level, effect, references } = packed;
  if (isStored(sceneId, id) || isUnwritten(sceneId, id)) throw refusal("notSaved");
  const reveal = author.isGM ? packed.reveal : false;
  const content = JSON.stringify({ effect, references });
  const until = relativeTo(sceneId, packed.until);
  const settings = { name, users, seed, reveal, level, startedAt: serverTime(), ...(until && { until }) };
  const added = open(sceneId, id, { version: STORED_VERSION, ...settings, ...rightsOf(author), content });
  const replaced = plannedOn(sceneId).filter(
    (old) => mayStop(author, old.entry) && !packed.stack && replaces(added, old, packed.named),
  );
  checkAllowance(author, [added], replaced);
  await write(sceneId, idsOf(replaced), added);
}

/** Throws where a player would store more than they may, or name a file that they may not load. */
export function checkAllowance(author: User, added: Lasting[], replaced: Lasting[]): void {
  if (author.isGM || !added.length) return;
  for (const { entry } of added) checkFiles(effectFiles(entry.effect, entry.references).map(({ src }) => src));
  const others = plannedOn(added[0].entry.sceneId).filter((old) => mayStop(author, old.entry) && !replaced.includes(old));
  const kept = [...others, ...added];
  if (kept.length > MAX_STORED || kept.reduce((sum, { stored }) => sum + stored.content.length, 0) > MAX_STORED_CHARACTERS)
    throw refusal("tooMany", { user: author.name });
}

/** A preset's name alone does not make two campfires in different places the same effect. */
function replaces(added: Lasting, old: Lasting, named: boolean): boolean {
  const anchors = anchorsOf(added.entry).join();
  if (!added.entry.name || added.entry.name !== old.entry.name || anchors !== anchorsOf(old.entry).join()) return false;
  // Two spells that look alike each last for as long as their own concentration.
  const [mine, theirs] = [added.entry.until, old.entry.until];
  if (!named && mine && theirs && !mine.some((uuid) => theirs.includes(uuid))) return false;
  if (anchors !== "") return true;
  // Each floor has weather of its own.
  const isSameLevel = !added.entry.level || !old.entry.level || added.entry.level === old.entry.level;
  return isSameLevel && (named || added.stored.content === old.stored.content);
}

export function idsOf(effects: Lasting[]): string[] {
  return effects.map(({ entry }) => entry.id);
}

function isOrphan(entry: Entry): boolean {
  return hasExpired(entry) || anchorsOf(entry).some((uuid) => !toDocument(uuid));
}

/** Has the active GM remove the effects whose token, or a document of whose `until`, is gone. */
export function removeOrphans(sceneId: string): void {
  if (activeGMId() !== currentUser().id) return;
  const orphans = plannedOn(sceneId).filter(({ entry }) => isOrphan(entry));
  if (orphans.length) write(sceneId, idsOf(orphans)).catch((error) => logError(text("Table.Reasons.notSaved"), error));
}

/** All that `update` leaves as it is. */
function essenceOf({ effect, seed, users, reveal, trusted }: Entry): string {
  return JSON.stringify([effect, seed, users, reveal ?? null, trusted]);
}

/** Makes what plays match what the viewed scene stores. Effects that are new to this client open whole, unless `returning`. */
export function showStored(returning: boolean): void {
  const sceneId = readySceneId();
  if (!sceneId) return;
  const user = currentUser();
  const entries = storedOn(sceneId)
    .map(({ entry }) => entry)
    .filter((entry) => (isFor(entry, user.id) || mayStop(user, entry)) && !isOrphan(entry));
  const ids = new Set(entries.map(({ id }) => id));
  for (const showing of [...showings.values()]) if (showing.entry.persist && !ids.has(showing.entry.id)) showing.stop();
  for (const entry of entries) {
    const showing = showings.get(entry.id);
    const isLive = showing?.isStopped === false;
    if (isLive && showing.entry === entry) continue;
    if (isLive && essenceOf(showing.entry) === essenceOf(entry)) void showing.change(entry);
    else new Showing(entry).begin(returning);
  }
}
