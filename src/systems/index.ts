import { gameSystem } from "../host/game";
import { logError } from "../host/log";
import { onHook } from "../host/module";
import { text } from "../host/text";
import { activeGMId, currentUser } from "../host/users";
import { ownValue } from "../math/objects";
import type { EffectHandle } from "../table";
import type { Action } from "./action";
import type { Adapter } from "./adapter";
import { choose } from "./choose";
import { rules } from "./rules";
import { automaticSetting, registerAutomaticSettings } from "./settings";

export { rules };

const ADAPTERS: Record<string, () => Promise<{ start(): Adapter }>> = {
  dnd5e: () => import("./dnd5e"),
  pf2e: () => import("./pf2e"),
};

let adapter: Promise<Adapter | undefined> | undefined;

/** Plays for the table whatever fits something that happened in the game. Gives null if nothing does. */
export async function act(action: Action): Promise<EffectHandle | null> {
  return (await import("./act")).perform(action);
}

export const systemsApi = { act, choose };

/** The adapter of the running system, if it has one. */
export async function runningAdapter(): Promise<Adapter | undefined> {
  return adapter;
}

/** Whether the system is supported, and this user may switch automatic effects on. */
export function canOfferAutomaticEffects(): boolean {
  const user = currentUser();
  return automaticSetting()?.value === false && user.isGM && user.hasPermission?.("SETTINGS_MODIFY") !== false;
}

/** Asks the GM whether effects should play by themselves, unless that question is open already. Gives whether they now do. */
export async function offerAutomaticEffects(): Promise<boolean> {
  if (canOfferAutomaticEffects()) await (await import("./question")).askQuestion();
  return automaticSetting()?.value ?? false;
}

export function initSystems(): void {
  const load = ownValue(ADAPTERS, gameSystem().id);
  if (!load) return;
  const report = (error: unknown) => void logError(text("Systems.NotLoaded"), error);
  registerAutomaticSettings();
  adapter = load()
    .then((system) => system.start())
    .catch(report);
  onHook("ready", () => {
    if (activeGMId() === currentUser().id && !automaticSetting("Asked")?.value) offerAutomaticEffects().catch(report);
  });
}
