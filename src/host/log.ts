const PREFIX = "VFX Toolkit |";
/** Messages can quote remote data, so the memory of them is bounded. */
const MAX_REMEMBERED = 1000;

const warned = new Set<string>();

export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  if (warned.size >= MAX_REMEMBERED) warned.clear();
  warned.add(message);
  console.warn(`${PREFIX} ${message}`);
}

export function logError(message: string, cause: unknown): void {
  console.error(`${PREFIX} ${message}`, cause);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
