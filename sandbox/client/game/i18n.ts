import { getProperty, mergeObject, type Data } from "../../common/objects";
import type { Manifest } from "../../common/protocol";

export class Localization {
  lang = "en";
  translations: Data = {};

  async initialize({ id, languages = [] }: Manifest): Promise<void> {
    const files = languages.filter(({ lang }) => lang === this.lang).map(({ path }) => fetch(`modules/${id}/${path}`));
    for (const response of await Promise.all(files)) {
      if (response.ok) mergeObject(this.translations, await response.json());
      else console.error(`Unable to load the language file ${response.url}`);
    }
  }

  has(key: string): boolean {
    return typeof getProperty(this.translations, key) === "string";
  }

  localize(key: string): string {
    return this.has(key) ? (getProperty(this.translations, key) as string) : key;
  }

  format(key: string, data: Data = {}): string {
    return this.localize(key).replace(/{([^}]+)}/g, (_, name: string) => String(data[name]));
  }
}
