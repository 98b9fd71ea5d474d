import { isObject } from "../math/objects";
import { foundryGlobals } from "./globals";

const host = foundryGlobals<{
  game?: {
    system?: { id: string; title?: string; version?: string };
    modules: Map<string, { active?: boolean; title?: string }>;
    settings: { get(scope: string, key: string): unknown };
  };
  CONFIG?: { specialStatusEffects?: { DEFEATED?: string } };
}>();

export function gameSystem(): { id: string; title: string; version: string } {
  const { id = "", title = id, version = "" } = host.game?.system ?? {};
  return { id, title, version };
}

/** Undefined unless that module is active. */
export function activeModuleTitle(id: string): string | undefined {
  const module = host.game?.modules.get(id);
  return module?.active ? (module.title ?? id) : undefined;
}

/** Another package's setting. Foundry throws for one that is not registered. */
export function settingOf(scope: string, key: string): unknown {
  try {
    return host.game?.settings.get(scope, key);
  } catch {
    return undefined;
  }
}

export function isDefeated(token: unknown): boolean {
  const { actor, combatant } = isObject(token) ? token : { actor: null, combatant: null };
  const statuses = isObject(actor) && actor.statuses instanceof Set ? actor.statuses : undefined;
  return Boolean((isObject(combatant) && combatant.defeated) || statuses?.has(host.CONFIG?.specialStatusEffects?.DEFEATED));
}
