import { foundryGlobals } from "./globals";

interface Macro {
  id: string;
  name: string;
  command: string;
}

const host = foundryGlobals<{
  CONFIG: { Macro: { documentClass: { create(data: object): Promise<Macro | undefined> } } };
  game: {
    macros: { find(test: (macro: Macro) => boolean): Macro | undefined; has(id: string): boolean };
    user: { hotbar: Record<number, string | undefined>; assignHotbarMacro(macro: Macro, slot: number): Promise<unknown> };
  };
}>();

const SLOTS = Array.from({ length: 50 }, (_, index) => index + 1);

/** Makes a script macro, unless the same one exists, and gives its hotbar slot. Undefined where the hotbar is full. */
export async function addHotbarMacro(name: string, command: string): Promise<number | undefined> {
  const { macros, user } = host.game;
  const macro =
    macros.find((known) => known.name === name && known.command === command) ??
    (await host.CONFIG.Macro.documentClass.create({ name, type: "script", img: "icons/svg/explosion.svg", command }));
  if (!macro) return undefined;
  // A slot still names its macro after that was deleted.
  const slot = SLOTS.find((at) => user.hotbar[at] === macro.id) ?? SLOTS.find((at) => !macros.has(user.hotbar[at] ?? ""));
  if (slot && user.hotbar[slot] !== macro.id) await user.assignHotbarMacro(macro, slot);
  return slot;
}
