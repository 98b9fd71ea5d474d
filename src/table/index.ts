import { onHook } from "../host/module";
import type { Placeable } from "../host/placeables";
import { readySceneId } from "../host/scenes";
import { listen } from "../host/socket";
import { diagnose } from "./diagnose";
import { anchorsOf } from "./entry";
import { removeOrphans, showStored } from "./lasting";
import { play, preload } from "./play";
import { receive } from "./receive";
import { showings } from "./showing";
import { list, stop, stopAll } from "./stop";

export { diagnose, list, play, preload, stop, stopAll };
export type { Diagnosis, Silence } from "./diagnose";
export type { EffectInfo } from "./entry";
export type { EffectFilter, TableOptions } from "./options";
export type { EffectHandle } from "./play";
export type { EffectSource } from "./source";

export const tableApi = { play, list, stop, stopAll, preload, diagnose };

const ANCHOR_TYPES = ["Token", "Tile", "Drawing", "Region", "MeasuredTemplate", "AmbientLight", "AmbientSound", "Note", "Wall"];

export function initTable(): void {
  onHook("setup", () => listen(receive));
  onHook("canvasReady", enterScene);
  // The first scene is drawn before `ready`, in which some packages register what their stored effects need.
  onHook("ready", () => queueMicrotask(() => showStored(true)));
  onHook("canvasTearDown", () => {
    for (const showing of [...showings.values()]) showing.stop(true);
  });
  onHook("updateScene", (scene: { id: string }, changes: object) => "flags" in changes && refresh(scene.id));
  for (const type of ANCHOR_TYPES) onHook(`delete${type}`, ({ parent }: { parent: { id: string } }) => refresh(parent.id));
  // On V14 a token can leave the canvas for another level, and come back.
  onHook("drawToken", ({ document }: Placeable) => {
    for (const showing of showings.values())
      if (showing.entry.persist && anchorsOf(showing.entry).includes(document.uuid)) showing.resume();
  });
}

function refresh(sceneId: string): void {
  if (sceneId === readySceneId()) showStored(false);
  removeOrphans(sceneId);
}

function enterScene(): void {
  const sceneId = readySceneId();
  // These arrived while the scene was loading.
  for (const showing of [...showings.values()]) {
    if (showing.entry.sceneId === sceneId) showing.begin(false);
    else showing.stop(true);
  }
  showStored(true);
  if (sceneId) removeOrphans(sceneId);
}
