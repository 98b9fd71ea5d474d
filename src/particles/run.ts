import { canDraw } from "../host/canvas";
import { atHome, currentHome } from "../host/levels";
import { logError } from "../host/log";
import { text } from "../host/text";
import { startTicking, stopTicking, type ClockTask } from "../runtime/clock";
import { disown, own, teardownCount, type Running } from "../runtime/owner";
import { noteScriptStart } from "../runtime/redraw";
import type { Place } from "./areas/place";
import type { SpawnRequest } from "./emission/manual";
import type { SpawnOrder } from "./emission/order";
import type { Offspring } from "./emission/sub-emitters";
import type { GeneratorInput, SubEmitterConfig } from "./options/schema";
import type { ParticleDisplay } from "./render/display";
import type { Simulation } from "./simulation";
import { Turns, type TurnTaker } from "./turns";

/** How long particles take to fade out after their anchor is deleted. */
const ORPHAN_FADE_MS = 1500;

/** A generator's life: its place on the clock and the canvas, and what happens when a callback throws or stops it. */
export class Run implements ClockTask, Running, TurnTaker, Offspring {
  state: "new" | "running" | "stopped" = "new";
  paused = false;
  display: ParticleDisplay | undefined;
  /** A sub-emitter's are those of its parent. */
  turns = new Turns(this);
  private children: Run[] = [];
  private isChild = false;
  /** For a sub-emitter: its area around the place of each event. */
  private offsetPlace: Place | undefined;
  private teardownsAtStart = teardownCount();
  /** The alpha that is lost each millisecond during a fading stop. */
  private fadeRate = 0;

  constructor(
    readonly simulation: Simulation,
    private readonly createRun: (options: GeneratorInput) => Run,
  ) {}

  get hasParticles(): boolean {
    return this.simulation.hasParticles;
  }

  get isActive(): boolean {
    return this.hasParticles || this.simulation.schedule.hasMore;
  }

  /** Whoever advances it also ends it. */
  get isSpared(): boolean {
    return !this.simulation.settings.autoUpdate;
  }

  /** Started, and on the scene that it was started on. */
  private get isRunning(): boolean {
    return this.state === "running" && this.teardownsAtStart === teardownCount();
  }

  private get canSpawn(): boolean {
    return (this.state === "new" || this.isRunning) && this.hasCanvas && !this.simulation.step.halted;
  }

  private get hasCanvas(): boolean {
    const { container } = this.simulation.settings;
    return container ? !container.destroyed : canDraw();
  }

  ensureDisplay(): ParticleDisplay {
    return (this.display ??= this.createDisplay());
  }

  start(): void {
    if (!this.hasCanvas) return;
    const { simulation } = this;
    this.paused = false;
    if (this.isRunning && (simulation.settings.manual || simulation.schedule.hasMore)) return;
    this.state = "running";
    this.teardownsAtStart = teardownCount();
    this.fadeRate = 0;
    if (!simulation.hasParticles) simulation.site.home.outer = currentHome();
    if (simulation.settings.autoUpdate) noteScriptStart(this);
    this.ensureDisplay().opacity = 1;
    if (!simulation.store.population) simulation.site.viewport.readBounds();
    this.prepare();
    simulation.begin();
    simulation.deltaMS = simulation.settings.prewarm;
    if (simulation.deltaMS) simulation.advance();
  }

  stop(fadeMS: number): void {
    this.state = "stopped";
    this.paused = false;
    this.simulation.schedule.stop();
    if (fadeMS) this.fadeRate = Math.max(this.fadeRate, 1 / fadeMS);
  }

  tearDown(): void {
    this.stop(0);
    // From within a callback, the frame's other callbacks are left out.
    if (!this.turns.isIdle) this.simulation.step.halted = true;
    this.turns.take("remove", () => this.end());
  }

  clear(): void {
    this.simulation.clear();
    for (const child of this.children) child.clear();
  }

  /** Returns how many were born. */
  spawn(request: SpawnRequest): number {
    if (request.count < 1 || !this.canSpawn) return 0;
    let born = 0;
    this.turns.take("edit", () => {
      // Its texture may have to be loaded first.
      if (request.texture) this.simulation.launcher.watch();
      this.prepare();
      born = this.simulation.manual.spawn(request);
    });
    return this.canSpawn ? born : 0;
  }

  spawnAround(order: SpawnOrder, count: number): void {
    const { store, settings, spawner } = this.simulation;
    order.birth += store.now;
    order.place = this.offsetPlace;
    order.sampleMode = settings.sampleMode;
    spawner.spawn(order, count);
  }

  tick(deltaMS: number): void {
    if (this.turns.isIdle) this.simulation.deltaMS = deltaMS;
    this.turns.take("tick", this.advance);
  }

  advanceBy(deltaMS: number): void {
    this.simulation.deltaMS = deltaMS;
    this.advance();
  }

  /** Shows what there is, and stays on the clock only while there is something to do. */
  settle(): void {
    const { settings, quota } = this.simulation;
    const { isRunning } = this;
    const isBusy = this.isActive || (isRunning && settings.onTick != null);
    if (isBusy && settings.autoUpdate) startTicking(this, settings.ticker ?? undefined);
    else stopTicking(this);
    // A manual generator keeps its buffers for the next burst.
    if (!isBusy && !(isRunning && settings.manual)) return this.rest();
    if (!isBusy) quota.leave();
    if (!this.isChild) own(this);
    this.ensureDisplay().refresh();
    for (let index = 0; index < this.children.length; index++) this.children[index].settle();
  }

  /** A script threw, so this generator ends with one error. */
  fail(error: unknown): void {
    this.end(true);
    // Whoever advances a generator by hand also handles its failure.
    if (!this.simulation.settings.autoUpdate) throw error;
    logError(text("Errors.GeneratorFailed"), error);
  }

  private createDisplay(): ParticleDisplay {
    const display = this.simulation.createDisplay(() => {
      if (this.display !== display) return;
      this.display = undefined;
      this.tearDown();
    });
    return display;
  }

  /** Gets ready to spawn between frames. */
  private prepare(): void {
    this.matchSubEmitters();
    this.simulation.prepare();
  }

  private readonly advance = (): void => {
    const { simulation } = this;
    if (this.paused) return;
    this.matchSubEmitters();
    simulation.advance();
    if (simulation.site.origin.anchor?.lost && !this.fadeRate) this.stop(ORPHAN_FADE_MS);
    const { onTick, debug } = simulation.settings;
    if (onTick && !simulation.step.halted) {
      const startedAt = debug?.profile ? performance.now() : 0;
      onTick(simulation.deltaMS, simulation.generator);
      if (debug?.profile) simulation.stats.tickMS = performance.now() - startedAt;
    }
    if (this.fadeRate && this.display && (this.display.opacity -= this.fadeRate * simulation.deltaMS) <= 0) this.clear();
  };

  private rest(): void {
    stopTicking(this);
    disown(this);
    this.dropSubEmitters();
    this.display?.retire();
    this.simulation.release();
  }

  private end(silently = false): void {
    this.stop(0);
    this.simulation.abort(silently);
    for (const child of this.children) child.end(silently);
    this.rest();
    const { display } = this;
    this.display = undefined;
    display?.destroy();
  }

  private dropSubEmitters(): void {
    const { subEmitters } = this.simulation;
    for (const child of this.children) child.end();
    subEmitters.offspring = this.children = [];
    subEmitters.entries = [];
  }

  private matchSubEmitters(): void {
    const { subEmitters, settings } = this.simulation;
    if (this.children.length ? subEmitters.entries !== settings.subEmitters : settings.subEmitters.length)
      this.replaceSubEmitters();
  }

  private replaceSubEmitters(): void {
    const { settings, store, site, subEmitters } = this.simulation;
    const { subEmitters: entries, source, units } = settings;
    this.dropSubEmitters();
    const fixed = {
      mode: "effect",
      manual: true,
      autoUpdate: false,
      reveal: true,
      bounds: site.viewport.bounds,
      container: this.ensureDisplay().offspring,
    } as const;
    this.children = ([source.subEmitters ?? []].flat() as { config: SubEmitterConfig }[]).map(({ config }, index) => {
      const child = this.createRun({ units, seed: `${store.seed}/${index}`, ...(config as GeneratorInput), ...fixed });
      child.turns = this.turns;
      child.isChild = true;
      atHome(site.home, () => child.start());
      const { area, origin } = child.simulation.site;
      child.offsetPlace = area?.resolve({ unit: origin.unit, anchored: true, heading: 0, placeable: undefined });
      return child;
    });
    subEmitters.offspring = this.children;
    subEmitters.entries = entries;
  }
}
