import { gridSize } from "../../host/canvas";
import { hashUnit } from "../../math/random";
import { afford } from "../../runtime/work";
import { MAX_PARTICLES } from "../options/schema";
import { DEFAULT_SPAWN_RATE, type Settings } from "../options/settings";
import type { Site } from "../site";
import { TOLERANCE_MS } from "../chunk";
import { BATCH, SpawnOrder } from "./order";
import { Stream, type StreamParts } from "./stream";

export interface ScheduleParts extends StreamParts {
  site: Site;
}

/** With a density and no rate, the stream can replace particles this many times as fast as they age. */
const DENSITY_HEADROOM = 3;
/** What a wave or a burst costs in births, beside its particles. */
const EVENT_COST = 4;

/** Says when particles are born by themselves: the first batch, the steady stream, waves and bursts. */
export class Schedule {
  private readonly stream: Stream;
  private readonly order = new SpawnOrder(BATCH);
  /** When emission begins, after its delay. */
  private beginsAt = 0;
  private owesFirstBatch = false;
  private nextWaveAt = 0;
  /** Bursts up to this time after the beginning are done. */
  private burstsDoneTo = -1;
  private nextBurstTime = Infinity;
  private draws = 0;

  constructor(private readonly parts: ScheduleParts) {
    this.stream = new Stream(parts);
  }

  /** Between `start` and `stop`. */
  get isOn(): boolean {
    return this.stream.isOn;
  }

  /** The number of particles that automatic spawning aims for. */
  get target(): number {
    const { settings, viewport } = this.parts.site;
    const { budget, world } = viewport;
    const { count, density, mode, emission, source } = settings;
    if (mode === "effect" && settings.isUncapped) return Math.floor(emission?.max ?? MAX_PARTICLES);
    if (mode === "effect") return emission && source.count == null && !count ? Math.floor(emission.max) : Math.floor(count);
    const perPixel = density == null ? count / (world.width * world.height || 1) : density / gridSize() ** 2;
    return Math.min(Math.floor(emission?.max ?? MAX_PARTICLES), Math.round(perPixel * budget.width * budget.height));
  }

  /** Whether particles are being born by themselves now. */
  get isFlowing(): boolean {
    const { now } = this.parts.store;
    return this.isOn && !this.settings.manual && !this.owesFirstBatch && now < this.endsAt;
  }

  /** Whether particles may still be born by themselves. */
  get hasMore(): boolean {
    const { settings } = this;
    const { store } = this.parts;
    if (!this.isOn || settings.manual) return false;
    if (this.owesFirstBatch || this.beginsAt + this.nextBurstTime < Infinity) return true;
    return (
      store.now < this.endsAt - TOLERANCE_MS &&
      (Boolean(settings.emission?.interval) || (this.rate > 0 && (settings.mode === "ambient" || this.target > 0)))
    );
  }

  private get settings(): Settings {
    return this.parts.site.settings;
  }

  private get endsAt(): number {
    return this.beginsAt + (this.settings.emission?.duration ?? Infinity);
  }

  private get rate(): number {
    const { spawnRate, emission, density, lifetime, mode } = this.settings;
    if (spawnRate != null) return spawnRate;
    if (emission && (emission.interval || emission.bursts.length)) return 0;
    if (density == null || mode === "effect") return DEFAULT_SPAWN_RATE;
    return Math.max(DEFAULT_SPAWN_RATE, (DENSITY_HEADROOM * 2000 * this.target) / (lifetime.min + lifetime.max));
  }

  start(): void {
    const { settings } = this;
    const { store } = this.parts;
    this.owesFirstBatch = true;
    this.beginsAt = this.nextWaveAt = store.now + (settings.emission?.delay ?? 0);
    this.burstsDoneTo = -1;
    // Particles that outlived a soft stop keep their numbers; with none, a seed plays the same again.
    if (!store.population) this.draws = this.order.serial = 0;
    this.stream.restart(this.beginsAt, !store.population);
  }

  stop(): void {
    this.stream.isOn = false;
  }

  /** Emits what is due up to now, in order of time. Without `spawning`, the time only passes. */
  run(spawning: boolean): void {
    const { store, site, step, quota, spawner } = this.parts;
    const { settings, stream, order } = this;
    if (!this.isOn) return;
    const isAutomatic = spawning && !settings.manual;
    stream.rate = this.rate;
    stream.cap = Math.min(this.target, settings.emission?.max ?? Infinity);
    if (isAutomatic) {
      const flowMS = Math.min((settings.lifetime.min + settings.lifetime.max) / 2, this.endsAt - this.beginsAt);
      quota.steady = store.now < this.endsAt ? Math.floor(Math.min(stream.cap, (stream.rate * flowMS) / 1000)) : 0;
      stream.order.aimAt(site);
      stream.order.probability = settings.probability * (settings.emission?.chance ?? 1);
    }
    if (!isAutomatic) this.skipWaves();
    for (;;) {
      this.findNextBurst();
      const waveAt = settings.emission?.interval && this.nextWaveAt < this.endsAt - TOLERANCE_MS ? this.nextWaveAt : Infinity;
      const eventAt = this.owesFirstBatch ? this.beginsAt : Math.min(waveAt, this.beginsAt + this.nextBurstTime);
      stream.until = Math.min(eventAt, store.now, this.endsAt);
      if (isAutomatic) stream.emit();
      else stream.skip();
      if (eventAt > store.now + TOLERANCE_MS || !this.isOn || step.halted) return;
      if (isAutomatic && !afford("births", EVENT_COST)) return this.skipWaves();
      order.aimLike(stream.order);
      order.birth = quota.time = Math.min(eventAt, store.now);
      quota.expire();
      const wanted = this.owesFirstBatch ? this.takeFirstBatch() : eventAt === waveAt ? this.takeWave() : this.takeBursts();
      const room = Math.floor(settings.emission?.max ?? MAX_PARTICLES) - quota.occupancy;
      if (isAutomatic) spawner.spawn(order, Math.min(wanted, room));
      order.mixedAges = false;
    }
  }

  /** The first batch and bursts stay due, since they never come again. */
  private skipWaves(): void {
    const { now } = this.parts.store;
    // The product still moves on where the time is too large for the sum to.
    this.nextWaveAt = Math.max(this.nextWaveAt, now + 2 * TOLERANCE_MS, now * (1 + 2 * Number.EPSILON));
  }

  private takeFirstBatch(): number {
    const { settings } = this;
    const { quota } = this.parts;
    this.owesFirstBatch = false;
    this.order.mixedAges = settings.mode === "ambient";
    // Where `emission` alone sets the cap, there is no target to take a share of.
    const target = settings.mode === "effect" ? settings.count : this.target;
    return Math.floor(target * settings.initial + 1e-9) - quota.occupancy;
  }

  private takeWave(): number {
    const { emission } = this.settings;
    if (!emission?.interval) return 0;
    const { interval, perWave } = emission;
    this.nextWaveAt += interval.min + (interval.max - interval.min) * hashUnit(this.parts.store.seed, this.draws++);
    return this.drawCount(perWave);
  }

  private takeBursts(): number {
    let wanted = 0;
    for (const { time, count } of this.settings.emission?.bursts ?? [])
      if (time === this.nextBurstTime) wanted += this.drawCount(count);
    this.burstsDoneTo = this.nextBurstTime;
    return wanted;
  }

  private findNextBurst(): void {
    const { emission } = this.settings;
    this.nextBurstTime = Infinity;
    for (let index = 0; emission && index < emission.bursts.length; index++) {
      const { time } = emission.bursts[index];
      if (time > this.burstsDoneTo && time <= (emission.duration ?? Infinity))
        this.nextBurstTime = Math.min(this.nextBurstTime, time);
    }
  }

  private drawCount({ min, max }: { min: number; max: number }): number {
    return Math.round(min + (max - min) * hashUnit(this.parts.store.seed, this.draws++));
  }
}
