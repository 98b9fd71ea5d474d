import { OUTCOMES } from "../../effects/paths/aim";
import { notify } from "../../host/notify";
import { WEAPONS } from "../../library/forms/parts/weapon";
import { isPlainObject, ownValue, type PlainObject } from "../../math/objects";
import { boolean, choice, color, number, string } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import type { View } from "../dom";
import { t, wordFor } from "../words";
import type { Form } from "./field";
import { fieldView } from "./fields";
import { settingFamily } from "./references";

const SCHEMAS = { color: color(), number: number(), boolean: boolean(), string: string() };
/** The settings that take one of a few words. */
const WORDS: Record<string, readonly string[]> = { outcome: OUTCOMES, weapon: WEAPONS };
/** How far the sliders of a wind reach, in grid spaces a second. */
const STRONG_WIND = 10;

function isVector(value: unknown): value is PlainObject {
  return isPlainObject(value) && Object.keys(value).length === 2 && typeof value.x === "number" && typeof value.y === "number";
}

/**
 * The fields for an effect's settings, which have no schema but their values. With `changes`, they edit those,
 * and the effect's own values are what a reset returns to.
 */
export function settingRows(
  form: Form,
  set: (name: string, value: unknown) => void,
  changes?: PlainObject,
  remove?: (name: string) => void,
): View[] {
  const rowOf = (
    path: string[],
    label: string,
    own: unknown,
    given: unknown,
    change: (value: unknown) => void,
    usual?: number,
  ) => {
    const [name] = path;
    const words = ownValue(WORDS, name);
    const schema = words?.includes(own as string) ? choice(words) : ownValue(SCHEMAS, settingFamily(name, own) || typeof own);
    if (!schema) return [];
    return fieldView({
      // A setting is not tied to another.
      form: { ...form, settings: {} },
      schema: changes ? optional(schema, own as never) : schema,
      path: [changes ? "references" : "defaults", ...path],
      label,
      usual,
      remove: remove && (() => remove(name)),
      value: changes ? given : own,
      set: (changed) => {
        // A setting that became another kind of value would lose its field.
        const isKept = changed !== undefined && settingFamily(name, changed) === settingFamily(name, own);
        if (changed !== undefined && !isKept) return notify("warn", t("Form.NotAColor", { label, value: changed as string }));
        if (changes || isKept) change(isKept ? changed : undefined);
      },
    });
  };
  return Object.entries(form.settings).flatMap(([name, own]) => {
    const [label, given] = [wordFor("Settings", name), changes && ownValue(changes, name)];
    if (!isVector(own)) return rowOf([name], label, own, given, (value) => set(name, value));
    const now = isVector(given) ? given : own;
    return (["x", "y"] as const).flatMap((axis) => {
      const change = (value: unknown) => set(name, { ...now, [axis]: value ?? own[axis] });
      const moved = now[axis] === own[axis] ? undefined : now[axis];
      return rowOf([name, axis], t(`Form.Axis.${axis}`, { label }), own[axis], moved, change, STRONG_WIND);
    });
  });
}
