import { foundryGlobals, MODULE_ID } from "./globals";

export { MODULE_ID };

type Listener = (...args: never[]) => unknown;

const host = foundryGlobals<{
  game?: { release?: { generation: number }; user?: { isGM: boolean } | null; modules: Map<string, { api?: object }> };
  Hooks?: {
    on(hook: string, listener: Listener): number;
    call(hook: string, ...args: unknown[]): boolean;
    callAll(hook: string, ...args: unknown[]): unknown;
  };
  VFXToolkit?: object;
}>();

export function foundryGeneration(): number {
  return host.game?.release?.generation ?? 13;
}

export function isGM(): boolean {
  return host.game?.user?.isGM ?? false;
}

/** Listens for the life of the page. Nothing that plays adds a hook, so none can leak. */
export function onHook(hook: string, listener: Listener): void {
  host.Hooks?.on(hook, listener);
}

/** Calls every listener of `vfx-toolkit.<name>`. */
export function announce(name: string, ...args: unknown[]): void {
  host.Hooks?.callAll(`${MODULE_ID}.${name}`, ...args);
}

/** Calls the listeners of `vfx-toolkit.<name>` until one returns false, and tells whether none did. */
export function askHooks(name: string, ...args: unknown[]): boolean {
  return host.Hooks?.call(`${MODULE_ID}.${name}`, ...args) !== false;
}

export function publishApi(api: object): void {
  const module = host.game?.modules.get(MODULE_ID);
  if (module) module.api = api;
  host.VFXToolkit = api;
}
