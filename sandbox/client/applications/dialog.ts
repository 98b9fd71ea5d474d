import type { Data } from "../../common/objects";
import { ApplicationV2 } from "./application";
import { element } from "./element";
import { FormDataExtended } from "./form-data";

interface DialogButton {
  action: string;
  label: string;
  icon?: string;
  default?: boolean;
  callback?(event: Event, button: HTMLButtonElement, dialog: DialogV2): unknown;
}

interface DialogOptions extends Data {
  /** HTML. */
  content?: string | HTMLElement;
  buttons?: DialogButton[];
  modal?: boolean;
  rejectClose?: boolean;
  submit?(result: unknown, dialog: DialogV2): unknown;
  render?(event: Event, dialog: DialogV2): void;
  close?(event: Event, dialog: DialogV2): unknown;
}

type WithButtons<Name extends string> = DialogOptions & Partial<Record<Name, Partial<DialogButton>>>;

export class DialogV2 extends ApplicationV2 {
  static override DEFAULT_OPTIONS: Data = {
    id: "dialog-{id}",
    classes: ["dialog"],
    tag: "dialog",
    window: { minimizable: false },
  };

  declare readonly options: ApplicationV2["options"] & DialogOptions;

  /** Resolves to the button's result or action, or to null when the dialog is dismissed. */
  static wait({ rejectClose = false, render, close, ...options }: DialogOptions = {}): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const submit = async (result: unknown, dialog: DialogV2) => {
        await options.submit?.(result, dialog);
        resolve(result);
      };
      const dialog = new this({ ...options, submit });
      dialog.addEventListener("render", (event) => render?.(event, dialog));
      dialog.addEventListener("close", (event) => {
        const result = close?.(event, dialog);
        if (rejectClose) reject(new Error("Dialog was dismissed without pressing a button."));
        else resolve(result ?? null);
      });
      dialog.render({ force: true }).catch(reject);
    });
  }

  static confirm({ yes, no, buttons = [], ...options }: WithButtons<"yes" | "no"> = {}): Promise<unknown> {
    const answers = [
      { action: "yes", label: "Yes", icon: "fa-solid fa-check", callback: () => true, ...yes },
      { action: "no", label: "No", icon: "fa-solid fa-xmark", callback: () => false, default: !yes?.default, ...no },
    ];
    return this.wait({ position: { width: 400 }, ...options, buttons: [...answers, ...buttons] });
  }

  static prompt({ ok, buttons = [], ...options }: WithButtons<"ok"> = {}): Promise<unknown> {
    const confirm = { action: "ok", label: "Confirm", icon: "fa-solid fa-check", default: true, ...ok };
    return this.wait({ position: { width: 400 }, ...options, buttons: [confirm, ...buttons] });
  }

  static input({ ok, ...options }: WithButtons<"ok"> = {}): Promise<unknown> {
    return this.prompt({ ...options, ok: { callback: (_, button) => new FormDataExtended(button.form!).object, ...ok } });
  }

  protected override async _renderHTML(): Promise<HTMLFormElement> {
    const { content = "", buttons = [] } = this.options;
    if (!buttons.length) throw new Error("You must define at least one entry in options.buttons");
    const body = element("div", { class: "dialog-content standard-form" });
    body.innerHTML = typeof content === "string" ? content : content.innerHTML;
    const preferred = buttons.find((button) => button.default) ?? buttons[0];
    const controls = buttons.map(({ action, label, icon }) =>
      element(
        "button",
        { type: "submit", "data-action": action, autofocus: action === preferred.action ? "" : undefined },
        ...(icon ? [element("i", { class: icon, "aria-hidden": "true" })] : []),
        element("span", {}, game.i18n.localize(label)),
      ),
    );
    const form = element(
      "form",
      { class: "dialog-form standard-form" },
      body,
      element("footer", { class: "form-footer" }, ...controls),
    );
    form.addEventListener("submit", (event) => void this._onSubmit(event.submitter as HTMLButtonElement, event));
    return form;
  }

  protected override _replaceHTML(form: HTMLFormElement, content: HTMLElement): void {
    content.replaceChildren(form);
  }

  protected override async _onFirstRender(): Promise<void> {
    const dialog = this.element as HTMLDialogElement;
    dialog[this.options.modal ? "showModal" : "show"]();
    dialog.querySelector<HTMLElement>("[autofocus]")?.focus();
    dialog.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      event.stopPropagation();
      void this.close();
    });
  }

  protected async _onSubmit(target: HTMLButtonElement, event: Event): Promise<void> {
    event.preventDefault();
    const button = this.options.buttons!.find(({ action }) => action === target.dataset.action)!;
    const result = (await button.callback?.(event, target, this)) ?? button.action;
    await this.options.submit?.(result, this);
    await this.close();
  }
}
