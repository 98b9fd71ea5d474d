import { refusal } from "./refusal";

const MAX_MESSAGE_BYTES = 256 * 1024;
/** Of one player, on one scene. */
export const MAX_RUNNING = 500;
export const MAX_STORED = 200;
export const MAX_STORED_CHARACTERS = 2_000_000;

export const EFFECTS_AT_ONCE = 200;
const EFFECTS_PER_SECOND = 50;

export function checkSize(message: unknown): void {
  const json = JSON.stringify(message) ?? "";
  if (json.length > MAX_MESSAGE_BYTES || new TextEncoder().encode(json).length > MAX_MESSAGE_BYTES)
    throw refusal("tooLarge", { max: MAX_MESSAGE_BYTES / 1024 });
}

/** A token bucket for each sender. */
export class RateLimit {
  readonly #buckets = new Map<string, { left: number; at: number }>();

  constructor(private readonly atOnce: number) {}

  take(userId: string, now = performance.now()): void {
    const { left, at } = this.#buckets.get(userId) ?? { left: this.atOnce, at: now };
    const available = Math.min(this.atOnce, left + ((now - at) * EFFECTS_PER_SECOND) / 1000);
    if (available < 1) throw refusal("rate", { atOnce: EFFECTS_AT_ONCE, perSecond: EFFECTS_PER_SECOND });
    this.#buckets.set(userId, { left: available - 1, at: now });
  }
}
