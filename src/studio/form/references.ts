import { isReference, referenceSchema, type Reference } from "../../effects";
import { Resolver } from "../../effects/references/resolver";
import { findText } from "../../host/text";
import { number } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { select } from "../controls";
import { h, type Child, type View } from "../dom";
import { choiceLabel, t, wordFor } from "../words";
import { childrenOf, childView } from "./children";
import { toHex } from "./colors";
import { labelled, remembered, row, shown, toggle, type Field, type Form } from "./field";
import { endsOf, numberControls, rangeToggle, tidy } from "./numbers";
import { kindOf } from "./schemas";

const lighten = optional(number({ min: -1, max: 1 }), 0);

/** What a value comes to with the effect's own settings. A reference to a place stays as it is. */
export function resolved(form: Form, value: unknown): unknown {
  return new Resolver({ references: {}, defaults: form.settings, lenient: true }).resolve(value);
}

function familyOf(kind: string): string {
  return /^(color|tint)$/.test(kind) ? "color" : /^(number|range|value)$/.test(kind) ? "number" : "";
}

/** Whether a setting of the effect holds a colour or a number. */
export function settingFamily(name: string, value: unknown): string {
  if (typeof value === "number") return /colou?r|tint/i.test(name) ? "color" : "number";
  return typeof value === "string" && toHex(value) ? "color" : "";
}

function settingsFor({ form, schema }: Field): string[] {
  const family = familyOf(kindOf(schema));
  return Object.keys(form.settings).filter((name) => family && settingFamily(name, form.settings[name]) === family);
}

/** "bolt.impact" as a place, or as a moment. */
export function placeLabel(name: string, as: "Places" | "Moments" = "Places"): string {
  const dot = name.lastIndexOf(".");
  if (dot < 0) return findText(`Studio.Places.Given.${name}`) ?? wordFor("Settings", name);
  const [part, what] = [name.slice(0, dot), name.slice(dot + 1)];
  const phrase = findText(`Studio.${as}.${what}`)?.replace("{part}", () => part);
  return phrase ?? t("Form.Offered", { part, what: wordFor("Options", what) });
}

/** Ties a field to a setting, or frees it. A number comes to the same either way. */
export function linkToggle(field: Field): Child {
  const { form, value, set } = field;
  const names = settingsFor(field);
  const isLinked = isReference(value);
  const link = () => {
    const wanted = /count|rate|wave|density/i.test(String(field.path.at(-1))) ? "intensity" : "scale";
    const reference = names.includes(wanted) ? wanted : names[0];
    if (familyOf(kindOf(field.schema)) === "color") return set({ reference });
    const factors = (endsOf(shown(field)) ?? [1]).map((end) => tidy(end / (Number(form.settings[reference]) || 1)));
    set({ reference, factor: factors.length > 1 ? factors : factors[0] });
  };
  const free = () => {
    const fixed = resolved(form, value);
    set(isReference(fixed) ? undefined : familyOf(kindOf(field.schema)) === "color" ? toHex(fixed) : fixed);
  };
  return names.length > 0 && toggle(field, t("Form.Link"), "link", isLinked, isLinked ? free : link);
}

export function placeSelect(field: Field, names: string[], current?: Reference): View {
  const options = [...new Set([current?.reference ?? "", ...names])].sort();
  const labelOf = (name: string) =>
    Object.hasOwn(field.form.settings, name)
      ? t("Form.Setting", { name: wordFor("Settings", name).toLowerCase() })
      : placeLabel(name);
  const labels = options.map((name): [string, string] => [name, name ? labelOf(name) : t("Form.Automatic")]);
  return select(labels, current?.reference ?? "", (reference) => field.set({ ...current, reference }), labelled(field));
}

/** The place to which a distance or a direction is taken. */
function secondPlaceRow(field: Field): View {
  const current = typeof field.value === "string" ? { reference: field.value } : undefined;
  const set = (picked: unknown) => field.set((picked as Reference).reference);
  return row(field, placeSelect({ ...field, set }, field.form.places, current));
}

/** What the option is for each value of the reference, each with the option's own controls. */
function caseRows(field: Field, reference: Reference): View[] {
  return Object.entries(reference.cases ?? {}).map(([key, value]) =>
    childView({
      form: field.form,
      schema: field.schema,
      path: [...field.path, "cases", key],
      label: key === "otherwise" ? t("Form.Otherwise") : t("Form.If", { value: choiceLabel(key).toLowerCase() }),
      value: value ?? undefined,
      set: (changed) => field.set({ ...reference, cases: { ...reference.cases, [key]: changed ?? null } }),
    }),
  );
}

/** Reads as "Size × 0.2 to 0.4" or "Colour, lighter". The rarer modifiers are a click away. */
export function referenceRow(field: Field, value: Reference, tools: Child): View {
  const { form } = field;
  const family = settingFamily(value.reference, resolved(form, form.settings[value.reference]));
  const kin = Object.keys(form.settings).filter((name) => settingFamily(name, form.settings[name]) === family);
  const modifiers = childrenOf(field, referenceSchema, "reference").slice(1);
  const main = modifiers.find(({ path }) => path.at(-1) === { color: "mix", number: "factor" }[family]);
  const inline = main && !isReference(main.value) && (main.value == null || endsOf(main.value)) ? main : undefined;
  const others = modifiers.filter((modifier) => modifier !== inline && modifier.path.at(-1) !== "cases");
  const [isOpen, setOpen] = remembered(field, "open", false);
  const inner = others
    .filter(({ value, path }) => value != null || (isOpen && path.at(-1) !== "deltas"))
    .map((modifier) => (/To$/.test(String(modifier.path.at(-1))) ? secondPlaceRow(modifier) : childView(modifier)));
  inner.unshift(...caseRows(field, value));
  const amount = inline && {
    ...inline,
    label: `${field.label}: ${family === "color" ? t("Form.Lighten") : inline.label}`,
    ...(family === "color" ? { schema: lighten } : { value: inline.value ?? 1 }),
  };
  const swatch = family === "color" && h("span.swatch", { style: `background:${toHex(resolved(form, value)) ?? "none"}` });
  return row(
    field,
    [
      placeSelect(field, family ? kin : form.places, value),
      swatch || (amount && h("span.word", {}, "×")),
      amount && numberControls(amount),
    ],
    [
      amount && family === "number" && kindOf(field.schema) !== "number" && rangeToggle({ ...amount, label: field.label }),
      tools,
      linkToggle(field),
      toggle(field, t("Form.Adjust"), "ellipsis", isOpen, () => setOpen(!isOpen)),
    ],
    inner.length ? inner : undefined,
  );
}
