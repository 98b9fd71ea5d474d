import { Chunk } from "../chunk";
import type { Curves } from "../curves";
import type { Site } from "../site";
import type { ParticleStore } from "../store";
import type { TextureSet } from "../texture-set";
import { initialize } from "./initialize";
import type { SpawnOrder } from "./order";

/** Where scripts have their say at a birth. */
export interface BirthHooks {
  /** Whether they want to see each new particle by itself. */
  readonly runAtSpawn: boolean;
  /** False for a particle that may not be born, which is then gone from the store. */
  admit(index: number): boolean;
  welcome(index: number): void;
}

export interface NurseryParts {
  store: ParticleStore;
  site: Site;
  curves: Curves;
  textures: TextureSet;
  hooks: BirthHooks;
  stages: { tether(chunk: Chunk): void; dress(chunk: Chunk): void };
  launcher: { readonly isOn: boolean; launch(chunk: Chunk): void; reserve(count: number): void };
}

/** Shared by all generators. A callback may spawn in turn, and then needs a chunk of its own. */
const chunks: Chunk[] = [];
let depth = 0;

/** Sets up particles that have their key, birth, lifetime and place. */
export class Nursery {
  constructor(private readonly parts: NurseryParts) {}

  get takesOneAtATime(): boolean {
    return this.parts.hooks.runAtSpawn;
  }

  /** Makes room at once for many that are about to be born. */
  reserve(count: number): void {
    const { store, launcher } = this.parts;
    if (launcher.isOn) launcher.reserve(count);
    else store.reserve(store.count + count);
  }

  /** Takes the last `count` of the store. Returns false where `positionTest` turned the only one down. */
  raise(count: number, order: SpawnOrder): boolean {
    try {
      return this.raiseIn((chunks[depth++] ??= new Chunk()), count, order);
    } finally {
      depth--;
    }
  }

  private raiseIn(chunk: Chunk, count: number, order: SpawnOrder): boolean {
    const { store, site, curves, textures, hooks, stages, launcher } = this.parts;
    chunk.from = store.count - count;
    chunk.to = store.count;
    chunk.since = Infinity;
    store.clearColumns(chunk.from, chunk.to);
    textures.deal(chunk.from, chunk.to, order.book);
    initialize(store, site, curves, chunk);
    const isWelcome = !hooks.runAtSpawn || hooks.admit(chunk.from);
    if (launcher.isOn) launcher.launch(chunk);
    else if (isWelcome) {
      chunk.releaseHolds();
      stages.tether(chunk);
      if (hooks.runAtSpawn) hooks.welcome(chunk.from);
      stages.dress(chunk);
    }
    return isWelcome;
  }
}
