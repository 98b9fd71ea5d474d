import type { EffectData } from "../effects";
import { EFFECT_VERSION } from "../effects/constants";
import { downloadJson } from "../host/dialogs";

/** An effect as it is saved and exported. */
export function stamped(effect: EffectData, name: string): EffectData {
  const { version: _version, name: _name, ...rest } = effect;
  return { version: EFFECT_VERSION, name, ...rest };
}

export function exportEffect(effect: EffectData, name: string): void {
  const fileName = name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "effect";
  downloadJson(fileName, `${JSON.stringify(stamped(effect, name), null, 2)}\n`);
}
