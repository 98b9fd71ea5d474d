import { findText, text, type TextKey } from "../host/text";
import { spelledOut } from "../library/labels";

export { composedLabel, effectLabel, spelledOut } from "../library/labels";

type Below<Key> = Key extends `Studio.${infer Rest}` ? Rest : never;

export type StudioKey = Below<TextKey>;

export function t(key: StudioKey, values?: Record<string, string | number>): string {
  return text(`Studio.${key}`, values);
}

/** The text for a name that comes from a schema. Another package's names have none, and are spelled out. */
export function wordFor(
  group: "Options" | "Choices" | "Forms" | "Types" | "Settings" | "Groups" | "Budget" | `Composer.${"Forms" | "Elements"}`,
  key: string,
): string {
  return findText(`Studio.${group}.${key}`) ?? spelledOut(key);
}

/** An option's label and hint. One key means different things in different places, so "<owner>_<key>" comes first. */
export function describeOption(owner: string, key: string): { label: string; hint?: string } {
  const name = findText(`Studio.Options.${owner}_${key}`) ? `${owner}_${key}` : key;
  return { label: wordFor("Options", name), hint: findText(`Studio.Hints.${name}`) };
}

/** What one way to give an option is called. */
export function formLabel(option: string, form: string): string {
  return findText(`Studio.Forms.${option}_${form}`) ?? wordFor("Forms", form);
}

/** What one item of a list is called. */
export function itemLabel(list: string): string | undefined {
  return findText(`Studio.Items.${list}`);
}

export function choiceLabel(choice: string): string {
  const [, side, shape] = /^(inOut|in|out)([A-Z]\w+)$/.exec(choice) ?? [];
  return side ? `${wordFor("Choices", side)} (${wordFor("Choices", shape).toLowerCase()})` : wordFor("Choices", choice);
}
