import { randomSeed, toSeed } from "../math/random";
import { wantsCalm } from "../runtime/comfort";
import { spend, workLeft } from "../runtime/work";
import { Chunk, CHUNK_SIZE } from "./chunk";
import { Curves } from "./curves";
import { ManualSpawner } from "./emission/manual";
import { Nursery } from "./emission/nursery";
import { Quota } from "./emission/quota";
import { Schedule } from "./emission/schedule";
import { Spawner } from "./emission/spawner";
import { SubEmitters } from "./emission/sub-emitters";
import { ViewFill } from "./emission/view-fill";
import { Launcher } from "./formula/launcher";
import type { Settings } from "./options/settings";
import type { GeneratorOf } from "./particle";
import { Reaper } from "./reaper";
import { ParticleDisplay } from "./render/display";
import { Handles } from "./scripting/handles";
import { Scripts } from "./scripting/scripts";
import { Site } from "./site";
import { Pipeline } from "./stages/pipeline";
import { DebugStats } from "./stats";
import { Step } from "./step";
import { ParticleStore } from "./store";
import { TextureSet } from "./texture-set";

/** A long update is cut into steps no longer than PIXI's longest frame, but never into more than so many. */
const LONGEST_STEP_MS = 100;
const MOST_STEPS = 100;
/** In births: what it costs to move a particle, and to take a step beyond a frame's one. */
const MOVE_COST = 0.25;
const STEP_COST = 40;
/** Time enough for sub-emitters and first batches to make no difference any more. */
const SETTLING_MS = 3000;

/** Wires a generator's parts together and takes them through time. No part knows of it, and it knows of no clock. */
export class Simulation {
  readonly store = new ParticleStore();
  readonly step = new Step();
  readonly stats = new DebugStats();
  readonly quota = new Quota(this.store);
  readonly subEmitters = new SubEmitters(this.store, this.step);
  readonly curves = new Curves();
  readonly site: Site;
  readonly textures: TextureSet;
  readonly handles: Handles;
  readonly scripts: Scripts;
  readonly launcher: Launcher;
  readonly spawner: Spawner;
  readonly schedule: Schedule;
  readonly manual: ManualSpawner;
  /** The length of the next `advance`. */
  deltaMS = 0;
  /** What the parts last read their options under. */
  private revision = -1;
  private isCalm = false;
  private readonly chunk = new Chunk();
  private readonly pipeline: Pipeline;
  private readonly reaper: Reaper;
  private readonly viewFill: ViewFill;

  constructor(
    readonly generator: GeneratorOf,
    readonly settings: Settings,
  ) {
    const { store, step, stats, quota, curves, subEmitters: events } = this;
    const site = (this.site = new Site(settings));
    const textures = (this.textures = new TextureSet(settings, store));
    const handles = (this.handles = new Handles(generator, settings, store, step, textures));
    const hooks = (this.scripts = new Scripts(generator, store, site, step, handles));
    const stages = (this.pipeline = new Pipeline({ store, site, curves, textures, hooks, events }));
    const launcher = (this.launcher = new Launcher({ store, site, step, curves, textures, quota, stats, hooks }));
    const { viewport } = site;
    const reaper = (this.reaper = new Reaper({ store, viewport, quota, stats, handles, events, hooks, launcher }));
    const nursery = new Nursery({ store, site, curves, textures, hooks, stages, launcher });
    const spawner = (this.spawner = new Spawner({ store, site, step, quota, stats, nursery }));
    const schedule = (this.schedule = new Schedule({ store, site, step, quota, spawner }));
    this.viewFill = new ViewFill({ store, site, quota, stats, schedule, spawner, reaper });
    this.manual = new ManualSpawner(store, site, textures, spawner);
    this.reseed();
  }

  get hasParticles(): boolean {
    return this.store.population > 0 || this.subEmitters.hasParticles;
  }

  reseed(): void {
    this.store.seed = toSeed(this.settings.seed ?? randomSeed()) >>> 3;
  }

  createDisplay(onDestroyed: () => void): ParticleDisplay {
    const { site, settings, store, textures, handles } = this;
    return new ParticleDisplay(site, { settings, store, flight: this.launcher.flight, textures, handles }, onDestroyed);
  }

  /** Reads the scene and the settings again, for spawning between frames. */
  prepare(): void {
    this.site.refresh();
    this.site.origin.read();
    this.refreshOptions();
  }

  /** Begins automatic spawning, with whatever is due at once. */
  begin(): void {
    const { origin } = this.site;
    this.schedule.start();
    this.viewFill.restart();
    origin.settle();
    this.step.since = this.store.now;
    this.schedule.run(origin.active);
  }

  /** Lets `deltaMS` pass. */
  advance(): void {
    const { store, step, settings, deltaMS } = this;
    const { origin } = this.site;
    const endsAt = store.now + deltaMS;
    this.site.refresh();
    origin.endsAt = endsAt;
    origin.spanMS = deltaMS;
    origin.follow();
    // What happened more than two lifetimes ago leaves no trace, so it need not be played.
    const skippedMS = deltaMS - 2 * settings.lifetime.max - SETTLING_MS;
    if (skippedMS > 0) {
      step.since = store.now;
      store.now += skippedMS;
      this.takeStep(false);
    }
    const steps = Math.max(1, Math.min(MOST_STEPS, Math.ceil((endsAt - store.now) / LONGEST_STEP_MS - 1e-6)));
    for (let left = steps; left > 0 && !step.halted; left--) {
      if (left > 1) left = this.affordSteps(left);
      step.since = store.now;
      store.now = left === 1 ? endsAt : store.now + (endsAt - store.now) / left;
      this.takeStep(true);
    }
  }

  /** Ends all particles. */
  clear(): void {
    this.reaper.endAll();
    this.quota.absent.size = 0;
  }

  /** Ends all particles, and forgets whatever a callback cut short. `silently` calls no script. */
  abort(silently: boolean): void {
    const { step } = this;
    this.spawner.reset();
    this.handles.newborn = undefined;
    step.halted = silently;
    this.reaper.endAll();
    step.halted = step.isEmitting = false;
  }

  /** Gives back all memory, once no particle is left. */
  release(): void {
    this.revision = -1;
    this.quota.leave();
    this.launcher.release();
    this.handles.release();
    this.textures.release();
    this.store.release();
  }

  /** Catching up takes fewer and longer steps where it would use more than half of the work that is left. */
  private affordSteps(wanted: number): number {
    spend("births", STEP_COST);
    return Math.max(1, Math.min(wanted, Math.floor(workLeft("births") / 2 / (STEP_COST + MOVE_COST * this.store.count))));
  }

  private refreshOptions(): void {
    const { settings } = this;
    this.site.centerOnArea();
    const isChanged = this.revision !== settings.revision || this.isCalm !== wantsCalm();
    if (isChanged) {
      this.revision = settings.revision;
      this.isCalm = wantsCalm();
      this.quota.setAmbient(settings.mode === "ambient");
      this.curves.refresh(settings);
      this.textures.refresh();
      this.scripts.readOptions();
    }
    this.scripts.refresh();
    this.launcher.refresh(isChanged);
  }

  private takeStep(spawning: boolean): void {
    const { store, step, quota, schedule, stats, settings } = this;
    const isProfiled = settings.debug?.profile === true;
    const startedAt = isProfiled ? performance.now() : 0;
    this.refreshOptions();
    if (settings.mode === "ambient") this.viewFill.run();
    this.stepFrom(0, schedule.isOn && !settings.manual);
    const updatedAt = isProfiled ? performance.now() : 0;

    const older = store.count;
    step.isEmitting = true;
    quota.steady = 0;
    schedule.run(spawning && this.site.origin.active);
    step.isEmitting = false;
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
    this.subEmitters.advance();
  }

  /** Steps the particles from an index on. Those that callbacks spawn meanwhile wait for the next step. */
  private stepFrom(first: number, keepPlaces: boolean): void {
    const { chunk, reaper } = this;
    if (this.store.count > first) spend("births", Math.ceil(MOVE_COST * (this.store.count - first)));
    for (let from = first, { count } = this.store; from < count; from += CHUNK_SIZE) {
      chunk.since = this.step.since;
      chunk.from = from;
      chunk.to = Math.min(count, from + CHUNK_SIZE);
      this.pipeline.step(chunk);
      if (chunk.anyEnded) reaper.collect(chunk, keepPlaces);
    }
    reaper.sweep();
    this.launcher.advance(keepPlaces);
  }
}
