import { isEndless, type EffectData } from "../../effects";
import { MODULE_ID, onHook } from "../../host/module";
import { composedNames, effectNames, findEffect } from "../../library";
import { PRESET_GROUPS } from "../../library/presets";
import { savedNames } from "../../library/saved";
import { h, type View } from "../dom";
import { reachOf } from "../places";
import { effectLabel } from "../words";

let known: string[] | undefined;

onHook(`${MODULE_ID}.libraryChange`, () => (known = undefined));

function staysOnSpot(name: string): boolean {
  try {
    const effect = findEffect(name) as EffectData;
    return reachOf(effect) === "target" && isEndless(effect);
  } catch {
    // A saved effect that is damaged.
    return false;
  }
}

/** The effects that last on one token or at one point, each with its label. */
export function lastingChoices(): [name: string, label: string][] {
  known ??= [...effectNames().filter(staysOnSpot), ...composedNames().filter((name) => name.startsWith("aura."))];
  return [...new Set(known)].map((name) => [name, effectLabel(name)]);
}

/** A preset's photograph. */
export function presetPicture(name: string): View | undefined {
  if (savedNames().includes(name) || !Object.values(PRESET_GROUPS).flat().includes(name)) return undefined;
  return h("img", { src: `modules/${MODULE_ID}/styles/presets/${name}.webp`, alt: "", draggable: "false" });
}
