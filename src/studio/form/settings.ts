import { ownValue, type PlainObject } from "../../math/objects";
import { boolean, color, number, string } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import type { View } from "../dom";
import { wordFor } from "../words";
import type { Form } from "./field";
import { fieldView } from "./fields";
import { settingFamily } from "./references";

const SCHEMAS = { color: color(), number: number(), boolean: boolean(), string: string() };

/**
 * The fields for an effect's settings, which have no schema but their values. With `changes`, they edit those,
 * and the effect's own values are what a reset returns to.
 */
export function settingRows(form: Form, set: (name: string, value: unknown) => void, changes?: PlainObject): View[] {
  return Object.entries(form.settings).flatMap(([name, value]) => {
    const schema = ownValue(SCHEMAS, settingFamily(name, value) || typeof value);
    if (!schema) return [];
    return fieldView({
      // A setting is not tied to another.
      form: { ...form, settings: {} },
      schema: changes ? optional(schema, value as never) : schema,
      path: [changes ? "references" : "defaults", name],
      label: wordFor("Settings", name),
      value: changes ? ownValue(changes, name) : value,
      set: (changed) => {
        // A setting that became another kind of value would lose its field.
        const isKept = changed !== undefined && settingFamily(name, changed) === settingFamily(name, value);
        if (changes || isKept) set(name, isKept ? changed : undefined);
      },
    });
  });
}
