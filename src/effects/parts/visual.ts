import * as v from "valibot";
import { canvasTicker } from "../../host/canvas";
import type { PlainObject } from "../../math/objects";
import { CALM_FADE_MS, CALM_FLASH_INTERVAL_MS, wantsCalm } from "../../runtime/comfort";
import { Turnstile } from "../../runtime/work";
import { boolean, number } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { VFXCanvasContainer } from "../canvas-container";
import type { ComponentContext, Gate } from "../context";
import type { Place } from "../place";
import { Part } from "./part";

const LOOP_FADE_MS = 300;
/** Flashes this close together are seen as one. */
const SAME_FLASH_MS = 60;

export const fadeEntries = {
  fadeIn: optional(number({ min: 0, max: 60_000 })),
  fadeOut: optional(number({ min: 0, max: 60_000 })),
};
export const lastingEntries = { loop: optional(boolean(), false), follow: optional(boolean()) };

export type VisualOptions = Partial<v.InferOutput<v.ObjectSchema<typeof fadeEntries & typeof lastingEntries, undefined>>>;

/** Reads a component's data as it was written. */
export function isLooping({ loop }: PlainObject): boolean {
  return v.safeParse(lastingEntries.loop, loop).output === true;
}

let lastFlashMS = -Infinity;

/** In calm mode, short-lived visuals of all effects together may appear less than three times a second. */
function mayFlash(): boolean {
  const now = canvasTicker()?.lastTime ?? 0;
  const gap = Math.abs(now - lastFlashMS);
  if (gap >= CALM_FLASH_INTERVAL_MS) lastFlashMS = now;
  return gap <= SAME_FLASH_MS || gap >= CALM_FLASH_INTERVAL_MS;
}

/** A part that draws: it fades, may loop and follow tokens, and obeys the rule for secrets. */
export abstract class Visual extends Part {
  readonly container = new VFXCanvasContainer();
  /** Something that travels does not flash, however short its flight. */
  protected travels = false;
  readonly #turnstile = new Turnstile();
  #suppressed = false;

  constructor(
    protected readonly context: ComponentContext,
    private readonly gate: Gate,
    private readonly visual: VisualOptions,
    private readonly followed: Place[],
  ) {
    super();
    this.container.visible = false;
  }

  /** Fades out from here. */
  override stop(): void {
    const rest = this.isRunning && this.windDown(this.#fadeOut);
    if (rest) this.duration = Math.min(this.duration, this.elapsed + rest);
    else this.finish();
  }

  override destroy(): void {
    if (!this.container.destroyed) this.container.destroy({ children: true });
  }

  /** In ms since it began for those who were there, so that a loop is in phase on every client. */
  protected get sharedTime(): number {
    return this.elapsed + this.context.age;
  }

  protected get follows(): boolean {
    return Boolean(this.visual.follow ?? this.visual.loop);
  }

  /** In ms: for how long it goes on once it is stopped. */
  protected windDown(fadeOut: number): number {
    return fadeOut;
  }

  /** `opacity` runs from 0 to 1 with the fades. */
  protected abstract draw(opacity: number): void;

  protected override begin(): void {
    const isFlash = !this.travels && this.duration < CALM_FLASH_INTERVAL_MS && this.container.children.length > 0;
    this.#suppressed = isFlash && wantsCalm() && !mayFlash();
    if (this.#suppressed) this.context.skip("calm");
  }

  protected override update(): void {
    const isLost = this.follows && this.followed.filter((place) => !place.follow()).length > 0;
    const fadeIn = this.context.settled ? 0 : this.#fade(this.visual.fadeIn);
    const [sinceStart, untilEnd] = [this.elapsed, this.duration - this.elapsed];
    const isAfforded = this.#turnstile.afford(1);
    if (isAfforded) this.draw(Math.min(1, fadeIn ? sinceStart / fadeIn : 1, this.#fadeOut ? untilEnd / this.#fadeOut : 1));
    this.container.visible = isAfforded && !this.#suppressed && this.gate(this.container.elevation);
    if (isLost) this.stop();
  }

  protected override end(): void {
    this.container.visible = false;
  }

  get #fadeOut(): number {
    return this.#fade(this.visual.fadeOut);
  }

  #fade(given: number | null | undefined): number {
    return Math.max(given ?? (this.visual.loop ? LOOP_FADE_MS : 0), wantsCalm() && !this.travels ? CALM_FADE_MS : 0);
  }
}
