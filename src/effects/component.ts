import type { DisplayObject } from "pixi.js";
import { initialized, type DataField } from "../host/data-fields";
import { atHome, enterHome } from "../host/levels";
import { logError } from "../host/log";
import { text } from "../host/text";
import { markAsWeather } from "../host/weather";
import type { PlainObject } from "../math/objects";
import { isReadyToPlay, Lazy, loadToPlay } from "../runtime/lazy";
import { isAssetName } from "../runtime/asset-names";
import { loadFrames, softDot } from "../runtime/textures";
import { report } from "../schema/parse";
import { checkFile, resolveData } from "./component-data";
import { ComponentFields } from "./component-fields";
import {
  buildSchema,
  inspectComponent,
  migrated,
  overrides,
  type ComponentSchema,
  type DataOf,
  type EffectFile,
} from "./component-schema";
import { ComponentContext, type Gate } from "./context";
import { copyData } from "./copy";
import { alreadyLoading, componentField, parseJson, replaceContents, updated, type UpdateOptions } from "./data-model";
import { toleranceOf } from "./foundry-options";
import { createTimeline } from "./lazy-timeline";
import { Lifecycle } from "./lifecycle";
import { ManagedObjects } from "./managed-objects";
import type { Part } from "./parts/part";
import type { Visual } from "./parts/visual";
import { Playback } from "./playback";
import type { Field } from "./references/fields";
import { Resolver } from "./references/resolver";
import type { DrivenTimeline } from "./timeline";

type CommonData = DataOf<Record<never, never>>;

export type AnyComponent = VFXComponent<Partial<CommonData>>;

export interface ComponentClass {
  new (source: PlainObject, context?: ComponentContext): AnyComponent;
  TYPE: string;
  readonly schema: ComponentSchema;
  defineSchema(): Record<string, Field>;
  migrateData(source: PlainObject): PlainObject | void;
  validateJoint(data: PlainObject): void;
  isEndless(data: PlainObject): boolean;
}

const filePicks = new Lazy(() => import("./file-picks"));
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
    const schema = schemas.get(this) ?? buildSchema(this.defineSchema(), toleranceOf(this));
    schemas.set(this, schema);
    return schema;
  }

  /** Brings data of an older form up to date, before it is checked. */
  static migrateData(source: PlainObject): PlainObject {
    return source;
  }

  /** Throws where fields do not go together. References in them are not yet resolved. */
  static validateJoint(_data: PlainObject): void {}

  static fromSource(source: PlainObject): AnyComponent {
    return new this(source);
  }

  static fromJSON(json: string): AnyComponent {
    return this.fromSource(parseJson(json));
  }

  /** Whether a component with this data plays until it is stopped. */
  static isEndless(_data: PlainObject): boolean {
    return false;
  }

  /** The data as it was given. Change it with `updateSource`. */
  _source: PlainObject;
  readonly #source: PlainObject;
  readonly #context: ComponentContext;
  readonly #fields: ComponentFields;
  readonly #objects = new ManagedObjects();
  readonly #parts: Part[] = [];
  readonly #assetPaths = new Set<string>();
  readonly #life = new Lifecycle();
  #data?: Data;
  #resolver = new Resolver({ references: {} });
  #timeline?: DrivenTimeline;
  #gate?: Gate;
  #files: EffectFile[] = [];
  #time = -Infinity;

  constructor(source: PlainObject = {}, context?: ComponentContext) {
    const { schema, TYPE } = new.target;
    this._source = this.#source = { type: TYPE, ...migrated(new.target, source) };
    this.#context = context ?? new ComponentContext(TYPE, new Playback());
    this.#fields = new ComponentFields(this, schema);
    this.#fields.write(this.#source);
    this.#fields.fillIn(this.#source);
    if (overrides(new.target, "validateJoint")) new.target.validateJoint(this.#fields.read(this.#source));
  }

  /** Its fields as Foundry's `SchemaField`. */
  get schema(): DataField {
    return componentField(this.#type, String(this.#source.type));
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
    return (this.#timeline ??= createTimeline());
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
    return this.#type.isEndless(this.#data ? this.#context.resolved : this.toObject(false));
  }

  /** The data as it was given, or with `false` as scripts have edited it. */
  toObject(source = true): PlainObject {
    if (source) return copyData(this.#source);
    return this.#data ? copyData(this.#context.resolved) : this.#fields.read(this.#source);
  }

  toJSON(): PlainObject {
    return this.toObject();
  }

  clone(changes: PlainObject = {}): this {
    return new this.#type(updated(this.#source, changes).next) as unknown as this;
  }

  /** Changes its data, until it loads. Gives the changes. */
  updateSource(changes: PlainObject = {}, options: UpdateOptions = {}): PlainObject {
    if (this.#life.hasReached("loading")) throw alreadyLoading();
    const { next, diff } = updated(this.#source, changes, options);
    report("VFXEffect", inspectComponent(this.#type.schema, next, ["components", this.#context.name]));
    this.#type.validateJoint(next);
    if (options.dryRun) return diff;
    replaceContents(this.#source, next);
    this.#fields.write(next, Object.keys(diff));
    this.#takeLateEdits();
    return diff;
  }

  resolveReferences(resolver = this.#resolver): Data {
    if (this.#data) return this.#data;
    this.#resolver = resolver;
    return this.#resolve(this.toObject(false));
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
      this.#takeLateEdits();
      if (!isReadyToPlay()) await loadToPlay();
      if (this.#files.some(({ src, among }) => among ?? isAssetName(src))) await this._pickFiles();
      if (this.#life.stage === "destroyed") return;
      await this.#atHome(() => this._load());
      const isSound = (src: string) =>
        AUDIO_FILE.test(src) || this.#files.some((file) => file.kind === "audio" && file.src === src);
      const textures = [...this.assetPaths].filter((src) => !isSound(src) && !this.#parts.some((part) => part.loads?.(src)));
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
  /** Runs where its data has asset keys, wildcards or lists of files, and puts one file in place of each. */
  protected async _pickFiles(): Promise<void> {
    this.#resolve(await (await filePicks.load()).withPickedFiles(this.#files, this.#context));
  }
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
  protected addVisual<Added extends Visual>(visual: Added, aboveLighting?: boolean | null, group?: string): Added {
    this.#manage(visual.container, group ?? ((aboveLighting ?? this.data.aboveLighting) ? "effects" : "primary"), false);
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

  get #type(): ComponentClass {
    return this.constructor as ComponentClass;
  }

  #resolve(written: PlainObject): Data {
    const { schema } = this.#type;
    const { home } = this.#context;
    return this.#atHome(() => {
      const { data, files } = resolveData(schema, written, this.#resolver, this.#context);
      for (const [key, field] of Object.entries(schema.dataFields)) {
        data[key] = initialized(field, data[key], this);
        // It holds the very tokens, and may start generators of its own at them.
        home.isSecret ??= () => !(this.#gate ??= this.#context.gate())();
      }
      this.#data = data as Data;
      for (const { src } of this.#files) this.#assetPaths.delete(src);
      for (const { src } of (this.#files = files)) this.#assetPaths.add(src);
      this.#fields.settle(data, () => this._prepare?.());
      return this.#data;
    });
  }

  /** A script may resolve the references itself, and edit the fields after that. */
  #takeLateEdits(): void {
    const edits = this.#data && this.#fields.lateEdits;
    if (edits) this.#resolve({ ...this.#context.resolved, ...edits });
  }

  async #loadTexture(src: string): Promise<void> {
    if ((await loadFrames(src))[0] === softDot()) this.#context.skip("missingAsset", src);
  }

  #release(): void {
    for (const part of this.#parts) part.destroy?.();
    this._destroy();
  }
}
