import { options } from "../options";
import { loadDiceSoNice } from "./dice-so-nice";
import { loadDnd5e } from "./dnd5e";
import { loadPf2e } from "./pf2e";

const SYSTEMS: Record<string, (() => void) | undefined> = { dnd5e: loadDnd5e, pf2e: loadPf2e };

/** The system and the other modules that the address names. One without a stand-in is only a name. */
export function loadPackages(): void {
  SYSTEMS[options.system]?.();
  for (const id of options.modules) game.modules.set(id, { id, title: id, version: "1.0.0", active: true });
  if (options.modules.includes("dice-so-nice")) loadDiceSoNice();
}
