import { isReference } from "../../effects";
import { isPlainObject, type PlainObject } from "../../math/objects";
import type { Child, View } from "../dom";
import { t } from "../words";
import { colorControls } from "./colors";
import { row, shown, toggle, type Field } from "./field";
import { listRow, optionRows } from "./groups";
import { endsOf, numberControls, rangeToggle } from "./numbers";
import { linkToggle, referenceRow } from "./references";
import { formsOf, kindOf } from "./schemas";

/** A start and an end are a curve of two points, which can be dragged. */
function asCurve({ start, end, ...rest }: PlainObject, neutral: unknown): PlainObject {
  if (rest.curve || (start ?? end) == null) return rest;
  return { ...rest, curve: [start ?? neutral, end ?? start].map((value, time) => ({ time, value })) };
}

/** A range becomes the `min` and `max` that a curve multiplies. */
function toEnds(value: unknown): PlainObject {
  const factors = isReference(value) && endsOf(value.factor);
  const ends = factors ? factors.map((factor) => ({ ...value, factor })) : isReference(value) ? [value] : (endsOf(value) ?? [1]);
  return { min: ends[0], max: ends[1] };
}

function fromEnds({ min, max }: PlainObject): unknown {
  if (min == null || max == null) return min ?? max ?? 1;
  return isPlainObject(min) || isPlainObject(max) ? { min, max } : [min, max];
}

/** A number or a colour of a particle: fixed, drawn at random, tied to a setting, or changing over its life. */
export function overLifeRow(field: Field, outer: Child): View {
  const isColor = kindOf(field.schema) === "tint";
  const value = shown(field);
  const forms = formsOf(field.schema);
  const detailed = isPlainObject(value) && !isReference(value) && !endsOf(value) && asCurve(value, isColor ? "#ffffff" : 1);
  const curve = detailed ? detailed.curve : undefined;
  const first = isColor ? [value].flat()[0] : 1;
  const fading = [first, isColor ? "#333333" : 0].map((value, time) => ({ time, value }));
  const switched = () => {
    if (!detailed || !curve) return { ...(detailed || (!isColor && toEnds(value))), curve: fading };
    return isColor ? (curve as PlainObject[])[0]?.value : fromEnds(detailed);
  };
  const tools = [toggle(field, t("Form.OverLife"), "chart-line", Boolean(curve), () => field.set(switched())), outer];

  if (isReference(value)) return referenceRow(field, value, tools);
  if (detailed) {
    const form = forms.find(({ entries }) => entries?.curve) ?? field.schema;
    return row(field, [], tools, optionRows({ ...field, value: detailed }, form, "life", ["start", "end"]));
  }
  if (!isColor) return row(field, numberControls(field), [rangeToggle(field), tools, linkToggle(field)]);
  const isPalette = Array.isArray(value) && value.some((entry) => typeof entry !== "number" || entry > 1);
  const vary = toggle(field, t("Form.Vary"), "dice", isPalette, () => field.set(isPalette ? first : [value, "#ffffff"]));
  if (isPalette) return listRow(field, forms.find(({ item }) => item) ?? field.schema, [vary, tools]);
  return row(field, colorControls(field), [vary, tools, linkToggle(field)]);
}
