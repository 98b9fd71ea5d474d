import type { Data } from "../../common/objects";
import { selectOf } from "../applications/config-form";
import { element } from "../applications/element";

export function inputFor(field: object, { name, value, choices, min, max, step }: Data): HTMLElement {
  const attributes = (given: Data) =>
    Object.fromEntries(Object.entries(given).map(([key, item]) => [key, item == null ? undefined : String(item)]));
  if (choices) return selectOf(String(name), choices as Record<string, string>, value);
  if (typeof value === "boolean") return element("input", attributes({ type: "checkbox", name, checked: value ? "" : null }));
  if (field.constructor.name.endsWith("ColorField")) return element("color-picker", attributes({ name, value }));
  if (step !== undefined) return element("range-picker", attributes({ name, value, min, max, step }));
  return element("input", attributes({ type: typeof value === "number" ? "number" : "text", name, value }));
}
