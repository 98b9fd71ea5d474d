import { cubicBezier } from "animejs/easings/cubic-bezier";
import { eases } from "animejs/easings/eases";
import { irregular } from "animejs/easings/irregular";
import { linear } from "animejs/easings/linear";
import { steps } from "animejs/easings/steps";
import * as v from "valibot";
import { text } from "../host/text";
import type { Easing } from "../math/easing";
import { RADIANS_PER_DEGREE, type Point } from "../math/geometry";
import { ownValue } from "../math/objects";
import { loadFrames } from "../runtime/textures";
import { VFXError } from "../schema/error";
import { boolean, choice, number } from "../schema/kinds";
import { badOption, parse } from "../schema/parse";
import { converted, either, oneOrMany, optional } from "../schema/structures";
import { didYouMean } from "../schema/suggest";
import { tolerant } from "../schema/tolerance";
import { generateHermiteSegment, interpolateProperties, interpolateRotation } from "./paths/hermite";
import { namedAnimations } from "./registry";

type EasingMaker = (...params: (number | string)[]) => Easing;

const TAKES_PARAMETERS = /^(in|out|inOut|outIn)(Back|Elastic)?$/;
const MAKERS = {
  steps: (count = 10, from) => steps(Math.max(1, Number(count) || 1), from === "start" || from === 1),
  cubicBezier: (...points) => cubicBezier(...points.map(Number)),
  irregular: (...params) => irregular(...params.map(Number)),
  linear,
} as Record<string, EasingMaker>;

const easingParam = either("Effects.Takes.EasingParams", [
  number(),
  converted(boolean(), Number),
  choice(["start", "end"]),
  percent(),
]);
const easingParams = optional(tolerant(oneOrMany(easingParam, { max: 256 })), []);

/** A stop of "linear", such as "0.5 25%". */
function percent() {
  return v.pipe(v.string(), v.regex(/^-?[\d.]+ [\d.]+%$/));
}

/** An anime.js ease by name. `params`, one or a list, go to those that take any, such as the overshoot of "outBack". */
function resolveEasing(name: string, params?: unknown): Easing {
  const make = ownValue(MAKERS, name) ?? ownValue(eases as unknown as Record<string, EasingMaker>, name);
  if (!make) {
    const known = Object.keys({ ...eases, ...MAKERS });
    throw new VFXError(badOption(["name"], text("Effects.Takes.Easing"), name).message + didYouMean(String(name), known));
  }
  const given = parse(easingParams, params, "resolveEasing", ["params"]);
  return name in MAKERS || TAKES_PARAMETERS.test(name) ? make(...given) : (make as unknown as Easing);
}

/** In radians, from the first that is given of `rotateTowards` with `origin`, `angle` in degrees, and `rotation`. */
function parseRotation({
  angle,
  rotation,
  rotateTowards,
  origin,
}: { angle?: number; rotation?: number; rotateTowards?: Point; origin?: Point } = {}): number {
  if (rotateTowards && origin) return Math.atan2(rotateTowards.y - origin.y, rotateTowards.x - origin.x);
  return angle == null ? (rotation ?? 0) : angle * RADIANS_PER_DEGREE;
}

export const utils = {
  resolveEasing,
  resolveAnimation: (name: string) => namedAnimations.get(name),
  interpolateRotation,
  parseRotation,
  generateHermiteSegment,
  interpolateProperties,
  loadFrames,
};
