import { isPlainObject, ownValue } from "../../math/objects";
import type { SchemaNode } from "../../schema/describe";
import type { Child, View } from "../dom";
import { describeOption } from "../words";
import { shown, type Field } from "./field";
import { isOffered, kindOf } from "./schemas";

/** The fields of an object's options: those that forms offer, and any other that is in use. */
export function childrenOf(field: Field, schema: SchemaNode, owner: string): Field[] {
  const written = shown(field);
  const values = isPlainObject(written) ? written : {};
  return Object.entries(schema.entries ?? {})
    .filter(([key, entry]) => isOffered(entry) || (ownValue(values, key) != null && kindOf(entry) !== "tag"))
    .map(([key, entry]) => ({
      form: field.form,
      schema: entry,
      path: [...field.path, key],
      ...describeOption(owner, key),
      ...(key === "curve" && { label: field.label }),
      siblings: values,
      value: ownValue(values, key),
      set: (value) => field.set({ ...values, [key]: value }),
    }));
}

/** The row of a field within another. */
export function childView(field: Field, tools?: Child): View {
  return field.form.view(field, tools);
}

export function childViews(fields: Field[]): View[] {
  return fields.map((field) => childView(field));
}
