import type HandlebarsLibrary from "handlebars";
import type { Data } from "../../common/objects";

declare const Handlebars: typeof HandlebarsLibrary;

const templates = new Map<string, HandlebarsLibrary.TemplateDelegate>();

/** A loaded template is also a partial, under its path or `id`. */
export async function getTemplate(path: string, id = path): Promise<HandlebarsLibrary.TemplateDelegate> {
  if (!templates.has(path)) {
    const response = await fetch(path);
    if (!response.ok) throw new Error(`The template ${path} does not exist.`);
    templates.set(path, Handlebars.compile(await response.text(), { preventIndent: true }));
  }
  Handlebars.registerPartial(id, templates.get(path)!);
  return templates.get(path)!;
}

export function loadTemplates(paths: string[] | Record<string, string>): Promise<unknown[]> {
  return Promise.all(Object.entries(paths).map(([id, path]) => getTemplate(path, Array.isArray(paths) ? path : id)));
}

export async function renderTemplate(path: string, context: Data = {}): Promise<string> {
  return (await getTemplate(path))(context, { allowProtoMethodsByDefault: true, allowProtoPropertiesByDefault: true });
}

function selectOptions(
  choices: Record<string, string>,
  { hash }: { hash: { selected?: unknown; localize?: boolean; blank?: string } },
) {
  const entries = Object.entries({ ...(hash.blank !== undefined && { "": hash.blank }), ...choices });
  const options = entries.map(
    ([value, label]) => new Option(hash.localize ? game.i18n.localize(label) : label, value, value === String(hash.selected)),
  );
  return new Handlebars.SafeString(options.map(({ outerHTML }) => outerHTML).join(""));
}

/** Handlebars passes its own options as a last argument. */
export function registerHelpers(): void {
  Handlebars.registerHelper({
    selectOptions,
    localize: (key, { hash }) =>
      Object.keys(hash).length ? game.i18n.format(String(key), hash) : game.i18n.localize(String(key)),
    checked: (value) => (value ? "checked" : ""),
    disabled: (value) => (value ? "disabled" : ""),
    concat: (...values) => new Handlebars.SafeString(values.slice(0, -1).join("")),
    ifThen: (test, yes, no) => (test ? yes : no),
    eq: (a, b) => a === b,
    ne: (a, b) => a !== b,
    lt: (a, b) => a < b,
    gt: (a, b) => a > b,
    lte: (a, b) => a <= b,
    gte: (a, b) => a >= b,
    not: (value) => !value,
    and: (...values) => values.slice(0, -1).every(Boolean),
    or: (...values) => values.slice(0, -1).some(Boolean),
  });
}
