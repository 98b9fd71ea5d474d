import { effectRegistries } from "../../effects";
import { savedEffect } from "../../library/saved";
import { formatPath, type Problem } from "../../schema/error";
import { button, checkbox, select, tool, type InputEvent } from "../controls";
import { h, type Child } from "../dom";
import type { Editor } from "../editor/editor";
import { partForm } from "../editor/part-form";
import { entriesOf, freeName, withPart } from "../editor/parts";
import { newPart, withSettings } from "../editor/starters";
import { timelineView } from "../editor/timeline";
import { wholeForm } from "../editor/whole-form";
import { exportEffect } from "../export";
import { createMacro } from "../macro";
import { t, wordFor } from "../words";

function toolbar(editor: Editor): Child {
  const { data, draft, json } = editor;
  const rename = ({ target }: InputEvent) => editor.change({ ...data, name: target.value });
  const download = () => {
    const show = editor.show();
    if (show) exportEffect(show.effect, show.name);
  };
  // A macro finds its effect by name, in the library.
  const macro = async () => {
    const isSaved = (draft.savedAs === editor.name && !draft.isUnsaved && savedEffect(editor.name)) || (await editor.save());
    if (isSaved) await createMacro({ name: editor.name, effect: editor.data });
  };
  const isTyping = draft.typed?.isPending === true;
  return h(
    ".bar",
    {},
    h("input.title", {
      id: "vfx-effect-name",
      type: "text",
      maxlength: 100,
      readonly: isTyping,
      value: data.name ?? "",
      "aria-label": t("Editor.Name"),
      oninput: rename,
    }),
    tool(t("Editor.Undo"), "rotate-left", () => draft.undo(), { "aria-disabled": !draft.canUndo }),
    tool(t("Editor.Redo"), "rotate-right", () => draft.redo(), { "aria-disabled": !draft.canRedo }),
    tool(t("Json.Toggle"), "code", () => json.toggle(), { "aria-pressed": json.isOpen }),
    tool(t("Library.Export"), "file-export", download),
    tool(t("Macro.Create"), "terminal", macro),
    button(t("Editor.Save"), "floppy-disk", () => editor.save(), { class: draft.isUnsaved && "vfx-primary" }),
  );
}

function addPart(editor: Editor): Child {
  const { data, form } = editor;
  const types = Object.entries(effectRegistries.components).map(([key, { TYPE }]) => TYPE || key);
  const type = (form.memory.get("new part") as string | undefined) ?? "particleGenerator";
  const add = () => {
    const name = freeName(wordFor("Types", type), Object.keys(data.components));
    editor.change(withPart(withSettings(data), name, newPart(type)), name);
  };
  const options = types.map((known): [string, string] => [known, wordFor("Types", known)]);
  return h(
    ".bar.wrapping.adding",
    {},
    select(options, type, (picked) => form.memory.set("new part", picked), { "aria-label": t("Editor.PartType") }),
    button(t("Editor.AddPart"), "plus", add),
    checkbox(t("Editor.Live"), editor.isLive, (isOn) => (editor.isLive = isOn)),
  );
}

/** Every error and note, wherever it lies; an error leads to its field. */
function messages(editor: Editor): Child {
  const { data, form, notes, warnings } = editor;
  const toField = ({ path, message }: Problem) => {
    const part = path[0] === "timeline" ? entriesOf(data)[Number(path[1])]?.component : (path[1] as string | undefined);
    const key = path.findLast((key) => typeof key === "string") ?? "";
    const onclick = () => {
      editor.select(part);
      editor.focus("[aria-invalid='true']:is(input, select)");
    };
    const plain = message.replace(formatPath(path), wordFor("Options", key));
    return h("button.error", { type: "button", onclick }, part && path.length > 2 ? `${part}: ${plain}` : message);
  };
  const overtaken = editor.draft.isOvertaken && !editor.isSaving ? [t("Editor.Overtaken")] : [];
  const remarks = [...new Set([...notes, ...overtaken, ...warnings.map(({ message }) => message)])];
  const dismiss = notes.length > 0 && tool(t("Editor.Dismiss"), "xmark", () => (editor.notes = []));
  return h(
    ".messages",
    {},
    remarks.length > 0 &&
      h(
        ".bar.remarks",
        { role: "status" },
        h(
          "ul",
          {},
          remarks.map((note) => h("li", {}, note)),
        ),
        dismiss,
      ),
    form.problems.map(toField),
  );
}

export function editorTab(editor: Editor): Child {
  editor.follow();
  const { data, selected, json } = editor;
  const options = () => (selected === undefined ? wholeForm(editor) : partForm(editor, selected));
  return [
    toolbar(editor),
    json.isOpen
      ? h(".body", { key: "json" }, json.view())
      : h(
          ".body",
          {},
          timelineView(editor),
          addPart(editor),
          h(".scroll.options", { key: Object.keys(data.components).indexOf(selected as string) }, options()),
        ),
    messages(editor),
    editor.stage.view(() => editor.show()),
  ];
}
