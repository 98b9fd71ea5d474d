import { inspectEffect, type EffectData } from "../../effects";
import { canDraw } from "../../host/canvas";
import { ask } from "../../host/dialogs";
import { messageOf } from "../../host/log";
import { notify } from "../../host/notify";
import { saveEffect } from "../../library/saved";
import { VFXError, type Problem } from "../../schema/error";
import { act, redraw } from "../act";
import { stamped } from "../export";
import type { Form } from "../form/field";
import { fieldView } from "../form/fields";
import { resolved } from "../form/references";
import { PREVIEW_PAUSE_MS, type Show, type Stage } from "../stage";
import { t } from "../words";
import type { Draft } from "./draft";
import { FileCheck } from "./file-check";
import { JsonView } from "./json-view";
import { measure, startsOf, type Measure } from "./measure";
import { onlyPart } from "./parts";
import { planSave } from "./saving";

/** One effect that is open for editing. */
export class Editor {
  readonly json = new JsonView(this);
  measures = new Map<string, Measure>();
  /** What an import could not carry over, or that work was recovered. */
  notes: string[] = [];
  /** Whether each edit plays the preview. */
  isLive = true;
  /** Whether the preview shows only the selected part. */
  isSolo = false;
  /** Meanwhile, a change in the library is this editor's own. */
  isSaving = false;
  #selected?: string;
  readonly #files = new FileCheck();
  readonly #memory = new Map<string, unknown>();
  #checked?: EffectData;
  #problems: readonly Problem[] = [];
  #warnings: readonly Problem[] = [];
  #timer?: ReturnType<typeof setTimeout>;
  #turn = 0;

  constructor(
    readonly draft: Draft,
    readonly stage: Stage,
    /** Moves the focus to an element of the window. */
    readonly focus: (selector: string) => void,
  ) {
    this.json.isOpen = draft.typed?.isPending === true;
    void this.json.apply().then(redraw);
  }

  get data(): EffectData {
    return this.draft.data;
  }

  get name(): string {
    return String(this.data.name ?? "").trim();
  }

  /** The name of a part, or undefined for the whole effect. */
  get selected(): string | undefined {
    return Object.hasOwn(this.data.components, this.#selected ?? "") ? this.#selected : undefined;
  }

  get warnings(): readonly Problem[] {
    return this.#warnings;
  }

  get form(): Form {
    const impacts = [...this.measures].filter(([name, { hasImpact }]) => hasImpact && name !== this.selected);
    const places = ["origin", "target", ...impacts.map(([name]) => `${name}.impact`)];
    const problems = [...this.#problems, ...this.#files.problems];
    return { problems, settings: this.data.defaults ?? {}, places, memory: this.#memory, view: fieldView };
  }

  select(name?: string): void {
    if (this.isSolo && name !== this.selected) this.pause(true);
    this.#selected = name;
  }

  toggleSolo(): void {
    this.isSolo = !this.isSolo;
    this.pause(true);
  }

  change(data: EffectData, selected = this.#selected): void {
    this.draft.change(data);
    this.#selected = selected;
  }

  starts(): Map<string, number> {
    const { form } = this;
    return startsOf(this.data, this.measures, (value) => resolved(form, value));
  }

  /** For each draw: checks an effect that has changed, and soon after plays it. */
  follow(): void {
    const { data } = this;
    const before = this.#checked;
    if (data === before) return;
    this.#checked = data;
    if (before && JSON.stringify({ ...before, name: "" }) === JSON.stringify({ ...data, name: "" })) return;
    const { problems, unknownTypes, unknownKeys, files } = inspectEffect(data);
    this.#files.check(files);
    this.#problems = [...problems, ...unknownTypes];
    this.#warnings = unknownKeys;
    this.pause();
    if (!this.#problems.length) this.#timer = setTimeout(() => act(() => this.#rehearse(data)), PREVIEW_PAUSE_MS);
  }

  /** Drops a preview that is about to start. With `forGood`, the next draw plays it anew. */
  pause(forGood = false): void {
    clearTimeout(this.#timer);
    this.#turn++;
    if (forGood) this.#checked = undefined;
  }

  /** The effect to play, save or export; undefined, with a warning, while it has errors. */
  show(): Show | undefined {
    this.follow();
    const isSound = !this.#problems.length && !this.draft.typed?.isPending;
    this.pause(!isSound && !this.#problems.length);
    if (isSound) return this.#showOf(this.data);
    notify("warn", t("Editor.FixFirst"));
    return undefined;
  }

  /** Whether it was saved. */
  async save(): Promise<boolean> {
    await this.json.apply();
    const { data, name, draft } = this;
    if (!this.show()) return false;
    if (!name) {
      notify("warn", t("Editor.NeedsName"));
      this.focus("#vfx-effect-name");
      return false;
    }
    const plan = await planSave(draft, name);
    if (!plan) return false;
    const saved = plan.name === name ? data : { ...data, name: plan.name };
    if (saved !== data) this.change(saved);
    this.isSaving = true;
    try {
      await saveEffect(plan.name, { ...stamped(saved, plan.name) }, plan.formerly);
    } finally {
      this.isSaving = false;
    }
    draft.markSaved(plan.name, saved);
    this.notes = this.notes.filter((note) => note !== t("Editor.Recovered"));
    notify("info", t("Editor.Saved", { name: plan.name }));
    return true;
  }

  /** Whether the effect may go: it is saved, or the user gave it up. */
  async mayLeave(): Promise<boolean> {
    if (!this.draft.isUnsaved) return true;
    const answers = { save: t("Editor.Save"), discard: t("Ask.Discard"), cancel: t("Ask.KeepEditing") };
    const answer = await ask(t("Title"), t("Ask.Unsaved", { name: this.name }), answers);
    return answer === "discard" || (answer === "save" && (await this.save()));
  }

  #showOf(effect: EffectData): Show {
    const { isSolo, selected } = this;
    const name = this.name || t("Editor.NewName");
    return {
      name,
      effect: { ...effect, name },
      excerpt: isSolo && selected !== undefined ? onlyPart(effect, selected) : undefined,
    };
  }

  /** Some errors show only once the references have values. */
  async #rehearse(effect: EffectData): Promise<void> {
    if (!canDraw()) return;
    const turn = this.#turn;
    try {
      this.measures = await measure(effect, this.stage.previewPlaces(effect));
      if (this.isLive && turn === this.#turn) await this.stage.preview(this.#showOf(effect));
    } catch (error) {
      const problems =
        error instanceof VFXError && error.problems.length ? error.problems : [{ path: [], message: messageOf(error) }];
      if (effect === this.data) this.#problems = problems;
    }
  }
}
