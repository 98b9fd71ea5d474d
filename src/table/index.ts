import { DOCUMENT_TYPES, PLACED_TYPES, sceneIds } from "../host/documents";
import { EVERY_LEVEL } from "../host/levels";
import { MODULE_ID, onHook } from "../host/module";
import { markDeleted, type PlaceableDocument } from "../host/placeables";
import { readySceneId } from "../host/scenes";
import { listen } from "../host/socket";
import { Lazy } from "../runtime/lazy";
import { isChangingLevel } from "../runtime/redraw";
import { warmUp } from "../runtime/slices";
import { diagnose } from "./diagnose";
import { anchorsOf } from "./entry";
import { removeOrphans, showStored } from "./lasting";
import { play, preload } from "./play";
import { receive } from "./receive";
import { initSceneWeather } from "./scene-weather";
import { levelOfEntry, showings } from "./showing";
import { list, stop, stopAll } from "./stop";
import { storesUntil } from "./storage";
import { hasExpired } from "./until";
import { update } from "./update";

export { diagnose, list, play, preload, stop, stopAll, update };
export type { Diagnosis, Silence } from "./diagnose";
export type { EffectInfo } from "./entry";
export type { EffectFilter, TableOptions } from "./options";
export type { EffectHandle } from "./play";
export type { EffectSource } from "./source";

export const tableApi = { play, list, update, stop, stopAll, preload, diagnose };

const rehearsal = new Lazy(() => import("./rehearsal"));

export function initTable(): void {
  warmUp(function* () {
    if (rehearsal.loaded) return;
    yield rehearsal.load();
    yield* rehearsal.now.rehearse();
  });
  initSceneWeather();
  onHook("setup", () => listen(receive));
  onHook("canvasReady", enterScene);
  // The first scene is drawn before `ready`, in which some packages register what their stored effects need.
  onHook("ready", () => queueMicrotask(() => showStored(true)));
  onHook("canvasTearDown", () => {
    if (!isChangingLevel()) for (const showing of [...showings.values()]) showing.stop(true);
  });
  onHook("updateScene", (scene: { id: string }, changes: object) => "flags" in changes && refresh(scene.id));
  for (const type of PLACED_TYPES) onHook(`delete${type}`, ({ parent }: { parent: { id: string } }) => refresh(parent.id));
  for (const type of DOCUMENT_TYPES)
    onHook(`delete${type}`, (document: object) => {
      markDeleted(document);
      endExpired();
    });
  // Documents may have gone while no GM was connected.
  for (const hook of ["ready", "userConnected"]) onHook(hook, endExpired);
  // Packs register later than the first scene's effects begin.
  for (const hook of [`${MODULE_ID}.registerEntries`, "registerSequencerDatabaseEntries", "ready"]) onHook(hook, retryAssets);
  // An effect measures its token once, as it starts.
  onHook("updateToken", ({ uuid }: PlaceableDocument, changes: object) => {
    if (!("width" in changes || "height" in changes)) return;
    for (const showing of showings.values()) if (anchorsOf(showing.entry).includes(uuid)) showing.restart();
  });
}

function retryAssets(): void {
  for (const showing of showings.values()) if (showing.lacksAsset) showing.restart();
}

function refresh(sceneId: string): void {
  if (sceneId === readySceneId()) showStored(false);
  removeOrphans(sceneId);
}

let isEndingExpired = false;

/** Once for all that one operation deletes, such as the whole chat log. */
function endExpired(): void {
  if (isEndingExpired) return;
  isEndingExpired = true;
  queueMicrotask(() => {
    isEndingExpired = false;
    for (const showing of [...showings.values()]) if (hasExpired(showing.entry)) showing.stop();
    for (const sceneId of sceneIds().filter(storesUntil)) removeOrphans(sceneId);
  });
}

function enterScene(): void {
  const sceneId = readySceneId();
  for (const showing of [...showings.values()]) {
    const { entry } = showing;
    if (entry.sceneId !== sceneId) showing.stop(true);
    // What shows on every level moves to the floor of the new one.
    else if (levelOfEntry(entry) === EVERY_LEVEL && !anchorsOf(entry).length) showing.restart();
    // It may have arrived while the canvas was being drawn.
    showing.begin(false);
  }
  showStored(true);
  if (sceneId) removeOrphans(sceneId);
}
