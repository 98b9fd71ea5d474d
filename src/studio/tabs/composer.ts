import { composedNames, elements, forms } from "../../library";
import { select } from "../controls";
import { h, type View } from "../dom";
import { composedLabel, t, wordFor } from "../words";

/** The form and the element in a name such as "cone.cold". A bare weapon's element is "". */
function choicesIn(name: string): [form: string, element: string] {
  const [form, ...element] = name.split(".");
  return [form, element.join(".")];
}

/** The combinations that a search names by their form, and by their element unless the form needs none. */
export function composedFor(words: string[], folded: (text: string) => string): string[] {
  const isAsked = (key: string, label: string) =>
    words.some((word) => word.length > 2 && folded(`${key} ${label}`).includes(word));
  return composedNames().filter((name) => {
    const [form, element] = choicesIn(name);
    return (
      isAsked(form, wordFor("Composer.Forms", form)) && (!element || isAsked(element, wordFor("Composer.Elements", element)))
    );
  });
}

/** Two lists, which together choose one of some hundreds of effects. */
export class Composer {
  /** It is kept while another effect is chosen. */
  #element = "";

  view(selected: string | undefined, choose: (name: string) => void): View {
    const isComposed = selected !== undefined && composedLabel(selected) !== undefined;
    const [form, element] = isComposed ? choicesIn(selected) : ["", this.#element];
    const mayBeBare = (key: string) => !key || forms[key].group === "weapon";
    const pick = (form: string, element: string) => {
      this.#element = element;
      const filled = element || (mayBeBare(form) ? "" : Object.keys(elements)[0]);
      if (form) choose(filled ? `${form}.${filled}` : form);
    };
    const listOf = (group: "Forms" | "Elements", registry: object, none?: string): [string, string][] => [
      ...(none ? [["", none] as [string, string]] : []),
      ...Object.keys(registry).map((key): [string, string] => [key, wordFor(`Composer.${group}`, key)]),
    ];
    const formList = listOf("Forms", forms, form ? undefined : t("Composer.Choose"));
    const elementList = listOf("Elements", elements, mayBeBare(form) ? t("Composer.Bare") : undefined);
    return h(
      ".bar.composer",
      { role: "group", "aria-label": t("Composer.Title") },
      h("span", { "aria-hidden": true }, t("Composer.Title")),
      select(formList, form, (chosen) => pick(chosen, element), { "aria-label": t("Composer.Form") }),
      select(elementList, element, (chosen) => pick(form, chosen), { "aria-label": t("Composer.Element") }),
    );
  }
}
