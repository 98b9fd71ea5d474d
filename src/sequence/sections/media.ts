import type * as v from "valibot";
import { findComponent } from "../../effects/registry";
import { isPlainObject, ownValue, type PlainObject } from "../../math/objects";
import { callback, filePath, number, string } from "../../schema/kinds";
import { readArgument, span, take } from "../arguments";
import { warnUnsupported } from "../unsupported";
import type { Turn } from "../show";
import { PlayedSection } from "./played";

/** A path, a wildcard, a key of the database, a list of those to pick from, or paths by range such as `{"30ft": …}`. */
export type FileSource = string | string[] | Record<string, string | string[]>;

export type Words = Record<string, string | number | (() => string | number)>;

/** Gets the section and `{file}`, for a sound `{src}`, and gives that back with another file. */
export type Override = (section: object, data: { file?: FileSource; src?: FileSource }) => unknown;

const share = number({ min: 0, max: 1 });

/** The calls that pictures and sounds have in common. Most of them set one field of the component. */
export abstract class MediaSection extends PlayedSection {
  protected abstract readonly _type: "sprite" | "sound";
  protected readonly _fields: PlainObject = {};
  readonly _overrides: Override[] = [];
  #file?: FileSource;
  #folder = "";
  #words: Words = {};
  #duration?: number;
  readonly #trim: Record<string, number> = {};

  file(file?: FileSource | null): this {
    const check = (part: unknown): unknown =>
      isPlainObject(part) || Array.isArray(part) ? Object.values(part).map(check) : take("file", filePath("texture"), part);
    if (file != null && file !== "") check(file);
    this.#file = file || undefined;
    return this;
  }

  /** Chooses the file anew just before each repetition. */
  addOverride(override: Override): this {
    this._overrides.push(take("addOverride", callback<Override>(), override));
    return this;
  }

  /** Goes before each path. */
  baseFolder(folder: string): this {
    this.#folder = take("baseFolder", string(), folder).replace(/[^/]$/, "$&/");
    return this;
  }

  /** Fills in each `{{name}}` of the path. A function is asked anew for each repetition. */
  setMustache(words: Words): this {
    this.#words = { ...words };
    return this;
  }

  /** In ms of the file, so a higher `playbackRate` shortens it. A video that is shorter loops. */
  duration(ms: number): this {
    this.#duration = take("duration", span, ms);
    return this;
  }

  /** Skips so many ms at the start. */
  startTime(ms: number): this {
    return this.#cut("startTime", "start", span, ms);
  }

  /** Cuts so many ms off the end. */
  endTime(ms: number): this {
    return this.#cut("endTime", "end", span, ms);
  }

  startTimePerc(part: number): this {
    return this.#cut("startTimePerc", "startShare", share, part);
  }

  endTimePerc(part: number): this {
    return this.#cut("endTimePerc", "endShare", share, part);
  }

  /** Plays only what lies between these two times of the file. */
  timeRange(fromMS: number, toMS: number): this {
    return this.#cut("timeRange", "start", span, fromMS).#cut("timeRange", "to", span, toMS);
  }

  volume(volume: number): this {
    return this._set("volume", "volume", volume);
  }

  /** Every path, wildcard or key that it may play. */
  _files(): string[] {
    const leaves = (part?: FileSource): string[] =>
      typeof part === "string" ? [part] : Object.values(part ?? {}).flatMap(leaves);
    return leaves(this._media().file);
  }

  override async _perform(turn: Turn, waitMS?: number): Promise<void> {
    if (!this._overrides.length) return super._perform(turn, waitMS);
    const [key, written] = [this._type === "sound" ? "src" : "file", this.#file];
    let data: PlainObject = { [key]: written };
    for (const override of this._overrides) {
      const given = await override(this, data);
      if (isPlainObject(given)) data = given;
    }
    for (const other of Object.keys(data)) if (other !== key) warnUnsupported(`addOverride(data.${other})`);
    this.file(data[key] as FileSource | undefined);
    // It compiles before it first waits, so the next repetition starts from the written file again.
    const done = super._perform(turn, waitMS);
    this.#file = written;
    return done;
  }

  /** Checks a value as the component's own field does, and words any fault by the call. */
  protected _read(call: string, field: string, value: unknown): unknown {
    return readArgument(call, findComponent(this._type)?.defineSchema()[field] as v.GenericSchema, value).input;
  }

  protected _set(call: string, field: string, value: unknown): this {
    this._fields[field] = this._read(call, field, value);
    return this;
  }

  /** The file, and the fields that say which part of it plays and for how long. */
  protected _media(): { file?: FileSource; times: PlainObject } {
    const fill = (_match: string, name: string) => {
      const word = ownValue(this.#words, name);
      return String((typeof word === "function" ? word() : word) ?? "");
    };
    const complete = (part: unknown): unknown => {
      if (typeof part === "string") return this.#folder + part.replace(/\{\{\s*(\w+)\s*\}\}/g, fill);
      if (Array.isArray(part)) return part.map(complete);
      return isPlainObject(part) ? Object.fromEntries(Object.entries(part).map(([key, one]) => [key, complete(one)])) : part;
    };
    const { start = 0, end = 0, to } = this.#trim;
    const length = this.#duration === undefined || this._isEndless ? undefined : (to ?? this.#duration - end) - start;
    const times = {
      duration: length && Math.max(0, length / Number(this._fields.rate ?? 1)),
      trim: Object.keys(this.#trim).length ? { ...this.#trim } : undefined,
    };
    return { file: complete(this.#file) as FileSource | undefined, times: { ...times, loop: this._isEndless || undefined } };
  }

  #cut(call: string, key: string, schema: typeof span, value: number): this {
    this.#trim[key] = take(call, schema, value);
    return this;
  }
}

/** Effect data holds no key without a value. */
export function compact(fields: PlainObject): PlainObject {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null));
}
