import { inspectEffect, type EffectData } from "../../effects";
import { ask } from "../../host/dialogs";
import { isGM, MODULE_ID, onHook } from "../../host/module";
import { findText } from "../../host/text";
import { currentUser } from "../../host/users";
import { effectNames, findEffect } from "../../library";
import { PRESET_GROUPS } from "../../library/presets";
import { deleteEffect, savedNames } from "../../library/saved";
import type { PlainObject } from "../../math/objects";
import { button, hint, keys, tool, type InputEvent } from "../controls";
import { coverOf } from "../covers";
import { h, type Child, type View } from "../dom";
import { isEditable } from "../editor/parts";
import { exportEffect } from "../export";
import { fieldView } from "../form/fields";
import { settingRows } from "../form/settings";
import { createMacro, giveMacro, hindranceOf } from "../macro";
import type { Show, Stage } from "../stage";
import { composedLabel, effectLabel, t, wordFor } from "../words";
import { composedFor, Composer } from "./composer";
import { deviceChoice, switchesFor } from "./switches";

/** What the tab needs of the window around it. */
interface Studio {
  readonly stage: Stage;
  focus(selector: string): void;
  startButtons(): Child;
  edit(name: string, effect: EffectData): Promise<void>;
}

/** Without letter case or accents. */
const folded = (words: string) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function hintOf(name: string): string | undefined {
  if (composedLabel(name)) return findText(`Studio.Composer.Hints.${name.split(".")[0]}`);
  return savedNames().includes(name) ? undefined : findText(`Studio.Presets.${name}.Hint`);
}

/** The presets and the world's saved effects, to search, try and play. */
export class LibraryTab {
  readonly #covers = new Map<string, View>();
  readonly #composer = new Composer();
  #query = "";
  #selected?: string;
  #settings: PlainObject = {};
  #memory = new Map<string, unknown>();

  constructor(private readonly studio: Studio) {
    onHook(`${MODULE_ID}.libraryChange`, () => this.#covers.clear());
  }

  view(): Child {
    const { studio } = this;
    const groups = this.#groups();
    const names = groups.flatMap(([, members]) => members);
    // A combination has a card only where a search finds it.
    const isCardless = !this.#query && composedLabel(this.#selected ?? "") !== undefined;
    if (!names.includes(this.#selected as string) && !isCardless) this.#select(names[0]);
    const index = names.indexOf(this.#selected as string);
    const step = (by: number) => {
      this.#select(names[Math.max(0, Math.min(names.length - 1, index + by))]);
      this.#previewSoon();
      studio.focus("[role='option'][aria-selected='true']");
    };
    const show = this.#show();
    const preview = () => show && studio.stage.preview(show);
    const search = h("input", {
      type: "search",
      value: this.#query,
      placeholder: t("Library.Search"),
      "aria-label": t("Library.Search"),
      oninput: ({ target }: InputEvent) => (this.#query = target.value),
      onkeydown: keys({ ArrowDown: () => step(0), Enter: preview }),
    });
    const [back, on] = [() => step(-1), () => step(1)];
    const onkeydown = keys({
      ...{ ArrowLeft: back, ArrowUp: back, ArrowRight: on, ArrowDown: on },
      ...{ Home: () => step(-index), End: () => step(names.length), Enter: preview, " ": preview },
    });
    const sections = groups.map(([label, members]) =>
      h(
        ".shelf",
        { role: "group", "aria-label": label },
        h("p.caption", { "aria-hidden": true }, label),
        members.map((name) => this.#option(name, name === names[Math.max(0, index)])),
      ),
    );
    return [
      !isGM() && deviceChoice(),
      h(".bar", {}, search, isGM() && studio.startButtons()),
      this.#composer.view(this.#selected, (name) => {
        this.#query = "";
        this.#select(name);
        this.#previewSoon();
      }),
      names.length
        ? h(".scroll.cards", { role: "listbox", "aria-label": t("Tabs.Library"), onkeydown }, sections)
        : h("p.scroll.empty", { role: "status" }, t("Library.NoMatch", { query: this.#query })),
      show && this.#details(show),
    ];
  }

  #groups(): [label: string, names: string[]][] {
    const saved = savedNames().sort((a, b) => a.localeCompare(b));
    const words = folded(this.#query).split(/[\s.]+/);
    const composed = composedFor(words, folded);
    const groups = Object.entries<readonly string[]>({ saved, ...PRESET_GROUPS, other: effectNames(), composed });
    const unlisted = new Set([...effectNames(), ...composed]);
    return groups.flatMap(([group, members]) => {
      const label = wordFor("Groups", group);
      const isFound = (name: string) => {
        const about = folded([name, effectLabel(name), hintOf(name), label].join(" "));
        return words.every((word) => about.includes(word));
      };
      const found = members.filter((name) => unlisted.delete(name) && isFound(name));
      return found.length ? [[label, found]] : [];
    });
  }

  #select(name?: string): void {
    if (name === this.#selected) return;
    this.#selected = name;
    this.#settings = {};
    this.#memory = new Map();
  }

  #show(): Show | undefined {
    const name = this.#selected;
    const effect = name === undefined ? undefined : (findEffect(name) as EffectData | undefined);
    return effect && { name: name as string, effect, isListed: true, settings: this.#settings };
  }

  #previewSoon(): void {
    this.studio.stage.previewSoon(() => this.#show());
  }

  #option(name: string, takesFocus: boolean): View {
    const isSelected = name === this.#selected;
    if (!this.#covers.has(name)) this.#covers.set(name, coverOf(name));
    const onclick = () => {
      this.#select(name);
      this.#previewSoon();
    };
    return h(
      ".card",
      { role: "option", key: name, tabindex: takesFocus ? 0 : -1, "aria-selected": isSelected, onclick },
      h(".cover", {}, this.#covers.get(name)),
      h("span", {}, effectLabel(name)),
    );
  }

  #details(show: Show): View {
    const { name, effect, settings } = show;
    const isSaved = savedNames().includes(name);
    const [problem] = inspectEffect(effect).problems;
    const set = (key: string, value: unknown) => {
      this.#settings = JSON.parse(JSON.stringify({ ...settings, [key]: value })) as PlainObject;
      this.#previewSoon();
    };
    const [switches, others] = switchesFor(effect.defaults ?? {}, this.#settings, set);
    const form = { problems: [], settings: others, places: [], memory: this.#memory, view: fieldView };
    const adjusted = { ...effect, defaults: { ...effect.defaults, ...settings } };
    const remove = async () => {
      const answer = await ask(t("Title"), t("Ask.Delete", { name }), { cancel: t("Ask.Cancel"), delete: t("Library.Delete") });
      if (answer === "delete") await deleteEffect(name);
    };
    return h(
      "section.details",
      { "aria-labelledby": "vfx-details-name" },
      h(
        ".about",
        {},
        h("h2", { id: "vfx-details-name" }, effectLabel(name)),
        problem ? h("p.error", {}, problem.message) : hint(hintOf(name) ?? t("Library.SavedHint")),
      ),
      this.studio.stage.view(() => show),
      h(".settings", {}, switches, settingRows(form, set, settings)),
      h(
        ".bar.wrapping",
        {},
        isGM() &&
          isEditable(effect) &&
          button(t(isSaved ? "Library.Edit" : "Library.Customize"), "pen", () => this.studio.edit(name, adjusted)),
        !hindranceOf(currentUser()) && button(t("Macro.Create"), "terminal", () => createMacro(show)),
        isGM() && button(t("Macro.Give"), "user-plus", () => giveMacro(show)),
        isGM() && tool(t("Library.Export"), "file-export", () => exportEffect(adjusted, name)),
        isGM() && isSaved && tool(t("Library.Delete"), "trash", remove),
      ),
    );
  }
}
