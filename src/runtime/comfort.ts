import { isPhotosensitive } from "../host/canvas";
import { Setting } from "../host/settings";

/** WCAG 2.3.1 allows three flashes in any second; this keeps under it. */
export const CALM_FLASH_INTERVAL_MS = 400;
/** In calm mode, nothing bright appears or vanishes faster than this. */
export const CALM_FADE_MS = 200;

const reducedMotion = new Setting("reducedMotion", { scope: "client", default: false, label: "Settings.ReducedMotion" });

/** Whether this user wants effects without shake and flashes. */
export function wantsCalm(): boolean {
  return reducedMotion.value || isPhotosensitive();
}
