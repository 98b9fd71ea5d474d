import { findText, text } from "../host/text";
import { composedNames } from "./compose";
import { presets } from "./presets";
import { savedNames } from "./saved";

/** "frostNova" and "frost-nova" give "Frost nova". */
export function spelledOut(key: string): string {
  const words = key.replace(/([a-z])([A-Z\d])|[-_]/g, "$1 $2").toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** "Cone: Cold" for "cone.cold", unless a saved effect or a preset has taken that name. */
export function composedLabel(name: string): string | undefined {
  if (savedNames().includes(name) || Object.hasOwn(presets, name) || !composedNames().includes(name)) return undefined;
  const word = (group: string, key: string) => findText(`Studio.Composer.${group}.${key}`) ?? spelledOut(key);
  const [key, ...rest] = name.split(".");
  const form = word("Forms", key);
  return rest.length ? text("Studio.Composer.Name", { form, element: word("Elements", rest.join(".")) }) : form;
}

/** The translated name of a preset or a combination; any other name as it is. */
export function effectLabel(name: string): string {
  return (savedNames().includes(name) ? undefined : findText(`Studio.Presets.${name}.Name`)) ?? composedLabel(name) ?? name;
}
