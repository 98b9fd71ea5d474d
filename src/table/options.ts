import type * as v from "valibot";
import { levelOption } from "../effects/playback";
import { findDocument } from "../host/documents";
import { toDocument } from "../host/placeables";
import { text } from "../host/text";
import { userById, userByName } from "../host/users";
import { isObject, isPlainObject } from "../math/objects";
import { VFXError } from "../schema/error";
import { boolean, live, seed, string } from "../schema/kinds";
import { badOption, parse } from "../schema/parse";
import { converted, oneOrMany, optional, options } from "../schema/structures";
import { didYouMean } from "../schema/suggest";
import { MAX_UNTIL, type Filter } from "./messages";

type UserSource = string | { id: string | null };

function findUserId(given: unknown): string | undefined {
  const key = isObject(given) ? given.id : given;
  return typeof key === "string" ? (userById(key) ?? userByName(key))?.id : undefined;
}

const user = converted(
  live<UserSource>("Table.Takes.User", (given) => findUserId(given) !== undefined),
  (given) => findUserId(given) as string,
);

/** Gives UUIDs. */
export const untilOption = oneOrMany(
  converted(
    live<string | object>("Table.Takes.Document", (given) => findDocument(given) !== undefined),
    (given) => findDocument(given)?.uuid as string,
  ),
  { max: MAX_UNTIL },
);

const playSchema = options({
  users: optional(oneOrMany(user)),
  local: optional(boolean(), false),
  persist: optional(boolean()),
  until: optional(untilOption),
  name: optional(string({ max: 200 })),
  stack: optional(boolean()),
  seed: optional(seed()),
  reveal: optional(boolean()),
  level: optional(levelOption),
});

export type TableOptions = v.InferInput<typeof playSchema>;

export function readOptions(given: TableOptions | null) {
  const read = parse(playSchema, given ?? {}, "play");
  if (read.local && read.persist) throw new VFXError(text("Table.Errors.LocalPersist"));
  const until = read.until?.length ? read.until : undefined;
  return { ...read, until, persist: read.persist ?? (until !== undefined && !read.local) };
}

/** An effect's id or name, its handle, a token, or what must all match. */
export type EffectFilter =
  string | { id?: string; name?: string; token?: object | string; userId?: string; persist?: boolean } | object;

/** The filter's key for each of the caller's. */
const FILTER_KEYS = { id: "key", name: "name", token: "anchor", userId: "userId", persist: "persist" } as const;

/** Stricter than other options, since ignoring a key or an unset token would stop more than was meant. */
export function toFilter(given: unknown, subject: "list" | "stop" | "update"): Filter {
  const fail = (key: string, takes: string, value: unknown, hint = ""): never => {
    const problem = badOption([key], takes, value);
    throw new VFXError(`${subject}: ${problem.message}${hint}`, { problems: [problem] });
  };
  if (toDocument(given)) given = { token: given };
  else if (typeof given === "string") given = { id: given };
  else if (isObject(given) && typeof given.id === "string") given = { id: given.id };
  const keys = isPlainObject(given) ? Object.keys(given) : undefined;
  const unknown = keys?.find((key) => !Object.hasOwn(FILTER_KEYS, key));
  if (!keys || unknown !== undefined || (!keys.length && subject !== "list"))
    fail("filter", text("Table.Takes.Filter"), given, unknown && didYouMean(unknown, Object.keys(FILTER_KEYS)));
  const filter: Filter = {};
  for (const [key, value] of Object.entries(given as object) as [keyof typeof FILTER_KEYS, unknown][]) {
    const read = key === "token" ? (toDocument(value)?.uuid ?? value) : key === "userId" ? (findUserId(value) ?? value) : value;
    if (key === "persist") filter.persist = typeof value === "boolean" ? value : fail(key, text("Takes.Boolean"), value);
    else if (typeof read === "string" && read.length <= 200) filter[FILTER_KEYS[key]] = read;
    else fail(key, key === "token" ? text("Table.Takes.Token") : text("Takes.Text", { min: 0, max: 200 }), value);
  }
  return filter;
}
