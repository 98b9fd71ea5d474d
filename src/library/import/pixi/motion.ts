import { RADIANS_PER_DEGREE } from "../../../math/geometry";
import type { PlainObject } from "../../../math/objects";
import { rotated } from "../../../math/shapes";
import { facing, isRound, ringArea, turnedBack } from "../common";
import type { Notes } from "../notes";
import { atBirth, between, middle, peakOf, toRange, toValue, varies, type Span } from "../ramp";
import type { EmitterConfig, Model } from "./model";

type Config = EmitterConfig & Model;

interface Launch {
  angle: Span;
  area?: PlainObject;
  radial?: boolean;
  spacing?: number;
}

/** Where particles start and which way they fly. A burst's own angle adds to the start rotation. */
function launchOf({ burst, area, radial, angle = [0, 0], particlesPerWave }: Config, notes: Notes): Launch {
  if (!burst) return { angle, area, radial };
  const { start, spacing, distance } = burst;
  if (distance && area) notes.warn("Replaces", "spawnBurst");
  if (!spacing && distance > 0) return { angle, area: ringArea(0, 0, [distance, distance]), radial: true };
  if (!spacing) return { angle: [0, 360], area };
  const first: Span = [start + angle[0], start + angle[1]];
  if (distance) return { angle: first, area: { ...rotated({ x: distance, y: 0 }, start * RADIANS_PER_DEGREE) }, spacing };
  if (isRound(area)) return { angle: first, area, spacing };
  notes.warn("Random", "spawnBurst");
  return { angle: [first[0], first[1] + spacing * (particlesPerWave - 1)], area };
}

function spinOf({ spin = [0, 0], spinAcceleration, lifetime }: Config, notes: Notes): unknown {
  if (!spinAcceleration) return toRange(spin) || undefined;
  if (varies(spin) || varies(lifetime)) notes.warn("Averaged", "rotation.accel");
  return toValue({ curve: between(middle(spin), middle(spin) + spinAcceleration * middle(lifetime)) });
}

function rotationOf(config: Config, { angle, radial, spacing }: Launch, notes: Notes): PlainObject {
  const { speed, acceleration, fixedRotation } = config;
  if (config.turnsWithCourse) return { alignVelocity: true };
  const spin = { speed: spinOf(config, notes) };
  if (fixedRotation !== undefined) return { ...facing([fixedRotation, fixedRotation]), ...spin };
  if (!varies(angle) && !spacing) return { ...facing(angle), ...spin, outward: radial };
  // On a straight course, facing along it is facing the way of the launch.
  if (speed && peakOf(speed) && !acceleration?.x && !acceleration?.y) {
    return { alignVelocity: true, initial: turnedBack(speed) * RADIANS_PER_DEGREE || undefined, ...spin };
  }
  if (speed && peakOf(speed)) notes.warn("Random", "rotation");
  return { ...facing(spacing ? [0, 360] : angle), ...spin, outward: radial };
}

/** Our options for the area, velocity, gravity and rotation, and the `spacing` for the emission. */
export function motionOf(config: Config, notes: Notes): PlainObject {
  const { speed, acceleration, maxSpeed, lifetime } = config;
  const launch = launchOf(config, notes);
  const { outward, ...rotation } = rotationOf(config, launch, notes);
  if (acceleration && maxSpeed) {
    const gain = Math.hypot(acceleration.x, acceleration.y) * Math.max(...lifetime);
    if (gain + Math.max(...(speed ? atBirth(speed) : [0]).map(Math.abs)) > maxSpeed) notes.warn("Left", "maxSpeed");
  }
  return {
    area: outward ? { ...launch.area, affectRotation: true } : launch.area,
    velocity: speed ? { speed: toValue(speed), angle: toRange(launch.angle), radial: launch.radial || undefined } : undefined,
    gravity: acceleration,
    rotation,
    spacing: launch.spacing,
  };
}
