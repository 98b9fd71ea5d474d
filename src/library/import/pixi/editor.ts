import { isObject } from "../../../math/objects";
import { point, string } from "../../../schema/kinds";
import { optional, options } from "../../../schema/structures";
import { amount, chainArea, chains, flag, rectangleArea, torusArea, span } from "../common";
import type { Notes } from "../notes";
import { between } from "../ramp";
import { findNamed } from "./behaviors";
import { emitterEntries, ignored, valueList, withLeast, type EmitterConfig, type Model } from "./model";

const zero = amount(0);

const schema = options({
  ...emitterEntries,
  alpha: optional(valueList()),
  scale: optional(valueList()),
  color: optional(valueList(true)),
  speed: optional(valueList()),
  minimumScaleMultiplier: amount(1),
  minimumSpeedMultiplier: amount(1),
  acceleration: optional(point(), {}),
  maxSpeed: zero,
  startRotation: optional(span, {}),
  noRotation: flag,
  rotationSpeed: optional(span, {}),
  rotationAcceleration: zero,
  blendMode: optional(string(), "normal"),
  spawnType: optional(string(), "point"),
  spawnRect: optional(options({ x: zero, y: zero, w: zero, h: zero }), {}),
  spawnCircle: optional(options({ x: zero, y: zero, r: zero, minR: zero }), {}),
  spawnPolygon: optional(chains, []),
  particleSpacing: zero,
  angleStart: zero,
  orderedArt: ignored,
  extraData: ignored,
});

/** The format of versions 1 to 4, which the online editor saves. */
export function readEditor(data: unknown, notes: Notes): EmitterConfig & Model {
  const config = notes.read(schema, data);
  const { acceleration, spawnType, spawnRect: rect, spawnCircle: circle, extraData } = config;
  const isAccelerated = Boolean(acceleration.x || acceleration.y);
  const speed = withLeast(config.speed, config.minimumSpeedMultiplier);
  for (const key of Object.keys(isObject(extraData) ? extraData : {}))
    notes.warn(key === "path" ? "Path" : "Left", `extraData.${key}`);
  const spawns: Record<string, Model> = {
    point: {},
    rect: { area: rectangleArea(rect.x, rect.y, rect.w, rect.h) },
    circle: { area: torusArea(circle.x, circle.y, [0, circle.r]) },
    ring: { area: torusArea(circle.x, circle.y, [circle.minR, circle.r]), radial: true },
    polygonalChain: { area: chainArea(config.spawnPolygon) },
    burst: { burst: { start: config.angleStart, spacing: config.particleSpacing, distance: 0 } },
  };
  const spawn = findNamed(spawns, spawnType);
  if (!spawn) notes.warn("UnknownType", spawnType, { hint: "" });
  return {
    ...config,
    ...spawn,
    scale: withLeast(config.scale, config.minimumScaleMultiplier),
    // With an acceleration, only the speed at birth counts.
    speed: speed && isAccelerated ? { curve: between(speed.curve[0].value), factor: speed.factor } : speed,
    acceleration: isAccelerated ? acceleration : undefined,
    turnsWithCourse: isAccelerated && !config.noRotation,
    angle: config.startRotation,
    spin: config.rotationSpeed,
    spinAcceleration: config.rotationAcceleration,
    fixedRotation: config.noRotation ? 0 : undefined,
  };
}
