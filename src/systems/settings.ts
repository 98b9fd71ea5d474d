import { Setting } from "../host/settings";

/** The kinds of event that a GM switches on and off, with their defaults. */
const KINDS = { Attacks: true, Spells: true, Healing: true, Areas: true, Auras: true, Conditions: false };

export type Kind = keyof typeof KINDS;

const settings = new Map<string, Setting<boolean>>();
const watchers: (() => void)[] = [];

/** For `init`, under a supported system alone: elsewhere these would be switches for nothing. */
export function registerAutomaticSettings(): void {
  for (const [name, initial] of Object.entries({ "": false, ...KINDS, Asked: false })) {
    const label = name === "Asked" ? undefined : `Systems.Settings.${name || "Automatic"}`;
    const onChange = () => watchers.forEach((watcher) => watcher());
    const setting = new Setting(`automatic${name}`, { scope: "world", default: initial, label, onChange });
    setting.register();
    settings.set(name, setting);
  }
}

/** Without a name, the main switch. Undefined under other systems. */
export function automaticSetting(name: Kind | "Asked" | "" = ""): Setting<boolean> | undefined {
  return settings.get(name);
}

export function isAutomatic(kind: Kind): boolean {
  return Boolean(automaticSetting()?.value && automaticSetting(kind)?.value);
}

export function watchSettings(watcher: () => void): void {
  watchers.push(watcher);
}
