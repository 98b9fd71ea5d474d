import { browseWildcard } from "../host/browse";
import { warnOnce } from "../host/log";
import { text } from "../host/text";
import { hash, hashUnit } from "../math/random";
import { isKey, isWildcard } from "./asset-names";
import { aboutUnknownKey, findEntries, keysOf, packNames } from "./database";
import { AssetEntry, packedFiles } from "./database-entry";

/** An entry's file may be a key in turn. */
const MOST_ALIASES = 4;
/** Packs register for some seconds after the first scene is drawn, so one is missed only after this long. */
const PACK_PATIENCE_MS = 20_000;
const MOST_LISTINGS = 200;
/** Files come and go on the server. */
const LISTING_LIFE_MS = 60_000;

const listings = new Map<string, Promise<string[] | undefined>>();
const awaitedKeys = new Set<string>();

export function pickOne<Item>(items: Item[], seed: number): Item {
  return items[Math.floor(hashUnit(seed, items.length) * items.length)];
}

/** Whether a path fits a pattern, in which "*" stands for any letters within a name. */
export function fitsWildcard(pattern: string, path: string): boolean {
  const [wanted, given] = [pattern.split("/"), path.split("/")];
  const fits = (part: string, name: string) => {
    const [first, ...rest] = part.split("*");
    const last = rest.pop();
    if (last === undefined) return part === name;
    let at = first.length;
    for (const piece of rest) {
      if (!name.includes(piece, at)) return false;
      at = name.indexOf(piece, at) + piece.length;
    }
    return name.startsWith(first) && name.endsWith(last) && at <= name.length - last.length;
  };
  return wanted.length === given.length && wanted.every((part, index) => fits(part, given[index]));
}

/** A player may seldom browse the server, but knows the files of the packs. */
async function listWildcard(pattern: string): Promise<string[]> {
  if (!listings.has(pattern) && listings.size < MOST_LISTINGS) {
    listings.set(pattern, browseWildcard(pattern));
    setTimeout(() => listings.delete(pattern), LISTING_LIFE_MS);
  }
  const browsed = await listings.get(pattern);
  if (browsed?.length) return browsed.toSorted();
  packNames().forEach(keysOf);
  const known = [...packedFiles].filter((path) => !isWildcard(path) && fitsWildcard(pattern, path));
  if (!known.length) warnOnce(text(browsed ? "Warnings.NoMatch" : "Warnings.CannotBrowse", { pattern }));
  return known.sort();
}

function reportUnknown(key: string): void {
  const warn = () => findEntries(key).length || warnOnce(aboutUnknownKey(key));
  const wait = keysOf(key.split(".")[0]).length ? 0 : PACK_PATIENCE_MS - performance.now();
  if (wait <= 0) warn();
  else if (!awaitedKeys.has(key)) setTimeout(warn, wait);
  if (wait > 0) awaitedKeys.add(key);
}

/** In an order that does not depend on where a client got its pack from. */
async function entriesOf(name: string): Promise<AssetEntry[]> {
  if (isWildcard(name)) return (await listWildcard(name)).map((file) => new AssetEntry(name, file));
  if (!isKey(name)) return [new AssetEntry(name, name)];
  const entries = findEntries(name);
  if (!entries.length) reportUnknown(name);
  return entries.toSorted((a, b) => (a.dbPath < b.dbPath ? -1 : 1));
}

export interface Picked {
  file: string;
  /** What it belongs to, with its padding. */
  entry: AssetEntry;
}

/** `spaces` is the distance that a ranged entry is to span. */
export async function pickAsset(
  source: string | AssetEntry,
  seed: number,
  spaces?: number,
  depth = 0,
): Promise<Picked | undefined> {
  const entry = typeof source === "string" ? pickOne(await entriesOf(source), seed) : source;
  if (!entry || depth > MOST_ALIASES) return undefined;
  const file = pickOne(entry.filesAt(spaces), hash(seed, 1));
  if (!isKey(file) && !isWildcard(file)) return { file, entry };
  const inner = await pickAsset(file, hash(seed, 2), spaces, depth + 1);
  return inner && isWildcard(file) ? { file: inner.file, entry } : inner;
}

export async function pickFile(name: string, seed: number): Promise<string | undefined> {
  return (await pickAsset(name, seed))?.file;
}

export async function filesOf(name: string, depth = 0): Promise<string[]> {
  const files = depth > MOST_ALIASES ? [] : (await entriesOf(name)).flatMap((entry) => entry.getAllFiles());
  const found = await Promise.all(files.map(async (file) => (isKey(file) || isWildcard(file) ? filesOf(file, depth + 1) : file)));
  return [...new Set(found.flat())];
}
