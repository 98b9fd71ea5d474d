import { isPlainObject, type PlainObject } from "../../math/objects";
import { descriptionOf, type SchemaNode } from "../../schema/describe";
import { button, select, tool } from "../controls";
import { h, type Child, type View } from "../dom";
import { formLabel, itemLabel, t } from "../words";
import { childrenOf, childView, childViews } from "./children";
import { idOf, labelled, problemsWithin, remembered, row, shown, type Field } from "./field";
import { formName, formsOf, isOffered, sampleOf, unwrapped } from "./schemas";

/** The options that matter most, in the order in which they are shown. Those that must be given come before them. */
const FIRST =
  `textures texture copy text position aim style tint color coreColor size fit scale width alpha lifetime density spawnRate count emission bursts velocity speed
  angle area anchor min max curve duration maxDisplacement volume pathType charge projectile impact trail origin params
  from to rate trim shapes filters tweens hue saturate brightness outerStrength zoom`.split(/\s+/);
/** Among those, the ones that are only worth their room once they are in use. */
const FIRST_IF_SET =
  /^(scale|density|spawnRate|count|min|max|curve|charge|impact|angle|duration|copy|text|aim|rate|trim|shapes)$/;
/** Behind the button, these follow the options that are in use. */
const NEXT = "fade blend aboveLighting rotation gravity drag turbulence stretch walls spawnRate count duration".split(" ");
/** Behind the button even in a small group, unless in use. */
const RARE = /^(step|easing)$/;
const FEW = 4;

const keyOf = ({ path }: Field) => String(path.at(-1));

/** The fields that matter first, and a button for the rest. Each keeps its place while it is edited. */
export function sortedRows(field: Field, fields: Field[]): Child {
  const given = fields.filter(({ value }) => value != null).map(keyOf);
  const [wasGiven] = remembered(field, "given", given);
  const rank = (child: Field) => {
    const key = keyOf(child);
    const isGiven = wasGiven.includes(key);
    if (!child.schema.wrapped || (fields.length <= FEW && !RARE.test(key))) return -1;
    if (FIRST.includes(key) && (isGiven || !FIRST_IF_SET.test(key))) return FIRST.indexOf(key);
    return isGiven ? 100 : 101 + (NEXT.includes(key) ? NEXT.indexOf(key) : NEXT.length);
  };
  const sorted = fields.toSorted((a, b) => rank(a) - rank(b));
  // A small group shows all that is in use.
  const first = sorted.filter((child) => rank(child) < (given.length <= FEW && fields.length < 20 ? 101 : 100));
  const rest = sorted.slice(first.length);
  const [wasOpen, setOpen] = remembered(field, "more", false);
  const isOpen = wasOpen || rest.some((child) => problemsWithin(child).length > 0);
  setOpen(isOpen);
  const inUse = rest.filter(({ value }) => value != null).length;
  const more = button(
    t(inUse ? "Form.MoreInUse" : "Form.More", { inUse }),
    isOpen ? "caret-down" : "caret-right",
    () => setOpen(!isOpen),
    {
      key: "more",
      class: "vfx-more",
      "aria-expanded": isOpen,
    },
  );
  return [h("", {}, childViews(first)), rest.length > 0 && more, isOpen && h("", {}, childViews(rest))];
}

export function optionRows(field: Field, form: SchemaNode, owner: string, without: string[] = []): Child {
  const fields = childrenOf(field, form, owner).filter((child) => !without.includes(keyOf(child)));
  return sortedRows(field, fields);
}

/** The name under which a group's options are looked up: its key, or its list's. */
export function ownerOf({ path }: Field): string {
  return String(path.findLast((key) => typeof key === "string"));
}

export function addButton(field: Field, add: () => void): View {
  return button(t("Form.Add"), "plus", add, { class: "vfx-add", "aria-label": t("Form.AddTo", { label: field.label }) });
}

export function groupRow(field: Field, form: SchemaNode, tools: Child): View {
  if (!isPlainObject(shown(field)))
    return row(
      field,
      addButton(field, () => field.set(sampleOf(form))),
      tools,
    );
  return row(field, [], tools, optionRows(field, form, ownerOf(field)));
}

export function listRow(field: Field, list: SchemaNode, tools: Child): View {
  const item = list.item as SchemaNode;
  const value = shown(field) ?? [];
  const items: unknown[] = Array.isArray(value) ? value : [value];
  const { min = 0, max = Infinity } = descriptionOf(list);
  const rows = items.map((entry, index) =>
    childView({
      form: field.form,
      schema: item,
      path: Array.isArray(value) ? [...field.path, index] : field.path,
      label: `${itemLabel(ownerOf(field)) ?? field.label} ${index + 1}`,
      value: entry,
      set: (changed) => field.set(items.with(index, changed ?? sampleOf(item))),
      remove: items.length > min ? () => field.set(items.toSpliced(index, 1)) : undefined,
    }),
  );
  const add = items.length < max && addButton(field, () => field.set([...items, items.at(-1) ?? sampleOf(item)]));
  // A single item that is written without its list shares the list's path.
  const own = Array.isArray(value) ? field : { ...field, path: [...field.path, "all"] };
  return row(own, add, tools, rows.length ? rows : undefined);
}

/** An option with several forms, such as an area's shapes. */
export function eitherRow(field: Field): View {
  const value = shown(field);
  const all = formsOf(field.schema);
  // A value at fault fits no form, and its field must stay for it to be mended.
  const [last, rememberForm] = remembered<SchemaNode | undefined>(field, "form", undefined);
  const current = value == null ? undefined : (all.find((form) => form === unwrapped(field.schema).getter?.(value)) ?? last);
  rememberForm(current);
  const change = (form: SchemaNode) => {
    rememberForm(form);
    field.form.memory.delete(`given ${idOf(field)}`);
    field.set(sampleOf(form));
  };
  const offered = all.filter((form) => form === current || (isOffered(form) && formName(form) !== "either"));
  const forms = offered.filter((form) => form === current || !offered.some((other, at) => isTwin(form, other, at)));
  function isTwin(form: SchemaNode, other: SchemaNode, at: number) {
    return other !== form && formName(other) === formName(form) && (other === current || at < offered.indexOf(form));
  }
  const { schema } = field;
  const as = (form: SchemaNode): Field => ({ ...field, schema: schema.wrapped ? { ...schema, wrapped: form } : form });
  const index = forms.indexOf(current as SchemaNode);
  if (forms.length === 1) return childView(as(forms[0]));
  if (index >= 0 && !forms[index].entries) {
    const next = forms[(index + 1) % forms.length];
    const label = t("Form.Switch", { label: field.label, form: formLabel(ownerOf(field), formName(next)) });
    return childView(
      as(forms[index]),
      tool(label, "repeat", () => change(next)),
    );
  }
  const options = forms.map((form, at): [string, string] => [`${at}`, formLabel(ownerOf(field), formName(form))]);
  if (index < 0) options.unshift(["-1", t("Form.Automatic")]);
  const pick = (at: string) => change(forms[Number(at)]);
  const inner = index >= 0 && optionRows(field, forms[index], ownerOf(field));
  return row(field, select(options, `${index}`, pick, labelled(field)), [], inner || undefined);
}

/** An animation or a path: a registered name, with the parameters that this one takes. */
export function namedRow(field: Field, nameKey: string, choices: (name: Field) => Child): View {
  const written = shown(field);
  const value: PlainObject = isPlainObject(written) ? written : { [nameKey]: written };
  const form = unwrapped(field.schema).getter?.(value) as SchemaNode;
  const [name, params] = childrenOf({ ...field, value }, form, "");
  const inner = optionRows(params, unwrapped(params.schema), `${String(name.value)}Params`);
  return row(field, choices({ ...name, path: field.path, set: field.set }), [], inner);
}
