import type { DisplayObject } from "pixi.js";
import { atHome, enterHome } from "../host/levels";
import { logError } from "../host/log";
import { text } from "../host/text";
import { markAsWeather } from "../host/weather";
import type { PlainObject } from "../math/objects";
import { loadFrames, softDot } from "../runtime/textures";
import { checkFile, resolveData } from "./component-data";
import { buildSchema, type ComponentSchema, type DataOf } from "./component-schema";
import { ComponentContext, type Gate } from "./context";
import { copyData } from "./copy";
import { Lifecycle } from "./lifecycle";
import { ManagedObjects } from "./managed-objects";
import type { Part } from "./parts/part";
import type { Visual } from "./parts/visual";
import { Playback } from "./playback";
import type { Field } from "./references/fields";
import { Resolver } from "./references/resolver";
import { DrivenTimeline } from "./timeline";

type CommonData = DataOf<Record<never, never>>;

export type AnyComponent = VFXComponent<Partial<CommonData>>;

export interface ComponentClass {
  new (source: PlainObject, context?: ComponentContext): AnyComponent;
  TYPE: string;
  readonly schema: ComponentSchema;
  isEndless(data: PlainObject): boolean;
}

const schemas = new WeakMap<object, ComponentSchema>();
const AUDIO_FILE = /\.(aac|flac|m4a|mid|mp3|oga|ogg|opus|wav)([?#].*)?$/i;

const reportFailure = (error: unknown) => logError(text("Errors.TaskFailed"), error);

/**
 * One unit of an effect. Its fields are properties of the instance: as written until the effect is played, so that
 * scripts can edit them, and resolved from then on. Subclasses override the members that start with "_".
 */
export class VFXComponent<Data extends Partial<CommonData> = CommonData & PlainObject> {
  /** The `type` that effect data names it by. */
  static TYPE = "";

  /** Its fields, beside those that every component has. With none declared, it takes any. */
  static defineSchema(): Record<string, Field> {
    return {};
  }

  static get schema(): ComponentSchema {
    const schema = schemas.get(this) ?? buildSchema(this.defineSchema());
    schemas.set(this, schema);
    return schema;
  }

  /** Whether a component with this data plays until it is stopped. */
  static isEndless(_data: PlainObject): boolean {
    return false;
  }

  readonly #source: PlainObject;
  readonly #context: ComponentContext;
  readonly #keys: string[];
  readonly #objects = new ManagedObjects();
  readonly #parts: Part[] = [];
  readonly #assetPaths = new Set<string>();
  readonly #life = new Lifecycle();
  #data?: Data;
  #timeline?: DrivenTimeline;
  #gate?: Gate;
  #sounds: string[] = [];
  #time = -Infinity;

  constructor(source: PlainObject = {}, context?: ComponentContext) {
    const { schema, TYPE } = new.target;
    this.#source = { type: TYPE, ...source };
    this.#context = context ?? new ComponentContext(TYPE, new Playback());
    // A field with a member's name is only in `data`.
    this.#keys = Object.keys({ ...schema.entries, ...source }).filter((key) => !(key in this));
    for (const key of this.#keys) {
      const fallback = schema.entries[key]?.default;
      this.#assign(key, copyData(this.#source[key] ?? (typeof fallback === "function" ? undefined : fallback)));
    }
  }

  /** Its fields, resolved and with their defaults. */
  get data(): Data {
    return this.#data ?? this.resolveReferences();
  }

  get context(): ComponentContext {
    return this.#context;
  }

  /** An anime.js timeline, which sets the component's length and holds its labels. */
  get timeline(): DrivenTimeline {
    return (this.#timeline ??= new DrivenTimeline());
  }

  /** The files to load before it draws. */
  get assetPaths(): Set<string> {
    return this.#assetPaths;
  }

  get managedDisplayObjects(): Record<string, DisplayObject[]> {
    return this.#objects.byGroup;
  }

  get loaded(): boolean {
    return this.#life.hasReached("loaded");
  }

  get playing(): boolean {
    return this.#time >= 0 && !this.finished;
  }

  /** Whether its effect need no longer wait for it. */
  get finished(): boolean {
    const { stage } = this.#life;
    if (stage === "destroyed") return true;
    if (this.#parts.some((part) => part.isAwaited)) return false;
    if (stage !== "attached") return stage === "stopped";
    return this.#time >= this.timeline.length && (this.#parts.length > 0 || !this.endless);
  }

  get endless(): boolean {
    return (this.constructor as ComponentClass).isEndless(this.#data ? this.#context.resolved : this.toObject(false));
  }

  /** The data as it was given, or with `false` as scripts have edited it. */
  toObject(source = true): PlainObject {
    if (source) return copyData(this.#source);
    if (this.#data) return copyData(this.#context.resolved);
    const edited = this.#keys.map((key) => [key, (this as unknown as PlainObject)[key]] as const);
    return copyData({
      ...this.#source,
      ...Object.fromEntries(edited.filter(([key, value]) => value !== undefined || key in this.#source)),
    });
  }

  toJSON(): PlainObject {
    return this.toObject();
  }

  resolveReferences(resolver = new Resolver({ references: {} })): Data {
    if (this.#data) return this.#data;
    const { schema } = this.constructor as ComponentClass;
    const { data, files } = this.#atHome(() => resolveData(schema, this.toObject(false), resolver, this.#context));
    this.#data = data as Data;
    for (const key of this.#keys) this.#assign(key, data[key]);
    for (const { src } of files) this.#assetPaths.add(src);
    this.#sounds = files.filter(({ kind }) => kind === "audio").map(({ src }) => src);
    this.#atHome(() => this._prepare?.());
    return this.#data;
  }

  /** A value that other components may refer to as "<component>.<name>". */
  output?(name: string): unknown;

  /** Hands an object to the toolkit, which attaches it, shows it to those who may see it, and destroys it. */
  addManagedDisplayObject<Managed extends DisplayObject>(
    object: Managed,
    group = this.data.aboveLighting ? "effects" : "primary",
  ): Managed {
    this.#manage(object, group, true);
    return object;
  }

  load(): Promise<void> {
    return this.#life.pass("loading", async () => {
      this.resolveReferences();
      await this.#atHome(() => this._load());
      const textures = [...this.assetPaths].filter((src) => !this.#sounds.includes(src) && !AUDIO_FILE.test(src));
      // `_load` may have added files that no field declares.
      for (const src of textures) checkFile({ src, kind: "texture", path: ["components", this.#context.name] }, this.#context);
      await Promise.all([...textures.map((src) => this.#loadTexture(src)), ...this.#parts.map(async (part) => part.load?.())]);
    });
  }

  async draw(): Promise<void> {
    await this.load();
    await this.#life.pass("drawing", () => this.#atHome(() => this._draw()));
  }

  /** Does nothing before it is drawn. */
  attach(): void {
    if (this.#life.stage !== "drawn") return;
    this.#life.enter("attached");
    this.#atHome(() => {
      this.#objects.attach();
      this._attach();
    });
  }

  /** To a time in ms on its own timeline, which is negative until its turn comes. */
  advanceTo(time: number): void {
    // Without a closure, as this runs on every frame.
    const outer = enterHome(this.#context.home);
    try {
      this.#advance(time);
    } finally {
      enterHome(outer);
    }
  }

  /** Winds down. Sprites fade and particles live out their lives, for as long as the effect advances it. */
  stop(): Promise<void> {
    // What has not begun has nothing to wind down.
    if (!this.#life.hasReached("attached")) return this.cancel();
    return this.#life.pass("stopping", () => {
      for (const part of this.#parts) part.stop();
      return this._stop();
    });
  }

  /** Ends at once and frees everything, even where a hook throws. */
  async cancel(): Promise<void> {
    const life = this.#life;
    const { stage, work } = life;
    if (!life.enter("destroyed")) return;
    // An async function runs at once, and keeps what it throws for later.
    const attempt = async (action: () => Promise<void> | void) => action();
    const endings = this.#parts.map((part) => attempt(() => part.finish()));
    if (stage === "attached") endings.push(attempt(() => this._stop()));
    this.#timeline?.cancel();
    const release = () => this.#release();
    // Loading and drawing may still make things, which can be freed only when they are done.
    if (stage === "loading" || stage === "drawing") work.then(release, release).catch(reportFailure);
    else if (stage !== "new") endings.push(attempt(release));
    this.#objects.destroy();
    await Promise.all(endings);
  }

  /** Runs once the fields are resolved, before anything is loaded. */
  protected _prepare?(): void;
  protected _load(): Promise<void> | void {}
  /** Makes the display objects and fills the timeline. */
  protected _draw(): Promise<void> | void {}
  protected _attach(): void {}
  /** Runs on every frame from the component's start. */
  protected _update?(time: number, deltaMS: number): void;
  /** Runs once, however the component ends. A graceful stop waits for its promise. */
  protected _stop(): Promise<void> | void {}
  protected _destroy(): void {}

  protected addPart<Added extends Part>(part: Added): Added {
    this.#parts.push(part);
    return part;
  }

  /** A visual applies the rule for secrets itself. */
  protected addVisual<Added extends Visual>(visual: Added, aboveLighting?: boolean | null): Added {
    this.#manage(visual.container, (aboveLighting ?? this.data.aboveLighting) ? "effects" : "primary", false);
    return this.addPart(visual);
  }

  /** Makes the timeline at least this long. An endless component takes up no time on it. */
  protected lastFor(duration: number): void {
    if (duration > 0 && duration < Infinity) this.timeline.add({ duration }, 0);
  }

  #advance(time: number): void {
    const life = this.#life;
    if (life.stage === "destroyed") return;
    const deltaMS = time - Math.max(0, this.#time);
    this.#time = time;
    if (life.stage === "attached") this.timeline.advanceTo(time);
    for (const part of this.#parts) part.advanceTo(time);
    if (time < 0) return;
    if (life.stage === "attached") this._update?.(time, deltaMS);
    this.#objects.show((this.#gate ??= this.#context.gate()));
  }

  /** Floors, walls and Regions are those of the component's level for the work, wherever the viewer is. */
  #atHome<Result>(work: () => Result): Result {
    return atHome(this.#context.home, work);
  }

  #manage(object: DisplayObject, group: string, gated: boolean): void {
    if (this.data.weather) markAsWeather(object, this.#context.home);
    this.#objects.add(object, group, gated);
  }

  #assign(key: string, value: unknown): void {
    (this as unknown as PlainObject)[key] = value;
  }

  async #loadTexture(src: string): Promise<void> {
    if ((await loadFrames(src))[0] === softDot()) this.#context.skip("missingAsset", src);
  }

  #release(): void {
    for (const part of this.#parts) part.destroy?.();
    this._destroy();
  }
}
