import type { References } from "../../effects";
import { sceneRegions } from "../../host/areas";
import { liesOnLevel } from "../../host/levels";
import { configuredWeather } from "../../host/scene-weather";
import { readySceneId } from "../../host/scenes";
import { PRESET_GROUPS, presets } from "../../library/presets";
import type { Entry } from "../../table/entry";
import { STORED_VERSION } from "../../table/messages";
import { REGION_REFERENCES, takesRegions } from "../../table/regions";
import { pack } from "../../table/travel";
import { hint, select, type InputEvent } from "../controls";
import { coverOf } from "../covers";
import { h, type Child, type View } from "../dom";
import { effectLabel, t } from "../words";
import { adjust, referencesOf, sendNow, sliders } from "./adjust";
import { add, contentOf, remove, rewrite } from "./edits";
import { historyButtons, scenePanel } from "./panel";
import { isOnViewedLevel, labelOf, playingEntries, regionsOf, spotsOfEntry } from "./placed";

/** The switches whose change is on its way to the server. */
const switching = new Map<string, boolean>();
/** By scene and kind: how it was set when it was switched off. */
const lastSettings = new Map<string, References>();

/** A script may have played it under a name of its own. */
export function weatherKindOf(entry: Entry): string | undefined {
  const kind = [entry.effect.name, entry.name].find((name) => PRESET_GROUPS.weather.includes(name ?? ""));
  return spotsOfEntry(entry).length ? undefined : kind;
}

function weatherHere(kind?: string): Entry[] {
  return playingEntries().filter((entry) => {
    const own = weatherKindOf(entry);
    return own && own === (kind ?? own) && !entry.local && isOnViewedLevel(entry);
  });
}

/** Without the Regions that have been deleted. */
function regionLists(references: References, except?: string): Record<string, string[]> {
  const isKept = (id: string) => id !== except && sceneRegions().some((region) => region.id === id);
  return Object.fromEntries(REGION_REFERENCES.map((side) => [side, regionsOf({ references }, side).filter(isKept)]));
}

async function turn(kind: string, isOn: boolean): Promise<void> {
  const key = `${readySceneId()} ${kind}`;
  const [playing, last] = [weatherHere(kind), lastSettings.get(key)];
  sendNow();
  const settings = Object.entries({ ...last, ...regionLists(last ?? {}) }).filter(([, value]) => [value ?? []].flat().length);
  if (isOn && !playing.length) await add(kind, Object.fromEntries(settings));
  if (isOn || !playing.length) return;
  lastSettings.set(key, referencesOf(playing[0]));
  await remove(playing.map(({ id }) => id));
}

/** A click that comes before the last one is saved takes its turn after it. */
async function switchTo(kind: string, isOn: boolean): Promise<void> {
  const isBusy = switching.has(kind);
  switching.set(kind, isOn);
  if (isBusy) return;
  try {
    for (let done; done !== switching.get(kind);) await turn(kind, (done = switching.get(kind) === true));
  } finally {
    switching.delete(kind);
  }
}

function switchView(kind: string): View {
  const checked = switching.get(kind) ?? weatherHere(kind).length > 0;
  const onchange = ({ target }: InputEvent) => switchTo(kind, target.checked);
  return h(
    "label.kind",
    { key: kind },
    coverOf(kind),
    h("span", {}, effectLabel(kind)),
    h("input", { type: "checkbox", role: "switch", checked, onchange }),
  );
}

async function setRegion(entry: Entry, kind: string, id: string, side: string): Promise<void> {
  const lists = regionLists(referencesOf(entry), id);
  if (side) lists[side].push(id);
  const changes = Object.fromEntries(Object.entries(lists).map(([name, ids]) => [name, ids.length ? ids : null]));
  if (takesRegions(entry.effect, "inside")) return adjust(entry.id, changes);
  // The first release stored weather that knows no Regions.
  await rewrite([entry.id], (lasting) => {
    const content = { effect: pack(presets[kind]), references: { ...contentOf(lasting).references, ...changes } };
    return { version: STORED_VERSION, content: JSON.stringify(content) };
  });
}

/** The scene's Regions, each of which may hold the weather or keep it out. */
export function regionRows(entry: Entry, scope: string): Child {
  const kind = weatherKindOf(entry);
  const isOldPreset = kind !== undefined && entry.effect.name === kind && entry.persist;
  if (!isOldPreset && !takesRegions(entry.effect, "inside")) return undefined;
  const references = referencesOf(entry);
  const sideOf = (id: string) => REGION_REFERENCES.find((side) => regionsOf({ references }, side).includes(id)) ?? "";
  const regions = sceneRegions().filter((region) => liesOnLevel(region) || sideOf(region.id));
  const deleted = regionsOf({ references }, "inside").filter((id) => !regions.some((region) => region.id === id));
  const choices: [string, string][] = [
    ["", t("Weather.Ignored")],
    ["inside", t("Weather.Inside")],
    ["outside", t("Weather.Outside")],
  ];
  const rows = [...regions, ...deleted.map((id) => ({ id, name: t("Weather.Deleted") }))].map(({ id, name }) => {
    const field = `vfx-${scope}-${entry.id}-${id}`;
    const pick = (side: string) => setRegion(entry, kind ?? "", id, deleted.includes(id) ? "" : side);
    return h(".region", { key: id }, h("label", { for: field }, name), select(choices, sideOf(id), pick, { id: field }));
  });
  if (!rows.length) return hint(t("Weather.NoRegions"));
  return h(".regions", { role: "group", "aria-label": t("Weather.Regions") }, h("h3", {}, t("Weather.Regions")), rows);
}

function view(): Child {
  if (!readySceneId()) return h("p.empty", {}, t("Play.NoScene"));
  const configured = configuredWeather();
  const sections = weatherHere().map((entry) =>
    h(
      "section.details",
      { key: entry.id, "aria-label": labelOf(entry) },
      h("h2", {}, labelOf(entry)),
      sliders(entry, "weather"),
      regionRows(entry, "weather"),
    ),
  );
  return [
    h(
      ".scroll",
      {},
      h(".kinds", { role: "group", "aria-label": t("Weather.Kinds") }, PRESET_GROUPS.weather.map(switchView)),
      configured && h("p.remarks", {}, t("Weather.Configured", { name: effectLabel(configured) })),
      sections,
    ),
    h(".bar", {}, hint(t(sections.length ? "Weather.Live" : "Weather.None")), historyButtons()),
  ];
}

const panel = scenePanel({ id: "weather", title: "Studio.Weather.Title", icon: "cloud-sun-rain", width: 500, height: 660 }, view);

export async function showWeather(): Promise<void> {
  await panel.open();
  panel.root.querySelector("input")?.focus();
}
