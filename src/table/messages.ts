import * as v from "valibot";
import { isPlainObject, type PlainObject } from "../math/objects";

/** Of messages. */
export const VERSION = 1;
/** Of stored effects. The first release would show one of version 2 on every level. */
export const STORED_VERSION = 2;

export const MAX_UNTIL = 32;
export const MAX_TOGETHER = 64;
export const MAX_PRELOADED = 500;

const ID_LENGTH = 16;

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(ID_LENGTH)), (byte) => (byte % 36).toString(36)).join("");
}

/** An id becomes a flag's key, where a dot or a leading "-=" would mean something else. */
const id = v.pipe(v.string(), v.regex(/^[a-z\d]+$/i), v.length(ID_LENGTH));
const word = v.pipe(v.string(), v.maxLength(200));
const plain = v.custom<PlainObject>(isPlainObject);
const version = v.literal(VERSION);

/** A preset travels by its name only when it holds code, which every client then has of its own. */
export const contentSchema = v.object({ effect: v.union([word, plain]), references: plain });

const settings = {
  name: word,
  users: v.nullish(v.array(word), null),
  seed: v.union([v.pipe(v.number(), v.finite()), word]),
  reveal: v.nullish(v.boolean()),
  /** Without one, it shows on every level. */
  level: v.nullish(word),
  /** UUIDs. It ends when one of them is deleted. */
  until: v.nullish(v.pipe(v.array(word), v.maxLength(MAX_UNTIL))),
};

/** The value of `flags["vfx-toolkit"].effects[id]`. Its content is JSON text, since Foundry expands dotted keys in flags. */
export const storedSchema = v.object({
  version: v.picklist([1, STORED_VERSION]),
  /** By the server's clock. It only keeps loops in phase. */
  startedAt: v.nullish(v.pipe(v.number(), v.finite())),
  ...settings,
  userId: word,
  trusted: v.boolean(),
  pings: v.boolean(),
  content: v.string(),
});

const addressed = { version, id, sceneId: word };
const playing = { ...addressed, ...settings, ...contentSchema.entries };

const more = v.pipe(
  v.array(v.object({ id, seed: settings.seed, level: settings.level, references: plain })),
  v.maxLength(MAX_TOGETHER),
);

/** `key` is an effect's id or name; `anchor` is a UUID. */
const filter = v.partial(v.object({ key: word, name: word, userId: word, anchor: word, persist: v.boolean() }));

export const messageSchema = v.variant("type", [
  // `more` are further plays of the same effect, such as one for each target.
  v.object({ type: v.literal("play"), ...playing, sentAt: v.nullish(v.number()), more: v.nullish(more) }),
  // `gm` is the one GM who is to write and to reply. `named` tells that the caller chose the name. With `stack` it replaces nothing.
  v.object({ type: v.literal("save"), ...playing, gm: word, named: v.boolean(), stack: v.nullish(v.boolean()) }),
  // `removed` are the stored effects that a GM who sends this removes in person.
  v.object({
    type: v.literal("stop"),
    ...addressed,
    filter,
    abrupt: v.boolean(),
    gm: v.nullish(word),
    removed: v.array(word),
  }),
  // `gm` writes and replies for a player. With `level`, the new places lie on that level.
  v.object({ type: v.literal("update"), ...addressed, filter, references: plain, level: v.nullish(word), gm: v.nullish(word) }),
  v.object({ type: v.literal("preload"), version, id, files: v.pipe(v.array(v.string()), v.maxLength(MAX_PRELOADED)) }),
  v.object({ type: v.literal("reply"), version, id, error: v.nullish(v.string()) }),
]);

export type Message<Type = string> = Extract<v.InferOutput<typeof messageSchema>, { type: Type }>;
export type Stored = v.InferOutput<typeof storedSchema>;
export type Filter = v.InferOutput<typeof filter>;
/** An effect as it travels. */
export type Packed = Omit<Message<"play">, "type" | "sentAt" | "version" | "more">;
