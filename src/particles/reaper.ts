import type { Rect } from "../math/geometry";
import type { Simulation } from "./simulation";
import { ABSORBED, HIT_WALL, LIVES, OUT_OF_BOUNDS, OUTLIVED, OVER_BUDGET, STOPPED, type Chunk } from "./stages/chunk";
import { BIRTHS, DRAW, KEY, LIFETIME, STATE, X, Y } from "./store";

/** Ends particles: tells scripts and sub-emitters, and then closes the gaps in one pass. */
export class Reaper {
  private ended = new Int32Array(64);
  private count = 0;
  private readonly one = new Int32Array(1);
  private readonly endsAt = new Float64Array(1);

  constructor(private readonly simulation: Simulation) {}

  /** With `keepPlaces`, each particle counts towards the cap until the exact moment that it ended. */
  collect({ from, to, fate }: Chunk, keepPlaces: boolean): void {
    for (let index = from; index < to; index++) {
      if (fate[index - from] !== LIVES) this.end(index, fate[index - from], keepPlaces && fate[index - from] === OUTLIVED);
    }
  }

  sweep(): void {
    if (!this.count) return;
    this.simulation.handles.remove(this.ended, this.count);
    this.simulation.store.remove(this.ended, this.count);
    this.count = 0;
  }

  /** Removes a particle that was never born. */
  takeBack(index: number): void {
    const { handles, store } = this.simulation;
    this.one[0] = index;
    handles.recycleView(index);
    handles.remove(this.one, 1);
    store.remove(this.one, 1);
  }

  endAll(): void {
    // A callback that threw may have left some collected.
    this.count = 0;
    for (let index = 0, { count } = this.simulation.store; index < count; index++) this.end(index, STOPPED, false);
    this.sweep();
  }

  endOutside({ x: left, y: top, width, height }: Rect): void {
    const { store } = this.simulation;
    for (let index = 0, { count } = store; index < count; index++) {
      const x = store.draw[index * DRAW + X] - left;
      const y = store.draw[index * DRAW + Y] - top;
      if (x < 0 || y < 0 || x > width || y > height) this.end(index, OUT_OF_BOUNDS, false);
    }
    this.sweep();
  }

  endOldest(count: number): void {
    for (let index = 0; index < count; index++) this.end(index, OVER_BUDGET, false);
    this.sweep();
  }

  /** Ends the particles that a smaller share of the budget has no room for: low ranks first, then the oldest. */
  shed(): void {
    const { store, quota } = this.simulation;
    for (let pass = 0; pass < 2 && quota.excess > 0; pass++) {
      for (let index = 0, { count } = store, { excess } = quota; index < count && this.count < excess; index++) {
        if (pass || !quota.ranksHighEnough(store.keys[index * STATE + KEY])) this.end(index, OVER_BUDGET, true);
      }
      this.sweep();
    }
  }

  private end(index: number, fate: number, keepsPlace: boolean): void {
    const { store, stats, scripts, quota, subEmitters, viewport } = this.simulation;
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
    if (subEmitters && (fate === OUTLIVED || fate === HIT_WALL || fate === ABSORBED)) {
      subEmitters.event.x = store.draw[index * DRAW + X] + viewport.bounds.x;
      subEmitters.event.y = store.draw[index * DRAW + Y] + viewport.bounds.y;
      subEmitters.event.time = Math.min(store.now, this.endsAt[0]);
      subEmitters.trigger("death", index);
    }
    scripts.farewell(index, fate);
  }
}
