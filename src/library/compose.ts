import type { EffectData } from "../effects";
import { text } from "../host/text";
import { ownValue } from "../math/objects";
import { VFXError } from "../schema/error";
import { badOption } from "../schema/parse";
import { didYouMean } from "../schema/suggest";
import { elements } from "./elements";
import { complete } from "./elements/element";
import { steel } from "./elements/steel";
import { forms } from "./forms";

export { elements, forms };

function entryOf<Entry>(registry: Record<string, Entry>, option: string, name: unknown): Entry {
  const entry = typeof name === "string" ? ownValue(registry, name) : undefined;
  if (entry) return entry;
  const names = Object.keys(registry);
  const problem = badOption([option], text("Takes.Choice", { choices: names.join(", ") }), name);
  const hint = typeof name === "string" ? didYouMean(name, names) : "";
  throw new VFXError(`compose: ${problem.message}${hint}`, { problems: [problem] });
}

/** New effect data for a form in an element. A weapon needs no element. */
export function compose(form: string, element?: string | null): EffectData {
  const chosen = entryOf(forms, "form", form);
  const isBare = element == null && chosen.group === "weapon";
  const stuff = isBare ? (chosen.bare ?? steel) : entryOf(elements, "element", element);
  return { ...chosen.build(complete(stuff)), name: isBare ? form : `${form}.${element}` };
}

/** Every name that `play` composes, such as "slash" and "cone.cold". */
export function composedNames(): string[] {
  return Object.entries(forms).flatMap(([form, { group }]) => [
    ...(group === "weapon" ? [form] : []),
    ...Object.keys(elements).map((element) => `${form}.${element}`),
  ]);
}

export function findComposed(name: string): EffectData | undefined {
  const [form, ...element] = name.split(".");
  return composedNames().includes(name) ? compose(form, element.join(".") || null) : undefined;
}
