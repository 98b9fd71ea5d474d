import { text } from "../host/text";
import { isPlainObject, type PlainObject } from "../math/objects";
import { formatPath, VFXError, type Path } from "../schema/error";
import { MAX_DEPTH, MAX_VALUES } from "./constants";

/** An error about one field. */
export function faultAt(path: Path, message: string, ofReference?: string): VFXError {
  return new VFXError(message, { problems: [{ path, message, ...(ofReference && { ofReference }) }] });
}

/** Copies plain data within the limits on depth and size, which count across all of its calls. */
export class Copier {
  #values = 0;

  /** Live objects and functions are kept as they are. `replace` may give another value for anything, which is not copied. */
  copy(value: unknown, path: Path = [], replace?: (value: unknown, path: Path) => unknown): unknown {
    this.#count();
    if (typeof value !== "object" || value === null) return value;
    if (path.length > MAX_DEPTH) {
      throw faultAt(path, text("Effects.Errors.TooDeep", { option: formatPath(path.slice(0, 4)), max: MAX_DEPTH }));
    }
    const replaced = replace ? replace(value, path) : value;
    if (replaced !== value) return replaced;
    if (Array.isArray(value)) return Array.from(value, (item, index) => this.#copyPart(item, path, index, replace));
    if (!isPlainObject(value)) return value;
    const copied: PlainObject = {};
    for (const key of Object.keys(value)) if (key !== "__proto__") copied[key] = this.#copyPart(value[key], path, key, replace);
    return copied;
  }

  /** Most values are numbers and words, which need no path. */
  #copyPart(value: unknown, path: Path, key: string | number, replace?: (value: unknown, path: Path) => unknown): unknown {
    if (typeof value === "object" && value !== null) return this.copy(value, [...path, key], replace);
    this.#count();
    return value;
  }

  #count(): void {
    if (++this.#values > MAX_VALUES) throw faultAt([], text("Effects.Errors.TooLarge", { max: MAX_VALUES.toLocaleString("en") }));
  }
}

export function copyData<Data>(data: Data): Data {
  return new Copier().copy(data) as Data;
}

/** Merges objects key by key into `target`; lists, references and all else are replaced. A dotted key is a path. */
export function mergeData(target: PlainObject, changes: PlainObject): PlainObject {
  for (const [dotted, change] of Object.entries(changes)) {
    const [key, ...rest] = Object.hasOwn(target, dotted) ? [dotted] : dotted.split(".");
    if (key === "__proto__") continue;
    const value = rest.length ? { [rest.join(".")]: change } : change;
    const old = Object.hasOwn(target, key) ? target[key] : undefined;
    if (rest.length && Array.isArray(old)) mergeData(old as unknown as PlainObject, value as PlainObject);
    else if (rest.length) target[key] = mergeData(isPlainObject(old) ? old : {}, value as PlainObject);
    else if (isPlainObject(old) && isPlainObject(value) && !("reference" in old) && !("reference" in value))
      mergeData(old, value);
    else target[key] = value;
  }
  return target;
}
