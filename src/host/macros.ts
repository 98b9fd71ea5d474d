import { foundryGlobals } from "./globals";
import type { User } from "./users";

export interface MacroData {
  name: string;
  command: string;
  img: string;
}

interface Macro extends MacroData {
  id: string;
  canExecute: boolean;
  update(changes: object): Promise<unknown>;
}

interface HotbarOwner {
  hotbar: Record<number, string | undefined>;
  assignHotbarMacro(macro: Macro, slot: number): Promise<unknown>;
}

const host = foundryGlobals<{
  CONFIG: { Macro: { documentClass: { create(data: object): Promise<Macro | undefined> } } };
  game: {
    macros: { find(test: (macro: Macro) => boolean): Macro | undefined; has(id: string): boolean };
    users: { get(id: string): HotbarOwner };
  };
}>();

const SLOTS = Array.from({ length: 50 }, (_, index) => index + 1);
/** The ownership that lets a user run and read a macro, but not change it. */
const OBSERVER = 2;

export function mayRunScripts(user: User): boolean {
  return user.hasPermission?.("MACRO_SCRIPT") ?? user.isGM;
}

/** Makes a script macro, unless this user can run the same one already. Undefined where another module prevents it. */
export async function scriptMacro(data: MacroData): Promise<Macro | undefined> {
  const known = host.game.macros.find(
    ({ name, command, canExecute }) => name === data.name && command === data.command && canExecute,
  );
  return known ?? host.CONFIG.Macro.documentClass.create({ ...data, type: "script" });
}

export async function shareMacro(macro: Macro, users: User[]): Promise<void> {
  await macro.update({ ownership: Object.fromEntries(users.map(({ id }) => [id, OBSERVER])) });
}

/** Gives its slot, or undefined where that user's hotbar is full. */
export async function addToHotbar(macro: Macro, { id }: User): Promise<number | undefined> {
  const { macros, users } = host.game;
  const user = users.get(id);
  // A slot still names its macro after that was deleted.
  const slot = SLOTS.find((at) => user.hotbar[at] === macro.id) ?? SLOTS.find((at) => !macros.has(user.hotbar[at] ?? ""));
  if (slot && user.hotbar[slot] !== macro.id) await user.assignHotbarMacro(macro, slot);
  return slot;
}
