import { gridSize } from "../../host/canvas";
import { text } from "../../host/text";
import type { Point } from "../../math/geometry";
import { isObject, isPlainObject, type PlainObject } from "../../math/objects";
import { VFXError } from "../../schema/error";
import { number, point, toRange, type Range } from "../../schema/kinds";
import { badOption } from "../../schema/parse";
import { either, optional, options } from "../../schema/structures";
import { flag, span, take, takeFlag, takeOptions, takeRange, word } from "../arguments";
import { warnUnsupported } from "../unsupported";
import type { Compiled } from "../compiled";
import { inPixels, type PlaceOptions } from "../places";
import type { Turn } from "../show";
import { findOnScene, type Spot } from "../sites";
import { compact } from "./media";
import { shapeData, textData, type ShapeOptions, type ShapeType } from "./ornaments";
import { scaleSchema, TweenedSection, type Scale } from "./tweened";

const FILTERS = ["colorMatrix", "glow", "blur", "noise"];
const COLOR_STEPS = ["hue", "saturate", "brightness", "contrast"];
const SORT_LAYERS = { belowTokens: 600, belowTiles: 300 };
/** For a section that only marks a place or a time. */
const NOTHING = [{ type: "circle", radius: 1, alpha: 0 }];

const anchorSchema = either("Sequence.Takes.Scale", [
  number(),
  options({ x: optional(number(), 0.5), y: optional(number(), 0.5) }),
]);
const side = optional(either("Takes.Number", [number({ min: 0 })]));
const sizeSchema = either("Sequence.Takes.Size", [number({ min: 0 }), options({ width: side, height: side })]);

function takeAnchor(call: string, given: Scale): Point {
  const anchor = take(call, anchorSchema, given);
  return typeof anchor === "number" ? { x: anchor, y: anchor } : anchor;
}

/** A picture or a video: the calls that say how it looks. It compiles to one `sprite` component. */
export class EffectSection extends TweenedSection {
  protected readonly _type = "sprite";
  readonly #scales = new Map<string, Range | Point>();
  readonly #angles = { rotation: 0, spriteRotation: 0 };
  readonly #isRandom = { rotation: false, spriteRotation: false };
  #fit?: { scale: number; uniform: boolean; tokenScale: boolean };
  #masks: unknown[] = [];
  #screen?: PlainObject;
  #isOnScreen = false;
  #isJB2A = false;
  #isTiled = false;

  /** Shows a token's or a tile's own image, where it stands unless another call says otherwise. */
  copySprite(object: object | string, options?: PlaceOptions): this {
    const document = findOnScene(object);
    if (!document) throw fault("copySprite", text("Sequence.Takes.Object"), object);
    this._startFrom("copySprite", document, options);
    this._fields.copy = document.uuid;
    return this;
  }

  from(object: object | string, options?: PlaceOptions): this {
    return this.copySprite(object, options);
  }

  /** `style` is a PIXI text style. */
  text(content: string, style?: object): this {
    return this._set("text", "text", textData(content, style));
  }

  shape(type: ShapeType, options?: ShapeOptions): this {
    return this.#add("shape", "shapes", shapeData(type, options));
  }

  /** The file's own grid size, and its padding before and after, in its own pixels. */
  template(template: { gridSize?: number; startPoint?: number; endPoint?: number }): this {
    return this._set("template", "template", template);
  }

  gridSize(gridSize: number): this {
    return this._set("gridSize", "template", { ...(this._fields.template as object), gridSize });
  }

  startPoint(startPoint: number): this {
    return this._set("startPoint", "template", { ...(this._fields.template as object), startPoint });
  }

  endPoint(endPoint: number): this {
    return this._set("endPoint", "template", { ...(this._fields.template as object), endPoint });
  }

  /** Gives a file that is named by its path the padding of JB2A's videos. A key has its own. */
  JB2A(): this {
    this.#isJB2A = true;
    return this;
  }

  /** Repeats the picture along a `stretchTo`, instead of stretching it. */
  tilingTexture(scale: Scale = 1, position?: Partial<Point>): this {
    const read = take("tilingTexture", scaleSchema, scale);
    const factors = typeof read === "number" ? [read] : [read.x, read.y];
    if (factors.some((factor) => factor !== 1) || position?.x || position?.y) warnUnsupported("tilingTexture(scale, position)");
    this.#isTiled = true;
    return this;
  }

  /** A side that is left out, or is "auto", keeps the picture's proportions. */
  size(size: number | { width?: number | "auto"; height?: number | "auto" }, options?: { gridUnits?: boolean }): this {
    const unit = takeOptions("size", { gridUnits: flag }, options).gridUnits ? gridSize() : 1;
    const known = isObject(size) ? Object.fromEntries(Object.entries(size).filter(([, one]) => one !== "auto")) : size;
    const read = take("size", sizeSchema, known);
    const { width, height } = typeof read === "number" ? { width: read, height: read } : read;
    return this._set("size", "size", compact({ w: width && width * unit, h: height && height * unit }));
  }

  scaleToObject(scale = 1, options?: { uniform?: boolean; considerTokenScale?: boolean }): this {
    const { uniform, considerTokenScale } = takeOptions("scaleToObject", { uniform: flag, considerTokenScale: flag }, options);
    this.#fit = { scale: take("scaleToObject", span, scale), uniform, tokenScale: considerTokenScale };
    return this;
  }

  /** One number, `{x, y}`, or two numbers between which one is drawn. */
  scale(scale: Scale, max?: number): this {
    return this.#scale("scale", scale, max);
  }

  spriteScale(scale: Scale, max?: number): this {
    return this.#scale("spriteScale", scale, max);
  }

  anchor(anchor: Scale): this {
    return this._set("anchor", "anchor", takeAnchor("anchor", anchor));
  }

  spriteAnchor(anchor: Scale): this {
    return this._set("spriteAnchor", "spriteAnchor", takeAnchor("spriteAnchor", anchor));
  }

  center(): this {
    return this.anchor(0.5);
  }

  spriteOffset(offset: Partial<Point>, options?: { gridUnits?: boolean; local?: boolean }): this {
    // It always turns with the effect, which is what `local` asks for.
    const { gridUnits } = takeOptions("spriteOffset", { gridUnits: flag, local: flag }, options);
    return this._set("spriteOffset", "spriteOffset", inPixels(take("spriteOffset", point(), offset), gridUnits));
  }

  mirrorX(mirrors = true): this {
    return this.#switch("mirrorX", "mirrorX", mirrors);
  }

  mirrorY(mirrors = true): this {
    return this.#switch("mirrorY", "mirrorY", mirrors);
  }

  randomizeMirrorX(isRandom = true): this {
    return this.#switch("randomizeMirrorX", "mirrorX", isRandom, "random");
  }

  randomizeMirrorY(isRandom = true): this {
    return this.#switch("randomizeMirrorY", "mirrorY", isRandom, "random");
  }

  /** In degrees, anticlockwise. */
  rotate(degrees: number): this {
    this.#angles.rotation = -take("rotate", number(), degrees);
    return this;
  }

  /** Turns the picture within the effect, clockwise. */
  spriteRotation(degrees: number): this {
    this.#angles.spriteRotation = take("spriteRotation", number(), degrees);
    return this;
  }

  randomRotation(isRandom = true): this {
    this.#isRandom.rotation = takeFlag("randomRotation", isRandom);
    return this;
  }

  randomSpriteRotation(isRandom = true): this {
    this.#isRandom.spriteRotation = takeFlag("randomSpriteRotation", isRandom);
    return this;
  }

  /** Keeps the picture upright while its container turns. */
  zeroSpriteRotation(isUpright = true): this {
    return this.#switch("zeroSpriteRotation", "upright", isUpright);
  }

  opacity(alpha: number): this {
    return this._set("opacity", "alpha", alpha);
  }

  tint(tint?: number | string | null): this {
    return this._set("tint", "tint", tint === "" ? undefined : tint);
  }

  blendMode(mode: number | string): this {
    return this._set("blendMode", "blend", mode);
  }

  /** With a `name`, `animateProperty` reaches it as "effectFilters.<name>". */
  filter(type: "ColorMatrix" | "Glow" | "Blur" | "Noise", options?: object, name?: string): this {
    const known = FILTERS.find((one) => one.toLowerCase() === take("filter", word, type).toLowerCase());
    // The result of a colour matrix depends on the order in which its steps are written.
    const order = known === "colorMatrix" ? Object.keys(options ?? {}).filter((key) => COLOR_STEPS.includes(key)) : undefined;
    if (known) return this.#add("filter", "filters", compact({ ...options, type: known, name: name || type, order }));
    warnUnsupported(`filter("${type}")`);
    return this;
  }

  /** Shows only what lies within these objects, or without any within its own. */
  mask(objects?: object | string | (object | string)[]): this {
    this.#masks = [...this.#masks, objects].flat();
    return this;
  }

  playbackRate(rate = 1): this {
    return this._set("playbackRate", "rate", rate);
  }

  /** Holds its last frame instead of starting again. */
  noLoop(holds = true): this {
    return this.#switch("noLoop", "repeat", holds, false);
  }

  loopOptions(options: { loops?: number; loopDelay?: number; endOnLastLoop?: boolean }): this {
    const read = takeOptions("loopOptions", { loops: optional(span), loopDelay: optional(span), endOnLastLoop: flag }, options);
    this._endsWithLastPass = read.endOnLastLoop && Boolean(read.loops);
    return this._set("loopOptions", "passes", read.loops || undefined)._set("loopOptions", "repeatDelay", read.loopDelay);
  }

  /** How long a lasting effect stays once it is ended. */
  extraEndDuration(ms: number): this {
    return this._set("extraEndDuration", "linger", ms);
  }

  belowTokens(isBelow = true): this {
    return this.#switch("belowTokens", "sortLayer", isBelow, SORT_LAYERS.belowTokens);
  }

  belowTiles(isBelow = true): this {
    return this.#switch("belowTiles", "sortLayer", isBelow, SORT_LAYERS.belowTiles);
  }

  sortLayer(layer: number): this {
    return this._set("sortLayer", "sortLayer", layer);
  }

  zIndex(index: number): this {
    return this._set("zIndex", "sort", index);
  }

  /** Above its place, or with `absolute` above the ground. */
  elevation(elevation: number, options?: { absolute?: boolean }): this {
    this.#switch("elevation", "absoluteElevation", takeOptions("elevation", { absolute: flag }, options).absolute);
    return this._set("elevation", "elevation", elevation);
  }

  aboveLighting(isAbove = true): this {
    return this.#switch("aboveLighting", "aboveLighting", isAbove);
  }

  aboveInterface(isAbove = true): this {
    return this.#switch("aboveInterface", "aboveInterface", isAbove);
  }

  /** Shows it through the fog of war. A token that a player cannot see still keeps it secret. */
  xray(showsThrough = true): this {
    if (takeFlag("xray", showsThrough)) this._fields.aboveInterface = true;
    return this;
  }

  screenSpace(isOnScreen = true): this {
    this.#isOnScreen = takeFlag("screenSpace", isOnScreen);
    return this;
  }

  /** Nothing is drawn over Foundry's windows, so it plays on the screen beneath them. */
  screenSpaceAboveUI(isAbove = true): this {
    if (!takeFlag("screenSpaceAboveUI", isAbove)) return this;
    warnUnsupported("screenSpaceAboveUI()");
    return this.screenSpace();
  }

  screenSpacePosition(position: Partial<Point>): this {
    return this.#onScreen("screenSpacePosition", { position });
  }

  screenSpaceAnchor(anchor: Scale): this {
    return this.#onScreen("screenSpaceAnchor", { anchor: takeAnchor("screenSpaceAnchor", anchor) });
  }

  screenSpaceScale(options: Partial<Point & Record<"fitX" | "fitY" | "ratioX" | "ratioY", boolean>>): this {
    const { x = 1, y = 1, ...fits } = { ...options };
    return this.#onScreen("screenSpaceScale", { scale: { x, y }, ...fits });
  }

  _compile(turn: Turn): Compiled | undefined {
    const ends = this._ends(turn);
    if (!ends) return undefined;
    const { source, target } = ends;
    if (!source && !this.#isOnScreen) throw new VFXError(`Sequence: ${text("Sequence.NoLocation")}`);
    const { file, times } = this._media();
    const angle = (key: "rotation" | "spriteRotation") => this.#angles[key] + (this.#isRandom[key] ? 360 * turn.chance(key) : 0);
    const [fields, tweens] = [this._fields, this._allTweens()];
    const masks = this.#masks.map((mask) => (mask === undefined ? source?.site.document : (findOnScene(mask) ?? mask)));
    const stretches = String(fields.aim).startsWith("stretch") || fields.aim === "tile";
    if (this.#isTiled && !stretches) warnUnsupported("tilingTexture() without stretchTo()");
    const sprite = compact({
      type: "sprite",
      texture: file,
      template: this.#isJB2A ? paddingOfJB2A([file].flat()[0]) : undefined,
      ...this._placement(ends),
      ...(this._keepsItsElevation && { elevation: source?.base.elevation, absoluteElevation: true }),
      ...times,
      ...(this._isEndless && { fadeIn: 0, fadeOut: 0 }),
      ...fields,
      ...(this.#isTiled && stretches && { aim: "tile" }),
      // With a file, `from` only gives the place.
      copy: file ? undefined : fields.copy,
      ...(!(file ?? fields.copy ?? fields.text ?? fields.shapes) && { shapes: NOTHING }),
      ...this.#sizeAt(source),
      scale: this.#scaleIn(turn),
      rotation: angle("rotation") || undefined,
      spriteRotation: angle("spriteRotation") || undefined,
      mask: masks.some(Boolean) ? masks.filter(Boolean) : undefined,
      screen: this.#isOnScreen ? (this.#screen ?? true) : undefined,
      tweens: tweens.length ? tweens : undefined,
    });
    const tags = compact({ source: source?.site.document?.uuid, target: target?.site.document?.uuid });
    const outroMS = Math.max(
      Number(fields.linger ?? 0),
      ...tweens.map(({ fromEnd, duration }) => (fromEnd ? Number(duration) : 0)),
    );
    return { effect: { components: { effect: sprite as { type: string } } }, tags, outroMS };
  }

  /** What is no longer on the scene, or never was, has only the size that it was last seen with. */
  #sizeAt(source?: Spot): PlainObject {
    if (!this.#fit || !source) return {};
    if (typeof source.place === "string" && !this._keepsItsSize) return { fit: this.#fit, size: undefined };
    const { width, height } = source.site;
    const [w, h] = this.#fit.uniform ? [Math.max(width, height), Math.max(width, height)] : [width, height];
    if (w === gridSize() && h === w) return { fit: this.#fit, size: undefined };
    return { size: { w: w * this.#fit.scale, h: h * this.#fit.scale } };
  }

  #scaleIn(turn: Turn): number | Point | undefined {
    let [x, y] = [1, 1];
    for (const [call, scale] of this.#scales) {
      const drawn = "min" in scale ? turn.between(scale, call) : 1;
      [x, y] = "min" in scale ? [x * drawn, y * drawn] : [x * scale.x, y * scale.y];
    }
    return x !== y ? { x, y } : x === 1 ? undefined : x;
  }

  #scale(call: string, given: Scale, max?: number): this {
    const scale = take(call, scaleSchema, given);
    this.#scales.set(call, typeof scale !== "number" ? scale : max == null ? toRange(scale) : takeRange(call, scale, max));
    return this;
  }

  /** Turning a call off leaves alone what another call has set in the same field. */
  #switch(call: string, field: string, isOn: unknown, value: unknown = true): this {
    if (takeFlag(call, isOn)) this._fields[field] = value;
    else if (this._fields[field] === value) delete this._fields[field];
    return this;
  }

  #add(call: string, field: string, item: PlainObject): this {
    const read = (this._read(call, field, [item]) as unknown[] | undefined) ?? [];
    this._fields[field] = [...((this._fields[field] as unknown[] | undefined) ?? []), ...read];
    return this;
  }

  #onScreen(call: string, fields: PlainObject): this {
    const read = this._read(call, "screen", { ...this.#screen, ...fields });
    if (isPlainObject(read)) this.#screen = read;
    return this;
  }
}

function paddingOfJB2A(path: unknown): PlainObject | undefined {
  if (typeof path !== "string" || !path.includes("/")) return undefined;
  const padding = /\/(melee|unarmed_attacks)\//i.test(path) ? 300 : /[/_]cone[/_]/i.test(path) ? 0 : 200;
  return { gridSize: 200, startPoint: padding, endPoint: padding };
}

function fault(call: string, takes: string, given: unknown): VFXError {
  const problem = badOption([call], takes, given);
  return new VFXError(`Sequence: ${problem.message}`, { problems: [problem] });
}
