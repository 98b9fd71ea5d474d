import * as v from "valibot";
import type { Curve } from "../../../math/curve";
import type { Point } from "../../../math/geometry";
import type { PlainObject } from "../../../math/objects";
import { color, number, point } from "../../../schema/kinds";
import { converted, either, list, optional, options } from "../../../schema/structures";
import { amount, flag, maybeNumber, span } from "../common";
import { between, curveOf, sampled, through, type Ramp, type Span } from "../ramp";

/** What both formats of @pixi/particle-emitter say about a particle, in pixels, seconds and degrees. */
export interface Model {
  alpha?: Ramp | null;
  scale?: Ramp | null;
  color?: Ramp | null;
  speed?: Ramp | null;
  /** The start rotation, which is also the direction of flight. */
  angle?: Span;
  spin?: Span;
  spinAcceleration?: number;
  /** Overrides the start rotation, but not the direction. */
  fixedRotation?: number;
  acceleration?: Point;
  maxSpeed?: number;
  turnsWithCourse?: boolean;
  area?: PlainObject;
  /** Whether angles count from the line out of the area's centre. */
  radial?: boolean;
  burst?: { start: number; spacing: number; distance: number };
  blendMode?: string;
  textures?: string[];
  flipbook?: PlainObject;
}

/** The library's own form of an ease as data: quadratic pieces of equal length. */
export const ease = optional(
  converted(list(options({ s: number(), cp: number(), e: number() }), { min: 1 }), (pieces): Curve => (time) => {
    const index = Math.max(0, Math.min(pieces.length - 1, Math.floor(time * pieces.length)));
    const { s, cp, e } = pieces[index];
    const share = time * pieces.length - index;
    return (1 - share) ** 2 * s + 2 * share * (1 - share) * cp + share ** 2 * e;
  }),
);

export function eased(ramp: Ramp, by: Curve | null | undefined, isColor = false): Ramp {
  const curve = curveOf(ramp, isColor);
  return by ? { ...ramp, curve: sampled((time) => curve(by(time))) } : ramp;
}

/** Of eight digits, the first two are an alpha that the library ignores. */
export const hexColor = either("Takes.Color", [
  v.pipe(
    v.string(),
    v.transform((hex) => hex.replace(/^(#|0x)?[\da-f]{2}([\da-f]{6})$/i, "#$2")),
    v.any(),
    color(),
  ),
  color(),
]);

/** `{start, end}` or `{list}`. The older format keeps the least multiplier beside them. */
export function valueList(isColor = false) {
  const value: v.GenericSchema<unknown, number> = isColor ? hexColor : number();
  const older = { minimumSpeedMultiplier: maybeNumber, minimumScaleMultiplier: maybeNumber };
  const points = list(options({ time: number(), value }), { min: 1, max: 256 });
  const forms = [
    options({ start: value, end: optional(value), ...older }),
    options({ list: points, isStepped: flag, ease, ...older }),
  ];
  return converted(either("Import.Takes.ValueList", [forms[0], forms[1]]), (given): Ramp => {
    const least = given.minimumSpeedMultiplier ?? given.minimumScaleMultiplier;
    const factor = least == null ? undefined : ([least, 1] as const);
    if ("start" in given) return { curve: between(given.start, given.end), factor };
    const curve = through(given.list);
    // The library blends a list of two, even a stepped one.
    return eased({ curve, step: given.isStepped && curve[1]?.time < 1, factor }, given.ease, isColor);
  });
}

export function withLeast(ramp: Ramp | null | undefined, least: number): Ramp | undefined {
  return ramp ? { ...ramp, factor: ramp.factor ?? [least, 1] } : undefined;
}

export const ignored = optional(v.unknown());

/** The keys that both formats have. */
export const emitterEntries = {
  lifetime: either("Import.Takes.Span", [span, converted(number(), (both): Span => [both, both])]),
  ease,
  frequency: amount(1),
  particlesPerWave: amount(1),
  spawnChance: amount(1),
  emitterLifetime: amount(-1),
  maxParticles: amount(0),
  addAtBack: flag,
  pos: optional(point()),
  emit: ignored,
  autoUpdate: ignored,
};

export type EmitterConfig = v.InferOutput<v.ObjectSchema<typeof emitterEntries, undefined>>;
