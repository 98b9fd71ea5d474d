import { markCanvasTornDown, viewedSceneId } from "../host/canvas";
import { shelveObjects, unshelveObjects } from "../host/layers";
import { viewedLevelId } from "../host/levels";
import { onHook } from "../host/module";
import { forgetUsedAssets, keepUsedAssets } from "../host/kept-assets";
import { forgetShelters } from "../host/weather";
import { holdClocks } from "./clock";
import { tearDownAll, tearDownEach, type Running } from "./owner";

/** What V14 tells `canvasTearDown`. */
interface Next {
  nextScene?: { id: string } | null;
  nextLevel?: { id: string } | null;
}

let onStairs = false;
let isDrawing = false;
const startedByDrawing = new Set<Running>();

/** A script that starts something whenever the canvas is drawn will do so again on the next level, so that one must not stay. */
export function noteScriptStart(thing: Running): void {
  if (isDrawing) startedByDrawing.add(thing);
}

/** Whether the canvas is being redrawn only to show another level of the same scene. */
export function isChangingLevel(): boolean {
  return onStairs;
}

/** Leaving a scene ends everything. On the way to another level it all waits, and then catches up. */
export function followRedraws(): void {
  onHook("canvasTearDown", (_canvas: unknown, { nextScene, nextLevel }: Next = {}) => {
    onStairs = nextLevel != null && nextScene?.id === viewedSceneId() && (onStairs || nextLevel.id !== viewedLevelId());
    holdClocks(onStairs);
    tearDownEach(startedByDrawing);
    startedByDrawing.clear();
    if (onStairs) return shelveObjects();
    markCanvasTornDown(true);
    tearDownAll();
    unshelveObjects();
    forgetShelters();
    forgetUsedAssets();
  });
  onHook("canvasInit", () => {
    markCanvasTornDown(false);
    isDrawing = true;
    if (onStairs) keepUsedAssets();
  });
  onHook("canvasReady", () => {
    onStairs = false;
    holdClocks(false);
    unshelveObjects();
    // Other packages' listeners come after this one.
    queueMicrotask(() => (isDrawing = false));
  });
}
