import { eases } from "animejs/easings/eases";
import { text } from "../host/text";
import type { Easing } from "../math/easing";
import { RADIANS_PER_DEGREE, type Point } from "../math/geometry";
import { ownValue } from "../math/objects";
import { loadFrames } from "../runtime/textures";
import { VFXError } from "../schema/error";
import { badOption } from "../schema/parse";
import { didYouMean } from "../schema/suggest";
import { generateHermiteSegment, interpolateProperties, interpolateRotation } from "./paths/hermite";
import { namedAnimations } from "./registry";

const TAKES_PARAMETERS = /^(in|out|inOut|outIn)(Back|Elastic)?$/;

/** An anime.js ease by name. `params` go to those that take any, such as the overshoot of "outBack". */
function resolveEasing(name: string, params: unknown[] = []): Easing {
  const ease = ownValue(eases as unknown as Record<string, (...params: unknown[]) => Easing>, name);
  if (ease) return TAKES_PARAMETERS.test(name) ? ease(...params) : (ease as unknown as Easing);
  throw new VFXError(
    badOption(["name"], text("Effects.Takes.Easing"), name).message + didYouMean(String(name), Object.keys(eases)),
  );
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
