import type { PlainObject } from "../math/objects";
import type { ComponentSchema } from "./component-schema";
import { copyData } from "./copy";

/** The default of one of Foundry's fields is a function, and null is a value to them. */
function withDefault(given: unknown, fallback: unknown): unknown {
  if (typeof fallback !== "function") return given ?? fallback ?? given;
  return given === undefined ? (fallback as () => unknown)() : given;
}

/** Keeps a component's fields as properties of it, where scripts read and edit them. */
export class ComponentFields {
  readonly #owner: PlainObject;
  readonly #keys = new Set<string>();
  /** What the properties held when the fields were last resolved. */
  #settled: PlainObject = {};

  constructor(
    owner: object,
    private readonly schema: ComponentSchema,
  ) {
    this.#owner = owner as PlainObject;
  }

  /** Sets them as they are written, or to their defaults. A field with a member's name is only in `data`. */
  write(source: PlainObject, keys = Object.keys({ ...this.schema.entries, ...source })): void {
    for (const key of keys) {
      if (key in this.#owner && !this.#keys.has(key)) continue;
      this.#keys.add(key);
      this.#owner[key] = copyData(withDefault(source[key], this.schema.entries[key]?.default));
    }
  }

  /** As a model's source does, it gets the initial values of Foundry's fields. */
  fillIn(source: PlainObject): void {
    for (const key of Object.keys(this.schema.dataFields)) {
      const value = withDefault(source[key], this.schema.entries[key].default);
      if (value !== undefined) source[key] = value;
    }
  }

  /** `source` with the edits that scripts have made. */
  read(source: PlainObject): PlainObject {
    const present = [...this.#keys].filter((key) => this.#owner[key] !== undefined || key in source);
    return copyData({ ...source, ...Object.fromEntries(present.map((key) => [key, this.#owner[key]])) });
  }

  /** Sets them to their resolved values, which `prepare` may still change. */
  settle(data: PlainObject, prepare: () => void): void {
    for (const key of this.#keys) this.#owner[key] = data[key];
    prepare();
    this.#settled = Object.fromEntries([...this.#keys].map((key) => [key, this.#owner[key]]));
  }

  /** The fields that a script has replaced since, if any. */
  get lateEdits(): PlainObject | undefined {
    const edited = [...this.#keys].filter((key) => !Object.is(this.#owner[key], this.#settled[key]));
    return edited.length ? Object.fromEntries(edited.map((key) => [key, this.#owner[key]])) : undefined;
  }
}
