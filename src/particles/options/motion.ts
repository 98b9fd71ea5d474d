import type { Point as PixiPoint } from "pixi.js";
import * as v from "valibot";
import { WALL_TYPES } from "../../host/walls";
import { EASING_NAMES } from "../../math/easing";
import type { Point } from "../../math/geometry";
import { numberOverLife, toCurve } from "../../schema/changing";
import { described } from "../../schema/describe";
import { boolean, callback, choice, number, point, range, rectangle } from "../../schema/kinds";
import { converted, either, list, oneOrMany, optional, options } from "../../schema/structures";
import type { Particle } from "../particle";
import { value } from "./values";

export type VelocityFunction = (particle: Particle, deltaMS: number, out: PixiPoint) => Point | null | void;

const share = number({ min: 0, max: 1 });
const restitution = number({ min: 0, max: 2 });
const constraintMode = choice(["none", "kill", "clamp", "wrap", "bounce"]);
const constraintArea = either("Takes.ConstraintArea", [choice(["budget", "view", "world"]), rectangle()]);
const wallResponse = choice(["bounce", "stop", "kill"]);

/** Lets `true` switch a feature on with its defaults, and `false` switch it off. */
export function switchable<Schema extends v.GenericSchema>(schema: Schema) {
  return converted(boolean(), (on) => (on ? v.parse(schema, {}) : undefined));
}

const drift = options({ enabled: optional(boolean(), true), intensity: optional(number({ min: 0 }), 1) });
const walls = options({
  response: optional(wallResponse, "bounce"),
  type: optional(choice(WALL_TYPES), "move"),
  restitution: optional(restitution),
});
const turbulence = options({
  strength: number({ min: 0 }),
  scale: optional(number({ min: 0, above: true })),
  speed: optional(number({ min: 0, max: 100 }), 0.5),
});

/** The options that say how particles move. */
export const motionEntries = {
  velocity: optional(
    either("Takes.Velocity", [
      options({ x: optional(range(), 0), y: optional(range(), 0) }),
      options({ speed: value(), angle: optional(range(), [0, 360]) }),
      options({ speed: value(), angle: optional(range(), 0), radial: boolean() }),
      options({ fn: callback<VelocityFunction>() }),
    ]),
  ),
  rotation: optional(
    options({
      alignVelocity: optional(boolean(), false),
      initial: optional(number(), 0),
      spread: optional(number()),
      speed: optional(value()),
    }),
    {},
  ),
  rotationSpeed: optional(described(value(), { alias: true })),
  gravity: optional(
    converted(options({ x: optional(number(), 0), y: optional(number(), 0), ...numberOverLife }), (given) => ({
      x: given.x,
      y: given.y,
      curve: toCurve(given),
    })),
  ),
  drag: optional(number({ min: 0, max: 1000 }), 0),
  drift: optional(
    either("Takes.Drift", [
      drift,
      converted(number({ min: 0 }), (intensity) => ({ enabled: intensity > 0, intensity })),
      converted(boolean(), (enabled) => ({ enabled, intensity: 1 })),
    ]),
    false,
  ),
  turbulence: optional(
    either("Takes.Turbulence", [turbulence, converted(number({ min: 0 }), (strength) => v.parse(turbulence, { strength }))]),
  ),
  attractors: optional(
    oneOrMany(
      options({
        x: optional(number(), 0),
        y: optional(number(), 0),
        strength: optional(number(), 0),
        swirl: optional(number(), 0),
        radius: optional(number({ min: 0, above: true })),
        killRadius: optional(number({ min: 0 }), 0),
      }),
      { max: 16 },
    ),
    [],
  ),
  motionPath: optional(
    options({
      points: list(point(), { min: 2, max: 1000 }),
      by: optional(choice(["life", "speed"]), "life"),
      easing: optional(choice(EASING_NAMES), "linear"),
      orient: optional(boolean(), false),
    }),
  ),
  orbit: optional(
    options({
      radius: optional(range({ min: 0 })),
      angularSpeed: optional(range(), 120),
      phase: optional(range(), [0, 360]),
      radialSpeed: optional(range(), 0),
      direction: optional(
        either("Takes.OrbitDirection", [v.picklist([1, -1]), converted(v.picklist(["1", "-1"]), Number), choice(["random"])]),
        1,
      ),
      rotation: optional(choice(["none", "tangent", "radial"]), "none"),
    }),
    {},
  ),
  follow: optional(options({ offset: optional(point()), stiffness: optional(share, 1) }), {}),
  constraintMode: optional(constraintMode),
  constraintArea: optional(constraintArea),
  restitution: optional(restitution),
  constraints: optional(
    described(options({ mode: optional(constraintMode), area: optional(constraintArea), restitution: optional(restitution) }), {
      alias: true,
    }),
  ),
  walls: optional(
    either("Takes.Walls", [walls, converted(wallResponse, (response) => v.parse(walls, { response })), switchable(walls)]),
  ),
};
