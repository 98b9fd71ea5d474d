import { isReference, type EffectData } from "../../effects";
import { notify } from "../../host/notify";
import { isObject } from "../../math/objects";
import { boolean } from "../../schema/kinds";
import { button, hint, select, type InputEvent } from "../controls";
import { h, type Child, type View } from "../dom";
import type { Form } from "../form/field";
import { resolved } from "../form/references";
import { settingRows } from "../form/settings";
import { describeOption, t, wordFor } from "../words";
import type { Editor } from "./editor";

/** A new setting's value, by its kind. */
const FIRST_VALUES = { number: 1, color: "#ff9a3c" };
/** Options of every part that are usually wanted for all or for none. */
const SHARED = ["aboveLighting", "reveal"];
const SETTING_NAME = /^\p{L}[\p{L}\p{N} _-]{0,39}$/u;
/** The studio gives these when it plays. */
const PLACES = ["origin", "target"];

const aSwitch = boolean();

/** What was tied to the setting keeps its present value. Undefined where that also depends on where the effect plays. */
function withoutSetting(effect: EffectData, name: string, form: Form): EffectData | undefined {
  let isStuck = false;
  const free = (value: unknown): unknown => {
    if (isReference(value) && value.reference === name) {
      const fixed = resolved(form, value);
      isStuck ||= isReference(fixed);
      return fixed;
    }
    if (Array.isArray(value)) return value.map(free);
    return isObject(value) ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, free(inner)])) : value;
  };
  const { [name]: _removed, ...defaults } = effect.defaults ?? {};
  const freed = free({ ...effect, defaults }) as EffectData;
  return isStuck ? undefined : freed;
}

function addSetting(editor: Editor): View {
  const { data, form } = editor;
  const { memory } = form;
  const kind = (memory.get("setting kind") as keyof typeof FIRST_VALUES | undefined) ?? "number";
  const add = () => {
    const typed = ((memory.get("setting name") as string | undefined) ?? "").trim();
    // "Colour" is the setting that macros and the library know as `color`.
    const name =
      ["color", "scale", "intensity"].find((key) => wordFor("Settings", key).toLowerCase() === typed.toLowerCase()) ?? typed;
    const isTaken = name in { ...data.defaults } || PLACES.includes(name.toLowerCase());
    if (!SETTING_NAME.test(name) || isTaken) return notify("warn", t("Whole.BadName"));
    memory.delete("setting name");
    editor.change({ ...data, defaults: { ...data.defaults, [name]: FIRST_VALUES[name === "color" ? name : kind] } });
  };
  const kinds = (["number", "color"] as const).map((key): [string, string] => [key, t(`Whole.Kinds.${key}`)]);
  return h(
    ".bar.wrapping.new-setting",
    {},
    h("input", {
      type: "text",
      value: memory.get("setting name") ?? "",
      placeholder: t("Whole.Name"),
      "aria-label": t("Whole.Name"),
      oninput: ({ target }: InputEvent) => memory.set("setting name", target.value),
      onkeydown: ({ key }: KeyboardEvent) => key === "Enter" && add(),
    }),
    select(kinds, kind, (picked) => memory.set("setting kind", picked), { "aria-label": t("Whole.Kind") }),
    button(t("Whole.Add"), "plus", add),
  );
}

function sharedRow(editor: Editor, key: string): View {
  const { data, form } = editor;
  const parts = Object.entries(data.components);
  const set = (isOn: unknown) => {
    const changed = parts.map(([name, part]) => [name, { ...part, [key]: isOn ? true : undefined }] as const);
    editor.change({ ...data, components: Object.fromEntries(changed) });
  };
  const value = parts.length > 0 && parts.every(([, part]) => part[key] === true);
  return form.view({ form, schema: aSwitch, path: ["whole", key], ...describeOption("", key), value, set });
}

/** The effect's settings, and the switches for all of its parts. */
export function wholeForm(editor: Editor): Child {
  const { data, form } = editor;
  const set = (name: string, value: unknown) => editor.change({ ...data, defaults: { ...data.defaults, [name]: value } });
  const remove = (name: string) => {
    const freed = withoutSetting(data, name, form);
    if (freed) editor.change(freed);
    else notify("warn", t("Whole.InUse", { name: wordFor("Settings", name) }));
  };
  return [
    h("", {}, settingRows(form, set, undefined, remove)),
    addSetting(editor),
    hint(t("Editor.WholeHint")),
    h("h2.caption", {}, t("Whole.AllParts")),
    SHARED.map((key) => sharedRow(editor, key)),
  ];
}
