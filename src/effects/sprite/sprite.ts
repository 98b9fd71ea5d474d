import { canvasRenderer, gridSize } from "../../host/canvas";
import { DEFAULT_SORT_LAYER, setSortKeys } from "../../host/layers";
import { logError } from "../../host/log";
import { PIXI } from "../../host/pixi";
import { text } from "../../host/text";
import { wallRevision } from "../../host/walls";
import { clamp } from "../../math/geometry";
import { wantsCalm } from "../../runtime/comfort";
import { pixelsPer } from "../../runtime/units";
import { spend } from "../../runtime/work";
import type { ComponentContext, Gate } from "../context";
import { Visual } from "../parts/visual";
import { groundAround, WallClip } from "../parts/wall-clip";
import type { Place } from "../place";
import { Course, withArea } from "./course";
import { Footage, pickFor } from "./footage";
import { SceneStencil } from "./masks";
import type { SpriteOptions } from "./options";
import { Picture } from "./picture";
import { Tweens } from "./tweens";

const DEFAULT_DURATION_MS = 1000;
/** Above the controls, which are the last of Foundry's interface. */
const ABOVE_INTERFACE_Z_INDEX = 100_000;
/** What each tween, filter, shape and mask costs in a frame, and drawing text once, in parts. */
const DETAIL_PARTS = 0.1;
const TEXT_PARTS = 64;

/** The `sprite` component on screen. */
export class SpriteVisual extends Visual {
  readonly #unit: number;
  readonly #course: Course;
  readonly #tweens: Tweens;
  readonly #turned = this.container.addChild(new PIXI.Container());
  readonly #clip = new WallClip(this.container);
  readonly #isSeen: Gate;
  readonly #picture: Picture;
  #stencil?: SceneStencil;
  #footage?: Footage;
  /** The file for another range, which takes over once it has a picture. */
  #incoming?: Footage;
  #wanted?: string;
  /** In ms: when what moves has arrived. */
  #arrival = 0;

  constructor(
    context: ComponentContext,
    private readonly options: SpriteOptions,
  ) {
    const gate = context.gate();
    const followed: Place[] = [];
    // The screen lies on no level.
    const isSeen: Gate = options.screen ? () => gate() : gate;
    super(context, isSeen, { ...options, follow: true }, followed);
    this.#isSeen = isSeen;
    this.#unit = pixelsPer(options.units ?? "px");
    const { source, target, moves } = (this.#course = new Course(options, this.#unit));
    this.#tweens = new Tweens(options.tweens, this.#unit, wantsCalm());
    this.#picture = new Picture(options, this.#course, this.#tweens, this.#unit, context.seed);
    this.#turned.addChild(this.#picture.root);
    this.travels = moves;
    if (options.follow ?? options.loop) followed.push(source);
    if (target && options.followTarget) followed.push(target);
  }

  /** In ms, once it is loaded: how long it plays, or with `loop` would play once. */
  get length(): number {
    const { duration, fadeIn, fadeOut, move } = this.options;
    const { travelTime, moves } = this.#course;
    if (travelTime !== undefined) return Math.max(travelTime, duration ?? 0);
    const still = Math.max(
      this.#tweens.opening + this.#tweens.closing,
      (fadeIn ?? 0) + (fadeOut ?? 0),
      moves ? move.delay + DEFAULT_DURATION_MS : 0,
    );
    return duration ?? this.#footage?.reel?.length ?? (still || DEFAULT_DURATION_MS);
  }

  override async load(): Promise<void> {
    const { options, context } = this;
    const [picked] = await Promise.all([pickFor(options, context, this.#spaces), this.#picture.compile()]);
    this.#footage = picked ? await Footage.load(picked, options, context) : Footage.copying(options, context);
    if (this.isOver) this.#release();
    this.#wanted = this.#footage?.entry?.filesAt(this.#spaces).join();
    this.#arrival = this.#course.travelTime ?? this.length;
    this.duration = options.loop ? Infinity : this.length;
  }

  override destroy(): void {
    this.#release();
    super.destroy();
  }

  protected override windDown(fadeOut: number): number {
    const ending = this.#footage?.reel?.end(this.#time) ?? 0;
    return Math.max(fadeOut, this.#tweens.closing, ending + this.options.linger);
  }

  /** It lies where its tokens are by now, and looks as they do. */
  protected override begin(): void {
    const { options, context, container } = this;
    for (const place of [this.#course.source, this.#course.target]) place?.follow();
    this.#course.measure();
    if (!options.texture) this.#footage = Footage.copying(options, context) ?? this.#footage;
    if (options.text) spend("parts", TEXT_PARTS);
    if (options.mask.length) {
      this.#stencil = container.addChild(new SceneStencil(options.mask.map((mask) => withArea(mask))));
      this.#picture.root.stencils.push(this.#stencil);
    }
    // Outside `canvas.primary`, only this sorts.
    container.zIndex += (options.sort ?? 0) + (options.aboveInterface ? ABOVE_INTERFACE_Z_INDEX : 0);
    super.begin();
  }

  protected draw(fade: number): void {
    const { options, container } = this;
    const [course, picture, tweens, time] = [this.#course, this.#picture, this.#tweens, this.#time];
    spend("parts", DETAIL_PARTS * (options.tweens.length + options.filters.length + options.shapes.length + options.mask.length));
    tweens.setTime(time, this.duration - this.elapsed);
    if (options.follow ?? options.loop) course.measure();
    course.update(time, this.#arrival, picture.size);
    this.#keepInRange();
    const volume = options.volume && this.#isSeen(course.elevation) ? clamp(tweens.value("volume", options.volume), 0, 1) : 0;
    if (this.#incoming?.at(time, 0)) {
      this.#footage?.destroy();
      [this.#footage, this.#incoming] = [this.#incoming, undefined];
    }
    const texture = this.#footage?.at(time, volume * fade);
    picture.measure(this.#footage);
    if (options.edge !== "on") course.update(time, this.#arrival, picture.size);
    const opacity = fade * ((options.followAlpha ? course.source.document?.alpha : undefined) ?? 1);
    picture.draw(this.#footage, texture, opacity, time, options.loop ? (time / this.length) % 1 : time / this.duration || 0);
    if (options.screen) return this.#layOnScreen(options.screen, picture);

    const { source } = course;
    const sort = options.sort ?? (source.sortLayer === DEFAULT_SORT_LAYER ? 0 : source.sort);
    container.position.copyFrom(course);
    this.#turned.rotation = course.heading;
    setSortKeys(container, course.elevation, options.sortLayer ?? source.sortLayer, sort);
    this.#stencil?.position.set(-course.x, -course.y);
    this.#stencil?.update();
    if (options.walls) this.#clipAtWalls(options.walls, picture);
  }

  protected override end(): void {
    super.end();
    this.#release();
  }

  /** A settled sprite of unknown age is past its opening. */
  get #time(): number {
    const { settled, age } = this.context;
    return this.sharedTime + (settled && !age ? Math.max(this.#tweens.opening, this.#arrival) : 0);
  }

  get #spaces(): number | undefined {
    const { stretches, distance } = this.#course;
    return stretches ? distance / gridSize() / Math.abs(this.options.scale.x || 1) : undefined;
  }

  /** Between moving ends, a ranged entry changes to the file for the new distance. */
  #keepInRange(): void {
    const { options, context } = this;
    const entry = this.#footage?.entry;
    const wanted = entry?.rangeFind ? entry.filesAt(this.#spaces).join() : this.#wanted;
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    pickFor(options, context, this.#spaces)
      .then(async (picked) => {
        const footage = picked && (await Footage.load(picked, options, context));
        if (this.isOver || wanted !== this.#wanted) return footage?.destroy();
        this.#incoming?.destroy();
        this.#incoming = footage;
      })
      .catch((error) => logError(text("Errors.TaskFailed"), error));
  }

  #layOnScreen(
    { anchor, position, scale, fitX, fitY, ratioX, ratioY }: NonNullable<SpriteOptions["screen"]>,
    { size }: Picture,
  ): void {
    const { width = 0, height = 0 } = canvasRenderer()?.screen ?? {};
    const x = scale.x * (fitX && size.width ? width / Math.abs(size.width) : 1);
    const y = scale.y * (fitY && size.height ? height / Math.abs(size.height) : 1);
    this.container.position.set(anchor.x * width + position.x, anchor.y * height + position.y);
    this.container.scale.set(ratioX ? y : x, ratioY && !ratioX ? x : y);
  }

  #clipAtWalls(walls: NonNullable<SpriteOptions["walls"]>, { root }: Picture): void {
    const { source, x, y } = this.#course;
    const { left, right, top, bottom } = root.getLocalBounds();
    const farthest = Math.hypot(Math.max(-left, right), Math.max(-top, bottom)) + Math.hypot(x - source.x, y - source.y);
    // In doublings, so that a growing sprite seldom needs a new sweep.
    const radius = gridSize() * 2 ** Math.ceil(Math.log2(farthest / gridSize() + 1));
    this.#clip.update([source.x, source.y, source.elevation, radius, wallRevision()].join(), () =>
      groundAround(source, radius, walls),
    );
  }

  #release(): void {
    for (const footage of [this.#footage, this.#incoming]) footage?.destroy();
  }
}
