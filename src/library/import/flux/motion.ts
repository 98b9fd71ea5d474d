import { RateCurve } from "../../../math/curve";
import type { PlainObject } from "../../../math/objects";
import { FRAMES_PER_SECOND } from "../../../particles/options/settings";
import { facing, turnedBack } from "../common";
import type { Notes } from "../notes";
import {
  atBirth,
  between,
  changes,
  curveOf,
  middle,
  overLife,
  peakOf,
  slopeOf,
  toRange,
  toValue,
  varies,
  type Span,
} from "../ramp";
import { deltaOf, type Ramps } from "./ramps";
import type { ParticleConfig } from "./schema";

/** A gravity of 1 adds this to the y of a particle's direction in each frame. */
const GRAVITY_PER_FRAME = 0.01;

/**
 * The library's gravity bends the direction, which the speed then multiplies. Ours is an acceleration: the
 * rate at which that product changes.
 */
function gravityOf(config: ParticleConfig, { gravity, speed }: Ramps, lifetime: Span, notes: Notes): PlainObject | undefined {
  // A path switches gravity off.
  if (!gravity || !speed || config.path) return undefined;
  const { factor: pull = [1, 1] } = gravity;
  const { factor: pace = [1, 1] } = speed;
  const growth = (deltaOf(config.gravity) * middle(lifetime) * FRAMES_PER_SECOND) / 1000;
  if (!growth && !peakOf(gravity)) return undefined;
  if (varies(pull) || varies(pace) || (growth && varies(lifetime))) notes.warn("Averaged", "gravity");
  const [gravityAt, speedAt] = [curveOf(gravity), curveOf(speed)];
  const bend = new RateCurve((time) => gravityAt(time) * middle(pull) + growth * time);
  const unit = GRAVITY_PER_FRAME * FRAMES_PER_SECOND ** 2 * middle(pace);
  if (!growth && !changes(gravity) && !changes(speed)) return { y: unit * middle(atBirth(gravity)) * speedAt(0) };
  const slope = slopeOf((time) => bend.mean(0, Math.min(1, time)) * time * speedAt(time));
  const peak = peakOf(slope) || 1;
  return { y: unit * peak, ...overLife(slope, (value) => value / peak) };
}

/** The library gives the angle over life, and we take the angle at birth and the spin. */
function rotationOf(config: ParticleConfig, ramps: Ramps, angle: Span, lifetime: Span, notes: Notes): PlainObject {
  const { rotation = { curve: between(0) }, speed } = ramps;
  const { isRotateByDirection } = config.direction;
  const alignVelocity = (isRotateByDirection && speed && peakOf(speed) > 0) || undefined;
  const [a, b] = alignVelocity && speed ? [turnedBack(speed), turnedBack(speed)] : isRotateByDirection ? angle : [0, 0];
  const [least, most] = [...atBirth(rotation)].sort((first, second) => first - second);
  if (changes(rotation) && varies(lifetime)) notes.warn("Averaged", "rotation");
  const spin = changes(rotation)
    ? toValue({ ...slopeOf(curveOf(rotation)), factor: rotation.factor }, 1000 / middle(lifetime))
    : deltaOf(config.rotation) * FRAMES_PER_SECOND;
  return { alignVelocity, ...facing([Math.min(a, b) + least, Math.max(a, b) + most]), speed: spin || undefined };
}

/** Our options for velocity, gravity and rotation. The library's speeds are pixels a frame. */
export function motionOf(config: ParticleConfig, ramps: Ramps, angle: Span, lifetime: Span, notes: Notes): PlainObject {
  if (config.path) notes.warn("Path", "path");
  return {
    velocity: ramps.speed && { speed: toValue(ramps.speed, FRAMES_PER_SECOND), angle: toRange(angle) },
    gravity: gravityOf(config, ramps, lifetime, notes),
    rotation: rotationOf(config, ramps, angle, lifetime, notes),
  };
}
