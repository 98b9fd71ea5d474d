import { messageOf } from "../../host/log";
import { importEffect } from "../../library/import";
import { act } from "../act";
import { button, type InputEvent } from "../controls";
import { h, type Child } from "../dom";
import { t } from "../words";
import type { Draft } from "./draft";

const TYPING_PAUSE_MS = 400;

/** The effect as text. What is typed applies once it is valid; until then it is kept, with the reason. */
export class JsonView {
  isOpen = false;
  #error?: string;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly editor: { readonly draft: Draft; notes: string[] }) {}

  /** Whether the effect now holds all that was typed. */
  async apply(): Promise<boolean> {
    const { editor } = this;
    const { typed } = editor.draft;
    if (!typed?.isPending) return true;
    try {
      const { effect, warnings } = await importEffect(typed.text);
      if (editor.draft.typed !== typed) return false;
      editor.notes = warnings;
      editor.draft.change(effect, { ...typed, isPending: false });
      this.#error = undefined;
    } catch (error) {
      this.#error = messageOf(error);
    }
    return this.#error === undefined;
  }

  async toggle(): Promise<void> {
    this.isOpen = !(await this.apply()) || !this.isOpen;
  }

  view(): Child {
    const { draft } = this.editor;
    const error = draft.typed?.isPending && this.#error;
    const oninput = ({ target }: InputEvent) => {
      draft.change(draft.data, { text: target.value, isPending: true });
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => act(() => this.apply()), TYPING_PAUSE_MS);
    };
    const area = h("textarea.json", {
      value: draft.typed?.text ?? JSON.stringify(draft.data, null, 2),
      spellcheck: "false",
      "aria-label": t("Json.Label"),
      "aria-describedby": "vfx-json-error",
      "aria-invalid": Boolean(error),
      oninput,
    });
    const discard = button(t("Json.Discard"), "rotate-left", () => draft.change(draft.data));
    return [area, h(".bar", { id: "vfx-json-error" }, error && [h("p.error", { role: "alert" }, error), discard])];
  }
}
