/** The object helpers of `foundry.utils`, shared by the server and the client. */
export type Data = Record<string, unknown>;

const FORBIDDEN_KEYS = new Set(["__proto__", "constructor", "prototype"]);
const ID_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

export function isPlainObject(value: unknown): value is Data {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

export function mapValues(object: Data, change: (value: unknown, key: string) => unknown): Data {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

/** Copies arrays and plain objects; instances are shared. */
export function deepClone<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(deepClone) as Value;
  return isPlainObject(value) ? (mapValues(value, deepClone) as Value) : value;
}

export function duplicate<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}

export function randomID(length = 16): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => ID_CHARACTERS[byte % 62]).join("");
}

export function getProperty(object: unknown, path: string): unknown {
  return path.split(".").reduce((node, key) => (node as Data | null | undefined)?.[key], object);
}

export function hasProperty(object: unknown, path: string): boolean {
  const keys = path.split(".");
  const last = keys.pop()!;
  const owner = keys.length ? getProperty(object, keys.join(".")) : object;
  return typeof owner === "object" && owner !== null && last in owner;
}

export function setProperty(object: Data, path: string, value: unknown): boolean {
  const keys = path.split(".");
  if (keys.some((key) => FORBIDDEN_KEYS.has(key))) return false;
  const last = keys.pop()!;
  const owner = keys.reduce((node, key) => (node[key] ??= {}) as Data, object);
  const changed = owner[last] !== value;
  owner[last] = value;
  return changed;
}

/** Dotted keys become nested objects at every depth, inside arrays too. */
export function expandObject<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(expandObject) as Value;
  if (!isPlainObject(value)) return value;
  const expanded = {};
  for (const [path, inner] of Object.entries(value)) setProperty(expanded, path, expandObject(inner));
  return expanded as Value;
}

export function flattenObject(object: Data): Data {
  const entries = Object.entries(object).flatMap(([key, value]) =>
    isPlainObject(value) && !isEmpty(value)
      ? Object.entries(flattenObject(value)).map(([path, inner]) => [`${key}.${path}`, inner])
      : [[key, value]],
  );
  return Object.fromEntries(entries);
}

export function isEmpty(value: unknown): boolean {
  if (value instanceof Map || value instanceof Set) return value.size === 0;
  if (Array.isArray(value) || isPlainObject(value)) return Object.keys(value).length === 0;
  return value == null;
}

export function objectsEqual(a: unknown, b: unknown): boolean {
  if (!(isPlainObject(a) && isPlainObject(b)) && !(Array.isArray(a) && Array.isArray(b))) return a === b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => objectsEqual((a as Data)[key], (b as Data)[key]));
}

interface MergeOptions {
  insertKeys?: boolean;
  insertValues?: boolean;
  overwrite?: boolean;
  recursive?: boolean;
  inplace?: boolean;
  /** Obeys `-=key` (delete) and `==key` (replace without merging). */
  performDeletions?: boolean;
}

/** Objects merge; arrays and everything else are replaced. */
export function mergeObject<Target extends object>(original: Target, other: object = {}, options: MergeOptions = {}): Target {
  const { insertKeys = true, insertValues = true, overwrite = true, recursive = true, inplace = true } = options;
  const target = (inplace ? original : deepClone(original)) as Data;
  const inner = { ...options, insertKeys: insertValues, inplace: true };
  for (const [key, value] of Object.entries(expandObject({ ...other }))) {
    const operator = options.performDeletions ? key.slice(0, 2) : "";
    const current = target[key];
    if (operator === "-=") delete target[key.slice(2)];
    else if (operator === "==") setProperty(target, key.slice(2), value);
    else if (recursive && isPlainObject(current) && isPlainObject(value)) mergeObject(current, value, inner);
    else if (key in target ? overwrite : insertKeys)
      target[key] = isPlainObject(value) ? mergeObject({}, value, { performDeletions: options.performDeletions }) : value;
  }
  return target as Target;
}

/** The part of `other` that would change `original`. */
export function diffObject(original: Data, other: Data): Data {
  const difference: Data = {};
  for (const [key, value] of Object.entries(other)) {
    const current = original[key];
    if (key.startsWith("-=")) {
      if (key.slice(2) in original) difference[key] = null;
    } else if (isPlainObject(current) && isPlainObject(value)) {
      const inner = diffObject(current, value);
      if (!isEmpty(inner)) difference[key] = inner;
    } else if (!objectsEqual(current, value)) difference[key] = value;
  }
  return difference;
}
