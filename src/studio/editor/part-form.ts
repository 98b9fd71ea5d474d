import { findComponent, isReference, type ComponentData } from "../../effects";
import { notify } from "../../host/notify";
import { number, string } from "../../schema/kinds";
import { hint, select, tool, type InputEvent } from "../controls";
import { h, type Child, type View } from "../dom";
import { row, type Field } from "../form/field";
import { childrenOf } from "../form/children";
import { fieldView } from "../form/fields";
import { sortedRows } from "../form/groups";
import { numberControls } from "../form/numbers";
import { placeLabel } from "../form/references";
import { unwrapped } from "../form/schemas";
import { t, wordFor } from "../words";
import type { Editor } from "./editor";
import { entriesOf, freeName, positionOf, removePart, renamePart, withPart, withPosition, writePosition } from "./parts";

const milliseconds = number();
const anyText = string();
/** Other characters have a meaning in a position, and JavaScript would reorder a name of digits. */
const PART_NAME = /^\p{L}[\p{L}\p{N} _-]{0,59}$/u;

/** When a part starts: a moment of the effect, and a delay. */
function startRow(editor: Editor, name: string): View {
  const { data, form, measures } = editor;
  const entries = entriesOf(data);
  const index = entries.findIndex(({ component }) => component === name);
  const entry = entries[index] ?? { component: name, position: 0 };
  const position = positionOf(data, entry);
  const set = (written: unknown) => editor.change(withPosition(data, name, written ?? 0));
  const field: Field = {
    form,
    schema: anyText,
    path: ["timeline", index, "position"],
    label: t("Start.Label"),
    value: entry.position,
    set,
  };
  if (position?.operator !== "+") return fieldView(field);

  const { base, amount } = position;
  const moments = entries
    .slice(0, Math.max(0, index))
    .flatMap(({ component }) =>
      ["start", ...("impact" in (measures.get(component)?.labels ?? {}) ? ["impact"] : []), "end"].map(
        (moment) => `${component}.${moment}`,
      ),
    );
  const named: Record<string, string> = {
    "^": t("Start.Effect"),
    "<<": t("Start.With"),
    "<": t("Start.After"),
    "": t("Start.Last"),
  };
  const labelOf = (label: string) =>
    Object.hasOwn(named, label) ? named[label] : label.includes(".") ? placeLabel(label, "Moments") : label;
  const options = [...new Set(["^", "<<", "<", ...moments, base ?? "^"])].map((label): [string, string] => [
    label,
    labelOf(label),
  ]);
  const moment = select(options, base ?? "^", (picked) => set(writePosition(picked === "^" ? undefined : picked, 0)), {
    "aria-label": t("Start.Moment"),
  });
  const delay = {
    ...field,
    schema: milliseconds,
    value: amount,
    set: (ms: unknown) => set(writePosition(base, Number(ms ?? 0))),
  };
  return row(field, [
    moment,
    h(".together", {}, h("span.word", {}, "+"), numberControls(delay), h("span.word", {}, t("Start.Unit"))),
  ]);
}

function header(editor: Editor, name: string): View {
  const { data } = editor;
  const names = Object.keys(data.components);
  const rename = ({ target }: InputEvent) => {
    const wanted = target.value.trim();
    if (wanted === name) return;
    if (PART_NAME.test(wanted) && !names.includes(wanted) && !(wanted in Object.prototype)) {
      return editor.change(renamePart(data, name, wanted), wanted);
    }
    target.value = name;
    notify("warn", t("Editor.BadPartName"));
  };
  const copy = freeName(name, names);
  const starts = editor.starts();
  return h(
    ".bar.part",
    {},
    h("input", { type: "text", value: name, "aria-label": t("Editor.PartName"), onchange: rename }),
    hint(wordFor("Types", data.components[name].type)),
    tool(t("Editor.Solo"), "eye", () => editor.toggleSolo(), { "aria-pressed": editor.isSolo }),
    tool(t("Editor.Duplicate"), "clone", () =>
      editor.change(withPart(data, copy, data.components[name], starts.get(name)), copy),
    ),
    tool(t("Editor.RemovePart"), "trash", () => editor.change(removePart(data, name, starts))),
  );
}

/** The selected part's options. Those of a generator's `config` stand among its own. */
export function partForm(editor: Editor, name: string): Child {
  const { data, form } = editor;
  const part = data.components[name];
  const schema = findComponent(part.type)?.schema;
  const top = [header(editor, name), startRow(editor, name)];
  if (!schema) return [top, hint(t("Editor.UnknownType", { type: part.type }))];
  const field: Field = {
    form,
    schema,
    path: ["components", name],
    label: name,
    value: part,
    set: (changed) => editor.change({ ...data, components: { ...data.components, [name]: changed as ComponentData } }),
  };
  const own = childrenOf(field, schema, part.type);
  const config = own.find(({ path, value }) => path.at(-1) === "config" && !isReference(value));
  const keyOf = ({ path }: Field) => path.at(-1);
  const inside = config ? childrenOf(config, unwrapped(config.schema), "config") : [];
  // An option that both take is shown where it is given, or else on the part.
  const isHidden = (child: Field, others: Field[], needsValue: boolean) =>
    child.value == null && others.some((other) => keyOf(other) === keyOf(child) && (!needsValue || other.value != null));
  const fields = [
    ...inside.filter((child) => !isHidden(child, own, false)),
    ...own.filter((child) => child !== config && !isHidden(child, inside, true)),
  ];
  return [top, sortedRows(field, fields)];
}
