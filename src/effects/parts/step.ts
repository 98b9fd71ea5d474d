import type { Sprite } from "pixi.js";
import { setSortKeys } from "../../host/layers";
import { PIXI } from "../../host/pixi";
import { mix, RADIANS_PER_DEGREE } from "../../math/geometry";
import type { PlainObject } from "../../math/objects";
import { CALM_FLASH_INTERVAL_MS, wantsCalm } from "../../runtime/comfort";
import { pixelsPer, type Units } from "../../runtime/units";
import { parse } from "../../schema/parse";
import { MaterialSprite } from "../../shading/material-sprite";
import type { AnimationState, VFXAnimation } from "../animations/animation";
import { SOUND_ALIGNMENT } from "../constants";
import type { ComponentContext, Gate } from "../context";
import type { VFXPath } from "../paths/path";
import type { Place } from "../place";
import { namedAnimations } from "../registry";
import { Frames } from "./frames";
import { SoundPart } from "./sound";
import type { StepOptions } from "./step-options";
import { Visual, type VisualOptions } from "./visual";
import { WallWatch, type FlightGround } from "./flight-ground";
import { WallClip } from "./wall-clip";

const DEFAULT_DURATION_MS = 1000;

/** Where a step happens within its component. */
export interface StepSetting {
  name: string;
  gate: Gate;
  units?: Units | null;
  path: VFXPath;
  origin: Place;
  destination: Place;
  /** Where it lies and, in radians, faces until an animation moves it. */
  place: Place;
  heading: number;
  travels?: boolean;
  /** Where walls let it show. */
  ground?: FlightGround;
}

/** A sprite with its animations and its sound. */
export class Step extends Visual {
  readonly sound?: SoundPart;
  readonly state: AnimationState;
  readonly #frames?: Frames;
  readonly #clip = new WallClip(this.container);
  readonly #watch?: WallWatch;
  readonly #animations: [VFXAnimation, PlainObject][];
  /** Those that were set up, and so are owed a tear-down. */
  #begun = 0;
  /** The sprite's alpha is written only when this changes, so that an animation may set it too. */
  #opacity?: number;

  constructor(
    context: ComponentContext,
    private readonly options: StepOptions & VisualOptions,
    private readonly setting: StepSetting,
  ) {
    super(context, setting.gate, options, [setting.place]);
    const { gate, units, path, origin, destination, place, heading } = setting;
    const pixelsPerUnit = pixelsPer(units ?? "px");
    this.travels = setting.travels ?? false;
    this.state = {
      container: this.container,
      path,
      origin,
      destination,
      duration: 0,
      elapsed: 0,
      pixelsPerUnit,
      heading,
      spin: 0,
      calm: wantsCalm(),
    };
    this.#watch = setting.ground && new WallWatch(setting.ground);
    this.#frames = options.texture ? new Frames(options.texture, options.flipbook) : undefined;
    this.#animations = options.animations.map(({ name, params }) => {
      const animation = namedAnimations.get(name);
      return [animation, animation.schema ? (parse(animation.schema, params, name) as PlainObject) : { ...params }];
    });
    if (options.sound && !context.settled)
      this.sound = new SoundPart(context, gate, place, { ...options.sound, units, dispensable: true });
  }

  /** In ms, once it is loaded: as given, or else its video's or flip-book's own. */
  get length(): number {
    return this.options.duration ?? this.#frames?.duration ?? DEFAULT_DURATION_MS;
  }

  override async load(): Promise<void> {
    const reason = await this.#frames?.load(Boolean(this.options.loop));
    if (reason) this.context.skip(reason, this.#frames?.videoPath);
  }

  override loads(src: string): boolean {
    return src === this.#frames?.videoPath;
  }

  /** Makes the sprite, and lays the step and its sound out on the component's timeline. */
  schedule(start: number, length = this.length): void {
    const { loop, sound } = this.options;
    this.start = start;
    this.duration = loop ? Infinity : length;
    this.state.duration = loop ? Math.max(length, wantsCalm() ? CALM_FLASH_INTERVAL_MS : 1) : length;
    if (sound) this.sound?.alignBy((soundLength) => alignedStart(sound.align, start, length, soundLength));
    if (this.#frames)
      this.container.sprites[this.setting.name] = this.state.sprite = this.container.addChild(this.#makeSprite(this.#frames));
    this.container.rotation = this.state.heading;
    this.#moveToPlace();
  }

  override destroy(): void {
    super.destroy();
    this.#frames?.destroy();
  }

  protected override begin(): void {
    super.begin();
    this.#frames?.play(
      this.context.lateness(this.start) + this.context.age,
      Boolean(this.options.loop) || this.duration > (this.#frames.duration ?? 0),
      Boolean(this.options.loop),
    );
    for (const [animation, params] of this.#animations) {
      animation.setup?.(this.state, params);
      this.#begun++;
    }
  }

  protected draw(opacity: number): void {
    const { state } = this;
    const { loop, alpha } = this.options;
    // One whole run takes a settled step of unknown age past its opening.
    state.elapsed = this.sharedTime + (this.context.settled && !this.context.age ? state.duration : 0);
    const t = loop ? (state.elapsed / state.duration) % 1 : state.duration ? Math.min(1, state.elapsed / state.duration) : 1;
    if (this.follows) this.#moveToPlace();
    if (state.sprite && this.#frames) {
      state.sprite.texture = this.#frames.at(state.elapsed, t, state.calm ? CALM_FLASH_INTERVAL_MS : 0);
      if (opacity !== this.#opacity) state.sprite.alpha = alpha * opacity;
      this.#opacity = opacity;
      if (state.sprite instanceof MaterialSprite) state.sprite.surface.setTime(state.elapsed, t);
    }
    for (const [animation, params] of this.#animations) animation.animate(t, state, params);
    if (this.#watch?.hasComeNear(this.container)) this.#clip.update("flight", () => this.setting.ground?.polygons);
  }

  protected override end(): void {
    super.end();
    this.#frames?.pause();
    for (const [animation, params] of this.#animations.slice(0, this.#begun)) animation.tearDown?.(this.state, params);
  }

  #moveToPlace(): void {
    const { x, y, elevation, sortLayer, sort } = this.setting.place;
    const { offset } = this.options;
    this.container.position.set(x + offset.x * this.state.pixelsPerUnit, y + offset.y * this.state.pixelsPerUnit);
    setSortKeys(this.container, elevation, sortLayer, sort);
  }

  #makeSprite(frames: Frames): Sprite {
    const { size, scale, rotation, textureAnchor, tint, blend, material } = this.options;
    const sprite = material ? new MaterialSprite(frames.at(0, 0), material, this.context.seed) : new PIXI.Sprite(frames.at(0, 0));
    const { width, height } = frames.size;
    const { w, h } = typeof size === "number" ? { w: size, h: undefined } : (size ?? {});
    const pixels = pixelsPer(this.setting.units ?? (typeof size === "number" ? "distance" : "px"));
    const [across, down] = [w == null ? undefined : (w * pixels) / width, h == null ? undefined : (h * pixels) / height];
    sprite.scale.set((across ?? down ?? 1) * scale.x, (down ?? across ?? 1) * scale.y);
    sprite.anchor.copyFrom(textureAnchor);
    return Object.assign(sprite, { rotation: rotation * RADIANS_PER_DEGREE, tint, blendMode: blend });
  }
}

function alignedStart(align: number, start: number, length: number, soundLength: number): number {
  if (align === SOUND_ALIGNMENT.END_START) return start - soundLength;
  if (align === SOUND_ALIGNMENT.START_END) return start + length;
  return mix(start, start + length - soundLength, (align - SOUND_ALIGNMENT.START) / 2);
}
