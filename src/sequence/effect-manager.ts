import { viewedSceneId } from "../host/canvas";
import { toDocument, type PlaceableDocument } from "../host/placeables";
import { text } from "../host/text";
import { currentUser } from "../host/users";
import { isObject } from "../math/objects";
import { VFXError } from "../schema/error";
import { badOption } from "../schema/parse";
import { didYouMean } from "../schema/suggest";
import { anchorsOf, type Entry } from "../table/entry";
import { showings } from "../table/showing";
import { stopOn } from "../table/stop";
import { plannedOn } from "../table/storage";
import { mayStop } from "../table/trust";
import { tagsOf } from "./tags";
import { unsupported } from "./unsupported";

type Thing = object | string;

export interface EffectFilters {
  /** `*` stands for any text. */
  name?: string;
  /** A token or other object at either end, or its id. */
  object?: Thing;
  source?: Thing;
  target?: Thing;
  origin?: Thing;
  sceneId?: string;
  /** Effects that `getEffects` gave, or their ids. */
  effects?: Thing | Thing[];
}

export interface ManagedEffect {
  id: string;
  source?: PlaceableDocument;
  target?: PlaceableDocument;
  data: { _id: string; name: string; sceneId: string; creatorUserId: string; persist: boolean } & ReturnType<typeof tagsOf>;
  endEffect(): Promise<void>;
}

const KEYS = ["name", "object", "source", "target", "origin", "sceneId", "effects"];

function fits(name: string, pattern: string): boolean {
  const [first, ...rest] = pattern.split("*");
  if (!rest.length) return name === pattern;
  const last = rest.pop() as string;
  let at = first.length;
  const hasMiddle = rest.every((part) => {
    const found = name.indexOf(part, at);
    at = found + part.length;
    return found >= 0;
  });
  return name.startsWith(first) && hasMiddle && name.endsWith(last) && at <= name.length - last.length;
}

/** A misspelt key is an error, since leaving it out would end more than was meant. */
function find(subject: string, filters: EffectFilters, needsFilter: boolean): Entry[] {
  const keys = isObject(filters) ? Object.keys(filters) : [""];
  const unknown = keys.find((key) => !KEYS.includes(key));
  if (unknown !== undefined || (needsFilter && Object.values(filters).every((value) => value == null))) {
    const problem = badOption(["filters"], text("Takes.Options", { keys: KEYS.join(", ") }), filters);
    throw new VFXError(`${subject}: ${problem.message}${unknown ? didYouMean(unknown, KEYS) : ""}`, { problems: [problem] });
  }
  const { name, object, source, target, origin, effects } = filters;
  const sceneId = filters.sceneId ?? viewedSceneId() ?? "";
  const isAny = (thing: Thing | undefined, uuids: (string | undefined)[]) => {
    const key = isObject(thing) ? (toDocument(thing) ?? thing).uuid : thing;
    return thing == null || uuids.some((uuid) => uuid !== undefined && (uuid === key || uuid.endsWith(`.${String(key)}`)));
  };
  const ids = effects && [effects].flat().map((one) => (isObject(one) ? one.id : one));
  const passing = [...showings.values()].filter(({ entry, isStopped }) => !isStopped && !entry.persist);
  return [...passing, ...plannedOn(sceneId)]
    .map(({ entry }) => entry)
    .filter((entry) => {
      const tags = tagsOf(entry) ?? {};
      const ends = tags.source ? [tags.source, tags.target] : anchorsOf(entry);
      const isKnown = mayStop(currentUser(), entry) || (entry.users?.includes(currentUser().id) ?? true);
      return (
        entry.sceneId === sceneId &&
        isKnown &&
        (name == null || fits(entry.name, String(name))) &&
        (!ids || ids.includes(entry.id)) &&
        isAny(object, ends) &&
        isAny(source, tags.source ? [tags.source] : ends) &&
        isAny(target, tags.source ? [tags.target] : ends) &&
        isAny(origin, [tags.origin])
      );
    });
}

async function end(entries: Entry[]): Promise<void> {
  const own = entries.filter((entry) => mayStop(currentUser(), entry));
  await Promise.all(own.map(({ sceneId, id }) => stopOn(sceneId, { key: id }, false)));
}

function managed(entry: Entry): ManagedEffect {
  const { id, name, sceneId, userId, persist } = entry;
  const tags = tagsOf(entry) ?? {};
  const data = { ...tags, _id: id, name, sceneId, creatorUserId: userId, persist };
  return { id, source: toDocument(tags.source), target: toDocument(tags.target), data, endEffect: () => end([entry]) };
}

/** Finds and ends effects as Sequencer's manager does. It knows every effect of the toolkit, and none of Sequencer's. */
export const EffectManager = {
  ...unsupported("EffectManager.", "show", "updateEffects", "getEffectPositionByName"),

  get effects(): ManagedEffect[] {
    return EffectManager.getEffects();
  },

  getEffects(filters: EffectFilters = {}): ManagedEffect[] {
    return find("getEffects", filters, false).map(managed);
  },

  /** A player ends only their own. */
  async endEffects(filters: EffectFilters): Promise<void> {
    await end(find("endEffects", filters ?? {}, true));
  },

  endAllEffects(sceneId = viewedSceneId()): Promise<void> {
    return stopOn(sceneId, {}, false);
  },
};

export type SoundFilters = Omit<EffectFilters, "effects"> & { sounds?: Thing | Thing[] };

function findSounds(subject: string, { sounds, ...filters }: SoundFilters = {}, needsFilter = false): Entry[] {
  return find(subject, { ...filters, effects: sounds }, needsFilter).filter((entry) => tagsOf(entry)?.sound);
}

/** The same for the `sound` sections of chains alone. */
export const SoundManager = {
  ...unsupported("SoundManager.", "show"),

  get sounds(): ManagedEffect[] {
    return SoundManager.getSounds();
  },

  getSounds: (filters?: SoundFilters): ManagedEffect[] => findSounds("getSounds", filters).map(managed),
  endSounds: async (filters: SoundFilters): Promise<void> => end(findSounds("endSounds", filters, true)),
  endAllSounds: (sceneId?: string): Promise<void> => end(findSounds("endAllSounds", { sceneId })),
};
