import { announce } from "../host/module";
import { jb2aTree, sequencerEntries, sequencerPacks } from "../host/packs";
import { text } from "../host/text";
import { isObject } from "../math/objects";
import { VFXError } from "../schema/error";
import { badOption } from "../schema/messages";
import { didYouMean } from "../schema/suggest";
import { AssetEntry, entriesOfTree, fromSequencer } from "./database-entry";

/** A key may go on into its entry: "….30ft", "….30ft.2", "….2" or "…[2]". */
const WITHIN_ENTRY = /^(.+?)(?:\.(\d+ft))?(?:\.(\d+)|\[(\d+)\])?$/;

const registered = new Map<string, AssetEntry[]>();
const privatePacks = new Set<string>();
let jb2a: { tree?: object; size?: number; entries: AssetEntry[] } = { entries: [] };

/** JB2A fills its tree after it has made it. */
function jb2aEntries(): AssetEntry[] {
  const tree = jb2aTree();
  const size = Object.keys(tree ?? {}).length;
  if (tree !== jb2a.tree || size !== jb2a.size) jb2a = { tree, size, entries: entriesOfTree("jb2a", tree) };
  return jb2a.entries;
}

/** As in Sequencer, a key that is neither an entry nor a branch matches what begins with it. */
function entriesAt(key: string): AssetEntry[] {
  const [pack] = key.split(".");
  const among = (entries: AssetEntry[] = []) => {
    const begun = entries.filter(({ dbPath }) => dbPath.startsWith(key));
    const whole = begun.filter(({ dbPath }) => (dbPath[key.length] ?? ".") === ".");
    return whole.length ? whole : begun.length ? begun : undefined;
  };
  return (
    among(registered.get(pack)) ??
    among(sequencerEntries(key).flatMap((entry) => fromSequencer(entry, key))) ??
    among(pack === "jb2a" ? jb2aEntries() : []) ??
    []
  );
}

/** The entry that a key names, or all those of its branch. */
export function findEntries(given: string): AssetEntry[] {
  const key = String(given).trim();
  const [, base, range, index, bracketed] = WITHIN_ENTRY.exec(key) ?? [];
  if (!base) return [];
  const owner = base === key ? undefined : entriesAt(base).find(({ dbPath }) => dbPath === base);
  return owner ? owner.narrowed(range, index ?? bracketed) : entriesAt(key);
}

/** The names of the packs, but for the private ones. */
export function packNames(): string[] {
  const all = [...registered.keys(), ...sequencerPacks(), ...(jb2aTree() ? ["jb2a"] : [])];
  return [...new Set(all)].filter((name) => !privatePacks.has(name)).sort();
}

export function keysOf(pack: string): string[] {
  return entriesAt(pack).map(({ dbPath }) => dbPath);
}

/** Names the nearest key or branch, or the pack that is missing. */
export function aboutUnknownKey(key: string): string {
  const parts = key.split(".");
  const keys = keysOf(parts[0]);
  if (!keys.length) return text("Warnings.NoPack", { key, pack: parts[0] }) + didYouMean(parts[0], packNames());
  const asDeep = keys.map((known) => known.split(".", parts.length).join("."));
  return text("Warnings.UnknownKey", { key }) + didYouMean(key, new Set(asDeep));
}

function unique(values: (string | undefined)[]): string[] {
  return [...new Set(values)].filter((value) => value !== undefined);
}

function required(key: string): AssetEntry[] {
  const entries = findEntries(key);
  if (!entries.length) throw new VFXError(`Database: ${aboutUnknownKey(String(key))}`);
  return entries;
}

/** Asset keys, such as "jb2a.fire_bolt.orange". The methods are named as Sequencer's. */
export const Database = {
  /** Each listed pack's entries, by its name. Macros test this to see whether a pack is installed. */
  get entries(): Record<string, AssetEntry[]> {
    return Object.fromEntries(packNames().map((pack) => [pack, entriesAt(pack)]));
  },

  /** Adds a pack, or adds to one. The studio does not list a private one. */
  registerEntries(name: string, tree: object, isPrivate = false): true {
    if (typeof name !== "string" || !/^[^.\s/]+$/.test(name))
      throw new VFXError(`Database: ${badOption(["name"], text("Takes.PackName"), name).message}`);
    if (!isObject(tree)) throw new VFXError(`Database: ${badOption(["tree"], text("Takes.PackTree"), tree).message}`);
    const entries = [...(registered.get(name) ?? []), ...entriesOfTree(name, tree)];
    registered.set(name, [...new Map(entries.map((entry) => [entry.dbPath, entry])).values()]);
    if (isPrivate) privatePacks.add(name);
    announce("registerEntries", name);
    return true;
  },

  /** As in Sequencer, it gives the first entry's own key, which macros pass on as a file. */
  entryExists: (key: string): string | false => findEntries(key)[0]?.dbPath ?? false,

  /** One entry, or a list of them for a branch. An unknown key throws, or with `softFail` gives false. */
  getEntry(key: string, { softFail = false } = {}): AssetEntry | AssetEntry[] | false {
    const entries = softFail ? findEntries(key) : required(key);
    return entries.length > 1 ? entries : (entries[0] ?? false);
  },

  getAllFileEntries: (key: string): string[] => unique(required(key).flatMap((entry) => entry.getAllFiles())),

  /** The next names beneath a branch. */
  getPathsUnder: (key: string): string[] => unique(required(key).map(({ dbPath }) => dbPath.split(".")[key.split(".").length])),

  /** The keys one step beneath a branch, or else those that hold all of some words. Without text, the packs. */
  searchFor(words = ""): string[] {
    const wanted = words.trim().replace(/\.$/, "");
    if (!wanted) return packNames();
    const keys = packNames().flatMap(keysOf);
    const beneath = keys.filter((key) => key.startsWith(wanted) && key !== wanted);
    if (beneath.length) return unique(beneath.map((key) => key.split(".", wanted.split(".").length + 1).join(".")));
    const parts = wanted.toLowerCase().split(/\s+/);
    return keys.filter((key) => parts.every((part) => key.toLowerCase().includes(part)));
  },
};
