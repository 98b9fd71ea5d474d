import { gridSize } from "../../host/canvas";
import type { Point } from "../../math/geometry";
import { ownValue, type PlainObject } from "../../math/objects";
import { number } from "../../schema/kinds";
import { either, list, optional, options } from "../../schema/structures";
import { easeEntries, flag, span, take, takeOptions, word, type Eased } from "../arguments";
import { warnUnsupported } from "../unsupported";
import { compact } from "./media";
import { PlacedSection } from "./placed";

export type Scale = number | Partial<Point>;

export interface TweenOptions extends Eased {
  from?: number;
  to?: number;
  duration?: number;
  gridUnits?: boolean;
  /** Sets the value, instead of adding to it. */
  absolute?: boolean;
}

export const scaleSchema = either("Sequence.Takes.Scale", [
  number(),
  options({ x: optional(number(), 1), y: optional(number(), 1) }),
]);

const tweenEntries = {
  ...easeEntries,
  from: optional(number()),
  to: optional(number()),
  duration: optional(span, 0),
  gridUnits: flag,
  absolute: flag,
};

const POSE = { "position.x": "x", "position.y": "y", x: "x", y: "y", "scale.x": "scaleX", "scale.y": "scaleY", scale: "scale" };
const FRAME = { ...POSE, rotation: "rotation", angle: "rotation" };
const PICTURE = { ...FRAME, width: "width", height: "height", alpha: "alpha", volume: "volume" };

/** Our name for what Sequencer calls a target and its property. */
function propertyOf(target: string, name: string): string | undefined {
  const within = (prefix: string, known: Record<string, string>) => ownValue(known, name)?.replace(/^/, prefix);
  if (target.startsWith("effectFilters.")) return `${target.replace("effectF", "f")}.${name}`;
  if (target.startsWith("shapes.")) return within(`${target}.`, { ...FRAME, alpha: "alpha" });
  if (target === "sprite" || target === "alphaFilter") return within("", PICTURE);
  if (target === "spriteContainer" || target === "effect") return within("frame.", FRAME) ?? within("", PICTURE);
}

/** The calls that change an effect over time. Each adds a tween. */
export abstract class TweenedSection extends PlacedSection {
  protected readonly _tweens: PlainObject[] = [];
  /** A second `fadeIn` replaces the first. */
  readonly #single = new Map<string, PlainObject[]>();

  fadeIn(ms: number, options?: Eased): this {
    return this.#edge("fadeIn", { alpha: 0 }, ms, options);
  }

  fadeOut(ms: number, options?: Eased): this {
    return this.#edge("fadeOut", { alpha: 0 }, ms, options);
  }

  fadeInAudio(ms: number, options?: Eased): this {
    return this.#edge("fadeInAudio", { volume: 0 }, ms, options);
  }

  fadeOutAudio(ms: number, options?: Eased): this {
    return this.#edge("fadeOutAudio", { volume: 0 }, ms, options);
  }

  /** Grows from this multiple of its size. */
  scaleIn(scale: Scale, ms: number, options?: Eased): this {
    return this.#edge("scaleIn", scales("scaleIn", scale), ms, options);
  }

  scaleOut(scale: Scale, ms: number, options?: Eased): this {
    return this.#edge("scaleOut", scales("scaleOut", scale), ms, options);
  }

  rotateIn(degrees: number, ms: number, options?: Eased): this {
    return this.#edge("rotateIn", { "frame.rotation": take("rotateIn", number(), degrees) }, ms, options);
  }

  rotateOut(degrees: number, ms: number, options?: Eased): this {
    return this.#edge("rotateOut", { "frame.rotation": take("rotateOut", number(), degrees) }, ms, options);
  }

  /** `target` is "sprite", "spriteContainer", "alphaFilter", "effectFilters.<name>" or "shapes.<name>". */
  animateProperty(target: string, property: string, options: TweenOptions & { fromEnd?: boolean }): this {
    const read = takeOptions("animateProperty", { ...tweenEntries, fromEnd: flag }, options);
    return this.#tween("animateProperty", target, property, read, { fromEnd: read.fromEnd || undefined });
  }

  /** Repeats for as long as the effect plays, or `loops` times. */
  loopProperty(
    target: string,
    property: string,
    options: TweenOptions & { values?: number[]; loops?: number; pingPong?: boolean },
  ): this {
    const entries = { values: optional(list(number())), loops: optional(number({ min: 0, integer: true })), pingPong: flag };
    const read = takeOptions("loopProperty", { ...tweenEntries, ...entries }, options);
    return this.#tween("loopProperty", target, property, read, {
      loop: read.loops || true,
      pingPong: read.pingPong || undefined,
    });
  }

  protected _allTweens(): PlainObject[] {
    return [...[...this.#single.values()].flat(), ...this._tweens];
  }

  #edge(call: string, ends: Record<string, number>, ms: number, options: unknown): this {
    const { ease, delay } = takeOptions(call, easeEntries, options);
    const timing = { duration: take(call, span, ms), ease: ease === "linear" ? undefined : ease, delay: delay || undefined };
    const tweens = Object.entries(ends).map(([property, value]) => ({
      property,
      mode: call.startsWith("rotate") ? "set" : undefined,
      ...(call.includes("In") ? { from: value, hold: true } : { to: value, fromEnd: true }),
      ...timing,
    }));
    this.#single.set(call, this.#checked(call, tweens));
    return this;
  }

  #tween(
    call: string,
    target: string,
    name: string,
    read: Pick<TweenOptions, "duration" | "ease" | "delay" | "gridUnits" | "absolute"> &
      Partial<Record<"from" | "to", number | null>> & { values?: number[] | null },
    more: PlainObject,
  ): this {
    const property = propertyOf(take(call, word, target), take(call, word, name));
    if (!property) {
      warnUnsupported(`${call}("${target}", "${name}")`);
      return this;
    }
    const { from, to, values, duration, ease, delay, gridUnits, absolute } = read;
    const unit = gridUnits && !/scale/i.test(property) ? gridSize() : 1;
    const ends = values ? { values: values.map((value) => value * unit) } : { from: from && from * unit, to: to && to * unit };
    const mode = absolute ? "set" : property === "alpha" ? "add" : undefined;
    this._tweens.push(...this.#checked(call, [{ property, ...ends, duration, ease, delay: delay || undefined, mode, ...more }]));
    return this;
  }

  #checked(call: string, tweens: PlainObject[]): PlainObject[] {
    return (this._read(call, "tweens", tweens.map(compact)) as PlainObject[] | undefined) ?? [];
  }
}

function scales(call: string, given: Scale): Record<string, number> {
  const scale = take(call, scaleSchema, given);
  return typeof scale === "number" ? { scale } : { scaleX: scale.x, scaleY: scale.y };
}
