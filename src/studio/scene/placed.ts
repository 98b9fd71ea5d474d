import { sceneRegions } from "../../host/areas";
import { gridSize, sceneRect } from "../../host/canvas";
import { EVERY_LEVEL, levelById, sceneLevels, viewedLevelId } from "../../host/levels";
import { nameOfDocument, regionNameAt } from "../../host/overlay";
import { canSee } from "../../host/placeables";
import { readySceneId } from "../../host/scenes";
import { findText } from "../../host/text";
import { ownValue } from "../../math/objects";
import type { Entry } from "../../table/entry";
import { levelOfEntry, showings } from "../../table/showing";
import { toHex } from "../form/colors";
import { effectLabel, t } from "../words";
import { pointOf, spotsOf, type Spot } from "./spots";

const knownSpots = new WeakMap<Entry, Spot[]>();

export function spotsOfEntry(entry: Entry): Spot[] {
  const spots = knownSpots.get(entry) ?? spotsOf(entry);
  knownSpots.set(entry, spots);
  return spots;
}

export function entryById(id: string): Entry | undefined {
  const showing = showings.get(id);
  return showing?.isStopped === false && showing.entry.sceneId === readySceneId() ? showing.entry : undefined;
}

/** What plays on the viewed scene, oldest first. */
export function playingEntries(): Entry[] {
  return [...showings.keys()].flatMap((id) => entryById(id) ?? []).sort((a, b) => (a.startedAt ?? 0) - (b.startedAt ?? 0));
}

export function lastingEntries(): Entry[] {
  return playingEntries().filter(({ persist }) => persist);
}

export function isOnViewedLevel(entry: Entry): boolean {
  const documents = spotsOfEntry(entry).flatMap(({ document }) => document ?? []);
  // What is on a token takes the stairs with it.
  if (documents.length) return documents.some(({ object }) => object);
  return [EVERY_LEVEL, viewedLevelId()].includes(levelOfEntry(entry));
}

/** Those that this user may know of. */
export function knownSpotsOf(entry: Entry): Spot[] {
  const spots = spotsOfEntry(entry);
  return spots.every(({ document }) => !document || canSee(document)) ? spots : [];
}

export function labelOf({ name }: Entry): string {
  return effectLabel(name) || t("Running.Unnamed");
}

export function colorOf({ effect, references }: Entry): string | undefined {
  return toHex(references.color ?? effect.defaults?.color);
}

/** The ids or names under `inside` or `outside`. */
export function regionsOf({ references }: Pick<Entry, "references">, side: string): string[] {
  const given = [ownValue(references, side) ?? []].flat().map(String);
  return given.map((key) => sceneRegions().find(({ id, name }) => key === id || key === name)?.id ?? key);
}

function nameOfSpot({ value, document }: Spot, level: string | undefined, withRegion: boolean): string {
  if (document)
    return nameOfDocument(document) ?? findText(`Studio.Scene.Objects.${document.documentName}`) ?? t("Scene.Objects.Other");
  const [point = { x: 0, y: 0 }, corner = { x: 0, y: 0 }] = [pointOf(value), sceneRect()];
  const [column, row] = [point.x - corner.x, point.y - corner.y].map((pixels) => Math.floor(pixels / gridSize()) + 1);
  const region = withRegion && regionNameAt(point, level);
  return region ? t("Scene.Place.InRegion", { region, column, row }) : t("Scene.Place.Space", { column, row });
}

function placeOnLevel(entry: Entry): string {
  const names = knownSpotsOf(entry).map((spot, index) => nameOfSpot(spot, entry.level ?? undefined, index === 0));
  if (names.length > 1) return t("Scene.Place.Between", { from: names[0], to: names[names.length - 1] });
  if (names.length) return names[0];
  if (spotsOfEntry(entry).length) return t("Scene.Place.Unseen");
  const nameOf = (key: string) => {
    const region = sceneRegions().find(({ id }) => id === key);
    return region ? (nameOfDocument(region) ?? t("Scene.Objects.Region")) : t("Weather.Deleted");
  };
  const [inside, outside] = ["inside", "outside"].map((side) => regionsOf(entry, side).map(nameOf).join(", "));
  const place = inside || t("Scene.Place.Everywhere");
  return outside ? t("Scene.Place.Except", { place, outside }) : place;
}

/** In words: its token, its Region, or its grid space. */
export function placeOf(entry: Entry): string {
  const place = placeOnLevel(entry);
  const level = sceneLevels().length > 1 && !isOnViewedLevel(entry) && levelById(entry.level ?? "")?.name;
  return level ? t("Scene.Place.OnLevel", { place, level }) : place;
}

export function titleOf(entry: Entry): string {
  return t("Scene.Place.Title", { name: labelOf(entry), place: placeOf(entry) });
}
