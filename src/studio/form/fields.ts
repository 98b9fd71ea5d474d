import { isReference } from "../../effects";
import { isPlainObject } from "../../math/objects";
import { descriptionOf } from "../../schema/describe";
import { select, type InputEvent } from "../controls";
import { h, type Child, type View } from "../dom";
import { choiceLabel, t } from "../words";
import { colorControls } from "./colors";
import { curveEditor, type CurvePoint } from "./curve";
import { labelled, row, shown, type Field } from "./field";
import { fileControls } from "./files";
import { addButton, eitherRow, groupRow, listRow, namedRow, optionRows } from "./groups";
import { endsOf, numberControls, rangeToggle } from "./numbers";
import { overLifeRow } from "./over-life";
import { linkToggle, placeSelect, referenceRow } from "./references";
import { formsOf, kindOf, read, sampleOf, unwrapped } from "./schemas";

function choiceControls(field: Field): Child {
  const node = unwrapped(field.schema);
  const value = shown(field);
  const choices = (descriptionOf(node).choices ?? []).map(String);
  const options = choices.map((choice): [string, string] => [choice, choiceLabel(choice)]);
  const meaning = (written: unknown) => JSON.stringify(read(node, written));
  // Some choices may also be written as numbers, or in another letter case.
  const current = value == null ? undefined : choices.find((choice) => meaning(choice) === meaning(value));
  if (!current) options.unshift(["", value == null ? t("Form.Automatic") : JSON.stringify(value)]);
  return select(options, current ?? "", field.set, labelled(field));
}

/** Text as it is; with `asJson`, a value that no other control can show. */
function textControls(field: Field, asJson = false): Child {
  const value = shown(field);
  const onchange = ({ target }: InputEvent) => {
    let typed: unknown = target.value || undefined;
    try {
      if (asJson) typed = JSON.parse(target.value);
    } catch {
      // It stands as text, and the schema says whether that will do.
    }
    field.set(typed);
  };
  const written = typeof value === "string" && !asJson ? value : (JSON.stringify(value) ?? "");
  return h("input", { type: "text", value: written, onchange, ...labelled(field) });
}

function isCurve(value: unknown): value is CurvePoint[] {
  return (
    Array.isArray(value) && value.length > 0 && value.every((point) => isPlainObject(point) && typeof point.time === "number")
  );
}

/** The row for an option, chosen by what its schema says about itself. */
export function fieldView(field: Field, tools?: Child): View {
  const node = unwrapped(field.schema);
  const kind = kindOf(node);
  const value = shown(field);
  if (kind === "value" || kind === "tint") return overLifeRow(field, tools);
  if (isReference(value)) {
    const plain = kind === "either" && formsOf(node).find((form) => /^(value|number)$/.test(kindOf(form)));
    return plain ? fieldView({ ...field, schema: { ...field.schema, wrapped: plain } }) : referenceRow(field, value, tools);
  }
  switch (kind) {
    case "number":
    case "range":
      if (isPlainObject(value) && !endsOf(value)) return groupRow(field, node.getter?.(value) ?? node, tools);
      return row(field, numberControls(field), [kind === "range" && rangeToggle(field), tools, linkToggle(field)]);
    case "color":
      return row(field, colorControls(field), [tools, linkToggle(field)]);
    case "boolean": {
      const onchange = ({ target }: InputEvent) => field.set(target.checked);
      return row(
        field,
        h("input", { type: "checkbox", checked: read(node, value) ?? false, onchange, ...labelled(field) }),
        tools,
      );
    }
    case "choice":
    case "blend":
      return row(field, choiceControls(field), tools);
    case "string":
    case "seed":
      return row(field, textControls(field), tools);
    case "texture":
    case "audio":
      if (Array.isArray(value) && node.getter) return listRow(field, node.getter(value), tools);
      return row(field, fileControls(field, kind), tools);
    case "curve":
    case "colorCurve":
      if (isCurve(value)) return curveEditor(field, value, field.siblings ?? {});
      if (value == null)
        return row(
          { ...field, label: t("Options.curve") },
          addButton(field, () => field.set(sampleOf(node))),
        );
      break;
    case "options":
      return groupRow(field, node, tools);
    case "list":
      return listRow(field, node.getter?.([]) ?? node, tools);
    case "animations":
    case "paths":
      return namedRow(field, kind === "paths" ? "type" : "function", choiceControls);
    case "point":
      return groupRow(Array.isArray(value) ? { ...field, value: read(node, value) } : field, formsOf(node)[0], tools);
    case "place":
    case "anchor":
      return row(
        field,
        placeSelect(field, field.form.places),
        tools,
        isPlainObject(value) && optionRows(field, formsOf(node)[0] ?? node, ""),
      );
    case "either": {
      const place = formsOf(node).find((form) => kindOf(form) === "anchor");
      if (place && value == null) return fieldView({ ...field, schema: place });
      return eitherRow(field);
    }
  }
  return row(field, textControls(field, true), tools);
}
