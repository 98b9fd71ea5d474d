import { warnUnsupported } from "./unsupported";

type Call = (...args: unknown[]) => unknown;

const targets = new WeakMap<object, object>();

/** What the language and the console ask of any object. */
const NOT_CALLS = /^(_|then$|toJSON$)/;

function callsOf(target: object | null | undefined): string[] {
  if (!target || target === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(target), ...callsOf(Object.getPrototypeOf(target) as object | null)].filter(
    (name) => !NOT_CALLS.test(name),
  );
}

/**
 * Lets one chain run through several objects: a call that `target` lacks goes to its `partner`. One that neither has warns,
 * and the chain goes on.
 */
export function linked<Target extends object>(target: Target, partner: () => object | undefined = () => undefined): Target {
  const proxy: Target = new Proxy(target, {
    get(_target, key) {
      if (typeof key === "symbol" || NOT_CALLS.test(key)) return Reflect.get(target, key);
      if (key in target) {
        const member: unknown = Reflect.get(target, key);
        if (typeof member !== "function" || key === "constructor") return member;
        return (...args: unknown[]) => {
          const result = (member as Call).apply(target, args);
          return result === target ? proxy : result;
        };
      }
      const other = partner();
      if (other && key in other) return Reflect.get(other, key) as unknown;
      return () => {
        warnUnsupported(
          `${key}()`,
          [target, other].flatMap(callsOf).map((name) => `${name}()`),
        );
        return proxy;
      };
    },
  });
  targets.set(proxy, target);
  return proxy;
}

/** The object behind a link. */
export function unlinked<Target>(link: Target): Target {
  return (targets.get(link as object) as Target | undefined) ?? link;
}
