import { foundryGlobals, MODULE_ID } from "./globals";
import { PIXI } from "./pixi";

const host = foundryGlobals<{
  CONFIG?: { weatherEffects?: Record<string, object> };
  canvas?: { scene?: { weather?: string } | null } | null;
}>();

const PREFIX = `${MODULE_ID}.`;

/** Offers weather in a scene's configuration. `labels` is by kind. `start` gives the function that ends what it started. */
export function offerSceneWeather(labels: Record<string, string>, start: (kind: string) => () => void): void {
  // Foundry adds it to its weather layer. It stays empty, since effects see to their own roofs, levels and sorting.
  class VFXWeather extends PIXI.Container {
    #end?: () => void;

    constructor(private readonly config: { kind: string }) {
      super();
    }

    play(): void {
      this.#end ??= start(this.config.kind);
    }

    stop(): void {
      this.#end?.();
      this.#end = undefined;
    }

    override destroy(): void {
      this.stop();
      super.destroy();
    }
  }

  const offered = host.CONFIG?.weatherEffects ?? {};
  for (const [kind, label] of Object.entries(labels))
    offered[PREFIX + kind] = { id: PREFIX + kind, label, effects: [{ id: kind, effectClass: VFXWeather, config: { kind } }] };
}

/** The kind of our weather that the viewed scene's configuration names. */
export function configuredWeather(): string | undefined {
  const id = host.canvas?.scene?.weather;
  return id?.startsWith(PREFIX) ? id.slice(PREFIX.length) : undefined;
}
