import * as v from "valibot";
import type { SortKeys } from "../../host/layers";
import { isToken } from "../../host/placeables";
import { isObject, isPlainObject, type PlainObject } from "../../math/objects";
import { ParticleGenerator } from "../../particles/generator";
import { generatorEntries } from "../../particles/options/schema";
import { softDot } from "../../runtime/textures";
import { Turnstile } from "../../runtime/work";
import { Area } from "../area";
import type { ComponentContext, Gate } from "../context";
import { countPieces } from "../pieces";
import { Place } from "../place";
import { Part } from "./part";

const LONGEST_PREWARM_MS = 30_000;
/** After a stop, particles that would live for longer than this fade away within it instead. */
const LONGEST_GOODBYE_MS = 4000;

function longestLife({ lifetime }: PlainObject): number {
  return v.parse(generatorEntries.lifetime, lifetime).max;
}

export function withoutUnset(options: object): PlainObject {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value != null));
}

/** A particle generator that its component's timeline advances. It ends when its last particle does. */
export class Emitter extends Part {
  readonly generator: ParticleGenerator;
  /** Gives the particles their elevation and sort, where the options do not. */
  readonly #home: Place | undefined;
  readonly #pieces: number;
  readonly #turnstile = new Turnstile();
  /** The time that passed while its effect had no work left for it. */
  #owedMS = 0;

  /** `options` are a generator's, as they were written. */
  constructor(
    private readonly context: ComponentContext,
    private readonly gate: Gate,
    protected readonly options: PlainObject,
    private readonly fades: { fadeIn?: number | null; fadeOut?: number | null } = {},
  ) {
    super();
    const { units, aboveLighting, weather } = context.resolved;
    const { anchor, aimAt, area } = options;
    this.duration = Infinity;
    this.#pieces = countPieces(options);
    const isAreaAPlace = area instanceof Place || (isPlainObject(area) && ("elevation" in area || "sort" in area));
    this.#home = anchor instanceof Place ? anchor : isAreaAPlace && anchor == null ? Place.from(area) : undefined;
    this.generator = new ParticleGenerator({
      mode: "effect",
      seed: context.seed,
      ...withoutUnset({ units, aboveLighting }),
      weather:
        (weather as boolean | undefined) ?? (/ambient/i.test(String(options.mode)) && (options.elevation ?? anchor) == null),
      ...options,
      ...(!options.particleFactory && [options.textures ?? []].flat().length === 0 && { textures: [softDot()] }),
      ...(anchor instanceof Place && anchorAt(anchor)),
      ...(aimAt instanceof Place && aimAt.isShifted && { aimAt: () => (aimAt.follow() ? { x: aimAt.x, y: aimAt.y } : null) }),
      ...(isAreaAPlace && { area: areaAt(area, anchor != null) }),
      ...(options.mask instanceof Area && { mask: options.mask.footprint }),
      reveal: context.reveals(options.reveal ?? context.resolved.reveal),
      manual: false,
      autoUpdate: false,
    });
  }

  override async load(): Promise<void> {
    this.placeAt(this.#home);
    await this.generator.load();
  }

  override stop(): void {
    const { fadeOut } = this.fades;
    if (!this.isRunning || fadeOut === 0) return this.finish();
    this.generator.stop({ fade: fadeOut ?? (longestLife(this.options) > LONGEST_GOODBYE_MS ? LONGEST_GOODBYE_MS : 0) });
  }

  override destroy(): void {
    this.generator.stop({ hard: true });
  }

  protected override begin(): void {
    const { generator, options } = this;
    const { settled, age } = this.context;
    // Particles that never end are as old as their effect, however old that is.
    const isReplayed = age > 0 && longestLife(options) === Infinity && !isObject(options.emission);
    this.placeAt(this.#home);
    if (settled && !isReplayed) generator.configure(inFullSwing(options, age));
    generator.start();
    if (isReplayed) this.#owedMS = age;
  }

  protected override update(deltaMS: number): void {
    const { generator } = this;
    const isAfforded = this.#turnstile.afford(this.#pieces);
    if (this.#home?.documents.length && this.#home.follow()) this.placeAt(this.#home);
    if (isAfforded) generator.update(deltaMS + this.#owedMS);
    this.#owedMS = isAfforded ? 0 : deltaMS + this.#owedMS;
    if (!generator.isActive) return this.finish();
    const { particlesContainer: container } = generator;
    if (!container) return;
    container.renderable = isAfforded && this.gate(generator.elevation);
    if (this.fades.fadeIn && !this.context.settled) container.alpha = Math.min(1, this.elapsed / this.fades.fadeIn);
  }

  protected override end(): void {
    this.generator.stop({ hard: true });
  }

  protected placeAt(keys: Partial<SortKeys> | undefined): void {
    for (const key of ["elevation", "sort", "sortLayer"] as const) {
      const value = keys?.[key];
      // Each write is checked as an option, which is too slow for every frame.
      if (value !== undefined && this.options[key] == null && this.generator[key] !== value) this.generator[key] = value;
    }
  }
}

/** The generator follows a token itself, so that it can also turn with it and fill its footprint. */
function anchorAt(place: Place): PlainObject {
  if (place instanceof Area) return { anchor: place.asAnchor() };
  if (!place.document) return { anchor: { x: place.x, y: place.y } };
  return { anchor: place.document, ...(place.isShifted && { anchorPoint: () => (place.follow() ? place : null) }) };
}

/** A token stands for its centre, and a Region or template for its shape. */
function areaAt(area: Place | PlainObject, isAnchored: boolean): object {
  if (area instanceof Area) return area.footprint;
  if (area instanceof Place && area.document && !isToken(area.document)) return area.document;
  const { elevation: _elevation, sort: _sort, sortLayer: _sortLayer, ...shape } = area;
  // Beside an anchor, only shape data keeps its place on the scene.
  return isAnchored && area instanceof Place ? { type: "circle", radius: 0, ...shape } : shape;
}

/** As if it had been running for `age` ms, or without one for a whole lifetime. Only the last lifetime is played. */
function inFullSwing(options: PlainObject, age: number): PlainObject {
  const played = Math.max(Number(options.prewarm ?? 0), Math.min(longestLife(options), LONGEST_PREWARM_MS));
  const { emission } = options;
  const skipped = age + Number(options.prewarm ?? 0) - played;
  if (age && skipped <= 0) return { prewarm: played + skipped };
  if (!isObject(emission)) return { prewarm: played };
  // Waves at a steady interval keep the beat that they have for everyone else.
  const beat = age && typeof emission.interval === "number" ? emission.interval : 0;
  const delay = beat && (((Number(emission.delay ?? 0) - skipped) % beat) + beat) % beat;
  return { prewarm: played, emission: { ...emission, delay, bursts: [] } };
}
