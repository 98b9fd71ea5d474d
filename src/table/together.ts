import type { References } from "../effects";
import { emit } from "../host/socket";
import { MAX_TOGETHER, type Message } from "./messages";
import type { TableOptions } from "./options";
import { playVia, type EffectHandle } from "./play";
import type { EffectSource } from "./source";

interface Outgoing {
  message: Message<"play">;
  recipients?: string[];
  /** All that the plays in one message have in common. */
  shared: string;
}

/** Plays one effect several times, with one message that holds its data once. Lasting effects are saved one by one. */
export function playTogether(effect: EffectSource, plays: [References, TableOptions][]): Promise<EffectHandle>[] {
  const outgoing: Outgoing[] = [];
  const awaited = new Set(plays);
  const settle = (one: (typeof plays)[number]) => {
    if (awaited.delete(one) && !awaited.size) for (const { message, recipients } of outgoing) emit(message, recipients);
  };
  const gather = (message: Message<"play">, recipients?: string[]) => {
    const { id, seed, level, references, sentAt: _sentAt, ...rest } = message;
    const shared = JSON.stringify([rest, recipients]);
    const more = outgoing.findLast((one) => one.shared === shared)?.message.more;
    if (more && more.length < MAX_TOGETHER) more.push({ id, seed, level, references });
    else outgoing.push({ message: { ...message, more: [] }, recipients, shared });
  };
  return plays.map((one) => {
    const deliver: typeof gather = (...sent) => {
      gather(...sent);
      settle(one);
    };
    return playVia(deliver, effect, ...one).finally(() => settle(one));
  });
}
