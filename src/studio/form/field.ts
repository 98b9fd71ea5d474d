import type { PlainObject } from "../../math/objects";
import type { SchemaNode } from "../../schema/describe";
import { formatPath, type Path, type Problem } from "../../schema/error";
import { tool } from "../controls";
import { h, type Child, type Props, type View } from "../dom";
import { t } from "../words";

/** What all fields of a form share. */
export interface Form {
  /** Begins its fields' ids, where another form with the same fields may be open. */
  id?: string;
  problems: readonly Problem[];
  /** The values that references may name, and the places. */
  settings: Readonly<Record<string, unknown>>;
  places: string[];
  /** What is not part of the effect: open sections, selected points, the lengths of sliders. */
  memory: Map<string, unknown>;
  /** Draws a field of any kind. Through this, a group draws its fields without knowing their kinds. */
  view: (field: Field, tools?: Child) => View;
}

export interface Field {
  form: Form;
  schema: SchemaNode;
  path: Path;
  label: string;
  hint?: string;
  /** As it is written, or undefined. */
  value: unknown;
  /** Undefined leaves the option out. */
  set: (value: unknown) => void;
  /** How far its slider reaches at least. */
  usual?: number;
  /** The object that holds it. */
  siblings?: PlainObject;
  /** For an item of a list. */
  remove?: () => void;
}

export function idOf({ path, form }: { path: Path; form?: Form }): string {
  return `${form?.id ?? "vfx-field"}-${encodeURIComponent(path.join("/"))}`;
}

/** The value that is in force. */
export function shown({ value, schema }: Field): unknown {
  return value ?? (typeof schema.default === "function" ? undefined : schema.default);
}

export function remembered<Value>(field: Field, topic: string, initial: Value): [Value, (value: Value) => void] {
  const { memory } = field.form;
  const key = `${topic} ${idOf(field)}`;
  if (!memory.has(key)) memory.set(key, initial);
  return [memory.get(key) as Value, (value) => memory.set(key, value)];
}

export function problemsWithin({ form, path }: Pick<Field, "form" | "path">): Problem[] {
  return form.problems.filter((problem) => path.every((key, index) => problem.path[index] === key));
}

/** Ties a control to its label, hint and errors. */
export function labelled(field: Field): Props {
  const id = idOf(field);
  return { id, "aria-describedby": `${id}-notes`, "aria-invalid": problemsWithin(field).length > 0 };
}

/** A button that switches a field between two ways to give its value. */
export function toggle(field: Field, label: string, symbol: string, isOn: boolean, press: () => unknown): View {
  return tool(`${field.label}: ${label}`, symbol, press, { "aria-pressed": isOn });
}

/** A label, its controls and its errors. With `inner`, the fields there show their own errors. */
export function row(field: Field, controls: Child, tools: Child = [], inner?: Child): View {
  const { label, value, schema, path, remove } = field;
  const id = idOf(field);
  const errors = problemsWithin(field)
    .filter((problem) => !inner || problem.path.length === path.length)
    .map(({ message, path }) => h("p.error", { role: "alert" }, message.replace(formatPath(path), label)));
  const clear = remove
    ? tool(t("Form.Remove", { label }), "xmark", remove)
    : value != null && schema.wrapped && tool(t("Form.Reset", { label }), "rotate-left", () => field.set(undefined));
  return h(
    inner ? ".field.group" : ".field",
    { key: id, ...(inner && { role: "group", "aria-labelledby": `${id}-label` }) },
    h("label", { id: `${id}-label`, for: id }, label),
    h(".controls", {}, controls),
    h(".tools", {}, h("span", {}, tools), clear),
    h(".notes", { id: `${id}-notes` }, field.hint && h("p.hint", {}, field.hint), errors),
    inner && h(".inner", {}, inner),
  );
}
