type Listener = (...args: never[]) => unknown;

interface HookedFunction {
  hook: string;
  id: number;
  fn: Listener;
  once: boolean;
}

let lastId = 0;

/** Listeners are never awaited, and one that throws does not stop the rest. */
export class Hooks {
  static readonly events: Record<string, HookedFunction[]> = {};

  static on(hook: string, fn: Listener, { once = false } = {}): number {
    (Hooks.events[hook] ??= []).push({ hook, id: ++lastId, fn, once });
    return lastId;
  }

  static once(hook: string, fn: Listener): number {
    return Hooks.on(hook, fn, { once: true });
  }

  static off(hook: string, fnOrId: Listener | number): void {
    const index = Hooks.events[hook]?.findIndex(({ id, fn }) => id === fnOrId || fn === fnOrId) ?? -1;
    if (index >= 0) Hooks.events[hook].splice(index, 1);
  }

  static callAll(hook: string, ...args: unknown[]): true {
    for (const entry of [...(Hooks.events[hook] ?? [])]) run(entry, args);
    return true;
  }

  static call(hook: string, ...args: unknown[]): boolean {
    return [...(Hooks.events[hook] ?? [])].every((entry) => run(entry, args) !== false);
  }
}

function run({ hook, id, fn, once }: HookedFunction, args: unknown[]): unknown {
  if (once) Hooks.off(hook, id);
  try {
    return fn(...(args as never[]));
  } catch (error) {
    console.error(`Error thrown in hooked function '${fn.name}' for hook '${hook}'.`, error);
  }
}
