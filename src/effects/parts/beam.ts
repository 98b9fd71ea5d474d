import type { Mesh, Sprite } from "pixi.js";
import { gridSize } from "../../host/canvas";
import { setSortKeys } from "../../host/layers";
import { PIXI } from "../../host/pixi";
import { wallRevision } from "../../host/walls";
import { clamp } from "../../math/geometry";
import { lightning, type Stroke } from "../../math/lightning";
import { hashUnit, Random } from "../../math/random";
import { wantsCalm } from "../../runtime/comfort";
import { softDot } from "../../runtime/textures";
import { pixelsPer } from "../../runtime/units";
import { spend } from "../../runtime/work";
import { bandAlong, RibbonSurface } from "../../shading/ribbon-surface";
import type { ComponentContext, Gate } from "../context";
import { Place } from "../place";
import { createRibbon, shapeRibbon } from "./ribbon";
import { Visual } from "./visual";
import { groundAlong, WallClip } from "./wall-clip";
import { beamEnd, type BeamOptions } from "./beam-options";

/** In grid spaces. */
const DEFAULT_WIDTH = { ray: 0.16, lightning: 0.08 };
const POINTS_PER_PART = 8;
const DEFAULT_FADE_OUT_SHARE = 0.3;
/** Of its widest flare: a half, and some for the flicker and for the mask's straight edges. */
const ROOM_FOR_GLOW = 0.6;

/** A soft glow, a body and a bright core along a line, with a flare at each end. It is drawn along its container's x axis. */
export class Beam extends Visual {
  readonly #width: number;
  readonly #layers: { mesh: Mesh; width: number; spacing: number }[] = [];
  readonly #flares: { sprite: Sprite; width: number; atEnd: boolean }[] = [];
  readonly #random: Random;
  readonly #clip = new WallClip(this.container);
  /** With a material, this stands in for the body and the core. */
  readonly #surface?: RibbonSurface;
  #end: Place;
  /** What the end and the shape were last worked out from. */
  #aimedFor = "";
  #shapedFor = "";
  /** The furthest from its line that it has drawn. A mask costs by its area, so the one at walls is no wider. */
  #spacesAside = 0;

  constructor(
    context: ComponentContext,
    gateFor: (isStopped: boolean) => Gate,
    private readonly options: BeamOptions,
  ) {
    const { origin, target, style, width, units, duration, loop, glow, color, coreColor, blend } = options;
    const fadeOut = options.fadeOut ?? (loop ? undefined : duration * DEFAULT_FADE_OUT_SHARE);
    const gates = [gateFor(false), gateFor(true)];
    super(context, (elevation) => gates[Number(this.#end !== target)](elevation), { ...options, fadeOut }, [origin, target]);
    this.duration = loop ? Infinity : duration;
    this.#end = target;
    this.#random = new Random(context.seed);
    this.#width = width == null ? DEFAULT_WIDTH[style] * gridSize() : width * pixelsPer(units ?? "px");
    const looks = [
      { width: 2 + 5 * glow, spacing: 0.5, flare: 1.15, tint: color, alpha: Math.min(glow, 1) * 0.4 },
      { width: 2, spacing: 0.3, flare: 2, tint: color, alpha: 1 },
      { width: 0.9, spacing: 0.3, flare: 2.6, tint: coreColor, alpha: 1 },
    ];
    for (const { width, spacing, flare, ...look } of options.material ? looks.slice(0, 1) : looks) {
      const add = <Child extends Mesh | Sprite>(child: Child) =>
        this.container.addChild(Object.assign(child, look, { blendMode: blend }));
      this.#layers.push({ mesh: add(createRibbon(softDot())), width, spacing });
      for (const atEnd of [false, true]) {
        const sprite = add(new PIXI.Sprite(softDot()));
        sprite.anchor.set(0.5);
        this.#flares.push({ sprite, width: width * flare * (atEnd ? 1 : 0.7), atEnd });
      }
    }
    if (!options.material) return;
    this.#surface = this.container.addChild(new RibbonSurface(options.material, context.seed));
    Object.assign(this.#surface, { tint: options.material.ramp ? 0xffffff : color, blendMode: blend }).scale.set(gridSize());
  }

  protected draw(opacity: number): void {
    const { origin, target, travel, flicker, alpha } = this.options;
    const aim = [origin.x, origin.y, target.x, target.y, target.elevation, wallRevision()].join();
    if (aim !== this.#aimedFor) this.#end = beamEnd(this.options);
    this.#aimedFor = aim;
    const [dx, dy] = [this.#end.x - origin.x, this.#end.y - origin.y];
    const top = origin.elevation > this.#end.elevation ? origin : this.#end;
    this.container.position.copyFrom(origin);
    this.container.rotation = Math.atan2(dy, dx);
    this.container.alpha = alpha * opacity;
    setSortKeys(this.container, top.elevation, top.sortLayer, Math.max(origin.sort, this.#end.sort));
    const length = Math.hypot(dx, dy);
    const grown = travel && !this.context.settled ? Math.min(1, this.elapsed / travel) : 1;
    this.#shape(length, length * grown, wantsCalm() ? 0 : Math.floor((this.sharedTime * flicker) / 1000));
    this.#surface?.setTime(this.sharedTime, this.options.loop ? 0 : this.elapsed / this.duration || 0);
    const sideways = this.#spacesAside * gridSize();
    this.#clip.update(`${aim} ${sideways}`, () => groundAlong([origin, this.#end], sideways, this.options.walls));
  }

  /** `beat` numbers the shapes that it flickers through, so that every client sees the same ones. */
  #shape(length: number, reach: number, beat: number): void {
    const key = [length, reach, beat].join();
    if (key === this.#shapedFor) return;
    this.#shapedFor = key;
    const width = this.#width * (0.92 + 0.16 * hashUnit(this.context.seed, beat));
    const strokes = this.#strokes(length, reach, beat);
    spend("parts", strokes.reduce((sum, { points }) => sum + points.length, 0) / POINTS_PER_PART);
    this.#noteReach(strokes, length);
    for (const layer of this.#layers) shapeRibbon(layer.mesh, strokes, width * layer.width, layer.spacing);
    this.#surface?.show(strokes.map((stroke) => bandAlong(stroke, 2 * width, gridSize())));
    for (const { sprite, width: share, atEnd } of this.#flares) {
      sprite.width = sprite.height = width * share;
      if (atEnd) sprite.position.copyFrom(strokes[0].points[strokes[0].points.length - 1]);
    }
  }

  #noteReach(strokes: Stroke[], length: number): void {
    let aside = 0;
    for (const { points } of strokes)
      for (const { x, y } of points) aside = Math.max(aside, Math.hypot(x - clamp(x, 0, length), y));
    const widest = this.#width * Math.max(...this.#flares.map(({ width }) => width));
    this.#spacesAside = Math.max(this.#spacesAside, Math.ceil((aside + ROOM_FOR_GLOW * widest) / gridSize()));
  }

  #strokes(length: number, reach: number, beat: number): Stroke[] {
    const { style, forks, jaggedness } = this.options;
    const start = { x: 0, y: 0 };
    const straight = [{ points: [start, { x: reach, y: 0 }], widths: [1, 1] }];
    if (style === "ray") return straight;
    this.#random.jumpTo(beat);
    const strokes = lightning(length, jaggedness * 0.35 * gridSize(), 0.12 * gridSize(), Math.round(forks), this.#random);
    const grown = strokes.map(({ points, widths }) => ({
      points: reach < length ? points.filter(({ x }) => x <= reach) : points,
      widths,
    }));
    return grown[0].points.length < 2 ? straight : grown.filter(({ points }) => points.length > 1);
  }
}
