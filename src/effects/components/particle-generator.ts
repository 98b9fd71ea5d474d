import type * as v from "valibot";
import { warnOnce } from "../../host/log";
import { text } from "../../host/text";
import { isObject, type PlainObject } from "../../math/objects";
import { area } from "../../particles/options/area";
import { generatorEntries } from "../../particles/options/schema";
import { DEFAULT_SPAWN_RATE } from "../../particles/options/settings";
import { described } from "../../schema/describe";
import { number } from "../../schema/kinds";
import { parse } from "../../schema/parse";
import { either, optional, options } from "../../schema/structures";
import { VFXComponent } from "../component";
import { commonEntries, type DataOf } from "../component-schema";
import { Emitter, withoutUnset } from "../parts/emitter";
import { fadeEntries } from "../parts/visual";
import { place } from "../place";

const DEFAULT_COUNT = 50;

const configEntries = {
  ...generatorEntries,
  mode: optional(generatorEntries.mode.wrapped, "effect"),
  area: optional(either("Takes.Area", [area, place()])),
};

/** Any generator option may also stand beside `config`. These have no defaults, which would hide what was left out. */
const shortcuts = Object.fromEntries(
  Object.entries(configEntries)
    .filter(([key]) => !(key in commonEntries))
    .map(([key, entry]) => [key, optional(described(entry.wrapped as v.GenericSchema, { alias: true }))]),
);

const ownEntries = {
  duration: optional(number({ min: 0 })),
  ...fadeEntries,
  config: optional(options(configEntries), {}),
};

/** The generator's options from a component's data as it was written. */
export function generatorOptions(data: PlainObject): PlainObject & { emission?: PlainObject } {
  const beside = Object.fromEntries(Object.keys(shortcuts).map((key) => [key, data[key]]));
  const { emission, ...given } = {
    ...withoutUnset(beside),
    ...withoutUnset(isObject(data.config) ? data.config : {}),
  };
  const timing = { ...withoutUnset({ duration: data.duration }), ...withoutUnset(isObject(emission) ? emission : {}) };
  const isScheduled = timing.interval != null || [timing.bursts ?? []].flat().length > 0;
  const { count = data.count } = isObject(data.config) ? data.config : {};
  return {
    ...(!isScheduled &&
      given.density == null && { count: DEFAULT_COUNT, ...(given.perFrame == null && { spawnRate: DEFAULT_SPAWN_RATE }) }),
    ...given,
    // A count of null is not unset: it lifts the cap.
    ...(count === null && given.count == null && !/ambient/i.test(given.mode as string) && { count }),
    ...(Object.keys(timing).length > 0 && { emission: timing }),
  };
}

/** A particle generator on the timeline. */
export class VFXParticleGeneratorComponent extends VFXComponent<DataOf<typeof ownEntries>> {
  static override TYPE = "particleGenerator";

  static override defineSchema() {
    return { ...ownEntries, ...shortcuts };
  }

  static override isEndless(data: PlainObject): boolean {
    const { emission, spawnRate, perFrame, lifetime } = generatorOptions(data);
    const isBurstsOnly =
      [emission?.bursts ?? []].flat().length > 0 &&
      emission?.interval == null &&
      !Number(spawnRate ?? perFrame ?? 0) &&
      !isObject(spawnRate);
    return lifetime === Infinity || (emission?.duration == null && !isBurstsOnly);
  }

  #emitter?: Emitter;

  /** Once it has loaded. */
  get generator() {
    return this.#emitter?.generator;
  }

  /** Scripts go on editing `config`, and reading keys of their own from it, once its references are filled in. */
  protected override _prepare(): void {
    Object.assign(this, { config: (this.context.resolved.config ??= {}) });
  }

  protected override _load(): void {
    const { context } = this;
    const given = generatorOptions(context.resolved);
    if (given.area == null && given.anchor == null && !/ambient/i.test(given.mode as string))
      warnOnce(text("Effects.Warnings.Nowhere", { name: context.name }));
    const gate = context.gate(undefined, context.reveals(given.reveal ?? this.data.reveal));
    this.#emitter = this.addPart(new Emitter(context, gate, given, this.data));
  }

  /** It takes up the time of its emission; the particles that then live on keep only the effect waiting. */
  protected override _draw(): void {
    if (this.endless) return;
    const {
      delay = 0,
      duration,
      bursts = [],
    } = parse(generatorEntries.emission, generatorOptions(this.context.resolved).emission, "VFXEffect") ?? {};
    this.lastFor(delay + (duration ?? Math.max(0, ...bursts.map(({ time }) => time))));
  }
}
