import type * as v from "valibot";
import { gridSize } from "../../host/canvas";
import { hashUnit, toSeed } from "../../math/random";
import { CALM_FLASH_INTERVAL_MS, wantsCalm } from "../../runtime/comfort";
import { pixelsPer, type Units } from "../../runtime/units";
import { valueAt, type Changing } from "../../schema/changing";
import type { Surface } from "../../shading/surface";
import type { ComponentContext, Gate } from "../context";
import type { Place } from "../place";
import { Visual, type VisualOptions } from "./visual";
import type { paintEntries } from "./painted-options";

type PaintOptions = v.InferOutput<v.ObjectSchema<typeof paintEntries, undefined>>;
type PaintedOptions = PaintOptions & VisualOptions & { duration: number; repeat?: boolean; units?: Units | null };

/** A visual that is one surface with a material, whose numbers may change over its life. It is laid out in grid spaces. */
export abstract class Painted<Drawn extends Surface> extends Visual {
  /** Grid spaces in one of the component's units. */
  protected readonly unit: number;
  /** The share of its life that has passed. One that loops holds its last values, or else repeats. */
  protected age = 0;

  constructor(
    context: ComponentContext,
    gate: Gate,
    private readonly paint: PaintedOptions,
    followed: Place[],
    protected readonly surface: Drawn,
  ) {
    super(context, gate, paint, followed);
    this.duration = paint.loop ? Infinity : paint.duration;
    this.unit = pixelsPer(paint.units ?? "px") / gridSize();
    this.container.addChild(Object.assign(surface, { tint: paint.tint, blendMode: paint.blend }));
    surface.scale.set(gridSize());
  }

  /** Gives the surface its place and its outline for now. `time` is in ms. */
  protected abstract arrange(time: number): void;

  /** `name` tells the options apart, so that each draws its own number from a range. */
  protected now(name: string, value: Changing): number;
  protected now(name: string, value: Changing | null | undefined): number | undefined;
  protected now(name: string, value: Changing | null | undefined): number | undefined {
    if (!value) return undefined;
    return valueAt(value, this.age, value.min === value.max ? 0 : hashUnit(this.context.seed, toSeed(name)));
  }

  protected lengthNow(name: string, value: Changing | null | undefined): number | undefined {
    return value ? Math.max(0, this.now(name, value) * this.unit) : undefined;
  }

  protected draw(opacity: number): void {
    const { duration, repeat, loop, alpha } = this.paint;
    const time = this.sharedTime;
    const round = Math.max(duration, wantsCalm() ? CALM_FLASH_INTERVAL_MS : 1);
    const isSettled = !duration || (loop && this.context.settled);
    this.age = loop && repeat ? (time / round) % 1 : isSettled ? 1 : Math.min(1, time / duration);
    this.surface.setTime(time, this.age);
    this.surface.alpha = Math.min(1, this.now("alpha", alpha)) * opacity;
    this.arrange(time);
  }
}
