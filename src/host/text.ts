import { VFXTOOLKIT as english } from "../../lang/en.json";
import { isObject, ownValue } from "../math/objects";
import { foundryGlobals } from "./globals";

type Paths<Tree> = { [Key in keyof Tree & string]: Tree[Key] extends string ? Key : `${Key}.${Paths<Tree[Key]>}` }[keyof Tree &
  string];

/** A key of `lang/en.json`, below `VFXTOOLKIT`. */
export type TextKey = Paths<typeof english>;

const host = foundryGlobals<{ game?: { i18n?: { localize(key: string): string } } }>();

/** The translation of a key that is only known at run time, or undefined. English is bundled for use before `i18nInit`. */
export function findText(key: string): string | undefined {
  const fullKey = `VFXTOOLKIT.${key}`;
  const translated = host.game?.i18n?.localize(fullKey);
  if (translated && translated !== fullKey) return translated;
  const bundled = key.split(".").reduce<unknown>((node, part) => (isObject(node) ? ownValue(node, part) : undefined), english);
  return typeof bundled === "string" ? bundled : undefined;
}

/** Plain text, never HTML, with each `{name}` filled in. */
export function text(key: TextKey, values: Record<string, string | number> = {}): string {
  return (findText(key) ?? key).replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    String(ownValue(values, name) ?? placeholder),
  );
}
