import { emit, holdingBack } from "../host/socket";
import { MAX_TOGETHER, type Message } from "./messages";

interface Outgoing {
  message: Message;
  recipients?: string[];
  /** All that the plays in one message have in common. */
  shared?: string;
}

/** What `plays` sends at once goes out as one message, in which an effect that plays several times is written once. */
export function together<Result>(plays: () => Result): Result {
  const outgoing: Outgoing[] = [];
  const gather = (data: object, recipients?: string[]) => {
    const message = data as Message;
    if (message.type !== "play") return void outgoing.push({ message, recipients });
    const { id, seed, level, references, sentAt: _sentAt, ...rest } = message;
    const shared = JSON.stringify([rest, recipients]);
    const { more } = (outgoing.findLast((one) => one.shared === shared)?.message ?? {}) as Partial<Message<"play">>;
    if (more && more.length < MAX_TOGETHER) more.push({ id, seed, level, references });
    else outgoing.push({ message: { ...message, more: [] }, recipients, shared });
  };
  try {
    return holdingBack(gather, plays);
  } finally {
    for (const { message, recipients } of outgoing) emit(message, recipients);
  }
}
