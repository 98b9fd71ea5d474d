import { onHook } from "../../host/module";
import { addHudButton } from "../../host/overlay";
import type { PlaceableDocument } from "../../host/placeables";
import { nameOfUser } from "../../host/selection";
import { currentUser } from "../../host/users";
import { PRESET_GROUPS } from "../../library/presets";
import { anchorsOf, type Entry } from "../../table/entry";
import { mayPlayForOthers, mayStop } from "../../table/trust";
import { act, alsoPaint } from "../act";
import { button, hint, select, tool } from "../controls";
import { coverOf } from "../covers";
import { draw, h, type Child, type View } from "../dom";
import { effectLabel, t } from "../words";
import { lastingChoices } from "./catalog";
import { add, remove } from "./edits";
import { keepKeys, onHistoryKey } from "./panel";
import { colorOf, knownSpotsOf, labelOf, playingEntries } from "./placed";

/** Between the palette and its button, and the edges of the screen. */
const GAP = 8;

/** As a popover, it keeps its size when the HUD shrinks with the map. */
const palette = Object.assign(document.createElement("div"), { className: "vfx-root vfx-hud", popover: "manual", role: "group" });
let shown: { token: PlaceableDocument; opener: HTMLElement } | undefined;
let isOpen = false;
let chosen = "";

function effectsOn({ uuid }: PlaceableDocument): Entry[] {
  return playingEntries().filter((entry) => anchorsOf(entry).includes(uuid) && !entry.local && knownSpotsOf(entry).length);
}

function row(entry: Entry): View {
  const name = labelOf(entry);
  return h(
    "li.bar",
    { key: entry.id },
    h("span.swatch", { style: `background:${colorOf(entry) ?? "none"}` }),
    h("span.what", {}, name),
    mayStop(currentUser(), entry)
      ? tool(t("Hud.End", { name }), "xmark", () => remove([entry.id]))
      : h("small", {}, t("Hud.By", { user: nameOfUser(entry.userId) })),
  );
}

function adding(token: PlaceableDocument, present: Entry[]): Child {
  if (!mayPlayForOthers(currentUser())) return hint(t("Hud.MayNotAdd"));
  const isOn = (name: string) => present.some((entry) => entry.name === name);
  const put = (name: string) => !isOn(name) && add(name, { origin: token, target: token });
  const tiles = PRESET_GROUPS.aura.map((name) =>
    h(
      "button.quick",
      {
        type: "button",
        "aria-label": t("Hud.AddOne", { name: effectLabel(name) }),
        "aria-disabled": isOn(name),
        onclick: () => put(name),
      },
      coverOf(name),
      h("span", {}, effectLabel(name)),
    ),
  );
  const others = lastingChoices().filter(([name]) => !PRESET_GROUPS.aura.includes(name));
  if (!others.some(([name]) => name === chosen)) chosen = others[0]?.[0] ?? "";
  return [
    h(".quicks", {}, tiles),
    others.length > 0 &&
      h(
        ".bar",
        {},
        select(others, chosen, (name) => (chosen = name), { "aria-label": t("Hud.Other") }),
        button(t("Hud.Add"), "plus", () => put(chosen), { "aria-disabled": isOn(chosen) }),
      ),
  ];
}

function place(): void {
  if (!isOpen || !shown || !palette.isConnected) return;
  const { right, top } = shown.opener.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = palette;
  const hud = shown.opener.closest(".placeable-hud")?.querySelector(".col.left") ?? shown.opener;
  const left = right + width + 2 * GAP < innerWidth ? right + GAP : hud.getBoundingClientRect().left - width - GAP;
  palette.style.left = `${Math.max(GAP, left)}px`;
  palette.style.top = `${Math.max(GAP, Math.min(top - height / 2, innerHeight - height - GAP))}px`;
}

function paint(): void {
  if (!shown?.opener.isConnected) return;
  const { token, opener } = shown;
  const present = effectsOn(token);
  opener.ariaExpanded = `${isOpen}`;
  opener.classList.toggle("active", isOpen || present.length > 0);
  if (!isOpen) return palette.remove();
  if (palette.previousElementSibling !== opener) opener.after(palette);
  if (!palette.matches(":popover-open")) palette.showPopover();
  palette.ariaLabel = t("Hud.Title");
  const list = present.length ? h("ul", {}, present.map(row)) : hint(t("Hud.None"));
  draw(palette, [h("strong", {}, t("Hud.Title")), list, adding(token, present)], act);
  place();
}

palette.addEventListener("keydown", (event) => {
  keepKeys(event);
  act(() => onHistoryKey(event));
  if (event.key !== "Escape") return;
  event.stopPropagation();
  act(() => void (isOpen = false));
  shown?.opener.focus();
});
// The HUD is a form, which saves its token on any change.
palette.addEventListener("change", (event) => event.stopPropagation());
alsoPaint(paint);
onHook("canvasPan", place);
onHook("closeTokenHUD", () => (isOpen = false));

/** Foundry draws the HUD anew whenever its token changes. The palette then stays open. */
export function extendHud(element: HTMLElement, token: PlaceableDocument): void {
  const opener = addHudButton(element, t("Hud.Title"), "fa-solid fa-wand-sparkles");
  if (!opener) return;
  isOpen &&= shown?.token === token;
  shown = { token, opener };
  opener.onclick = () => act(() => void (isOpen = !isOpen));
  opener.onkeydown = keepKeys;
  paint();
}
