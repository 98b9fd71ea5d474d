import type { DisplayObject } from "pixi.js";
import type * as v from "valibot";
import { canDraw } from "../host/canvas";
import { isReadyToPlay } from "../runtime/lazy";
import { boolean, number } from "../schema/kinds";
import { parse } from "../schema/parse";
import { optional, options } from "../schema/structures";
import { tolerant } from "../schema/tolerance";
import type { BehaviorHooks, Callbacks } from "./callbacks";
import type { SpawnOptions } from "./emission/manual";
import { GeneratorMembers } from "./members";
import { DEFAULT_OPTIONS } from "./options/defaults";
import { behaviorEntry, count, type GeneratorInput } from "./options/schema";
import { changeSettings, createSettings, SUBJECT } from "./options/settings";
import { gpu } from "./render/lazy-painter";
import { reachOf } from "./render/masks";
import { Run } from "./run";
import { createBehavior, type BehaviorEntry } from "./scripting/behaviors";
import { listView } from "./scripting/list-view";
import type { Particle } from "./particle";
import { Simulation } from "./simulation";
import type { DebugStats } from "./stats";

declare module "./particle" {
  interface ScriptTypes<Data, View extends DisplayObject> {
    generator: ParticleGenerator<Data, View>;
  }
}

type Behavior<Data, View extends DisplayObject> = BehaviorHooks<Data, View> | string | { type: string; config?: unknown };

/** `Data` and `View` are inferred from `dataFactory` and `particleFactory`. */
export interface GeneratorOptions<Data = unknown, View extends DisplayObject = DisplayObject>
  extends
    Omit<
      GeneratorInput,
      keyof Callbacks | "behavior" | "behaviors" | "dataFactory" | "customDataInitializer" | "particleFactory"
    >,
    Partial<NoInfer<Callbacks<Data, View>>> {
  behavior?: "default" | "orbit" | "follow" | NoInfer<BehaviorHooks<Data, View>> | null;
  behaviors?: NoInfer<Behavior<Data, View>>[];
  dataFactory?: () => Data;
  customDataInitializer?: (data: NoInfer<Data>) => void;
  particleFactory?: (data: NoInfer<Data>) => View;
}

const startOptions = optional(tolerant(options({ spawn: optional(count, 0) })), {});
const stopOptions = optional(
  tolerant(options({ hard: optional(boolean(), false), fade: optional(number({ min: 0 }), 0) }), { hard: true }),
  {},
);
const duration = number({ min: 0 });

/** Emits and draws particles on this client. */
export class ParticleGenerator<Data = unknown, View extends DisplayObject = DisplayObject> extends GeneratorMembers<Data, View> {
  /** What an option is when it is left out. Changing this object changes nothing. */
  static readonly DEFAULT_OPTIONS = DEFAULT_OPTIONS;

  /** @internal */
  protected readonly run: Run;
  readonly #simulation: Simulation;
  /** The behaviours that came from the options, which `configure` may replace. */
  #configured: BehaviorHooks[] = [];
  #particles: readonly Particle<Data, View>[] | undefined;
  #pool: readonly Particle<Data, View>[] | undefined;

  constructor(config: GeneratorOptions<Data, View> = {}) {
    super();
    const settings = createSettings((config ?? {}) as GeneratorInput);
    this.#simulation = new Simulation(this.#untyped, settings);
    this.run = new Run(this.#simulation, (childOptions) => new ParticleGenerator(childOptions as GeneratorOptions).run);
    this.#simulation.site.origin.read();
    this.#simulation.textures.refresh();
    if (isReadyToPlay()) void gpu.now.prepareToDraw(settings);
    this.#adoptBehaviors(this.#createBehaviors(settings));
  }

  /** The living particles, oldest first. The list is live and read-only. */
  get particles(): readonly Particle<Data, View>[] {
    const { store, handles, launcher } = this.#simulation;
    return (this.#particles ??= listView(
      () => store.population,
      (index) => {
        launcher.watch();
        return handles.at(index) as Particle<Data, View>;
      },
    ));
  }

  /** The places of ended particles that wait to be used again. */
  get particlePool(): readonly Particle<Data, View>[] {
    const { store, handles } = this.#simulation;
    return (this.#pool ??= listView(
      () => store.peak - store.population,
      (index) => handles.spareAt(index) as Particle<Data, View>,
    ));
  }

  /** Whether particles live or are still to come by themselves. */
  get isActive(): boolean {
    return this.run.isActive;
  }

  get isPaused(): boolean {
    return this.run.paused;
  }

  /** Null without `debug`. */
  get debugStats(): DebugStats | null {
    const { settings, stats, store } = this.#simulation;
    if (!settings.debug?.stats && !settings.debug?.profile) return null;
    return Object.assign(stats, {
      active: store.population,
      pool: store.peak - store.population,
      target: this.adjustedMaxParticles,
    });
  }

  get behaviors(): readonly BehaviorHooks<Data, View>[] {
    const all: unknown = this.#simulation.scripts.behaviors.all;
    return all as readonly BehaviorHooks<Data, View>[];
  }

  /** Resolves once the textures are there. Starting earlier is fine too: each appears when it arrives. */
  load(): Promise<void> {
    const { site, textures, curves } = this.#simulation;
    // Its first frame then finds the curves worked out and the walls swept.
    if (!this.isActive) curves.refresh(site.settings);
    if (site.settings.pointSourceMask && canDraw() && !this.isActive) {
      site.refresh();
      site.centerOnArea();
      reachOf(site);
    }
    return textures.load();
  }

  /** Without a scene in view, nothing happens. */
  start(config: v.InferInput<typeof startOptions> = {}): void {
    const { spawn } = parse(startOptions, config, `${SUBJECT}#start`);
    const { run } = this;
    const { settings, schedule, quota, manual } = this.#simulation;
    run.turns.take("steer", () => {
      if (!run.isActive && run.state !== "new") manual.restart();
      run.start();
      if (spawn) this.#spawn(settings.manual ? spawn : Math.min(spawn, schedule.target - quota.occupancy));
    });
  }

  /** Ends spawning and lets the particles live out, within `fade` milliseconds if that is given. `hard` removes them at once. */
  stop(config: v.InferInput<typeof stopOptions> = {}): void {
    const { hard, fade } = parse(stopOptions, config, `${SUBJECT}#stop`);
    if (hard) this.run.tearDown();
    else this.run.turns.take("steer", () => this.run.stop(fade));
  }

  /** Freezes particles and emission until `resume` or `start`. */
  pause(): void {
    this.run.paused = true;
  }

  resume(): void {
    this.run.paused = false;
  }

  /** Removes all particles, and goes on emitting. */
  clear(): void {
    this.run.turns.take("remove", () => this.run.clear());
  }

  /** Lets time pass, for a generator made with `autoUpdate: false`, or to skip ahead. */
  update(deltaMS: number): void {
    this.run.tick(deltaMS >= 0 && deltaMS <= 1e9 ? +deltaMS : parse(duration, deltaMS, `${SUBJECT}#update`, ["deltaMS"]));
  }

  /** Changes the given options while it runs; null resets one. A bad option throws and changes nothing. */
  configure(changes: GeneratorOptions<Data, View>): void {
    this.change(changes as GeneratorInput);
  }

  /** Null where the particle was turned down, as by `positionTest` or the particle budget. */
  spawnParticle(config?: SpawnOptions): Particle<Data, View> | null {
    const { handles, spawner, store, launcher } = this.#simulation;
    launcher.watch();
    return this.#spawn(1, config) && spawner.latest < store.count ? (handles.at(spawner.latest) as Particle<Data, View>) : null;
  }

  /** Returns how many were born. */
  spawnParticles(amount: number, config?: SpawnOptions): number {
    return this.#spawn(amount, config);
  }

  /** Takes a behaviour or the name of a registered one, and returns the behaviour. */
  addBehavior<Hooks extends BehaviorHooks<Data, View>>(behavior: Hooks): Hooks;
  addBehavior(behavior: string | { type: string; config?: unknown }): BehaviorHooks<Data, View>;
  addBehavior(behavior: Behavior<Data, View>): unknown {
    const hooks = createBehavior(parse(behaviorEntry, behavior, `${SUBJECT}#addBehavior`, ["behavior"]), this.#untyped, [
      "behavior",
    ]);
    this.#simulation.scripts.behaviors.add(hooks, this.#untyped);
    return hooks;
  }

  /** Returns whether the generator had it. */
  removeBehavior(behavior: BehaviorHooks<Data, View> | string): boolean {
    const { behaviors } = this.#simulation.scripts;
    const found: unknown = typeof behavior === "string" ? behaviors.find(behavior) : behavior;
    return behaviors.remove(found as BehaviorHooks | undefined);
  }

  /** Finds a behaviour by the name that it was added with. */
  getBehavior(name: string): BehaviorHooks<Data, View> | undefined {
    const found: unknown = this.#simulation.scripts.behaviors.find(name);
    return found as BehaviorHooks<Data, View> | undefined;
  }

  protected change(changes: GeneratorInput): void {
    const simulation = this.#simulation;
    const { settings } = simulation;
    let behaviors: BehaviorHooks[] | undefined;
    changeSettings(settings, changes, (parsed) => {
      if ("behavior" in parsed || "behaviors" in parsed) behaviors = this.#createBehaviors({ ...settings, ...parsed });
    });
    if (behaviors) this.#adoptBehaviors(behaviors);
    if (changes.area !== undefined) simulation.site.readArea();
    if (changes.seed !== undefined) simulation.reseed();
    if (changes.bounds !== undefined) simulation.site.viewport.readBounds();
    if (changes.anchor !== undefined) simulation.site.origin.read();
    simulation.launcher.review();
    if (this.run.state === "new" && !this.run.isActive) this.run.display?.place();
    else this.run.turns.take("edit", () => undefined);
  }

  #spawn(amount: number, config?: SpawnOptions): number {
    return this.run.spawn(this.#simulation.manual.check(amount, config));
  }

  get #untyped(): ParticleGenerator {
    return this as unknown as ParticleGenerator;
  }

  #createBehaviors({
    behavior,
    behaviors,
  }: {
    behavior?: string | BehaviorEntry | null;
    behaviors: BehaviorEntry[];
  }): BehaviorHooks[] {
    const single = behavior && typeof behavior !== "string" ? [createBehavior(behavior, this.#untyped, ["behavior"])] : [];
    return [...single, ...behaviors.map((entry, index) => createBehavior(entry, this.#untyped, ["behaviors", index]))];
  }

  #adoptBehaviors(configured: BehaviorHooks[]): void {
    const { behaviors } = this.#simulation.scripts;
    for (const hooks of this.#configured) if (!configured.includes(hooks)) behaviors.remove(hooks);
    for (const hooks of configured) behaviors.add(hooks, this.#untyped);
    this.#configured = configured;
  }
}
