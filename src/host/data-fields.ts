import { isObject, type PlainObject } from "../math/objects";
import { foundryGlobals } from "./globals";

/** One of Foundry's data fields. The members that hold other fields are those of its subclasses. */
export interface DataField {
  parent?: unknown;
  initial?: unknown;
  fields?: Record<string, DataField>;
  element?: DataField;
  types?: Record<string, DataField>;
  clean(value: unknown, ...more: unknown[]): unknown;
  /** Gives a failure, or nothing for a good value. */
  validate?(value: unknown, ...more: unknown[]): unknown;
  initialize?(value: unknown, model?: unknown, ...more: unknown[]): unknown;
}

type FieldClass = new (...args: unknown[]) => DataField;
type FieldName =
  | "DataField"
  | "AnyField"
  | "BooleanField"
  | "ColorField"
  | "NumberField"
  | "StringField"
  | "ArrayField"
  | `${"" | "Typed"}SchemaField`
  | "TypedObjectField";

const host = foundryGlobals<{ foundry?: { data?: { fields?: Partial<Record<FieldName, FieldClass>> } } }>();

/** Lets the module's own field classes be declared where Foundry is not, as when its JSON Schema is built. */
class BareField implements DataField {
  clean(value: unknown): unknown {
    return value;
  }
}

/** Foundry's classes exist before any module loads. */
export function fieldClass(name: FieldName): FieldClass {
  return host.foundry?.data?.fields?.[name] ?? BareField;
}

export function createField(name: FieldName, ...args: unknown[]): DataField {
  return new (fieldClass(name))(...args);
}

export function isDataField(field: unknown): field is DataField {
  return isObject(field) && typeof field.clean === "function";
}

/** The field for one part of a field's value. */
export function fieldWithin({ fields, element, types }: DataField, key: string, value: object): DataField | undefined {
  const inner = element ?? (fields ?? types?.[String((value as PlainObject).type)]?.fields)?.[key];
  return isDataField(inner) ? inner : undefined;
}

/** A cleaned value as a model holds it. Some fields give a getter. */
export function initialized(field: DataField, value: unknown, model: object): unknown {
  let made = value;
  try {
    if (field.initialize) made = field.initialize(value, model);
  } catch {
    // An embedded model takes only another of Foundry's models for its parent, or none.
    made = field.initialize?.(value, null);
  }
  return typeof made === "function" && made !== value ? (made as () => unknown)() : made;
}
