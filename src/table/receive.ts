import * as v from "valibot";
import { viewedSceneId } from "../host/canvas";
import { currentUser, userById, type User } from "../host/users";
import { noteError, noteMissingSender, type Subject } from "./diagnose";
import { isFor, toEntry } from "./entry";
import { save } from "./lasting";
import { checkSize, EFFECTS_AT_ONCE, MAX_RUNNING, RateLimit, weightOf } from "./limits";
import { messageSchema, type Message } from "./messages";
import { receivePreload } from "./preloading";
import { refusal } from "./refusal";
import { receiveReply, reply } from "./requests";
import { Showing, showings } from "./showing";
import { receiveStop } from "./stop";
import { checkRole, rightsOf } from "./trust";
import { receiveUpdate } from "./update";

/** Roomier than the sender's own limit, because messages bunch up on their way. */
const rate = new RateLimit(EFFECTS_AT_ONCE * 1.5);

/** Takes anything that arrives on the socket, and never throws. */
export function receive(data: unknown, senderId: unknown): void {
  const sender = typeof senderId === "string" ? userById(senderId) : undefined;
  let subject: Subject = { userId: sender?.id };
  try {
    if (typeof senderId !== "string") noteMissingSender();
    if (!sender) throw refusal("unknownSender");
    const parsed = v.safeParse(messageSchema, data, { abortEarly: true });
    if (!parsed.success) throw refusal("unreadable");
    const message = parsed.output;
    subject = { ...subject, id: message.id, name: "name" in message ? message.name : "" };
    if (message.type === "save") return receiveSave(message, sender);
    checkSize(data);
    if (message.type === "play")
      for (const one of [message, ...(message.more ?? [])])
        receivePlay({ ...message, ...one, level: one.level, more: null }, sender);
    else if (message.type === "stop") receiveStop(message, sender);
    else if (message.type === "update") receiveUpdate(message, sender);
    else if (message.type === "preload") receivePreload(message, sender);
    else if (message.type === "reply") receiveReply(message, sender.id);
  } catch (error) {
    noteError(subject, error);
  }
}

function receivePlay(message: Message<"play">, sender: User): void {
  // What is meant for others leaves no trace: even its name could be a secret.
  if (!isFor(message, currentUser().id) || showings.has(message.id)) return;
  checkRole(sender);
  rate.take(sender.id, weightOf(message, sender));
  if (message.sceneId !== viewedSceneId()) throw refusal(viewedSceneId() ? "otherScene" : "noScene");
  if (!sender.isGM && [...showings.values()].filter(({ entry }) => entry.userId === sender.id).length >= MAX_RUNNING)
    throw refusal("tooMany", { user: sender.name });
  new Showing({ ...toEntry(message, rightsOf(sender), false), startedAt: message.sentAt }).begin(false);
}

function receiveSave(message: Message<"save">, sender: User): void {
  const user = currentUser();
  if (!user.isGM || message.gm !== user.id) return;
  const saved = (async () => {
    checkRole(sender);
    rate.take(sender.id, weightOf(message, sender));
    checkSize(message);
    await save(message, sender);
  })();
  saved.catch((error) => noteError({ ...message, userId: sender.id }, error));
  void reply(sender.id, message.id, saved);
}
