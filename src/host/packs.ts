import { isObject } from "../math/objects";
import { foundryGlobals } from "./globals";

const host = foundryGlobals<{
  game?: { modules?: Map<string, { active?: boolean; api?: Record<string, unknown> }> };
  Sequencer?: { Database?: { getEntry(key: string, options: object): unknown; searchFor?(text: string): unknown } };
}>();

/** The tree that JB2A's own modules publish. The paid one holds all of the free one. */
export function jb2aTree(): object | undefined {
  const treeOf = (id: string, name: string) => host.game?.modules?.get(id)?.api?.[name];
  return [treeOf("jb2a_patreon", "patreonDatabase"), treeOf("JB2A_DnD5e", "freeDatabase")]
    .filter(isObject)
    .find((tree) => Object.keys(tree).length > 0);
}

/** What Sequencer's database holds at and under a key. */
export function sequencerEntries(key: string): unknown[] {
  try {
    return [host.Sequencer?.Database?.getEntry(key, { softFail: true }) || []].flat();
  } catch {
    // It throws for the first letters of a pack's name.
    return [];
  }
}

export function sequencerPacks(): string[] {
  return [host.Sequencer?.Database?.searchFor?.("") || []].flat().map(String);
}
