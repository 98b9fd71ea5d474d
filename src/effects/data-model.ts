import { createField, isDataField, type DataField } from "../host/data-fields";
import { messageOf } from "../host/log";
import { text } from "../host/text";
import type { PlainObject } from "../math/objects";
import { VFXError } from "../schema/error";
import { commonEntries } from "./component-schema";
import { copyData, mergeData } from "./copy";
import type { Field } from "./references/fields";

interface Declaring {
  defineSchema(): Record<string, Field>;
}

/** A component's fields as Foundry's `SchemaField`, for code that walks one. Fields of ours hold anything there. */
export function componentField(Type: Declaring, type: string): DataField {
  const declared = Object.entries<Field>({ ...commonEntries, ...Type.defineSchema() });
  // Foundry refuses a field that has a parent, which one has if `defineSchema` gives the same objects each time.
  const toField = (field: Field) => (isDataField(field) ? Object.assign(field, { parent: undefined }) : createField("AnyField"));
  return createField("SchemaField", {
    ...Object.fromEntries(declared.map(([key, field]) => [key, toField(field)])),
    type: createField("StringField", { required: true, blank: false, initial: type }),
  });
}

/** The same for an effect whose components are of these types. */
export function effectField(types: Record<string, Declaring>): DataField {
  const fields = Object.fromEntries(Object.entries(types).map(([type, Type]) => [type, componentField(Type, type)]));
  const entry = { component: createField("StringField", { required: true, blank: false }), position: createField("AnyField") };
  return createField("SchemaField", {
    name: createField("StringField", { required: true }),
    components: createField("TypedObjectField", createField("TypedSchemaField", fields)),
    timeline: createField("ArrayField", createField("SchemaField", entry)),
  });
}

export interface UpdateOptions {
  /** With false, each key at the top is replaced as a whole. */
  recursive?: boolean;
  /** Checks the change, and does not make it. */
  dryRun?: boolean;
}

/** A copy of `source` with the changes, and the changes with their dotted keys expanded. */
export function updated(source: object, changes: PlainObject, { recursive = true }: UpdateOptions = {}) {
  const diff = mergeData({}, copyData(changes));
  const copy = copyData({ ...source });
  return { diff, next: recursive ? mergeData(copy, copyData(changes)) : { ...copy, ...diff } };
}

/** Scripts may hold on to `_source`, so it stays the same object. */
export function replaceContents(target: object, contents: object): void {
  for (const key of Object.keys(target)) if (!(key in contents)) Reflect.deleteProperty(target, key);
  Object.assign(target, contents);
}

export function parseJson(json: string): PlainObject {
  try {
    return JSON.parse(json) as PlainObject;
  } catch (cause) {
    throw new VFXError(`VFXEffect: ${text("Effects.Errors.BadJson", { message: messageOf(cause) })}`, { cause });
  }
}

export function alreadyLoading(): VFXError {
  return new VFXError(`VFXEffect: ${text("Effects.Errors.AlreadyLoading")}`);
}
