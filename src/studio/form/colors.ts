import { color } from "../../schema/kinds";
import type { InputEvent } from "../controls";
import { h, type Child } from "../dom";
import { t } from "../words";
import { labelled, shown, type Field } from "./field";
import { read } from "./schemas";

const aColor = color();

/** Any way to write a colour gives "#rrggbb". */
export function toHex(value: unknown): string | undefined {
  const number = read(aColor, value);
  return number === undefined ? undefined : `#${number.toString(16).padStart(6, "0")}`;
}

export function colorControls(field: Field): Child {
  const hex = toHex(shown(field));
  const set = ({ target }: InputEvent) => field.set(toHex(target.value) ?? (target.value || undefined));
  return [
    h("input", {
      type: "color",
      value: hex ?? "#ffffff",
      "aria-label": t("Form.PickColor", { label: field.label }),
      oninput: set,
    }),
    h("input", {
      type: "text",
      value: hex ?? (typeof field.value === "string" ? field.value : ""),
      onchange: set,
      ...labelled(field),
    }),
  ];
}
