import { Setting } from "../host/settings";
import { mayPing, type User } from "../host/users";
import { isAllowedFile } from "./origins";
import { refusal } from "./refusal";

const ROLES = ["Player", "Trusted", "Assistant", "Gamemaster"];

const playRole = new Setting("playRole", {
  scope: "world",
  default: 1,
  label: "Table.Settings.PlayRole",
  choices: Object.fromEntries(ROLES.map((role, index) => [index + 1, `VFXTOOLKIT.Table.Roles.${role}`])),
});

/** What an effect may do. It follows from who plays it, and is never read from a message. */
export interface Rights {
  userId: string;
  /** Played by a GM: it may reveal secrets and load from any origin. */
  trusted: boolean;
  pings: boolean;
}

export function rightsOf(user: User): Rights {
  return { userId: user.id, trusted: user.isGM, pings: mayPing(user) };
}

export function mayPlayForOthers(user: User): boolean {
  return user.role >= playRole.value;
}

export function checkRole(user: User): void {
  if (!mayPlayForOthers(user)) throw refusal("permission", { user: user.name });
}

export function checkFiles(files: Iterable<string>): void {
  for (const src of files) if (!isAllowedFile(src)) throw refusal("origin", { src: src.slice(0, 200) });
}

export function mayStop(user: User, { userId }: Rights): boolean {
  return user.isGM || user.id === userId;
}
