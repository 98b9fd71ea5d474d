import { effectsApi, inspectEffect, isEndless, VFXEffect, type EffectData, type References } from "../effects";
import { copyData } from "../effects/copy";
import { text } from "../host/text";
import { effectNames, findEffect, presets } from "../library";
import { isPlainObject, ownValue, type PlainObject } from "../math/objects";
import { VFXError } from "../schema/error";
import { badOption, errorsOf } from "../schema/parse";
import { didYouMean } from "../schema/suggest";
import { pack } from "./travel";

/** The name of a preset or of a saved effect, effect data, or an effect with a script's edits. */
export type EffectSource = string | EffectData | VFXEffect;

export function dataOf(source: EffectSource): EffectData {
  if (source instanceof VFXEffect) return { ...source.toObject(false), timeline: source.timeline };
  const data = typeof source === "string" ? findEffect(source) : source;
  if (isPlainObject(data)) return data as unknown as EffectData;
  const problem = badOption(["effect"], text("Table.Takes.Effect"), source);
  throw new VFXError(problem.message + (typeof source === "string" ? didYouMean(source, effectNames()) : ""), {
    problems: [problem],
  });
}

/** The data itself travels, so that an effect outlives its library entry. Only a preset that holds code goes by name. */
export function packEffect(source: EffectSource, data: EffectData): PlainObject | string {
  try {
    return pack(data);
  } catch (error) {
    if (typeof source === "string" && ownValue<unknown>(presets, source) === data) return source;
    throw error;
  }
}

/** Where no part of an effect is endless, its sprites and beams are made to loop and its generators to keep emitting. */
export function madeLasting(data: EffectData, references: References): EffectData {
  // Bad data gets its own error later.
  if (errorsOf(inspectEffect(data)).length || isEndless(data, references)) return data;
  const lasting = copyData(data);
  const components = Object.values(lasting.components);
  for (const component of components) {
    const { type, emission, config } = component;
    if (type === "singleImpact" || type === "sprite" || type === "beam") component.loop = true;
    if (type !== "particleGenerator") continue;
    for (const timed of [component, emission, isPlainObject(config) && config.emission])
      if (isPlainObject(timed)) delete timed.duration;
  }
  // Another package's component may well last without saying so.
  const isBuiltIn = Object.values(effectsApi.components).some(({ TYPE }) => components.some(({ type }) => type === TYPE));
  if (isBuiltIn && !isEndless(lasting, references)) throw new VFXError(text("Table.Errors.NothingLasts"));
  return lasting;
}
