import type { EffectData } from "../effects";
import { messageOf } from "../host/log";
import { isGM, MODULE_ID, onHook } from "../host/module";
import { notify } from "../host/notify";
import { defineStudioWindow, type WindowContent } from "../host/window";
import { effectNames } from "../library";
import { importEffect, type Imported } from "../library/import";
import { savedEffect } from "../library/saved";
import { act, paintWith, redraw, redrawSoon } from "./act";
import { button, icon, keys, tool } from "./controls";
import { draw, h, type Child } from "./dom";
import { Draft } from "./editor/draft";
import { Editor } from "./editor/editor";
import { freeName, gathered } from "./editor/parts";
import { newEffect } from "./editor/starters";
import { Stage } from "./stage";
import { editorTab } from "./tabs/editor";
import { LibraryTab } from "./tabs/library";
import { runningTab } from "./tabs/running";
import { effectLabel, t } from "./words";

const TABS = ["library", "editor", "running"] as const;

/** Particle counts, and an effect that winds down, change without a hook. */
const REFRESH_MS = 500;

type Tab = (typeof TABS)[number];

/** What the window shows, and how an effect comes into the editor and leaves it. */
export class Studio implements WindowContent {
  readonly stage = new Stage();
  readonly #library = new LibraryTab(this);
  #editor?: Editor;
  #tab: Tab = "library";
  #importError?: string;
  #refresher?: ReturnType<typeof setInterval>;
  #root!: HTMLElement;

  constructor() {
    for (const hook of ["effectStart", "effectEnd", "libraryChange"]) onHook(`${MODULE_ID}.${hook}`, redrawSoon);
    onHook("canvasReady", redraw);
    addEventListener("beforeunload", (event) => {
      if (this.#editor?.draft.isUnsaved && !this.#editor.draft.isKept) event.preventDefault();
    });
  }

  mount(element: HTMLElement): void {
    const root = (this.#root = element.querySelector(".vfx-root") as HTMLElement);
    const recovered = isGM() && !this.#editor && Draft.recover();
    if (recovered) this.#load(recovered, [t("Editor.Recovered")]);
    const offered = TABS.filter((tab) => isGM() || tab !== "editor");
    this.#find("#vfx-tab-editor").hidden = !isGM();
    for (const [index, tab] of offered.entries()) {
      const go = (to: number) => this.#show(offered.at(to % offered.length) as Tab, true);
      const onKey = keys({
        ArrowLeft: () => go(index - 1),
        ArrowRight: () => go(index + 1),
        Home: () => go(0),
        End: () => go(-1),
      });
      this.#find(`#vfx-tab-${tab}`).onclick = () => act(() => go(index));
      this.#find(`#vfx-tab-${tab}`).onkeydown = (event) => act(() => onKey(event));
    }
    const picker = this.#find<HTMLInputElement>("input[type='file']");
    picker.onchange = () => act(() => this.#import(picker));
    root.addEventListener("keydown", (event) => this.#onKey(event));
    for (const type of ["change", "click", "pointerup", "focusin", "focusout", "keyup"]) {
      root.addEventListener(type, ({ target }) => {
        if (type !== "keyup" || (target as Element).matches("[role='slider']")) this.#editor?.draft.endGesture();
      });
    }
    paintWith(() => this.#paint());
    this.#refresher ??= setInterval(() => this.#tab === "running" && redraw(), REFRESH_MS);
    this.focus(`#vfx-tab-${this.#tab}`);
  }

  async mayClose(): Promise<boolean> {
    try {
      return await this.#mayLeave();
    } catch (error) {
      notify("error", messageOf(error));
      return false;
    }
  }

  closed(): void {
    paintWith();
    clearInterval(this.#refresher);
    this.#refresher = undefined;
    this.#editor?.pause();
    this.#editor = undefined;
    this.#importError = undefined;
    this.#tab = "library";
    this.stage.clear();
  }

  /** Draws first, since the element may be new. */
  focus(selector: string): void {
    redraw();
    this.#root.querySelector<HTMLElement>(selector)?.focus();
  }

  startButtons(): Child {
    const create = () => {
      const effect = newEffect();
      return this.#open(new Draft({ ...effect, name: freeName(effect.name ?? "", effectNames()) }));
    };
    return [
      button(t("Library.New"), "plus", create),
      button(t("Library.Import"), "file-import", () => this.#find("input[type='file']").click(), {
        title: t("Library.ImportHint"),
      }),
    ];
  }

  /** Opens a saved effect, or a copy of a preset. */
  async edit(name: string, effect: EffectData): Promise<void> {
    const saved = savedEffect(name);
    const open = this.#editor?.draft;
    // Its changes are newer than `effect`, also if they were saved on the way.
    if (saved && open?.savedAs === name && open.isUnsaved) return this.#show("editor", true);
    const title = saved ? name : freeName(t("Editor.CopyName", { name: effectLabel(name) }), effectNames());
    return this.#open(new Draft(gathered({ ...effect, name: title }), saved && name));
  }

  async #import(picker: HTMLInputElement): Promise<void> {
    const [file] = picker.files ?? [];
    // Otherwise the same file, once mended, would not count as a change.
    picker.value = "";
    if (!file) return;
    let imported: Imported;
    try {
      imported = await importEffect(new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
      // It stays in view while the file is mended, which a notification would not.
      this.#importError = t("Library.ImportFailed", { file: file.name, message: messageOf(error) });
      return;
    }
    const { effect, warnings } = imported;
    const name = effect.name || file.name.replace(/\.\w+$/, "");
    await this.#open(new Draft(gathered({ ...effect, name }), undefined, true), warnings);
  }

  async #mayLeave(): Promise<boolean> {
    // A field reports what was typed when it loses the focus, and Escape closes without that.
    const focused = this.#root.ownerDocument.activeElement as HTMLElement | null;
    focused?.blur();
    focused?.focus();
    const may = (await this.#editor?.mayLeave()) ?? true;
    if (may && this.#editor) Draft.forget();
    return may;
  }

  async #open(draft: Draft, notes: string[] = []): Promise<void> {
    if (!(await this.#mayLeave())) return;
    this.#load(draft, notes);
    this.focus("#vfx-effect-name");
  }

  #load(draft: Draft, notes: string[]): void {
    this.#editor?.pause();
    this.stage.clear();
    this.#editor = new Editor(draft, this.stage, (selector) => this.focus(selector));
    this.#editor.notes = notes;
    this.#importError = undefined;
    draft.keep();
    this.#show("editor");
  }

  #show(tab: Tab, focus = false): void {
    if (tab !== this.#tab) {
      this.#editor?.pause(true);
      this.#importError = undefined;
      this.stage.clear();
    }
    this.#tab = tab;
    if (focus) this.focus(`#vfx-tab-${tab}`);
  }

  #onKey(event: KeyboardEvent): void {
    // Foundry would take Tab, the arrows and Delete for the selected tokens.
    if (event.key !== "Escape" && !event.altKey) event.stopPropagation();
    const editor = this.#tab === "editor" && (event.ctrlKey || event.metaKey) && !event.altKey && this.#editor;
    const key = event.key.toLowerCase();
    const field = event.target as HTMLElement;
    // Text has the browser's own undo.
    if (!editor || !(key === "s" || (/^[yz]$/.test(key) && !field.matches("textarea, [type='text']")))) return;
    event.preventDefault();
    act(() => {
      if (key !== "s") return key === "y" || event.shiftKey ? editor.draft.redo() : editor.draft.undo();
      field.blur();
      field.focus();
      return editor.save();
    });
  }

  #find<Found extends HTMLElement>(selector: string): Found {
    return this.#root.querySelector(selector) as Found;
  }

  #paint(): void {
    const editor = this.#editor;
    const views = {
      library: () => this.#library.view(),
      editor: () =>
        editor ? editorTab(editor) : h(".empty", {}, h("p", {}, t("Editor.Empty")), h(".bar", {}, this.startButtons())),
      running: runningTab,
    };
    for (const tab of TABS) {
      const isShown = tab === this.#tab;
      Object.assign(this.#find(`#vfx-tab-${tab}`), { ariaSelected: `${isShown}`, tabIndex: isShown ? 0 : -1 });
      this.#find(`#vfx-panel-${tab}`).hidden = !isShown;
    }
    const dismiss = tool(t("Editor.Dismiss"), "xmark", () => (this.#importError = undefined));
    const error =
      this.#importError &&
      h(".bar.remarks", {}, icon("triangle-exclamation"), h("p", { role: "alert" }, this.#importError), dismiss);
    draw(this.#find(`#vfx-panel-${this.#tab}`), [error, views[this.#tab]()], act);
    // The list of errors takes its room from the form, and may cover the very field.
    this.#root.querySelector(":focus[aria-invalid='true']")?.closest(".vfx-field")?.scrollIntoView({ block: "nearest" });
    this.#find(".vfx-unsaved").hidden = !editor?.draft.isUnsaved;
  }
}

export const showStudio = defineStudioWindow(new Studio());
