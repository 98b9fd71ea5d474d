import { randomSeed, toSeed } from "../math/random";
import { pixelsPer } from "../runtime/units";
import { LiveArea } from "./areas/live-area";
import type { Place } from "./areas/place";
import { Curves } from "./curves";
import type { SpawnOrder } from "./emission/order";
import { Quota } from "./emission/quota";
import { Schedule } from "./emission/schedule";
import { Spawner } from "./emission/spawner";
import type { SubEmitters } from "./emission/sub-emitters";
import { ViewFill } from "./emission/view-fill";
import type { ParticleGenerator } from "./generator";
import { MAX_PARTICLES } from "./options/schema";
import type { Settings } from "./options/settings";
import { Origin } from "./origin";
import { Reaper } from "./reaper";
import { Handles } from "./scripting/handles";
import { Scripts } from "./scripting/scripts";
import { Chunk, CHUNK_SIZE } from "./stages/chunk";
import { stepChunk } from "./stages/pipeline";
import { DebugStats } from "./stats";
import { ParticleStore } from "./store";
import { TextureSet } from "./texture-set";
import { Viewport } from "./viewport";

/** A long update is cut into steps no longer than PIXI's longest frame, but never into more than so many. */
const LONGEST_STEP_MS = 100;
const MOST_STEPS = 100;
/** Time enough for sub-emitters and first batches to make no difference any more. */
const SETTLING_MS = 3000;

/** A generator's particles and everything that acts on them. It knows nothing of clocks or drawing. */
export class Simulation {
  readonly store = new ParticleStore();
  readonly stats = new DebugStats();
  readonly curves = new Curves();
  readonly quota = new Quota(this.store);
  readonly spawner = new Spawner(this);
  readonly schedule = new Schedule(this);
  readonly reaper = new Reaper(this);
  readonly handles = new Handles(this);
  readonly origin: Origin;
  readonly viewport: Viewport;
  readonly textures: TextureSet;
  readonly scripts: Scripts;
  subEmitters: SubEmitters | undefined;
  area: LiveArea | undefined;
  /** For a sub-emitter: its area around the place of each event. */
  offsetPlace: Place | undefined;
  seed = 0;
  /** When the current step began. */
  since = 0;
  /** The length of the next `advance`. */
  deltaMS = 0;
  /** Whether the particles being spawned were due at some moment within the step. */
  isEmitting = false;
  private readonly viewFill = new ViewFill(this);
  private readonly chunk = new Chunk();

  constructor(
    readonly generator: ParticleGenerator,
    readonly settings: Settings,
  ) {
    this.origin = new Origin(settings);
    this.viewport = new Viewport(settings);
    this.textures = new TextureSet(settings, this.store);
    this.scripts = new Scripts(this);
    if (settings.source.area != null) this.area = new LiveArea(settings.source.area);
    this.reseed();
  }

  get hasParticles(): boolean {
    return this.store.count > 0 || (this.subEmitters?.isActive ?? false);
  }

  reseed(): void {
    this.seed = toSeed(this.settings.seed ?? randomSeed()) >>> 3;
  }

  /** Reads the scene and the settings again, for spawning between frames. */
  prepare(): void {
    this.refreshScene();
    this.origin.read();
    this.refreshOptions();
  }

  /** Begins automatic spawning, with whatever is due at once. */
  begin(): void {
    this.schedule.start();
    this.viewFill.restart();
    this.origin.settle();
    this.since = this.store.now;
    this.schedule.run(this.origin.active);
  }

  /** Gives back all memory, once no particle is left. */
  release(): void {
    this.quota.leave();
    this.handles.release();
    this.textures.release();
    this.store.release();
  }

  /** Points an order at where this generator spawns by default. */
  aim(order: SpawnOrder): void {
    const isAmbient = this.settings.mode === "ambient";
    order.rect = isAmbient ? this.viewport.budget : undefined;
    order.place = isAmbient ? undefined : this.area?.resolve(this.origin);
    order.sampleMode = this.settings.sampleMode;
  }

  /** Lets `deltaMS` pass. */
  advance(): void {
    const { store, origin, settings, deltaMS } = this;
    const endsAt = store.now + deltaMS;
    this.refreshScene();
    origin.endsAt = endsAt;
    origin.spanMS = deltaMS;
    origin.follow();
    // What happened more than two lifetimes ago leaves no trace, so it need not be played.
    const skippedMS = deltaMS - 2 * settings.lifetime.max - SETTLING_MS;
    if (skippedMS > 0) {
      this.since = store.now;
      store.now += skippedMS;
      this.step(false);
    }
    const steps = Math.max(1, Math.min(MOST_STEPS, Math.ceil((endsAt - store.now) / LONGEST_STEP_MS - 1e-6)));
    for (let left = steps; left > 0 && !this.scripts.halted; left--) {
      this.since = store.now;
      store.now = left === 1 ? endsAt : store.now + (endsAt - store.now) / left;
      this.step(true);
    }
  }

  private refreshScene(): void {
    this.origin.unit = pixelsPer(this.settings.units);
    this.viewport.refresh();
  }

  private refreshOptions(): void {
    const { settings, origin } = this;
    const place = !origin.anchored && this.needsCenter() ? this.area?.resolve(origin) : undefined;
    if (place) origin.restAt(place);
    this.quota.setAmbient(settings.mode === "ambient");
    this.spawner.attemptsLeft = MAX_PARTICLES;
    this.curves.refresh(settings);
    this.textures.refresh();
    this.scripts.refresh();
  }

  private needsCenter(): boolean {
    const { behavior, aimAt, pointSourceMask } = this.settings;
    return behavior === "orbit" || aimAt != null || pointSourceMask != null;
  }

  private step(spawning: boolean): void {
    const { store, quota, schedule, stats, settings, subEmitters } = this;
    const isProfiled = settings.debug?.profile === true;
    const startedAt = isProfiled ? performance.now() : 0;
    this.refreshOptions();
    if (settings.mode === "ambient") this.viewFill.run();
    this.stepFrom(0, schedule.isOn && !settings.manual);
    const updatedAt = isProfiled ? performance.now() : 0;

    const older = store.count;
    this.isEmitting = true;
    quota.steady = 0;
    schedule.run(spawning && this.origin.active);
    this.isEmitting = false;
    quota.doomed = 0;
    this.stepFrom(older, false);
    quota.time = store.now;
    quota.expire();
    quota.expect(0);
    this.reaper.shed();
    if (isProfiled) {
      stats.updateMS = updatedAt - startedAt;
      stats.spawnMS = performance.now() - updatedAt;
    }
    for (let index = 0; subEmitters && index < subEmitters.runs.length; index++) {
      subEmitters.runs[index].simulation.deltaMS = store.now - this.since;
      subEmitters.runs[index].advance();
    }
  }

  /** Steps the particles from an index on. Those that callbacks spawn meanwhile wait for the next step. */
  private stepFrom(first: number, keepPlaces: boolean): void {
    const { chunk, reaper } = this;
    chunk.since = this.since;
    for (let from = first, { count } = this.store; from < count; from += CHUNK_SIZE) {
      chunk.from = from;
      chunk.to = Math.min(count, from + CHUNK_SIZE);
      stepChunk(this, chunk);
      if (chunk.anyEnded) reaper.collect(chunk, keepPlaces);
    }
    reaper.sweep();
  }
}
