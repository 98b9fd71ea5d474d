import { deepClone } from "../../common/objects";
import { SettingsConfig } from "../applications/settings-config";
import { Setting } from "../documents/classes";
import { Hooks } from "../hooks";
import { isV14, options } from "../options";

export interface SettingConfig {
  scope?: "world" | "client" | "user";
  name?: string;
  hint?: string;
  config?: boolean;
  type?: unknown;
  choices?: Record<string, string>;
  default?: unknown;
  onChange?(value: unknown): void;
}

/** Two users side by side in one browser stand for two computers, so each has client settings of its own. */
const storageKey = (id: string) => `${options.world}/${options.user}/${id}`;

export class ClientSettings {
  readonly settings = new Map<string, SettingConfig & { namespace: string; key: string }>();
  readonly menus = new Map<string, object>();

  #sheet?: SettingsConfig;

  get sheet(): SettingsConfig {
    return (this.#sheet ??= new SettingsConfig());
  }

  register(namespace: string, key: string, config: SettingConfig): void {
    if (!namespace || !key) throw new Error("You must specify both namespace and key portions of the setting");
    this.settings.set(`${namespace}.${key}`, { scope: "client", ...config, namespace, key });
  }

  registerMenu(namespace: string, key: string, config: object): void {
    this.menus.set(`${namespace}.${key}`, { ...config, namespace, key });
  }

  get(namespace: string, key: string): unknown {
    const id = `${namespace}.${key}`;
    const { scope, type, default: initial } = this.config(id);
    const json = scope === "client" ? localStorage.getItem(storageKey(id)) : this.stored(id)?.value;
    const value = json == null ? deepClone(initial ?? null) : JSON.parse(json);
    const isPrimitive = type === Number || type === String || type === Boolean;
    return isPrimitive && value !== null ? (type as (value: unknown) => unknown)(value) : value;
  }

  async set(namespace: string, key: string, value: unknown): Promise<unknown> {
    const id = `${namespace}.${key}`;
    const { scope, default: initial } = this.config(id);
    const json = JSON.stringify(value ?? initial ?? null);
    if (scope === "client") {
      if (localStorage.getItem(storageKey(id)) === json) return value;
      localStorage.setItem(storageKey(id), json);
      this.announce(id);
      Hooks.callAll("clientSettingChanged", id, value, {});
    } else {
      if (scope === "world" && !game.ready) throw new Error("You may not set a World-level Setting before the Game is ready.");
      await (this.stored(id)?.update({ value: json }) ?? Setting.create({ key: id, value: json, user: this.owner(id) }));
    }
    return this.get(namespace, key);
  }

  announce(id: string): void {
    const config = this.settings.get(id);
    config?.onChange?.(this.get(config.namespace, config.key));
  }

  private config(id: string): SettingConfig {
    const config = this.settings.get(id);
    if (!config) throw new Error(`"${id}" is not a registered game setting`);
    return config;
  }

  private owner(id: string): string | null {
    return this.config(id).scope === "user" ? game.userId : null;
  }

  private stored(id: string): Setting | undefined {
    return game.worldSettings.find((setting) => setting.key === id && setting.user === this.owner(id));
  }
}

export function registerCoreSettings(): void {
  const defaults = {
    noCanvas: options.noCanvas,
    photosensitiveMode: options.photosensitive,
    globalInterfaceVolume: 0.5,
    performanceMode: options.performanceMode,
    maxFPS: 60,
    language: "en",
    ...(isV14 ? { messageMode: "public" } : { rollMode: "publicroll" }),
  };
  for (const [key, value] of Object.entries(defaults)) game.settings.register("core", key, { default: value });
  game.settings.register("core", "scrollingStatusText", { scope: "world", default: true });
  game.settings.register("core", "permissions", { scope: "world", default: {} });
}
