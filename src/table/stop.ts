import { viewedSceneId } from "../host/canvas";
import { logError } from "../host/log";
import { emit } from "../host/socket";
import { text } from "../host/text";
import { activeGMId, currentUser, type User } from "../host/users";
import { tearDownAll, tearDownPassing } from "../runtime/owner";
import { infoOf, matches, type EffectInfo, type Entry } from "./entry";
import { idsOf } from "./lasting";
import { newId, VERSION, type Filter, type Message } from "./messages";
import { toFilter, type EffectFilter } from "./options";
import { refusal } from "./refusal";
import { isAwaitingReply, reply, replyFrom } from "./requests";
import { sendAllNow } from "./set-up";
import { showings } from "./showing";
import { isStored, isUnwritten, plannedOn, write } from "./storage";
import { mayStop } from "./trust";

type Order = Pick<Message<"stop">, "sceneId" | "filter" | "abrupt">;

/** What is running on the viewed scene. */
export function list(filter: EffectFilter = {}): EffectInfo[] {
  const wanted = toFilter(filter ?? {}, "list");
  sendAllNow();
  return [...showings.values()]
    .filter(({ entry, isStopped }) => !isStopped && entry.sceneId === viewedSceneId() && matches(entry, wanted))
    .map(({ entry }) => infoOf(entry));
}

/** Lets the matching effects wind down for everyone. Resolves once that is sent, and saved for lasting ones. */
export async function stop(idOrFilter: EffectFilter): Promise<void> {
  const filter = toFilter(idOrFilter, "stop");
  const known = showings.get(filter.key ?? "");
  if (known && !mayStop(currentUser(), known.entry)) throw refusal("notYours");
  await stopOn(viewedSceneId(), filter, false);
}

/** Removes at once every effect on the viewed scene that this user may stop. */
export function stopAll(): Promise<void> {
  return stopOn(viewedSceneId(), {}, true);
}

/** Like `stopAll`, but it spares lasting effects. */
export function stopPassing(): Promise<void> {
  return stopOn(viewedSceneId(), { persist: false }, true);
}

export async function stopOn(sceneId: string | undefined, filter: Filter, abrupt: boolean): Promise<void> {
  if (!sceneId) return;
  sendAllNow();
  const user = currentUser();
  const order = { sceneId, filter, abrupt };
  const isLocal = showings.get(filter.key ?? "")?.entry.local;
  stopHere(order, user, true);
  if (isLocal) return;
  const [id, gm] = [newId(), activeGMId()];
  const stored = idsOf(plannedOn(sceneId).filter(({ entry }) => isMeant(entry, order, user)));
  // Its exact id also removes an entry that cannot be read.
  if (user.isGM && filter.key && isStored(sceneId, filter.key)) stored.push(filter.key);
  emit({ type: "stop", version: VERSION, id, ...order, gm, removed: user.isGM ? stored : [] } satisfies Message);
  if (user.isGM) return write(sceneId, stored);
  if (gm && (stored.length || isAwaitingReply())) return replyFrom(gm, id);
  if (stored.length) throw refusal("noGM");
}

export function receiveStop(message: Message<"stop">, sender: User): void {
  stopHere(message, sender, false);
  const user = currentUser();
  if (!user.isGM) return;
  const { id, sceneId, gm, removed } = message;
  // Any GM sees to their own latest saves, of which the sender may not have heard yet.
  const isMine = (entry: Entry) => gm === user.id || isUnwritten(sceneId, entry.id) || (sender.isGM && entry.userId === user.id);
  const left = plannedOn(sceneId).filter(
    ({ entry }) => isMeant(entry, message, sender) && isMine(entry) && !removed.includes(entry.id),
  );
  const written = write(sceneId, idsOf(left));
  if (gm === user.id && !sender.isGM) void reply(sender.id, id, written);
  else written.catch((error) => logError(text("Table.Reasons.notSaved"), error));
}

export function isMeant(entry: Entry, { sceneId, filter }: Omit<Order, "abrupt">, user: User): boolean {
  return entry.sceneId === sceneId && mayStop(user, entry) && matches(entry, filter);
}

/** A lasting effect ends only when it leaves storage, so that no client shows less than a reload would. */
function stopHere(order: Order, user: User, withLocal: boolean): void {
  for (const showing of [...showings.values()]) {
    const { entry } = showing;
    if (!isMeant(entry, order, user) || (entry.local && !withLocal)) continue;
    showing.isAbrupt ||= order.abrupt;
    if (!entry.persist || showing.isStopped) showing.stop();
  }
  const { persist, ...others } = order.filter;
  if (!user.isGM || !order.abrupt || persist || Object.keys(others).length || order.sceneId !== viewedSceneId()) return;
  if (persist === false) tearDownPassing();
  else tearDownAll();
}
