import { RADIANS_PER_DEGREE, TAU } from "../../math/geometry";
import { drawFor, Random, SMALL_INTEGERS, smallHash } from "../../math/random";
import { scratchPoint } from "../../math/scratch";
import { AGE_DRAW, CHANCE_DRAW, LIFETIME_DRAW } from "../channels";
import { MAX_PARTICLES } from "../options/schema";
import type { Simulation } from "../simulation";
import { Chunk, CHUNK_SIZE, TOLERANCE_MS } from "../stages/chunk";
import { dressChunk, releaseHolds, tether } from "../stages/pipeline";
import { BIRTHS, DRAW, KEY, LIFETIME, ROTATION, STATE, VELOCITY_X, X, Y } from "../store";
import { initialize } from "./initialize";
import type { SpawnOrder } from "./order";

/** Places new particles one by one, and sets up the rest of them in batches. */
export class Spawner {
  /** Bounds the work of one frame, whatever the options ask for. */
  attemptsLeft = MAX_PARTICLES;
  /** The index of the last particle that was spawned. */
  latest = 0;
  /** How many particles at the end of the store are placed but not yet set up. */
  private pending = 0;
  private readonly chunks: Chunk[] = [];
  private depth = 0;
  private readonly random = new Random(0);
  /** The candidate, in scene coordinates: where it launches towards and faces, in radians. */
  private readonly spot = scratchPoint("launch", "facing");
  private readonly endsAt = new Float64Array(1);

  constructor(private readonly simulation: Simulation) {}

  /** Tries to spawn some particles at one moment, and returns how many were born. */
  spawn(order: SpawnOrder, wanted: number): number {
    const { store, settings, quota, scripts } = this.simulation;
    const attempts = Math.min(wanted, MAX_PARTICLES - quota.occupancy, this.attemptsLeft);
    if (attempts <= 0) return 0;
    quota.expect(attempts);
    if (!quota.isThinned && attempts > CHUNK_SIZE) store.reserve(store.count + attempts);
    let born = 0;
    const spacing = (settings.emission?.spacing ?? 0) * RADIANS_PER_DEGREE;
    for (let attempt = 0; attempt < attempts && !scripts.halted; attempt++) {
      order.turn = attempt * spacing;
      if (this.attempt(order)) born++;
    }
    order.turn = 0;
    this.flush(order);
    return born;
  }

  /** Call `flush` after the last attempt of an order. */
  attempt(order: SpawnOrder): boolean {
    const { store, settings, quota, stats, scripts, viewport, seed } = this.simulation;
    const key = smallHash(seed + order.kind, order.serial);
    order.serial = (order.serial + 1) & SMALL_INTEGERS;
    this.attemptsLeft--;
    stats.spawnAttempts++;
    if (order.probability < 1 && drawFor(key, CHANCE_DRAW) >= order.probability) {
      stats.spawnRejectedProbability++;
      return false;
    }
    const { min, max } = settings.lifetime;
    const lifetime = Math.fround(min + (max - min) * drawFor(key, LIFETIME_DRAW)) || 1e-3;
    const birth = order.mixedAges ? order.birth - lifetime * drawFor(key, AGE_DRAW) : order.birth;
    this.endsAt[0] = birth + lifetime;
    if (!quota.admits(key)) {
      quota.absent.pushFrom(this.endsAt, 0);
      stats.spawnRejectedBudget++;
      return false;
    }
    if (!this.pickSpot(order, key)) {
      stats.spawnRejectedNoArea++;
      return false;
    }

    const index = store.append();
    const { draw, state } = store;
    store.keys[index * STATE + KEY] = key;
    store.births[index * BIRTHS] = birth;
    state[index * STATE + LIFETIME] = lifetime;
    // `initialize` turns this angle into the velocity.
    state[index * STATE + VELOCITY_X] = this.spot.launch;
    draw[index * DRAW + X] = this.spot.x - viewport.bounds.x;
    draw[index * DRAW + Y] = this.spot.y - viewport.bounds.y;
    draw[index * DRAW + ROTATION] = this.spot.facing;
    this.pending++;
    if ((scripts.runAtSpawn || this.pending === CHUNK_SIZE) && !this.flush(order)) return false;

    this.latest = index;
    stats.spawned++;
    this.endsAt[0] = birth + store.state[index * STATE + LIFETIME];
    if (this.simulation.isEmitting && this.endsAt[0] <= store.now + TOLERANCE_MS) {
      quota.absent.pushFrom(this.endsAt, 0);
      quota.doomed++;
    }
    return true;
  }

  /** Returns false where `positionTest` turned the one pending particle down. */
  flush(order: SpawnOrder): boolean {
    if (!this.pending) return true;
    const { simulation } = this;
    const { store, scripts } = simulation;
    // A callback may spawn in turn, and then needs a chunk of its own.
    const chunk = (this.chunks[this.depth] ??= new Chunk());
    chunk.from = store.count - this.pending;
    chunk.to = store.count;
    chunk.since = Infinity;
    this.pending = 0;
    this.depth++;
    initialize(simulation, chunk, order);
    const isWelcome = !scripts.runAtSpawn || scripts.admit(chunk.from);
    if (isWelcome) {
      releaseHolds(chunk);
      tether(simulation, chunk);
      if (scripts.runAtSpawn) scripts.welcome(chunk.from);
      dressChunk(simulation, chunk);
    }
    this.depth--;
    return isWelcome;
  }

  /** Forgets what a throwing callback left unfinished. */
  reset(): void {
    this.pending = this.depth = 0;
  }

  private pickSpot(order: SpawnOrder, key: number): boolean {
    const { origin, viewport, settings } = this.simulation;
    const { spot, random } = this;
    const { rect, place } = order;
    const lag = origin.spanMS > 0 ? Math.max(0, Math.min(1, (origin.endsAt - order.birth) / origin.spanMS)) : 0;
    const heading = origin.heading - origin.turned * lag;
    const baseX = order.positioned ? order.x : origin.x - origin.movedX * lag;
    const baseY = order.positioned ? order.y : origin.y - origin.movedY * lag;
    const isRadial = settings.velocity != null && "radial" in settings.velocity && settings.velocity.radial;
    if (rect || place || isRadial) random.jumpTo(key);
    spot.launch = heading + order.turn;
    spot.facing = settings.rotation.alignVelocity || settings.stretch ? 0 : heading;
    if (rect) {
      spot.x = viewport.bounds.x + rect.x + rect.width * random.next();
      spot.y = viewport.bounds.y + rect.y + rect.height * random.next();
      return rect.width > 0 && rect.height > 0;
    }
    if ((!place || place.anchored) && !order.positioned && !(origin.anchored && origin.active)) return false;
    spot.x = spot.y = 0;
    if (place) {
      const sampler = place.sampler(order.sampleMode);
      if (!sampler) return false;
      sampler(random, spot);
    }
    const turn = place?.turns ? heading + order.turn : 0;
    if (isRadial || place?.affectRotation) {
      const outward = spot.x || spot.y ? Math.atan2(spot.y, spot.x) + turn : random.next() * TAU;
      if (isRadial) spot.launch = outward;
      if (place?.affectRotation) spot.facing = outward;
    }
    const x = spot.x + (place?.anchored ? place.x : 0);
    const y = spot.y + (place?.anchored ? place.y : 0);
    spot.x = (place && !place.anchored ? place.x : baseX) + (turn ? x * Math.cos(turn) - y * Math.sin(turn) : x);
    spot.y = (place && !place.anchored ? place.y : baseY) + (turn ? x * Math.sin(turn) + y * Math.cos(turn) : y);
    return true;
  }
}
