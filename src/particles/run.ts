import { canDraw } from "../host/canvas";
import { logError } from "../host/log";
import { text } from "../host/text";
import { startTicking, stopTicking, type ClockTask } from "../runtime/clock";
import { disown, own, teardownCount, type Running } from "../runtime/owner";
import { SubEmitters } from "./emission/sub-emitters";
import type { GeneratorInput, SubEmitterConfig } from "./options/schema";
import { ParticleDisplay } from "./render/display";
import type { Simulation } from "./simulation";

/** How long particles take to fade out after their anchor is deleted. */
const ORPHAN_FADE_MS = 1500;

/** A generator's life: its place on the clock and the canvas, and what happens when a callback throws or stops it. */
export class Run implements ClockTask, Running {
  state: "new" | "running" | "stopped" = "new";
  paused = false;
  display: ParticleDisplay | undefined;
  /** The generator that this one is a sub-emitter of. */
  parent: Run | undefined;
  private teardownsAtStart = teardownCount();
  /** The alpha that is lost each millisecond during a fading stop. */
  private fadeRate = 0;
  private isGuarded = false;
  private readonly deferred: (() => void)[] = [];

  constructor(
    readonly simulation: Simulation,
    private readonly createRun: (options: GeneratorInput) => Run,
  ) {}

  get isActive(): boolean {
    return this.simulation.hasParticles || this.simulation.schedule.hasMore;
  }

  get canSpawn(): boolean {
    const isOnItsScene = this.state === "new" || (this.state === "running" && this.teardownsAtStart === teardownCount());
    return isOnItsScene && this.hasCanvas && !this.simulation.scripts.halted;
  }

  private get hasCanvas(): boolean {
    const { container } = this.simulation.settings;
    return container ? !container.destroyed : canDraw();
  }

  private get root(): Run {
    return this.parent?.root ?? this;
  }

  ensureDisplay(): ParticleDisplay {
    if (this.display) return this.display;
    const display = new ParticleDisplay(this.simulation, () => {
      if (this.display !== display) return;
      this.display = undefined;
      this.tearDown();
    });
    return (this.display = display);
  }

  start(): void {
    if (!this.hasCanvas) return;
    const { simulation } = this;
    this.paused = false;
    if (
      this.state === "running" &&
      this.teardownsAtStart === teardownCount() &&
      (simulation.settings.manual || simulation.schedule.hasMore)
    )
      return;
    this.state = "running";
    this.teardownsAtStart = teardownCount();
    this.fadeRate = 0;
    this.ensureDisplay().content.alpha = 1;
    if (!simulation.store.count) simulation.viewport.readBounds();
    this.prepare();
    simulation.begin();
    simulation.deltaMS = simulation.settings.prewarm;
    if (simulation.deltaMS) simulation.advance();
  }

  /** Gets ready to spawn between frames. */
  prepare(): void {
    this.matchSubEmitters();
    this.simulation.prepare();
  }

  stop(fadeMS: number): void {
    this.state = "stopped";
    this.simulation.schedule.isOn = this.paused = false;
    if (fadeMS) this.fadeRate = Math.max(this.fadeRate, 1 / fadeMS);
  }

  tearDown(): void {
    this.stop(0);
    // From within a callback, the frame's other callbacks are left out.
    if (this.root.isGuarded) this.simulation.scripts.halted = true;
    this.whenSafe(() => this.end());
  }

  clear(): void {
    const { reaper, quota, subEmitters } = this.simulation;
    reaper.endAll();
    quota.absent.size = 0;
    for (const run of subEmitters?.runs ?? []) run.clear();
  }

  tick(deltaMS: number): void {
    if (this.root.isGuarded) return;
    this.simulation.deltaMS = deltaMS;
    this.guard(this.advance);
  }

  readonly advance = (): void => {
    const { simulation } = this;
    if (this.paused) return;
    this.matchSubEmitters();
    simulation.advance();
    if (simulation.origin.anchor?.lost && !this.fadeRate) this.stop(ORPHAN_FADE_MS);
    const { onTick, debug } = simulation.settings;
    if (onTick && !simulation.scripts.halted) {
      const startedAt = debug?.profile ? performance.now() : 0;
      onTick(simulation.deltaMS, simulation.generator);
      if (debug?.profile) simulation.stats.tickMS = performance.now() - startedAt;
    }
    if (this.fadeRate && this.display && (this.display.content.alpha -= this.fadeRate * simulation.deltaMS) <= 0) this.clear();
  };

  /** Runs something that removes particles: now, or after the callbacks that are under way. */
  whenSafe(action: () => void): void {
    if (this.root.isGuarded) this.root.deferred.push(action);
    else this.guard(action);
  }

  /** Like `whenSafe`, but at once wherever that cannot overtake an earlier stop or clear. */
  inTurn(action: () => void): void {
    if (this.root.deferred.length) this.root.deferred.push(action);
    else this.guard(action);
  }

  /** Runs something that may call a script. If that throws, this generator ends with one error. */
  guard(action: () => void): void {
    const { root } = this;
    if (root.isGuarded) return action();
    root.isGuarded = true;
    try {
      action();
      while (root.deferred.length) root.deferred.shift()?.();
      root.settle();
    } catch (error) {
      root.deferred.length = 0;
      root.end(true);
      // Whoever advances a generator by hand also handles its failure.
      if (!root.simulation.settings.autoUpdate) throw error;
      logError(text("Errors.GeneratorFailed"), error);
    } finally {
      root.isGuarded = false;
    }
  }

  /** Shows what there is, and stays on the clock only while there is something to do. */
  private settle(): void {
    const { settings, subEmitters } = this.simulation;
    const isRunning = this.state === "running" && this.teardownsAtStart === teardownCount();
    const isBusy = this.isActive || (isRunning && settings.onTick != null);
    if (isBusy && settings.autoUpdate) startTicking(this, settings.ticker ?? undefined);
    else stopTicking(this);
    // A manual generator keeps its buffers for the next burst.
    if (!isBusy && !(isRunning && settings.manual)) return this.rest();
    if (!isBusy) this.simulation.quota.leave();
    if (!this.parent) own(this);
    this.ensureDisplay().refresh();
    for (let index = 0; subEmitters && index < subEmitters.runs.length; index++) subEmitters.runs[index].settle();
  }

  private rest(): void {
    stopTicking(this);
    disown(this);
    this.dropSubEmitters();
    this.display?.retire();
    this.simulation.release();
  }

  private end(silently = false): void {
    const { scripts, spawner, reaper, subEmitters } = this.simulation;
    this.stop(0);
    spawner.reset();
    scripts.halted = silently;
    scripts.newborn = undefined;
    reaper.endAll();
    scripts.halted = this.simulation.isEmitting = false;
    for (const run of subEmitters?.runs ?? []) run.end(silently);
    this.rest();
    const { display } = this;
    this.display = undefined;
    display?.destroy();
  }

  private dropSubEmitters(): void {
    for (const run of this.simulation.subEmitters?.runs ?? []) run.end();
    this.simulation.subEmitters = undefined;
  }

  private matchSubEmitters(): void {
    const { subEmitters, settings } = this.simulation;
    if (subEmitters ? subEmitters.entries !== settings.subEmitters : settings.subEmitters.length) this.replaceSubEmitters();
  }

  private replaceSubEmitters(): void {
    const { simulation } = this;
    const { subEmitters: entries, source, units } = simulation.settings;
    this.dropSubEmitters();
    const fixed = {
      mode: "effect",
      manual: true,
      autoUpdate: false,
      reveal: true,
      bounds: simulation.viewport.bounds,
      container: this.ensureDisplay().offspring,
    } as const;
    const runs = ([source.subEmitters ?? []].flat() as { config: SubEmitterConfig }[]).map(({ config }, index) => {
      const run = this.createRun({ units, seed: `${simulation.seed}/${index}`, ...(config as GeneratorInput), ...fixed });
      run.parent = this;
      run.start();
      const { area, origin } = run.simulation;
      run.simulation.offsetPlace = area?.resolve({ unit: origin.unit, anchored: true, heading: 0, placeable: undefined });
      return run;
    });
    if (runs.length) simulation.subEmitters = new SubEmitters(simulation, entries, runs);
  }
}
