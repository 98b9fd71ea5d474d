import type { DisplayObject, Ticker } from "pixi.js";
import type * as v from "valibot";
import { canvasStage, canvasTicker } from "../host/canvas";
import { invalidateMasks } from "../host/interface";
import { PIXI } from "../host/pixi";
import { mix, type Point } from "../math/geometry";
import { hashUnit, randomSeed, toSeed } from "../math/random";
import { startTicking, stopTicking } from "../runtime/clock";
import { wantsCalm } from "../runtime/comfort";
import { disown, own } from "../runtime/owner";
import { boolean, live, number, seed } from "../schema/kinds";
import { parse } from "../schema/parse";
import { optional, options } from "../schema/structures";
import { allBut, tolerant } from "../schema/tolerance";
import { ShakenTarget } from "./shaken-target";
import { SmoothNoise } from "./smooth-noise";

/** Turns of the noise per millisecond, at smoothness 0 and 1. */
const ROUGHEST = 0.045;
const SMOOTHEST = 0.005;
/** `returnSpeed` counts ticks of this length, whatever the frame rate. */
const TICK_MS = 1000 / 60;
const AT_REST_PX = 0.05;

export const DEFAULT_DISPLACEMENT = 35;

export const shakeEntries = {
  duration: optional(number({ min: 0, max: 3_600_000 }), 5000),
  maxDisplacement: optional(number({ min: 0, max: 10_000 })),
  smoothness: optional(number({ min: 0, max: 1 }), 0.5),
  returnSpeed: optional(number({ min: 0, max: 1 }), 0.1),
  invalidateMasks: optional(boolean(), false),
  seed: optional(seed()),
};

const entries = {
  ...shakeEntries,
  target: optional(live<DisplayObject>("Effects.Takes.DisplayObject", (given) => given instanceof PIXI.DisplayObject)),
  ticker: optional(live<Ticker>("Effects.Takes.Ticker", (given) => given instanceof PIXI.Ticker)),
  autoUpdate: optional(boolean(), true),
};
const schema = tolerant(options(entries), allBut("autoUpdate"));

export type CanvasShakeOptions = v.InferInput<typeof schema>;

/** Shakes a display object, by default the whole canvas. The offset depends only on the seed and the time. */
export class CanvasShakeEffect {
  /** How long a new shake takes to blend in when it replaces another on the same target. */
  static TAKEOVER_DURATION_MS = 150;

  /** In ms. */
  duration: number;
  /** In pixels along each axis, at the start. */
  maxDisplacement: number;
  smoothness: number;
  returnSpeed: number;
  /** In ms: where in the noise this seed starts. */
  randomOffset: number;
  /** The ticker's time when it last began to play. */
  startTime: number | undefined;

  readonly #options: v.InferOutput<typeof schema>;
  readonly #noise: SmoothNoise[];
  readonly #task = { tick: (deltaMS: number) => this.update(deltaMS), tearDown: () => this.stop() };
  #run?: { target: ShakenTarget; elapsed: number; takenOver?: Point; finish(): void };
  #finished = Promise.resolve();

  constructor(input: CanvasShakeOptions = {}) {
    const given = (this.#options = parse(schema, input, "CanvasShakeEffect"));
    const seed = toSeed(given.seed ?? randomSeed());
    this.duration = given.duration;
    this.maxDisplacement = given.maxDisplacement ?? DEFAULT_DISPLACEMENT;
    this.smoothness = given.smoothness;
    this.returnSpeed = given.returnSpeed;
    this.randomOffset = hashUnit(seed, 0) * 10_000;
    this.#noise = ["x", "y"].map((axis) => new SmoothNoise({ amplitude: 2, seed: toSeed(seed, axis) }));
  }

  get playing(): boolean {
    return this.#run !== undefined;
  }

  /** Resolves when the shake ends, is stopped or is replaced. */
  play(): Promise<void> {
    const object = this.#options.target ?? canvasStage();
    if (this.#run || !object || !this.#canShake(object)) return this.#finished;
    if (this.#options.autoUpdate && !startTicking(this.#task, this.#options.ticker ?? undefined)) return this.#finished;
    const target = ShakenTarget.of(object);
    const takenOver = target.shake || target.offset.x || target.offset.y ? { ...target.offset } : undefined;
    target.shake?.stop({ snap: false, release: false });
    target.shake = this;
    own(this.#task);
    this.startTime = (this.#options.ticker ?? canvasTicker())?.lastTime;
    this.#finished = new Promise((finish) => (this.#run = { target, elapsed: 0, takenOver, finish }));
    return this.#finished;
  }

  /** `snap` puts the target back at rest; `release` forgets where that is. */
  stop({ snap = true, release = true } = {}): void {
    if (!this.#run) return;
    const { target } = this.#run;
    this.#run.finish();
    this.#run = target.shake = undefined;
    stopTicking(this.#task);
    disown(this.#task);
    if (snap && !target.object.destroyed) this.#move(target, 0, 0);
    if (release) target.release();
  }

  /** Advances a shake that was made with `autoUpdate: false`. */
  update(deltaMS: number): void {
    const run = this.#run;
    if (!run) return;
    if (!this.#canShake(run.target.object)) return this.stop();
    run.elapsed += deltaMS;
    const time = Math.min(run.elapsed, this.duration);
    const reach = this.maxDisplacement * (1 - time / this.duration);
    const phase = (time + this.randomOffset) * mix(ROUGHEST, SMOOTHEST, this.smoothness);
    const blend = run.takenOver ? Math.min(1, time / CanvasShakeEffect.TAKEOVER_DURATION_MS) : 1;
    const remaining = (1 - this.returnSpeed) ** ((run.elapsed - time) / TICK_MS);
    const x = remaining * mix(run.takenOver?.x ?? 0, reach * (this.#noise[0].generate(phase) - 1), blend);
    const y = remaining * mix(run.takenOver?.y ?? 0, reach * (this.#noise[1].generate(phase) - 1), blend);
    if (time === this.duration && (!this.returnSpeed || Math.hypot(x, y) < AT_REST_PX)) this.stop();
    else this.#move(run.target, x, y);
  }

  #canShake(object: DisplayObject): boolean {
    return !object.destroyed && !wantsCalm() && this.duration > 0 && this.maxDisplacement > 0;
  }

  #move(target: ShakenTarget, x: number, y: number): void {
    target.displace(x, y);
    if (this.#options.invalidateMasks || target.object === canvasStage()) invalidateMasks();
  }
}
