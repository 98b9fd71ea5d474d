import { isEndless, type EffectData } from "../../effects";
import { MODULE_ID, onHook } from "../../host/module";
import { composedNames, effectNames, findEffect } from "../../library";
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
