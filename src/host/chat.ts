import { settingOf } from "./game";
import { foundryGlobals } from "./globals";
import { foundryGeneration } from "./module";
import { currentUser, userById, type User } from "./users";

export interface ChatMessage {
  id?: string | null;
  author?: { id: string } | string | null;
  whisper?: (string | { id: string })[];
  blind?: boolean;
  rolls?: unknown[];
  speaker?: { token?: string | null };
  isContentVisible?: boolean;
  /** Set by Dice So Nice while its dice roll. */
  _dice3danimating?: boolean;
}

const host = foundryGlobals<{
  game: {
    users: Iterable<User>;
    messages?: { contents: ChatMessage[] };
    dice3d?: { waitFor3DAnimationByMessageID?(id: string): Promise<unknown> };
  };
}>();

const LONGEST_ROLL_MS = 15_000;
/** Older releases of Dice So Nice never answer for a message whose dice they do not show. */
const DOUBTFUL_ROLL_MS = 3000;
const RECENT_MESSAGES = 100;

const idOf = (user: string | { id: string }) => (typeof user === "string" ? user : user.id);
const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

export function allUserIds(): string[] {
  return [...host.game.users].map(({ id }) => id);
}

export function gmIds(): string[] {
  return allUserIds().filter((id) => userById(id)?.isGM);
}

/** Who may read a message's content; null for everyone. */
export function readersOf({ whisper = [], blind, author }: ChatMessage): string[] | null {
  if (!whisper.length) return blind ? gmIds() : null;
  const readers = [...whisper, ...(blind ? [] : [author ?? currentUser()])].map(idOf);
  return [...new Set(readers)].filter(userById);
}

/** What a message would be like that this user sent now, in the mode chosen above the chat box. */
export function messageInRollMode(): ChatMessage {
  const mode = String(settingOf("core", foundryGeneration() < 14 ? "rollMode" : "messageMode")).replace(/roll$/, "");
  if (mode === "self") return { whisper: [currentUser().id] };
  return mode === "gm" || mode === "blind" ? { whisper: gmIds(), blind: mode === "blind" } : {};
}

export function findRecentMessage(test: (message: ChatMessage) => boolean): ChatMessage | undefined {
  return host.game.messages?.contents.slice(-RECENT_MESSAGES).findLast(test);
}

/** Resolves once Dice So Nice has shown a message's dice on this client, and at once without it. */
export async function diceLanded(message: ChatMessage): Promise<void> {
  const { dice3d } = host.game;
  if (!dice3d?.waitFor3DAnimationByMessageID || !message.id || !message.rolls?.length) return;
  // Its listener for a new message may come after ours.
  await pause(0);
  const isRolling = message._dice3danimating;
  if (!isRolling && message.isContentVisible === false) return;
  await Promise.race([dice3d.waitFor3DAnimationByMessageID(message.id), pause(isRolling ? LONGEST_ROLL_MS : DOUBTFUL_ROLL_MS)]);
}
