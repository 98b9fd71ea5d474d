const PREFIX = "VFX Toolkit |";
/** Messages can quote remote data, so the memory of them is bounded. */
const MAX_REMEMBERED = 1000;

/** A script may write another bad value on every frame. */
const MAX_PER_TOPIC = 5;

const warned = new Set<string>();
const topics = new Map<string, number>();

export function warnOnce(message: string, topic = message): void {
  const earlier = topics.get(topic) ?? 0;
  if (warned.has(message) || earlier >= MAX_PER_TOPIC) return;
  if (warned.size >= MAX_REMEMBERED) for (const memory of [warned, topics]) memory.clear();
  warned.add(message);
  topics.set(topic, earlier + 1);
  console.warn(`${PREFIX} ${message}`);
}

export function logError(message: string, cause: unknown): void {
  console.error(`${PREFIX} ${message}`, cause);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
