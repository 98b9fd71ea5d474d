import { messageOf } from "../host/log";
import { emit } from "../host/socket";
import { VFXError } from "../schema/error";
import { VERSION, type Message } from "./messages";
import { refusal } from "./refusal";

const REPLY_TIMEOUT_MS = 10_000;

const waiting = new Map<string, { gm: string; settle(error?: Error): void }>();

/** Settles once the GM has done what the message with this id asks. */
export function replyFrom(gm: string, id: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => settle(refusal("noReply")), REPLY_TIMEOUT_MS);
    const settle = (error?: Error) => {
      clearTimeout(timer);
      waiting.delete(id);
      if (error) reject(error);
      else resolve();
    };
    waiting.set(id, { gm, settle });
  });
}

export function isAwaitingReply(): boolean {
  return waiting.size > 0;
}

export function receiveReply({ id, error }: Message<"reply">, senderId: string): void {
  const request = waiting.get(id);
  if (request?.gm === senderId) request.settle(error == null ? undefined : new VFXError(error));
}

/** Tells a user how the work that they asked for went. */
export async function reply(userId: string, id: string, work: Promise<unknown>): Promise<void> {
  const error = await work.then(() => undefined, messageOf);
  emit({ type: "reply", version: VERSION, id, error } satisfies Message, [userId]);
}
