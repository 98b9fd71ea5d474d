import { addSequencerSection } from "../host/sequencer";
import { afterStart, Lazy } from "../runtime/lazy";
import { preloadFiles, preloadForOthers } from "../table/preloading";
import type { playSection, Sequence as Chain } from "./chain";
import { collect } from "./crosshair/collect";
import { CALLBACKS, PLACEMENT_RESTRICTIONS } from "./crosshair/constants";
import type { showCrosshair } from "./crosshair/crosshair";
import { standIn } from "./early";
import { EffectManager, SoundManager } from "./effect-manager";
import { Helpers } from "./helpers";
import { Presets } from "./presets";
import { unsupported } from "./unsupported";

const chain = new Lazy(() => import("./chain"));
const crosshair = new Lazy(() => import("./crosshair/crosshair"));

/** The chain's own script is fetched once Foundry is ready. */
class Sequence {
  constructor(...args: ConstructorParameters<typeof Chain>) {
    const make = (module: typeof chain.now) => new module.Sequence(...args);
    return chain.loaded ? make(chain.loaded) : (standIn(chain, make) as Chain);
  }

  static [Symbol.hasInstance](given: unknown): boolean {
    return chain.loaded !== undefined && given instanceof chain.loaded.Sequence;
  }
}

const Preloader = {
  preload: (files: string | string[]) => preloadFiles(files),
  /** Resolves when every connected user has the files, or has not answered in time. */
  async preloadForClients(files: string | string[]): Promise<void> {
    await Promise.all([preloadForOthers(files), preloadFiles(files)]);
  },
};

const Crosshair = {
  CALLBACKS,
  PLACEMENT_RESTRICTIONS,
  collect,
  show: async (...args: Parameters<typeof showCrosshair>) => (await crosshair.load()).showCrosshair(...args),
};

export const sequenceApi = {
  Sequence: Sequence as unknown as typeof Chain,
  EffectManager,
  SoundManager,
  Preloader,
  Crosshair,
  Helpers,
  Presets,
  DatabaseViewer: unsupported("DatabaseViewer.", "show"),
  SectionManager: unsupported("SectionManager.", "registerSection"),
  ...unsupported("", "registerEase"),
};

export function initSequence(): void {
  addSequencerSection("vfx", async (...args: Parameters<typeof playSection>) => (await chain.load()).playSection(...args));
  afterStart(() => chain.load().catch(() => undefined));
}
