import type { IDestroyOptions } from "pixi.js";
import type * as v from "valibot";
import { pingLayer } from "../host/interface";
import { addToLayer } from "../host/layers";
import { PIXI } from "../host/pixi";
import { mixColors } from "../math/color";
import { clamp, mix, type Point } from "../math/geometry";
import { startTicking, stopTicking } from "../runtime/clock";
import { CALM_FLASH_INTERVAL_MS, wantsCalm } from "../runtime/comfort";
import { disown, own } from "../runtime/owner";
import { described } from "../schema/describe";
import { color, number, string } from "../schema/kinds";
import { parse } from "../schema/parse";
import { optional, options } from "../schema/structures";
import { tolerant } from "../schema/tolerance";

const SUBJECT = "PulsePing";
/** A ring spends a fifth of its time fading in, two fifths changing colour and two fifths fading out. */
const FIFTH = 0.2;
const START_RADIUS = 0.2;

export const DEFAULT_PING_SIZE = 128;

export const pingEntries = {
  duration: optional(number({ min: 0, max: 60_000 }), 900),
  size: optional(number({ min: 0, max: 20_000 })),
  color: optional(color(), "#ff6400"),
  color2: optional(color(), "#ffffff"),
  rings: optional(number({ min: 1, max: 32, integer: true }), 3),
  name: optional(described(string({ max: 200 }), { alias: true })),
};

const schema = tolerant(options(pingEntries));
const originSchema = options({ x: number(), y: number() });

export type PulsePingOptions = v.InferInput<typeof schema>;

const named = new Map<string, PulsePing>();

/** Rings that pulse outwards from a point. */
export class PulsePing extends PIXI.Container {
  readonly options: v.InferOutput<typeof schema> & { size: number };
  readonly #graphics = this.addChild(new PIXI.Graphics());
  readonly #task = { tick: (deltaMS: number) => this.#tick(deltaMS), tearDown: () => this.destroy() };
  #elapsed = 0;
  #finished?: Promise<boolean>;
  #finish?: (completed: boolean) => void;

  constructor(origin: Point, input: PulsePingOptions = {}) {
    super();
    const given = parse(schema, input, SUBJECT);
    this.options = { ...given, size: given.size ?? DEFAULT_PING_SIZE };
    this.position.copyFrom(parse(originSchema, origin && { x: origin.x, y: origin.y }, SUBJECT, ["origin"]));
    this.eventMode = "none";
  }

  /**
   * Plays the ping, among Foundry's own unless it has a parent, and then destroys it. Resolves to false if it is
   * destroyed early or replaced by another of its `name`.
   */
  animate(): Promise<boolean> {
    if (this.#finished) return this.#finished;
    if (this.destroyed) return Promise.resolve(false);
    this.#finished = new Promise((finish) => (this.#finish = finish));
    const { name } = this.options;
    const layer = pingLayer();
    if (name) {
      named.get(name)?.destroy();
      named.set(name, this);
    }
    if (!this.parent && layer) addToLayer(this, layer);
    own(this.#task);
    if (!startTicking(this.#task)) this.destroy();
    return this.#finished;
  }

  /** Draws the ping as it is this many ms in. Each ring starts when the one before it is halfway. */
  drawAt(elapsed: number): void {
    const { duration, size, color, color2 } = this.options;
    const mostRings = wantsCalm() ? Math.max(1, Math.floor(duration / CALM_FLASH_INTERVAL_MS) - 1) : Infinity;
    const rings = Math.min(this.options.rings, mostRings);
    const width = clamp(size / 24, 2, 12);
    this.#graphics.clear();
    for (let ring = 0; ring < rings; ring++) {
      const progress = ((elapsed / duration) * (rings + 1) - ring) / 2;
      if (!(progress > 0 && progress < 1)) continue;
      const radius = (size / 2) * mix(START_RADIUS, 1, Math.max(0, (progress - FIFTH) / (1 - FIFTH)));
      const alpha = Math.min(1, progress / FIFTH, (1 - progress) / (2 * FIFTH));
      const tint = mixColors(color2, color, clamp((progress - FIFTH) / (2 * FIFTH), 0, 1));
      // The dark edge keeps a white ring visible on a light map.
      this.#graphics.lineStyle(width + 3, 0x000000, alpha * 0.3).drawCircle(0, 0, radius);
      this.#graphics.lineStyle(width, tint, alpha).drawCircle(0, 0, radius);
    }
  }

  override destroy(options?: IDestroyOptions | boolean): void {
    if (this.destroyed) return;
    const { name } = this.options;
    if (name && named.get(name) === this) named.delete(name);
    stopTicking(this.#task);
    disown(this.#task);
    this.#finish?.(false);
    super.destroy({ ...(typeof options === "object" && options), children: true });
  }

  #tick(deltaMS: number): void {
    this.#elapsed += deltaMS;
    if (this.#elapsed < this.options.duration) return this.drawAt(this.#elapsed);
    this.#finish?.(true);
    this.destroy();
  }
}
