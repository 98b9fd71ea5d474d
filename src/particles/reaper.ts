import type { Rect } from "../math/geometry";
import type { Quota } from "./emission/quota";
import type { ParticleEvents } from "./events";
import type { Handles } from "./scripting/handles";
import type { DebugStats } from "./stats";
import { ABSORBED, HIT_WALL, LIVES, OUT_OF_BOUNDS, OUTLIVED, OVER_BUDGET, STOPPED, type Chunk } from "./chunk";
import { BIRTHS, DRAW, KEY, LIFETIME, STATE, X, Y, type ParticleStore } from "./store";
import type { Viewport } from "./viewport";

export interface ReaperParts {
  store: ParticleStore;
  viewport: Viewport;
  quota: Quota;
  stats: DebugStats;
  handles: Handles;
  events: ParticleEvents;
  hooks: { farewell(index: number, fate: number): void };
  /** Particles in flight must be recalled before any is picked to end. */
  launcher: { recall(): void; endAll(): void };
}

/** Ends particles: tells scripts and sub-emitters, and then closes the gaps in one pass. */
export class Reaper {
  private ended = new Int32Array(64);
  private count = 0;
  private readonly endsAt = new Float64Array(1);

  constructor(private readonly parts: ReaperParts) {}

  /** With `keepPlaces`, each particle counts towards the cap until the exact moment that it ended. */
  collect({ from, to, fate }: Chunk, keepPlaces: boolean): void {
    for (let index = from; index < to; index++) {
      if (fate[index - from] !== LIVES) this.end(index, fate[index - from], keepPlaces && fate[index - from] === OUTLIVED);
    }
  }

  sweep(): void {
    if (!this.count) return;
    this.parts.handles.remove(this.ended, this.count);
    this.parts.store.remove(this.ended, this.count);
    this.count = 0;
  }

  endAll(): void {
    // A callback that threw may have left some collected.
    this.count = 0;
    for (let index = 0, { count } = this.parts.store; index < count; index++) this.end(index, STOPPED, false);
    this.sweep();
    this.parts.launcher.endAll();
  }

  endOutside({ x: left, y: top, width, height }: Rect): void {
    const { store, launcher } = this.parts;
    launcher.recall();
    for (let index = 0, { count } = store; index < count; index++) {
      const x = store.draw[index * DRAW + X] - left;
      const y = store.draw[index * DRAW + Y] - top;
      if (x < 0 || y < 0 || x > width || y > height) this.end(index, OUT_OF_BOUNDS, false);
    }
    this.sweep();
  }

  endOldest(count: number): void {
    this.parts.launcher.recall();
    for (let index = 0; index < count; index++) this.end(index, OVER_BUDGET, false);
    this.sweep();
  }

  /** Ends the particles that a smaller share of the budget has no room for: low ranks first, then the oldest. */
  shed(): void {
    const { store, quota, launcher } = this.parts;
    if (quota.excess > 0) launcher.recall();
    for (let pass = 0; pass < 2 && quota.excess > 0; pass++) {
      for (let index = 0, { count } = store, { excess } = quota; index < count && this.count < excess; index++) {
        if (pass || !quota.ranksHighEnough(store.keys[index * STATE + KEY])) this.end(index, OVER_BUDGET, true);
      }
      this.sweep();
    }
  }

  private end(index: number, fate: number, keepsPlace: boolean): void {
    const { store, stats, hooks, quota, events, viewport } = this.parts;
    if (this.count === this.ended.length) {
      const grown = new Int32Array(2 * this.count);
      grown.set(this.ended);
      this.ended = grown;
    }
    this.ended[this.count++] = index;
    if (fate === OUTLIVED) stats.recycledLifetime++;
    else if (fate === STOPPED) stats.recycledStop++;
    else stats.recycledConstraint++;
    this.endsAt[0] = store.births[index * BIRTHS] + store.state[index * STATE + LIFETIME];
    if (keepsPlace) quota.absent.pushFrom(this.endsAt, 0);
    if (events.isWanted && (fate === OUTLIVED || fate === HIT_WALL || fate === ABSORBED)) {
      events.event.x = store.draw[index * DRAW + X] + viewport.bounds.x;
      events.event.y = store.draw[index * DRAW + Y] + viewport.bounds.y;
      events.event.time = Math.min(store.now, this.endsAt[0]);
      events.trigger("death", index);
    }
    hooks.farewell(index, fate);
  }
}
