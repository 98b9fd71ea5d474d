import type { Container, Graphics, Sprite, Text, Texture } from "pixi.js";
import { canvasStage, gridSize } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import { clamp, RADIANS_PER_DEGREE, mix, type Point } from "../../math/geometry";
import { hashUnit } from "../../math/random";
import { compileAhead } from "../../runtime/compile";
import type { Range } from "../../schema/kinds";
import { MaterialSprite } from "../../shading/material-sprite";
import type { Course, Size } from "./course";
import { drawShape, drawText } from "./drawn";
import { makeFilter, type SpriteFilter } from "./filters";
import type { Footage } from "./footage";
import { Masked } from "./masks";
import type { SpriteOptions } from "./options";
import type { Tweens } from "./tweens";

const MIDDLE = { x: 0.5, y: 0.5 };

/** What a sprite draws around its place: a frame, in which lie its shapes and, with a transform of their own, its image and text. */
export class Picture {
  readonly root = new Masked();
  /** In pixels, before any tween. */
  size: Size = { width: 0, height: 0 };
  readonly #frame = this.root.addChild(new PIXI.Container());
  readonly #inner = this.#frame.addChild(new PIXI.Container());
  readonly #image?: Sprite;
  readonly #text?: Text;
  readonly #shapes: Graphics[];
  readonly #filters: SpriteFilter[];
  readonly #flip: Point;
  readonly #turns: { frame: number; inner: number };
  /** The opacity of what has filters is applied after them, so that a glow fades with it. */
  readonly #fader = new PIXI.AlphaFilter();

  constructor(
    private readonly options: SpriteOptions,
    private readonly course: Course,
    private readonly tweens: Tweens,
    private readonly unit: number,
    seed: number,
  ) {
    const { texture, copy, text, material, shapes, filters, blend, tint, aim } = options;
    const flipped = (mirror: boolean | "random", draw: number) =>
      (mirror === "random" ? hashUnit(seed, draw) < 0.5 : mirror) ? -1 : 1;
    const drawn = ({ min, max }: Range, draw: number) => mix(min, max, hashUnit(seed, draw));
    this.#flip = { x: flipped(options.mirrorX, 1), y: flipped(options.mirrorY, 2) };
    this.#turns = { frame: drawn(options.rotation, 3), inner: drawn(options.spriteRotation, 4) };
    if (texture ?? copy) {
      const { EMPTY } = PIXI.Texture;
      const isTiled = course.stretches && aim === "tile";
      const image = isTiled
        ? new PIXI.TilingSprite(EMPTY)
        : material
          ? new MaterialSprite(EMPTY, material, seed)
          : new PIXI.Sprite();
      this.#image = this.#inner.addChild(image);
    }
    if (text) this.#text = this.#inner.addChild(drawText(text));
    const stencil = Object.assign(this.#frame.addChild(new PIXI.Container()), { renderable: false });
    this.#shapes = shapes.map((shape) => (shape.isMask ? stencil : this.#frame).addChild(drawShape(shape, unit)));
    if (stencil.children.length) this.root.stencils.push(stencil);
    this.#filters = filters.map((filter) => makeFilter(filter, seed));
    const all = [...this.#filters.map(({ filter }) => filter), this.#fader];
    for (const filter of all) filter.resolution = null;
    if (filters.length) this.#frame.filters = all;

    const isMasked = stencil.children.length + options.mask.length > 0;
    const painted = [this.#image, this.#text, ...this.#shapes.filter(({ parent }) => parent !== stencil)];
    for (const outermost of isMasked ? [this.root.isolation] : filters.length ? [this.#fader] : painted)
      if (outermost) outermost.blendMode = blend;
    for (const tinted of [this.#image, this.#text]) if (tinted && tint != null) tinted.tint = tint;
  }

  /** Has its filters' shaders compiled, so that its first frame does not stop the page. */
  async compile(): Promise<void> {
    const filters = this.#filters.flatMap(({ filter, helpers = [] }) => [filter, ...helpers, this.#fader]);
    await Promise.all(filters.map(async ({ program }) => compileAhead(program)));
  }

  /** Finds its size, which the course may need before it is drawn. */
  measure(footage: Footage | undefined): void {
    const { course, unit } = this;
    const { size, fit, scale, aim, screen } = this.options;
    this.#text?.updateText(true);
    const file = footage?.size ?? this.#text?.texture.orig ?? { width: 0, height: 0 };
    const [space = gridSize(), start = 0, end = 0] = footage?.template ?? [];
    const natural = screen ? 1 : gridSize() / space;
    let { x, y } = footage?.pose
      ? { x: Math.abs(footage.pose.scale.x), y: Math.abs(footage.pose.scale.y) }
      : { x: natural, y: natural };
    if (course.stretches && footage) {
      const spanning = course.distance / Math.max(1, file.width - start - end);
      // The length is given, so the scale sets only the proportions, and the choice of the file.
      [x, y] = [
        aim === "tile" ? natural : spanning / (scale.x || 1),
        aim === "stretch" ? spanning / Math.abs(scale.x || 1) : natural,
      ];
    } else if (fit && footage) {
      const { box } = course;
      const { scaleX = 1, scaleY = 1 } = (fit.tokenScale && course.source.document?.texture) || {};
      const [width, height] = [box.width * Math.abs(scaleX) * fit.scale, box.height * Math.abs(scaleY) * fit.scale];
      const [longest, square] = [Math.max(file.width, file.height), Math.max(width, height)];
      [x, y] = fit.uniform ? [square / file.width, square / file.height] : [width / longest, height / longest];
    } else if (size != null && footage) {
      const { w, h } = typeof size === "number" ? { w: size, h: undefined } : size;
      const [across, down] = [w == null ? undefined : (w * unit) / file.width, h == null ? undefined : (h * unit) / file.height];
      [x, y] = [across ?? down ?? x, down ?? across ?? y];
    }
    this.size = { width: file.width * x * scale.x, height: file.height * y * scale.y };
  }

  draw(footage: Footage | undefined, texture: Texture | undefined, opacity: number, time: number, progress: number): void {
    const { options, tweens, unit, size } = this;
    const [frame, inner, image] = [this.#frame, this.#inner, this.#image];
    const own = footage?.pose && !options.followRotation && !this.course.target ? footage.pose.rotation / RADIANS_PER_DEGREE : 0;
    const turn = this.#turns.frame + own;
    this.#transform(frame, "frame.", 0, 0, turn);
    this.#transform(inner, "", options.spriteOffset.x * unit, options.spriteOffset.y * unit, this.#turns.inner);
    if (options.upright) inner.angle -= frame.angle - turn;
    for (const [axis, side] of [
      ["x", "width"],
      ["y", "height"],
    ] as const)
      inner.scale[axis] *= size[side] ? tweens.value(side, size[side]) / size[side] : 1;
    this.#anchor(footage);

    if (image) image.visible = texture !== undefined;
    if (image && footage && texture) this.#show(image, footage, texture);
    if (image instanceof MaterialSprite) image.surface.setTime(time, progress);
    this.#text?.scale.set(options.scale.x * this.#flip.x, options.scale.y * this.#flip.y);

    const alpha = clamp(tweens.value("alpha", options.alpha), 0, 1) * opacity;
    this.root.visible = alpha > 0;
    this.#fader.alpha = alpha;
    inner.alpha = this.#filters.length ? 1 : alpha;
    for (const [index, graphics] of this.#shapes.entries()) {
      const shape = options.shapes[index];
      const prefix = `shapes.${shape.name ?? shape.type}.`;
      this.#transform(graphics, prefix, 0, 0, 0);
      graphics.alpha = clamp(tweens.value(`${prefix}alpha`, shape.alpha), 0, 1) * (shape.isMask ? 1 : inner.alpha);
    }
    const zoom = options.screen ? 1 : (canvasStage()?.scale.x ?? 1);
    for (const [index, filter] of this.#filters.entries()) {
      const { name, type } = options.filters[index];
      filter.update((key, base) => tweens.value(`filters.${name ?? type}.${key}`, base), zoom);
    }
  }

  #transform(object: Container, prefix: string, x: number, y: number, degrees: number): void {
    const read = (key: string, base: number) => this.tweens.value(prefix + key, base);
    const scale = read("scale", 1);
    object.position.set(read("x", x), read("y", y));
    object.angle = read("rotation", degrees);
    object.scale.set(read("scaleX", scale), read("scaleY", scale));
  }

  /** The frame turns around its anchor. What is stretched is held by its own start instead. */
  #anchor(footage: Footage | undefined): void {
    const { course, options, size } = this;
    if (course.stretches) return;
    const isAimed = course.target && options.aim === "turn" && footage;
    const { x, y } = options.anchor ?? (isAimed ? { x: footage.template[1] / footage.size.width, y: 0.5 } : MIDDLE);
    this.#frame.pivot.set((x - 0.5) * Math.abs(size.width), (y - 0.5) * Math.abs(size.height));
  }

  #show(image: Sprite, { size: file, template, pose }: Footage, texture: Texture): void {
    const { course, options, size } = this;
    const x = (size.width / file.width) * this.#flip.x * Math.sign(pose?.scale.x ?? 1);
    const y = (size.height / file.height) * this.#flip.y * Math.sign(pose?.scale.y ?? 1);
    image.texture = texture;
    image.scale.set(x, y);
    if (!course.stretches) return void image.anchor.copyFrom(options.spriteAnchor ?? pose?.anchor ?? MIDDLE);
    const isTiled = image instanceof PIXI.TilingSprite;
    const [start, end] = isTiled ? [0, 0] : [template[1] / file.width, template[2] / file.width];
    image.anchor.set(x < 0 ? 1 - end : start, options.anchor?.y ?? 0.5);
    if (isTiled) Object.assign(image, { width: course.distance / Math.abs(x || 1), height: file.height });
  }
}
