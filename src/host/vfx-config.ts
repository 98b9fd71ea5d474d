import { ownValue } from "../math/objects";
import { foundryGlobals } from "./globals";

type Registries = Record<"components" | "animations" | "paths", Record<string, unknown>>;

const host = foundryGlobals<{ CONFIG?: { Canvas: { vfx?: Partial<Registries> & { enabled?: boolean; toolkit?: object } } } }>();

let ownsConfig = false;

/** V14 builds a schema from its own `CONFIG.Canvas.vfx`, so there the toolkit adds one key and nothing else. */
export function attachToConfig(toolkit: object, { components, animations, paths }: Registries): void {
  const config = host.CONFIG?.Canvas;
  if (!config) return;
  ownsConfig = !config.vfx;
  config.vfx ??= { enabled: true, components, animations, paths };
  config.vfx.toolkit = toolkit;
}

/** V14's `enabled` switches Foundry's classes only; on V13 the switch is ours. */
export function isFrameworkEnabled(): boolean {
  return !ownsConfig || host.CONFIG?.Canvas.vfx?.enabled !== false;
}

/** An animation or path that another package registered in `CONFIG.Canvas.vfx`. */
export function findInConfig(registry: "animations" | "paths", name: string): unknown {
  return ownValue(host.CONFIG?.Canvas.vfx?.[registry], name);
}

/** The classes in V14's own registry that extend `Base`. A system that was written for V14 registers its components there. */
export function componentsInConfig(Base: abstract new (...args: never[]) => object): [key: string, Type: unknown][] {
  const registry = (ownsConfig ? undefined : host.CONFIG?.Canvas.vfx?.components) ?? {};
  const entries = Object.getOwnPropertyNames(registry).map((key): [string, unknown] => [key, registry[key]]);
  return entries.filter(([, Type]) => typeof Type === "function" && Type.prototype instanceof Base);
}

/** They stay where they are, but V14 no longer meets them when it builds its schema from that registry. */
export function hideFromFoundry(Base: abstract new (...args: never[]) => object): void {
  for (const [key] of componentsInConfig(Base))
    Object.defineProperty(host.CONFIG?.Canvas.vfx?.components, key, { enumerable: false });
}
