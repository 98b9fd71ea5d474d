import type { Data } from "../../common/objects";
import { ApplicationV2 } from "./application";
import { element } from "./element";

/** `label` and `hint` are translated here. */
export function formGroup(label: string, control: HTMLElement, hint?: string): HTMLElement {
  control.id = `config-${control.getAttribute("name") ?? control.dataset.key}`;
  return element(
    "div",
    { class: "form-group" },
    element("label", { for: control.localName === "button" ? undefined : control.id }, game.i18n.localize(label)),
    element("div", { class: "form-fields" }, control),
    ...(hint ? [element("p", { class: "hint" }, game.i18n.localize(hint))] : []),
  );
}

export function selectOf(name: string, choices: Record<string, string>, value: unknown): HTMLElement {
  const options = Object.entries(choices).map(([choice, label]) =>
    element("option", { value: choice, selected: choice === String(value) ? "" : undefined }, game.i18n.localize(label)),
  );
  return element("select", { name }, ...options);
}

/** A window of form groups, above a button that saves them. A subclass renders the groups. */
export class ConfigForm extends ApplicationV2 {
  static override DEFAULT_OPTIONS: Data = {
    tag: "form",
    window: { contentClasses: ["standard-form"] },
    position: { width: 560 },
    form: { closeOnSubmit: true },
  };

  protected override _replaceHTML(groups: HTMLElement[], content: HTMLElement): void {
    content.replaceChildren(
      element("div", { class: "standard-form scrollable" }, ...groups),
      element("footer", { class: "form-footer" }, element("button", { type: "submit" }, "Save Changes")),
    );
  }
}
