import { canDraw } from "../host/canvas";
import type { DataField } from "../host/data-fields";
import { EVERY_LEVEL, findLevel } from "../host/levels";
import { text } from "../host/text";
import { isFrameworkEnabled } from "../host/vfx-config";
import { isObject, ownValue, type PlainObject } from "../math/objects";
import { senderAccount } from "../runtime/account";
import { wantsCalm } from "../runtime/comfort";
import { isReadyToPlay, loadToPlay } from "../runtime/lazy";
import { noteScriptStart } from "../runtime/redraw";
import { atOnce, hurriedDone, inSlices, type Work } from "../runtime/slices";
import { VFXError } from "../schema/error";
import { parse, report } from "../schema/parse";
import { preloadEffect } from "./assets";
import type { AnyComponent, ComponentClass } from "./component";
import { ComponentContext } from "./context";
import { copyData } from "./copy";
import { alreadyLoading, effectField, parseJson, replaceContents, updated, type UpdateOptions } from "./data-model";
import { decideLevel } from "./decide-level";
import { inspectEffect, inspecting, timelineSchema, type ComponentData, type EffectData, type EffectInspection } from "./inspect";
import { isLarge } from "./pieces";
import { Playback, playOptionsSchema, type PlayOptions, type Skip } from "./playback";
import { ownerOf } from "./positions";
import type { References } from "./references/reference";
import { Resolver } from "./references/resolver";
import { components, findComponent } from "./registry";
import { blame, Run, runs } from "./run";
import { schedule, type TimelineEntry } from "./schedule";

const SUBJECT = "VFXEffect";

type Where = Pick<PlayOptions, "seed" | "level">;

export interface EffectOptions {
  /** Leaves out a component whose type is not registered here, instead of throwing. */
  skipUnknown?: boolean;
}

/** What was found in data that is about to become an effect. */
let inspected: EffectInspection | undefined;

/** Named components on a timeline, made from plain data. It plays once, on this client. */
export class VFXEffect {
  name = "";
  /** Scripts may edit their fields until the effect is played. */
  readonly components: Record<string, AnyComponent & PlainObject> = {};
  timeline: NonNullable<EffectData["timeline"]> = [];
  /** The data as it was given. Change it with `updateSource`. */
  readonly _source: EffectData;

  readonly #source: EffectData;
  readonly #options: EffectOptions;
  readonly #playback = new Playback();
  readonly #run: Run;
  readonly #all: AnyComponent[] = [];
  #needsReferences = false;
  #references: References = {};
  #entries?: TimelineEntry[];
  #cast?: AnyComponent[];
  #started = false;

  static fromSource(data: EffectData, options?: EffectOptions): VFXEffect {
    return new this(data, options);
  }

  static fromJSON(json: string): VFXEffect {
    return new this(parseJson(json) as unknown as EffectData);
  }

  /** Effect data as Foundry's `SchemaField`, with every registered type of component. */
  static get schema(): DataField {
    return effectField(components);
  }

  /** @internal Makes an effect and resolves its references, in steps. */
  static *resolving(data: EffectData, options: EffectOptions, references: References, where: Where): Work<VFXEffect> {
    inspected = yield* inspecting(data);
    const effect = new VFXEffect(data, options);
    yield;
    yield* effect.#resolving(references, where);
    return effect;
  }

  constructor(data: EffectData, options: EffectOptions = {}) {
    const found = inspected;
    inspected = undefined;
    this.#options = options;
    this.#check(data, found);
    this._source = this.#source = copyData({ ...data });
    this.#run = new Run(this.#all, (reason) => this.#playback.skip(undefined, reason));
    runs.set(this, this.#run);
    this.#adopt(this.#source, this.#build(this.#source.components));
  }

  /** Its data as Foundry's `SchemaField`, for code that walks `_source` by it. */
  get schema(): DataField {
    const types = this.#all.map(({ _source, constructor }) => [String(_source.type), constructor as ComponentClass] as const);
    return effectField({ ...components, ...Object.fromEntries(types) });
  }

  /** From the moment that it has loaded until it has ended. */
  get playing(): boolean {
    return this.#run.state === "playing" || this.#run.state === "stopping";
  }

  /** Whether `play` was called. */
  get started(): boolean {
    return this.#started;
  }

  /** What was not shown on this client so far, and why. */
  get skipped(): readonly Skip[] {
    return this.#playback.skips;
  }

  /** The data as it was given, or with `false` as scripts have edited its components. */
  toObject(source = true): EffectData {
    const data = copyData(this.#source);
    for (const [name, component] of source ? [] : Object.entries(this.components))
      Object.assign(data.components, { [name]: component.toObject(false) });
    return data;
  }

  toJSON(): EffectData {
    return this.toObject();
  }

  /** A fresh effect from the unresolved source, with `overrides` merged in. */
  clone(overrides: PlainObject = {}): this {
    const data = updated(this.#source, overrides).next as unknown as EffectData;
    return new (this.constructor as typeof VFXEffect)(data, this.#options) as this;
  }

  /** Changes its data, until it loads. The components that the changes name are made anew. Gives the changes. */
  updateSource(changes: PlainObject = {}, options: UpdateOptions = {}): PlainObject {
    if (this.#cast) throw alreadyLoading();
    const { next, diff } = updated(this.#source, changes, options);
    const data = next as unknown as EffectData;
    this.#check(data);
    const named = Object.entries(data.components).filter(([name]) => isObject(diff.components) && name in diff.components);
    const made = this.#build(Object.fromEntries(named));
    if (options.dryRun) return diff;
    replaceContents(this.#source, data);
    this.#adopt(this.#source, made);
    this.#entries = undefined;
    return diff;
  }

  /**
   * Throws for a reference that is missing or whose value its field does not take. Later calls change nothing.
   * The level and the way of a miss are settled here, so a caller that will play with a `level` or `seed` gives them here too.
   */
  resolveReferences(references: References = {}, where: Where = {}): void {
    atOnce(this.#resolving(references, where));
  }

  *#resolving(references: References, { seed, level }: Where): Work {
    if (this.#entries) return;
    references = this.#references = { ...this.#references, ...references };
    const playback = this.#playback;
    playback.options.seed ??= seed;
    const home = findLevel(level) ?? playback.options.level ?? decideLevel(this.#source, references);
    playback.level = home === EVERY_LEVEL ? undefined : home;
    const resolver: Resolver = new Resolver({
      references: references,
      defaults: this.#source.defaults,
      findOutput: (name) => {
        const owner = ownerOf(name, Object.keys(this.components)) ?? name;
        const component = owner === name ? undefined : this.components[owner];
        component?.resolveReferences(resolver);
        return component?.output?.(name.slice(owner.length + 1));
      },
    });
    const listed: TimelineEntry[] = parse(timelineSchema, resolver.resolve(this.timeline, ["timeline"]), SUBJECT, ["timeline"]);
    const entries = listed.length
      ? listed
      : Object.keys(this.#source.components).map((component) => ({ component, position: 0 }));
    try {
      for (const { component } of entries) {
        ownValue(this.components, component)?.resolveReferences(resolver);
        yield;
      }
    } catch (error) {
      throw resolver.explain(error);
    }
    this.#entries = entries;
  }

  /** While references are still to come, this fetches the files that do not depend on them. */
  async load(): Promise<void> {
    if (this.#needsReferences && !this.#entries) return preloadEffect(this.#source);
    await this.#each((component) => component.load());
  }

  async draw(): Promise<void> {
    await this.#each((component) => component.load());
    await this.#each((component) => component.draw());
    await hurriedDone();
  }

  attach(): void {
    this.#run.claim();
    for (const component of this.#castComponents()) {
      try {
        component.attach();
      } catch (error) {
        throw blame(component, error);
      }
    }
  }

  /**
   * Resolves to true after completion or `stop`, to false after `cancel` or a scene change, and to undefined while the
   * framework is disabled. Rejects, having cleaned up, for bad references and for a component that fails.
   */
  async play(references: References = {}, options: PlayOptions = {}): Promise<boolean | undefined> {
    if (this.#started) throw new VFXError(`${SUBJECT}: ${text("Effects.Errors.PlayedTwice")}`);
    this.#playback.options = parse(playOptionsSchema, options, SUBJECT);
    if (!isFrameworkEnabled()) return void this.#playback.skip(undefined, "disabled");
    this.#started = true;
    this.#run.account.group = senderAccount(this.#playback.options.userId ?? undefined);
    if (options.level == null) noteScriptStart(this.#run);
    this.#begin(references).catch((error) => this.#run.fail(error));
    const completed = await this.#run.ended;
    if (this.#run.error) throw this.#run.error;
    return completed;
  }

  /** Lets what is playing wind down, and starts nothing new. Resolves to true once it has, unless it is cancelled first. */
  stop(): Promise<boolean> {
    this.#run.stop();
    return this.#run.ended;
  }

  /** Removes everything at once. */
  cancel(): Promise<boolean> {
    this.#run.end(false);
    return this.#run.ended.then(() => false);
  }

  #check(data: EffectData, { problems, unknownKeys, unknownTypes, references } = inspectEffect(data)): void {
    report(SUBJECT, { problems: this.#options.skipUnknown ? problems : [...problems, ...unknownTypes], unknownKeys });
    this.#needsReferences ||= references.length > 0;
  }

  #build(sources: EffectData["components"]): Record<string, AnyComponent | undefined> {
    const made = Object.entries(sources).map(([name, source]) => {
      const Component = findComponent(source.type);
      return [name, Component && new Component(source, new ComponentContext(name, this.#playback))] as const;
    });
    return Object.fromEntries(made);
  }

  /** Each component shares its source with the effect, so that a change through either shows in both. */
  #adopt(source: EffectData, made: Record<string, AnyComponent | undefined>): void {
    this.name = String(source.name ?? "");
    this.timeline = copyData(source.timeline ?? []);
    const current = Object.entries({ ...this.components, ...made }).flatMap(([name, component]) =>
      component && Object.hasOwn(source.components, name) ? [[name, component] as const] : [],
    );
    replaceContents(this.components, Object.fromEntries(current));
    for (const [name, component] of current) source.components[name] = component._source as ComponentData;
    this.#all.splice(0, Infinity, ...current.map(([, component]) => component));
  }

  async #begin(references: References): Promise<void> {
    const run = this.#run;
    if (run.isOver) return;
    if (!canDraw()) {
      this.#playback.skip(undefined, "noCanvas");
      return run.end(false);
    }
    this.resolveReferences(references);
    await this.draw();
    const { settled, elapsed } = this.#playback.options;
    const cast = this.#castComponents();
    const intros = settled && elapsed ? this.#intros() : [];
    if (intros.length) await Promise.allSettled(intros.map((intro) => intro.draw()));
    if (run.isOver) return;
    const { starts, moments } = schedule(
      this.#entries ?? [],
      (name) => [...cast, ...intros].find(({ context }) => context.name === name)?.timeline,
    );
    for (const intro of intros) intro.cancel().catch(() => undefined);
    for (const { context } of cast) context[settled ? "startElsewhere" : "start"] = starts.get(context.name) ?? 0;
    this.#playback[settled ? "age" : "missed"] = Math.max(0, (typeof elapsed === "number" ? elapsed : elapsed()) || 0);
    this.attach();
    if (!run.isOver) run.start(cast, moments, this.#playback.missed);
  }

  /** The components that play on this client. */
  #castComponents(): AnyComponent[] {
    this.resolveReferences();
    return (this.#cast ??= (this.#entries ?? []).flatMap(({ component: name }) => {
      const component = ownValue(this.components, name);
      if (!component) this.#playback.skip(name, "unknownType", this.#source.components[name]?.type);
      else if (component.data.skip) return [];
      else if (component.data.skipWhenCalm && wantsCalm()) this.#playback.skip(name, "calm");
      else if (component.endless || !this.#playback.options.settled) return [component];
      return [];
    }));
  }

  /** What a settled effect leaves out, where its length says when the rest began for those who saw it. */
  #intros(): AnyComponent[] {
    const entries = this.#entries ?? [];
    if (entries.every(({ position }) => typeof position === "number")) return [];
    return entries.flatMap(({ component: name }) => {
      const component = ownValue(this.components, name);
      return component && !component.endless && !component.data.skip ? [component] : [];
    });
  }

  async #each(action: (component: AnyComponent) => Promise<void>): Promise<void> {
    const cast = this.#castComponents();
    this.#run.claim();
    const begin = (component: AnyComponent) => action(component).catch((error) => Promise.reject(blame(component, error)));
    if (!isLarge(this.#source.components)) return void (await Promise.all(cast.map(begin)));
    // Otherwise they would all go on in the task in which the scripts arrive.
    if (!isReadyToPlay()) await loadToPlay();
    await Promise.all(await inSlices(beginEach(cast, begin)));
  }
}

function* beginEach<Item>(items: Item[], begin: (item: Item) => Promise<void>): Work<Promise<void>[]> {
  const begun = [];
  for (const item of items) {
    const promise = begin(item);
    // Its failure is heard once all have begun.
    promise.catch(() => undefined);
    begun.push(promise);
    // Most of its work follows in microtasks, which run only when the slice ends.
    yield Promise.resolve();
  }
  return begun;
}
