import { effectFiles, type EffectData, type References } from "../effects";
import { toSeed } from "../math/random";
import { isWildcard } from "../runtime/asset-names";
import { pickFile } from "../runtime/assets";
import { mapLeaves } from "./travel";

/** Nearly no effect has one, and a look at its text is far quicker than finding its files. */
export function wildcardsIn(data: EffectData, references: References): string[] {
  let hasStar = false;
  mapLeaves([data, Object.values(references)], (leaf) => (hasStar ||= typeof leaf === "string" && leaf.includes("*")));
  return hasStar ? effectFiles(data, references).flatMap(({ src }) => (isWildcard(src) ? [src] : [])) : [];
}

/** The caller picks the files, since other users may not browse the server. */
export async function withoutWildcards<Data>(data: Data, wildcards: string[], seed: number | string): Promise<Data> {
  const picks: Promise<string | undefined>[] = [];
  const isPicked = (leaf: unknown): leaf is string => typeof leaf === "string" && wildcards.includes(leaf.trim());
  mapLeaves(data, (leaf, path) => isPicked(leaf) && picks.push(pickFile(leaf.trim(), toSeed(seed, ...path))));
  const files = await Promise.all(picks);
  return mapLeaves(data, (leaf) => (isPicked(leaf) ? (files.shift() ?? leaf) : leaf)) as Data;
}
