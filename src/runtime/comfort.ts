import { isPhotosensitive } from "../host/canvas";
import { Setting } from "../host/settings";

/** WCAG 2.3.1 allows three flashes in any second; this keeps under it. */
export const CALM_FLASH_INTERVAL_MS = 400;
/** In calm mode, nothing bright appears or vanishes faster than this. */
export const CALM_FADE_MS = 200;

const reducedMotion = new Setting("reducedMotion", { scope: "client", default: false, label: "Settings.ReducedMotion" });

/** The most particles that each choice leaves. */
const CEILINGS: Record<string, number | undefined> = { full: Infinity, low: 600, off: 0 };

export const SHOW_EFFECTS = Object.keys(CEILINGS);

export const showEffects = new Setting("showEffects", {
  scope: "client",
  default: "full",
  label: "Settings.ShowEffects",
  choices: Object.fromEntries(SHOW_EFFECTS.map((choice) => [choice, `VFXTOOLKIT.Settings.ShowEffects.${choice}`])),
});

export function particleCeiling(): number {
  return CEILINGS[showEffects.value] ?? Infinity;
}

/** Effects keep their time while they are off, so scripts that wait for them do too. */
export function isTurnedOff(): boolean {
  return showEffects.value === "off";
}

/** Whether this user wants effects without shake and flashes. */
export function wantsCalm(): boolean {
  return reducedMotion.value || showEffects.value !== "full" || isPhotosensitive();
}
