import { preloadAsset } from "../effects/assets";
import { logError } from "../host/log";
import { emit } from "../host/socket";
import { text } from "../host/text";
import { connectedUsers, currentUser, type User } from "../host/users";
import { filesOf } from "../runtime/assets";
import { filePath } from "../schema/kinds";
import { parse } from "../schema/parse";
import { oneOrMany, options } from "../schema/structures";
import { MAX_PRELOADED, newId, VERSION, type Message } from "./messages";
import { isAllowedFile } from "./origins";
import { reply, replyFrom } from "./requests";
import { checkRole } from "./trust";

/** A key can stand for a whole pack, so a player's request fetches only so many files. */
const FILES_FOR_A_PLAYER = 100;

const AUDIO = /\.(ogg|oga|opus|mp3|wav|flac|aac|m4a)(\?|$)/i;

const schema = options({ files: oneOrMany(filePath("texture"), { max: MAX_PRELOADED }) });
/** One file at a time, so that what is playing keeps the rest of the line. */
let queue: Promise<unknown> = Promise.resolve();

function namesOf(files: unknown): string[] {
  return parse(
    schema,
    { files: Array.isArray(files) ? files.flat().filter((name) => name && String(name).trim()) : files },
    "Preloader",
  ).files;
}

/** Fetches the files behind paths, wildcards and keys of the database. One that is missing costs only itself. */
export async function preloadFiles(files: unknown, sender: User = currentUser()): Promise<void> {
  const isTrusted = sender.isGM || sender.id === currentUser().id;
  const fail = (src: string) => (error: unknown) =>
    void (isTrusted && logError(text("Table.Errors.NotPreloaded", { src }), error));
  const lists = await Promise.all(namesOf(files).map(async (name) => (await filesOf(name).catch(fail(name))) ?? []));
  const all = [...new Set(lists.flat())];
  for (const src of isTrusted ? all : all.filter((src) => isAllowedFile(src)).slice(0, FILES_FOR_A_PLAYER))
    await (queue = queue.then(() => preloadAsset(src, AUDIO.test(src) ? "audio" : "texture")).catch(fail(src)));
}

export async function preloadForOthers(files: unknown): Promise<void> {
  const [user, names] = [currentUser(), namesOf(files)];
  checkRole(user);
  const others = connectedUsers().filter(({ id }) => id !== user.id);
  await Promise.allSettled(others.map(({ id }) => askToPreload(id, names)));
}

/** Settles with that user's reply. */
export function askToPreload(userId: string, files: string[]): Promise<void> {
  const id = newId();
  emit({ type: "preload", version: VERSION, id, files } satisfies Message, [userId]);
  return replyFrom(userId, id);
}

export function receivePreload({ id, files }: Message<"preload">, sender: User): void {
  checkRole(sender);
  void reply(sender.id, id, preloadFiles(files, sender));
}
