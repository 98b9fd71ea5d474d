import { tokenAt } from "../../host/overlay";
import { readySceneId } from "../../host/scenes";
import type { Entry } from "../../table/entry";
import { redraw } from "../act";
import { button, hint, select, tool, type InputEvent } from "../controls";
import { h, type Child, type View } from "../dom";
import { pickPoint } from "../places";
import { effectLabel, t } from "../words";
import { sliders } from "./adjust";
import { lastingChoices } from "./catalog";
import { add, rewrite } from "./edits";
import { marking } from "./marks";
import { historyButtons } from "./panel";
import { colorOf, labelOf, lastingEntries, placeOf } from "./placed";
import type { Selection } from "./selection";
import { regionRows } from "./weather";

/** The window beside the handles: a row for each lasting effect, and the sliders of the selected one. */
export class Inspector {
  #chosen = "";
  #picking?: AbortController;

  constructor(private readonly selection: Selection) {}

  get isPicking(): boolean {
    return this.#picking !== undefined;
  }

  cancel(): void {
    this.#picking?.abort();
  }

  view(): Child {
    if (!readySceneId()) return h("p.empty", {}, t("Play.NoScene"));
    const choices = lastingChoices();
    if (!choices.some(([name]) => name === this.#chosen)) this.#chosen = choices[0]?.[0] ?? "";
    const rows = lastingEntries().map((entry) => this.#row(entry));
    return [
      h(
        ".bar",
        {},
        select(choices, this.#chosen, (name) => (this.#chosen = name), { "aria-label": t("Scene.What") }),
        button(t("Scene.Put"), "plus", (event) => this.#place((event as UIEvent).view), { class: "vfx-primary" }),
        historyButtons(),
      ),
      h("p.prompt", { role: "status" }, this.isPicking && t("Scene.PickPlace")),
      rows.length ? h("ul.scroll.rows", { "aria-label": t("Scene.Title") }, rows) : h("p.scroll.empty", {}, t("Scene.None")),
      this.#details(),
    ];
  }

  async #place(asker: Window | null): Promise<void> {
    this.cancel();
    const picking = (this.#picking = new AbortController());
    redraw();
    const point = await pickPoint(picking.signal, asker);
    if (this.#picking === picking) this.#picking = undefined;
    const target = point && (tokenAt(point)?.document ?? point);
    if (target) this.selection.set(await add(this.#chosen, { origin: target, target }));
  }

  #row(entry: Entry): View {
    const { id } = entry;
    const onclick = ({ shiftKey }: MouseEvent) => this.selection.pick(id, shiftKey);
    return h(
      "li",
      { key: id },
      h(
        "button.row",
        { type: "button", "aria-pressed": this.selection.has(id), onclick, ...marking(id) },
        h("span.swatch", { style: `background:${colorOf(entry) ?? "none"}` }),
        h("strong", {}, labelOf(entry)),
        " ",
        h("span.where", {}, placeOf(entry)),
      ),
    );
  }

  #details(): View {
    const { selection } = this;
    const { entries } = selection;
    const [entry] = entries;
    if (!entry) return h(".details", {}, hint(t("Scene.Help")));
    const onchange = ({ target }: InputEvent) =>
      rewrite([entry.id], () => ({ name: target.value.trim() || String(entry.effect.name ?? entry.name) }));
    const name = { type: "text", maxlength: 200, value: effectLabel(entry.name), "aria-label": t("Scene.Name"), onchange };
    return h(
      "section.details",
      { key: selection.ids.join(), "aria-label": t("Scene.Selected") },
      h(
        ".bar",
        {},
        entries.length > 1 ? h("h2", {}, t("Scene.Several", { count: entries.length })) : h("input.title", name),
        tool(t("Scene.Duplicate"), "clone", () => selection.duplicate()),
        tool(t("Scene.Remove"), "trash", () => selection.remove()),
      ),
      entries.length === 1 && h(".settings", {}, sliders(entry, "placed"), regionRows(entry, "placed")),
    );
  }
}
