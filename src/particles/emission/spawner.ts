import { RADIANS_PER_DEGREE } from "../../math/geometry";
import { drawFor, SMALL_INTEGERS, smallHash } from "../../math/random";
import { grant } from "../../runtime/work";
import { AGE_DRAW, CHANCE_DRAW, LIFETIME_DRAW } from "../channels";
import { MAX_PARTICLES } from "../options/schema";
import type { Site } from "../site";
import type { DebugStats } from "../stats";
import type { Step } from "../step";
import { CHUNK_SIZE, TOLERANCE_MS } from "../chunk";
import { BIRTHS, KEY, LIFETIME, STATE, type ParticleStore } from "../store";
import type { Nursery } from "./nursery";
import type { SpawnOrder } from "./order";
import type { Quota } from "./quota";
import { Spot } from "./spot";

export interface SpawnerParts {
  store: ParticleStore;
  site: Site;
  step: Step;
  quota: Quota;
  stats: DebugStats;
  nursery: Nursery;
}

/** All generators share these, which so stay in the processor's cache. No script runs between writing and reading them. */
const spot = new Spot();
const endsAt = new Float64Array(1);

/** Places new particles one by one, and hands them to the nursery in batches. */
export class Spawner {
  /** The index of the last particle that was spawned. */
  latest = 0;
  /** How many particles at the end of the store are placed but not yet set up. */
  private pending = 0;

  constructor(private readonly parts: SpawnerParts) {}

  /** Tries to spawn some particles at one moment, and returns how many were born. */
  spawn(order: SpawnOrder, wanted: number): number {
    const { site, step, quota, nursery } = this.parts;
    const possible = Math.min(wanted, MAX_PARTICLES - quota.occupancy);
    if (possible <= 0) return 0;
    const attempts = grant("births", possible);
    if (attempts) quota.expect(attempts);
    if (!quota.isThinned && attempts > CHUNK_SIZE) nursery.reserve(attempts);
    let born = 0;
    const spacing = (site.settings.emission?.spacing ?? 0) * RADIANS_PER_DEGREE;
    if (!spacing && this.takesAll(order)) born = this.placeAll(order, attempts);
    else
      for (let attempt = 0; attempt < attempts && !step.halted; attempt++) {
        order.turn = attempt * spacing;
        if (this.attempt(order)) born++;
      }
    order.turn = 0;
    // Later particles keep the numbers that they have where nothing is left out.
    order.serial = (order.serial + possible - attempts) & SMALL_INTEGERS;
    this.flush(order);
    return born;
  }

  /** Call `flush` after the last attempt of an order. */
  attempt(order: SpawnOrder): boolean {
    const { store, site, step, quota, stats, nursery } = this.parts;
    const key = smallHash(store.seed + order.kind, order.serial);
    order.serial = (order.serial + 1) & SMALL_INTEGERS;
    stats.spawnAttempts++;
    if (order.probability < 1 && drawFor(key, CHANCE_DRAW) >= order.probability) {
      stats.spawnRejectedProbability++;
      return false;
    }
    const { min, max } = site.settings.lifetime;
    const lifetime = Math.fround(min + (max - min) * drawFor(key, LIFETIME_DRAW)) || 1e-3;
    const birth = order.mixedAges ? order.birth - lifetime * drawFor(key, AGE_DRAW) : order.birth;
    endsAt[0] = birth + lifetime;
    if (!quota.admits(key)) {
      quota.absent.pushFrom(endsAt, 0);
      stats.spawnRejectedBudget++;
      return false;
    }
    if (!spot.aim(site, order)) {
      stats.spawnRejectedNoArea++;
      return false;
    }

    const index = store.append();
    store.keys[index * STATE + KEY] = key;
    store.births[index * BIRTHS] = birth;
    store.state[index * STATE + LIFETIME] = lifetime;
    spot.place(store, index, index + 1);
    this.pending++;
    if ((nursery.takesOneAtATime || this.pending === CHUNK_SIZE) && !this.flush(order)) return false;

    this.latest = index;
    stats.spawned++;
    endsAt[0] = birth + store.state[index * STATE + LIFETIME];
    if (step.isEmitting && endsAt[0] <= store.now + TOLERANCE_MS) {
      quota.absent.pushFrom(endsAt, 0);
      quota.doomed++;
    }
    return true;
  }

  /** Returns false where `positionTest` turned the one pending particle down. */
  flush(order: SpawnOrder): boolean {
    if (!this.pending) return true;
    const { pending } = this;
    this.pending = 0;
    const isWelcome = this.parts.nursery.raise(pending, order);
    if (!isWelcome) this.parts.stats.spawnRejectedPositionTest++;
    return isWelcome;
  }

  /** Forgets what a throwing callback left unfinished. */
  reset(): void {
    this.pending = 0;
  }

  /** Whether no attempt of an order can fail, and none needs attention of its own. */
  private takesAll(order: SpawnOrder): boolean {
    const { store, site, step, quota, nursery } = this.parts;
    if (nursery.takesOneAtATime || step.halted || quota.isThinned || order.probability < 1 || order.mixedAges) return false;
    // The margin of 1 ms covers the rounding of lifetimes.
    if (step.isEmitting && order.birth + site.settings.lifetime.min <= store.now + 1) return false;
    return spot.aim(site, order);
  }

  /** The same particles as `attempt` gives, a chunk at a time. */
  private placeAll(order: SpawnOrder, count: number): number {
    const { store, site, stats } = this.parts;
    const { seed } = store;
    const { min, max } = site.settings.lifetime;
    const { birth, kind, serial } = order;
    for (let made = 0; made < count; this.flush(order)) {
      const from = store.append(Math.min(CHUNK_SIZE, count - made));
      const to = store.count;
      const { keys, births, state } = store;
      for (let index = from; index < to; index++) {
        const key = (keys[index * STATE + KEY] = smallHash(seed + kind, (serial + made++) & SMALL_INTEGERS));
        births[index * BIRTHS] = birth;
        state[index * STATE + LIFETIME] = Math.fround(min + (max - min) * drawFor(key, LIFETIME_DRAW)) || 1e-3;
      }
      spot.aim(site, order);
      spot.place(store, from, to);
      this.pending += to - from;
    }
    order.serial = (serial + count) & SMALL_INTEGERS;
    this.latest = store.count - 1;
    stats.spawnAttempts += count;
    stats.spawned += count;
    return count;
  }
}
