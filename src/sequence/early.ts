import type { Lazy } from "../runtime/lazy";

type Calls = Record<string, (...args: unknown[]) => unknown>;

/** Gives the real object behind each stand-in, once there is one. */
const realOf = new WeakMap<object, () => unknown>();
const backlog: (() => unknown)[] = [];

/** Runs once, and gives or throws the same every time. */
function once(run: () => unknown): () => unknown {
  let outcome: { value: unknown } | { error: unknown } | undefined;
  return () => {
    try {
      outcome ??= { value: run() };
    } catch (error) {
      outcome = { error };
    }
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  };
}

/**
 * Stands in for a chain that a macro begins before the chain's script has arrived. It notes each call, and makes them all in
 * their order when the chain is played, which is also when a bad call throws.
 */
export function standIn<Module>(script: Lazy<Module>, make: (module: Module) => unknown): unknown {
  const own: (() => unknown)[] = [];
  const later = (run: () => unknown): object => {
    const real = once(run);
    for (const list of [own, backlog]) list.push(real);
    const call = (key: string, args: unknown[]) =>
      (real() as Calls)[key](...args.map((given) => realOf.get(given as object)?.() ?? given));
    const finish = (key: string, args: unknown[]) => {
      catchUp();
      for (const step of own) step();
      return call(key, args);
    };
    const link = new Proxy(
      {},
      {
        get(_target, key) {
          if (typeof key === "symbol" || key === "then") return undefined;
          return (...args: unknown[]) => {
            if (key !== "play" && key !== "toEffect" && !script.loaded) return later(() => call(key, args));
            return script.loaded && key !== "play" ? finish(key, args) : script.load().then(() => finish(key, args));
          };
        },
      },
    );
    realOf.set(link, real);
    return link;
  };
  return later(() => make(script.now));
}

function catchUp(): void {
  while (backlog.length) {
    try {
      backlog.shift()?.();
    } catch {
      // Its own chain throws it again.
    }
  }
}

/** A real chain may be given one that was begun early. */
export function realChain<Chain>(given: Chain): Chain {
  if (realOf.has(given as object)) catchUp();
  return (realOf.get(given as object)?.() as Chain | undefined) ?? given;
}
