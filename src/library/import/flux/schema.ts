import * as v from "valibot";
import { color, number, point, range, string } from "../../../schema/kinds";
import { converted, either, list, oneOrMany, optional, options } from "../../../schema/structures";
import { amount, chains, flag, maybeNumber } from "../common";

const zero = amount(0);
const ignored = optional(v.unknown());

/** Every way to give a value over life. Version 0.0.84 writes `mult`, 0.16 `multiplier`, and 1.0 has only `timelapses`. */
function changing<Item extends v.GenericSchema, Extra extends v.ObjectEntries>(item: Item, extra: Extra) {
  const rest = { easing: optional(string()), mult: optional(range()), multiplier: optional(range()) };
  const script = list(options({ time: number({ min: 0, max: 100 }), value: item }), { min: 1, max: 256 });
  return either("Import.Takes.Changing", [
    options({ value: item, ...rest, ...extra }),
    options({ start: item, end: item, ...rest }),
    options({ script, isInterpolate: optional(flag.wrapped, true) }),
    options({ timelapses: script, easing: rest.easing, randomRange: optional(range()) }),
    converted(item, (value) => ({ value })),
  ]);
}

const scalar = changing(number(), {});
const withDelta = changing(number(), { delta: maybeNumber });
const pointScript = options({
  script: list(options({ time: number({ min: 0, max: 100 }), value: either("Takes.Point", [point(), number()]) }), {
    min: 1,
    max: 256,
  }),
  isInterpolate: optional(flag.wrapped, true),
});

const shape = options({
  type: optional(
    converted(string(), (name) => name.trim()),
    "",
  ),
  x: zero,
  y: zero,
  width: maybeNumber,
  height: zero,
  outerRadius: maybeNumber,
  innerRadius: zero,
  startAngle: zero,
  endAngle: zero,
  chain: optional(chains),
});

export const particleSchema = options({
  lifeTime: optional(
    either("Import.Takes.Span", [
      range(),
      converted(options({ value: maybeNumber }), ({ value }) => (value == null ? undefined : { min: value, max: value })),
    ]),
  ),
  spawnPosition: optional(point()),
  spawnShape: optional(
    either("Takes.Area", [
      options({ shape: oneOrMany(shape), isGroupWave: flag }),
      converted(oneOrMany(shape), (all) => ({ shape: all, isGroupWave: false })),
    ]),
  ),
  direction: optional(
    options({
      angle: maybeNumber,
      minAngle: zero,
      maxAngle: amount(360),
      startAngle: zero,
      deltaAngle: maybeNumber,
      isRotateByDirection: flag,
    }),
    {},
  ),
  speed: optional(
    either("Import.Takes.Changing", [
      scalar,
      converted(options({ min: number(), max: number() }), (mult) => ({ value: 1, mult })),
    ]),
  ),
  scale: optional(either("Import.Takes.Changing", [pointScript, options({ x: scalar, y: scalar }), scalar])),
  alpha: optional(scalar),
  gravity: optional(withDelta),
  rotation: optional(withDelta),
  color: optional(changing(color(), {})),
  path: ignored,
});

export const fluxSchema = options({
  emitterConfig: optional(
    options({
      spawnInterval: optional(range()),
      spawnTime: zero,
      spawnTimeout: zero,
      maxParticles: zero,
      spawnParticlesPerWave: zero,
      spawnChance: amount(100),
      autoStart: ignored,
    }),
    {},
  ),
  particleConfig: optional(particleSchema),
  particleBehaviorsConfig: optional(particleSchema),
});

export type Shape = v.InferOutput<typeof shape>;
export type ParticleConfig = v.InferOutput<typeof particleSchema>;
export type EmitterConfig = v.InferOutput<typeof fluxSchema>["emitterConfig"];
