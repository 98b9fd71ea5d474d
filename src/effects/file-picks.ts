import { toSeed } from "../math/random";
import type { PlainObject } from "../math/objects";
import { pickFile, pickOne } from "../runtime/asset-picks";
import type { EffectFile } from "./component-schema";
import type { ComponentContext } from "./context";
import { copyData } from "./copy";

/** A component's data with one file in place of each key, wildcard and list. A name that stands for nothing stays. */
export async function withPickedFiles(files: EffectFile[], context: ComponentContext): Promise<PlainObject> {
  const data = copyData(context.resolved);
  const choices = new Map<string, EffectFile[]>();
  for (const file of files) {
    const option = (file.among ?? file.path).join("/");
    choices.set(option, [...(choices.get(option) ?? []), file]);
  }
  const picks = [...choices].map(async ([option, listed]) => {
    const seed = toSeed(context.playback.seed, option);
    const { src, path, among } = pickOne(listed, seed);
    const file = await pickFile(src, seed + 1);
    if (!file) context.skip("unknownAsset", src);
    // Its path begins with "components" and the component's name.
    const keys = (among ?? path).slice(2);
    const holder = keys.slice(0, -1).reduce((outer, key) => outer[key] as PlainObject, data);
    holder[keys[keys.length - 1]] = file ?? src;
  });
  await Promise.all(picks);
  return data;
}
