import type { EffectData } from "../../effects";
import { MODULE_ID } from "../../host/module";
import { seatId } from "../../host/selection";
import { savedEffect } from "../../library/saved";
import { isEditable } from "./parts";

const MAX_UNDO = 200;

const storageKey = () => `${MODULE_ID}.draft.${seatId()}`;

/** The effect that is being edited, with its history. While it differs from what is saved, the browser keeps a copy. */
export class Draft {
  /** The text in the JSON view, until an edit elsewhere replaces it, and whether the effect does not hold it yet. */
  typed?: { text: string; isPending: boolean };
  /** False where the browser refused the copy. */
  isKept = true;
  /** The library's effect as JSON, when it was opened or last saved here. If that differs now, someone else has saved it. */
  base?: string;
  #json: string;
  #data: EffectData;
  #savedJson: string;
  readonly #past: string[] = [];
  #future: string[] = [];
  #isInGesture = false;

  /** `savedAs` is its name in the world's library. With `isNew`, as for an import, it counts as unsaved from the start. */
  constructor(
    data: EffectData,
    public savedAs?: string,
    isNew = false,
  ) {
    this.#json = JSON.stringify(data);
    this.#data = JSON.parse(this.#json) as EffectData;
    this.#savedJson = isNew ? "" : this.#json;
    this.base = this.#inLibrary;
  }

  /** The unsaved work from before the page was last left. */
  static recover(): Draft | undefined {
    try {
      const { version, data, savedAs, typed, base } = JSON.parse(localStorage.getItem(storageKey()) ?? "{}") as Draft & {
        version: unknown;
      };
      if (version !== 1 || !isEditable(data)) return undefined;
      return Object.assign(new Draft(data, savedAs, true), { typed }, base && { base });
    } catch {
      return undefined;
    }
  }

  static forget(): void {
    localStorage.removeItem(storageKey());
  }

  get data(): EffectData {
    return this.#data;
  }

  get isUnsaved(): boolean {
    return this.#json !== this.#savedJson || this.typed?.isPending === true;
  }

  /** Whether saving would overwrite what another GM has saved meanwhile. */
  get isOvertaken(): boolean {
    const now = this.#inLibrary;
    return now !== undefined && now !== this.base;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Changes count as one step until `endGesture`, so that a whole drag is undone at once. */
  change(data: EffectData, typed?: Draft["typed"]): void {
    const json = JSON.stringify(data);
    if (json !== this.#json) {
      if (!this.#isInGesture && this.#past.push(this.#json) > MAX_UNDO) this.#past.shift();
      this.#isInGesture = true;
      this.#future = [];
    }
    this.#become(json, typed);
  }

  endGesture(): void {
    this.#isInGesture = false;
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  /** `data` is what was saved, which edits may have overtaken meanwhile. */
  markSaved(name: string, data: EffectData): void {
    this.savedAs = name;
    this.base = this.#inLibrary;
    this.#savedJson = JSON.stringify(data);
    this.keep();
  }

  keep(): void {
    const { data, savedAs, typed, base } = this;
    try {
      if (this.isUnsaved) localStorage.setItem(storageKey(), JSON.stringify({ version: 1, data, savedAs, typed, base }));
      else Draft.forget();
      this.isKept = true;
    } catch {
      this.isKept = false;
    }
  }

  get #inLibrary(): string | undefined {
    return this.savedAs === undefined ? undefined : JSON.stringify(savedEffect(this.savedAs));
  }

  #travel(from: string[], to: string[]): void {
    const json = from.pop();
    if (json === undefined) return;
    to.push(this.#json);
    this.endGesture();
    this.#become(json);
  }

  #become(json: string, typed?: Draft["typed"]): void {
    if (json !== this.#json) this.#data = JSON.parse((this.#json = json)) as EffectData;
    this.typed = typed;
    this.keep();
  }
}
