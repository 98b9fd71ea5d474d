import * as v from "valibot";
import { isSceneUuid, livePlaceable, spacesAcross, toDocument, type PlaceableDocument } from "../../host/placeables";
import { text, type TextKey } from "../../host/text";
import { RADIANS_PER_DEGREE } from "../../math/geometry";
import { isInstance, isPlainObject, ownValue } from "../../math/objects";
import { formatPath, VFXError, type Path } from "../../schema/error";
import { number } from "../../schema/kinds";
import { badOption, parse } from "../../schema/parse";
import { didYouMean } from "../../schema/suggest";
import { MAX_DEPTH, MAX_REFERENCES } from "../constants";
import { Copier, faultAt } from "../copy";
import { Place } from "../place";
import { blameReferences, listedTokens, tooManyTokens, type Use } from "./blame";
import { modify } from "./modifiers";
import { isReference, referenceSchema, type Reference, type References } from "./reference";

/** A field that gives away something about a token or other scene object. */
export interface Mark {
  path: Path;
  document: PlaceableDocument;
}

/** One piece of data being resolved. */
export interface Scope {
  /** Pixels in one unit of a `distanceTo`. */
  pixelsPerUnit: number;
  marks: Mark[];
  /** For Foundry's fields: a token, its document or its mesh stays that very object, and a reference may be null. */
  keepsObjects?: boolean;
}

export interface Sources {
  references: References;
  defaults?: References | null;
  /** Looks up what a component offers, such as "bolt.impact". */
  findOutput?(name: string): unknown;
  /** Leaves a reference as it is where it cannot be resolved. */
  lenient?: boolean;
}

/** What a modifier needs of a value, where that is no place. */
const TAKEN_BY: Record<string, TextKey | undefined> = {
  factor: "Effects.Takes.Number",
  delta: "Effects.Takes.Number",
  mix: "Effects.Takes.Color",
};

function takenByProperty(property: string): string {
  const isOfPlace = ["center", "spaces", "x", "y", "elevation"].includes(property);
  return text(isOfPlace ? "Effects.Takes.Place" : "Effects.Takes.WithProperty", { property });
}

/** Replaces references, anywhere in plain data, by their values. */
export class Resolver {
  readonly #copier = new Copier();
  readonly #pending: string[] = [];
  readonly #uses: Use[] = [];
  #evaluations = 0;

  constructor(private readonly sources: Sources) {}

  /** Gives a copy; `data` is never changed. */
  resolve(data: unknown, path: Path = [], scope: Scope = { pixelsPerUnit: 1, marks: [] }): unknown {
    return this.#copier.copy(data, path, (value, at) => {
      if (!isReference(value)) return this.#noteMark(value, at, scope);
      try {
        return this.#evaluate(value, at, scope);
      } catch (error) {
        if (this.sources.lenient && error instanceof VFXError && !this.#pending.length) return { ...value };
        throw error;
      }
    });
  }

  /** For a field that resolves by itself. Whatever it reads of the references counts as given away. */
  resolveBy(resolve: (references: References) => unknown, path: Path, scope: Scope): unknown {
    const { references, defaults } = this.sources;
    const offered = {};
    for (const name of Object.keys({ ...defaults, ...references })) {
      const get = () => {
        const isUnset = (ownValue(references, name) ?? ownValue(defaults ?? undefined, name)) == null;
        const given = isUnset ? null : (ownValue(references, name) ?? this.#lookUp(name, path, scope));
        const live = Array.isArray(given) ? given.map(toLiveObject) : toLiveObject(given);
        return this.#copier.copy(live, path, (item, at) => this.#noteMark(item, at, scope));
      };
      Object.defineProperty(offered, name, { enumerable: true, get });
    }
    return this.#copier.copy(resolve(offered), path, (item, at) => this.#noteMark(item, at, scope));
  }

  /** Words an error about resolved data in terms of the references that the caller gave. */
  explain(error: unknown): unknown {
    return blameReferences(error, this.#uses);
  }

  #evaluate({ reference: name, ...modifiers }: Reference, path: Path, scope: Scope): unknown {
    if (++this.#evaluations > MAX_REFERENCES)
      throw faultAt([], text("Effects.Errors.TooManyReferences", { max: MAX_REFERENCES }));
    const reference = parse(
      referenceSchema,
      { ...(this.resolve(modifiers, path, scope) as object), reference: name },
      "VFXEffect",
      path,
    );
    const { property, distanceTo, directionTo, cases } = reference;
    const fail = (key: TextKey, takes: string, values: Record<string, string>, culprit = name): never => {
      const given = ownValue(this.sources.references, culprit);
      const said = tooManyTokens({ name: culprit, given }) ?? badOption([culprit], takes, given).message + (values.hint ?? "");
      throw faultAt(path, text(key, { option: formatPath(path), name: culprit, ...values }), given == null ? undefined : said);
    };
    const unfit = (modifier: string, culprit?: string) =>
      fail("Effects.Errors.Unfit", text(TAKEN_BY[modifier] ?? "Effects.Takes.Place"), { modifier }, culprit);
    // A direction points at where it leads, and says little of where it came from.
    const ownScope = directionTo ? { ...scope, marks: [] } : scope;

    const isNull = scope.keepsObjects && ownValue(this.sources.references, name) === null;
    if (isNull && ownValue(this.sources.defaults ?? undefined, name) == null) return null;
    let given = this.#lookUp(name, path, ownScope);
    if (given === null) return undefined;
    const keys = property ? property.split(".") : [];
    for (const [index, key] of keys.entries()) {
      const value = this.#toValue(given, name, path, ownScope);
      // "document.x" asks for the stored corner, where "x" is the centre.
      given =
        readProperty(given, keys[index - 1] === "document" ? given : value, key) ??
        fail("Effects.Errors.NoProperty", takenByProperty(key), { property: property as string });
    }
    let value = this.#toValue(given, name, path, ownScope);
    const other = directionTo ?? distanceTo;
    if (other) {
      const modifier = directionTo ? "directionTo" : "distanceTo";
      const from = Place.from(value) ?? unfit(modifier);
      const to = Place.from(this.#toValue(this.#lookUp(other, path, scope), other, path, scope)) ?? unfit(modifier, other);
      const [x, y] = [to.x - from.x, to.y - from.y];
      value = directionTo ? Math.atan2(y, x) / RADIANS_PER_DEGREE : Math.hypot(x, y) / scope.pixelsPerUnit;
    }
    if (cases) {
      const word =
        typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? String(value).trim() : "";
      const known = Object.keys(cases);
      const key = known.find((one) => one.toLowerCase() === word.toLowerCase()) ?? known.find((one) => one === "otherwise");
      if (key === undefined)
        fail("Effects.Errors.NoCase", text("Effects.Takes.OneOf", { cases: known.join(", ") }), {
          cases: known.join(", "),
          value: word.slice(0, 100),
          hint: didYouMean(word, known),
        });
      value = cases[key as string] ?? undefined;
      if (value === undefined) return undefined;
    }
    const modified = modify(value, reference, unfit);
    const isKept = scope.keepsObjects && modified === value && !other && !cases;
    return this.#copier.copy(isKept ? toLiveObject(given) : modified, path, (item, at) => this.#noteMark(item, at, scope));
  }

  /** Null stands for a default of null, which leaves the field unset. */
  #lookUp(name: string, path: Path, scope: Scope): unknown {
    const { references, defaults } = this.sources;
    const given = ownValue(references, name);
    if (given != null) {
      this.#uses.push({ path, name, given });
      const tokens = listedTokens(given);
      return tokens?.length === 1 ? tokens[0] : (tokens ?? given);
    }
    const values = { option: formatPath(path), name };
    if (this.#pending.includes(name) || this.#pending.length > MAX_DEPTH)
      throw faultAt(path, text("Effects.Errors.Circular", values));
    this.#pending.push(name);
    try {
      const fallback = ownValue(defaults ?? undefined, name);
      const found = fallback === undefined ? this.sources.findOutput?.(name) : (this.resolve(fallback, path, scope) ?? null);
      if (found !== undefined) return found;
    } finally {
      this.#pending.pop();
    }
    const known = Object.keys({ ...references, ...defaults }).filter((other) => other !== name);
    const hint = didYouMean(name, known);
    throw faultAt(path, text("Effects.Errors.Unresolved", values) + hint, text("Effects.Given.Unresolved", values));
  }

  /** A token, in any of its forms, stands for its place. */
  #toValue(given: unknown, name: string, path: Path, scope: Scope): unknown {
    if (!isSceneUuid(given) && !(isInstance(given) && toDocument(given))) return given;
    const place = Place.from(given);
    if (place) return this.#noteMark(place, path, scope);
    const values = { option: formatPath(path), name };
    throw faultAt(path, text("Effects.Errors.NotOnScene", values), text("Effects.Given.NotOnScene", values));
  }

  #noteMark(value: unknown, path: Path, { marks }: Scope): unknown {
    const documents = value instanceof Place ? value.documents : [isInstance(value) ? toDocument(value) : undefined];
    for (const document of documents) if (document) marks.push({ path, document });
    return value;
  }
}

function toLiveObject(given: unknown): unknown {
  return (isSceneUuid(given) && toDocument(given)) || given;
}

/** Every form of a token has the same properties: its place's, then its document's, then its placeable's. */
function readProperty(given: unknown, value: unknown, key: string): unknown {
  if (key === "center" && isPlainObject(value) && !("center" in value)) return Place.from(value) && value;
  const document = value instanceof Place ? value.document : undefined;
  if (key === "spaces" && Place.from(value)) return spacesAcross(document);
  const holders = document ? [value, document, livePlaceable(document), given] : [value];
  for (const holder of holders) {
    if (typeof holder !== "object" || holder === null || key in Object.prototype) continue;
    const found = (holder as Record<string, unknown>)[key];
    if (found != null && typeof found !== "function") return found;
  }
  return key === "center" ? Place.from(value) : readAxis(value, key);
}

/** A vector may be a number, which points east, a pair, or an object with one axis left out. */
function readAxis(value: unknown, key: string): unknown {
  if (key !== "x" && key !== "y") return undefined;
  if (isPlainObject(value)) return "x" in value || "y" in value ? 0 : undefined;
  const pair: unknown[] = Array.isArray(value) ? value : [value, 0];
  return pair.length === 2 && pair.every((axis) => v.is(number(), axis)) ? Number(pair[key === "x" ? 0 : 1]) : undefined;
}
