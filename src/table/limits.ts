import { countPieces } from "../effects";
import type { User } from "../host/users";
import { isObject } from "../math/objects";
import { refusal } from "./refusal";

const MAX_MESSAGE_BYTES = 256 * 1024;
/** Of one player, on one scene. */
export const MAX_RUNNING = 500;
export const MAX_RUNNING_PIECES = 4096;
export const MAX_STORED = 200;
export const MAX_STORED_CHARACTERS = 2_000_000;

export const EFFECTS_AT_ONCE = 200;
const EFFECTS_PER_SECOND = 50;
/** A player's large effect counts as one for every so many pieces, or characters. */
const PIECES_PER_EFFECT = 16;
const CHARACTERS_PER_EFFECT = 16_384;

export function checkSize(message: unknown): void {
  const json = JSON.stringify(message) ?? "";
  if (json.length > MAX_MESSAGE_BYTES || new TextEncoder().encode(json).length > MAX_MESSAGE_BYTES)
    throw refusal("tooLarge", { max: MAX_MESSAGE_BYTES / 1024 });
}

/** For how many effects a message counts in the rate limit, since every client has to check it and set it up. */
export function weightOf(message: { type: string; effect?: unknown }, sender: User): number {
  if (sender.isGM) return 1;
  const components = isObject(message.effect) && isObject(message.effect.components) ? message.effect.components : {};
  const pieces = Object.values(components).reduce((sum: number, data) => sum + countPieces(data), 0);
  return Math.max(1, pieces / PIECES_PER_EFFECT, JSON.stringify(message).length / CHARACTERS_PER_EFFECT);
}

/** A token bucket for each sender. */
export class RateLimit {
  readonly #buckets = new Map<string, { left: number; at: number }>();

  constructor(private readonly atOnce: number) {}

  take(userId: string, weight: number, now = performance.now()): void {
    const { left, at } = this.#buckets.get(userId) ?? { left: this.atOnce, at: now };
    const available = Math.min(this.atOnce, left + ((now - at) * EFFECTS_PER_SECOND) / 1000);
    if (available < 1) throw refusal("rate", { atOnce: EFFECTS_AT_ONCE, perSecond: EFFECTS_PER_SECOND });
    this.#buckets.set(userId, { left: available - weight, at: now });
  }
}
