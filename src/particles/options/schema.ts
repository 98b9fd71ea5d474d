import type { Ticker } from "pixi.js";
import * as v from "valibot";
import { PIXI } from "../../host/pixi";
import { toDocument } from "../../host/placeables";
import { text } from "../../host/text";
import type { Point } from "../../math/geometry";
import { isObject } from "../../math/objects";
import { UNITS } from "../../runtime/units";
import { described } from "../../schema/describe";
import { boolean, callback, choice, live, number, point, range, rectangle, seed, string, toRange } from "../../schema/kinds";
import { converted, either, oneOrMany, optional, options } from "../../schema/structures";
import { tolerant } from "../../schema/tolerance";
import type { BehaviorHooks, Callbacks } from "../callbacks";
import { area, uuid } from "./area";
import { FOUNDRY_OPTIONS } from "./foundry";
import { lookEntries } from "./look";
import { motionEntries } from "./motion";

export const MAX_PARTICLES = 1_000_000;
const MAX_SUB_EMITTER_DEPTH = 3;
/** About eleven days, and what `Infinity` stands for. */
const LONGEST = 1e9;

export const count = number({ min: 0, max: MAX_PARTICLES });
export const sampleMode = choice(["interior", "boundary"]);
const share = number({ min: 0, max: 1 });
const time = number({ min: 0 });
const particles = range({ min: 0, max: MAX_PARTICLES });
const infinity = live<number>("Takes.Number", (given) => given === Infinity);

function isLocated(given: unknown): boolean {
  if (!isObject(given)) return false;
  const place = isObject(given.center) ? given.center : given;
  return toDocument(given) !== undefined || (Number.isFinite(place.x) && Number.isFinite(place.y));
}

/** Kept as it is given, since a script may move it later. */
const anchor = either("Takes.Anchor", [
  described(v.custom<object>(isLocated), { kind: "anchor" }),
  callback<() => Point | null | undefined>(),
  uuid,
  point(),
]);

function hasBehaviorHooks(given: unknown): boolean {
  const hooks = isObject(given) ? [given.initialize, given.spawn, given.init, given.update].filter((hook) => hook != null) : [];
  return hooks.length > 0 && hooks.every((hook) => typeof hook === "function");
}

const behaviorHooks = live<BehaviorHooks>("Takes.Behavior", hasBehaviorHooks);

export const behaviorEntry = either("Takes.Behaviors", [
  behaviorHooks,
  converted(string({ min: 1 }), (type) => ({ type, config: undefined })),
  options({ type: string({ min: 1 }), config: optional(v.unknown()) }),
]);

/** The options that say when and where particles are born. */
const emissionEntries = {
  mode: optional(choice(["ambient", "effect"]), "ambient"),
  seed: optional(seed()),
  units: optional(choice(UNITS), "px"),
  bounds: optional(rectangle()),
  count: optional(count, 0),
  density: optional(number({ min: 0, max: 10_000 })),
  spawnRate: optional(
    either({ kind: "number", min: 0, takes: () => text("Takes.SpawnRate") }, [time, converted(infinity, () => LONGEST)]),
  ),
  perFrame: optional(described(count, { alias: true })),
  initial: optional(share, 0.25),
  manual: optional(boolean()),
  probability: optional(share, 1),
  prewarm: optional(time, 0),
  emission: optional(
    options({
      delay: optional(time, 0),
      duration: optional(time),
      interval: optional(range({ min: 1 })),
      perWave: optional(particles, 1),
      spacing: optional(number(), 0),
      chance: optional(share, 1),
      max: optional(count, MAX_PARTICLES),
      bursts: optional(
        oneOrMany(
          either("Takes.Burst", [
            options({ time: optional(time, 0), count: particles }),
            converted(count, (all) => ({ time: 0, count: toRange(all) })),
          ]),
          { max: 256 },
        ),
        [],
      ),
    }),
  ),
  lifetime: optional(
    either({ kind: "range", min: 0, takes: () => text("Takes.Lifetime") }, [
      range({ min: 0, above: true }),
      converted(infinity, () => toRange(LONGEST)),
    ]),
    1000,
  ),
  viewPadding: optional(number({ min: 0, max: 10 })),
  viewMargin: optional(number({ min: 0 }), 0),
  newlyVisible: optional(boolean()),
  randomizeAgeInPadding: optional(boolean()),
  area: optional(area),
  sampleMode: optional(sampleMode, "interior"),
  anchor: optional(anchor),
  anchorPoint: optional(
    either("Takes.AnchorPoint", [choice(["center", "position"]), callback<(source: never) => Point>()]),
    "center",
  ),
  anchorOffset: optional(point()),
  rotateWithAnchor: optional(boolean(), false),
  direction: optional(number(), 0),
  aimAt: optional(anchor),
};

const scriptEntries = {
  behavior: optional(either("Takes.Behavior", [choice(["default", "orbit", "follow"]), behaviorHooks])),
  behaviors: optional(oneOrMany(behaviorEntry, { max: 32 }), []),
  dataFactory: optional(callback<() => unknown>()),
  customDataInitializer: optional(callback<(data: unknown) => void>()),
  positionTest: optional(callback<Callbacks["positionTest"]>()),
  onSpawn: optional(callback<Callbacks["onSpawn"]>()),
  onUpdate: optional(callback<Callbacks["onUpdate"]>()),
  onDeath: optional(callback<Callbacks["onDeath"]>()),
  onTick: optional(callback<Callbacks["onTick"]>()),
  ticker: optional(live<Ticker>("Takes.Ticker", (given) => given instanceof PIXI.Ticker)),
  autoUpdate: optional(described(boolean(), { alias: true }), true),
};

const plainEntries = { ...emissionEntries, ...motionEntries, ...lookEntries, ...scriptEntries };

/** What a sub-emitter's own generator is given. It may hold `subEmitters` in turn. */
export type SubEmitterConfig = v.InferInput<v.ObjectSchema<typeof plainEntries, undefined>> & { subEmitters?: unknown };

function subEmitters(depth: number) {
  const tooDeep = described(v.pipe(v.array(v.never()), v.length(0)), {
    alias: true,
    max: 0,
    takes: () => text("Takes.NoDeeper", { depth: MAX_SUB_EMITTER_DEPTH }),
  });
  const deeper: v.GenericSchema = depth < MAX_SUB_EMITTER_DEPTH ? subEmitters(depth + 1) : optional(tooDeep);
  const config = options({ ...plainEntries, subEmitters: deeper }) as v.GenericSchema<SubEmitterConfig, unknown>;
  const entry = options({
    on: optional(choice(["death", "wall"]), "death"),
    count: optional(range({ min: 0, max: 1000 }), 1),
    chance: optional(share, 1),
    config,
  });
  return optional(oneOrMany(entry, { max: 4 }), []);
}

/** Every generator option, for schemas that embed them. */
export const generatorEntries = { ...plainEntries, subEmitters: subEmitters(1) };

export const generatorSchema = tolerant(options(generatorEntries), FOUNDRY_OPTIONS);

export type GeneratorInput = v.InferInput<typeof generatorSchema>;
export type ParsedOptions = v.InferOutput<typeof generatorSchema>;
