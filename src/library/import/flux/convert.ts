import type { PlainObject } from "../../../math/objects";
import { alphaOf, chainArea, countOf, isRound, lifetimeOf, offsetOf, rectangleArea, ringArea, standIn, waves } from "../common";
import { LARGEST, type Notes } from "../notes";
import { toRange, toTint, toValue, type Span } from "../ramp";
import { motionOf } from "./motion";
import { rampsOf } from "./ramps";
import { fluxSchema, particleSchema, type EmitterConfig, type ParticleConfig, type Shape } from "./schema";

const MAX_SHAPES = 16;

export function isFlux(data: PlainObject): boolean {
  return ["emitterConfig", "particleConfig", "particleBehaviorsConfig"].some((key) => key in data);
}

/** By its keys, since the names of the types differ between versions. */
function areaOf(
  { type, x, y, width, height, outerRadius, innerRadius, startAngle, endAngle, chain }: Shape,
  notes: Notes,
): PlainObject {
  if (!/^(\d?|point|rectangle|torus|polygon\w*|chain)$/i.test(type)) notes.warn("UnknownType", type, { hint: "" });
  if (/^point$/i.test(type)) return { x, y };
  if (chain) return chainArea(chain);
  if (width != null) return rectangleArea(x, y, width, height);
  if (outerRadius == null) return { x, y };
  const [minAngle, maxAngle] = [startAngle, endAngle || 360].sort((a, b) => a - b);
  return { ...ringArea(x, y, [innerRadius, outerRadius]), ...(maxAngle - minAngle < 360 && { minAngle, maxAngle }) };
}

/** A generator has one area, so each of several shapes gets its own, unless they are all points. */
function areasOf({ spawnShape }: ParticleConfig, notes: Notes): (PlainObject | undefined)[] {
  const areas = spawnShape?.shape.map((shape) => areaOf(shape, notes)) ?? [];
  const arePoints = areas.every((area) => Object.keys(area).join() === "x,y");
  if (spawnShape?.isGroupWave && (areas.length > 1 || !arePoints)) notes.warn("Left", "isGroupWave");
  if (arePoints) return [areas.length > 1 ? { points: areas } : areas[0]];
  if (areas.length > MAX_SHAPES) notes.warn("FirstOnly", "spawnShape", { count: MAX_SHAPES });
  return areas.slice(0, MAX_SHAPES);
}

/** Without an interval the library emits one wave. Each of `parts` generators takes its share. */
function emissionOf(config: EmitterConfig, parts: number, notes: Notes): PlainObject {
  const { spawnInterval: interval, maxParticles: max } = config;
  const share = countOf("spawnParticlesPerWave", config.spawnParticlesPerWave || 1, notes) / parts;
  const perWave = Math.ceil(share);
  const duration = Math.abs(config.spawnTime);
  const chance = (notes.clamp("spawnChance", config.spawnChance, 0, 100) / 100) * (share / perWave);
  return {
    ...(interval ? waves("spawnParticlesPerWave", [interval.min, interval.max], perWave, notes) : { bursts: [perWave] }),
    delay: notes.clamp("spawnTimeout", config.spawnTimeout, 0) || undefined,
    duration: interval && duration > 0 && duration < LARGEST ? duration : undefined,
    chance: chance < 1 ? chance : undefined,
    max: max > 0 && max < LARGEST ? countOf("maxParticles", max / parts, notes) : undefined,
  };
}

/** Generators' options from a config of particle-flux. */
export function fromFlux(data: PlainObject, notes: Notes): object[] {
  const { emitterConfig, particleConfig, particleBehaviorsConfig } = notes.read(fluxSchema, data);
  const config = particleConfig ?? particleBehaviorsConfig ?? notes.read(particleSchema, {});
  if (particleConfig && particleBehaviorsConfig) notes.warn("Left", "particleBehaviorsConfig");
  if (!config.lifeTime) notes.warn("Immortal", "lifeTime");
  const { min, max } = config.lifeTime ?? { min: LARGEST, max: LARGEST };
  const lifetime = lifetimeOf("lifeTime", [min, max], 1, notes);
  const ramps = rampsOf(config, Boolean(particleConfig), notes);
  const areas = areasOf(config, notes);

  const { angle: fixed, minAngle, maxAngle, startAngle, deltaAngle } = config.direction;
  // Our spacing also turns the area.
  const spacing = areas.every(isRound) ? deltaAngle : 0;
  const fan = spacing ? 0 : (deltaAngle ?? 0) * ((emitterConfig.spawnParticlesPerWave || 1) - 1);
  if (fan) notes.warn("Random", "deltaAngle");
  const angle: Span = deltaAngle != null ? [startAngle, startAngle + fan] : [fixed ?? minAngle, fixed ?? maxAngle];

  const [x, y] = [toValue(ramps.scaleX), toValue(ramps.scaleY)];
  const shared = {
    anchorOffset: offsetOf("spawnPosition", config.spawnPosition, notes),
    emission: { ...emissionOf(emitterConfig, areas.length, notes), spacing: spacing || undefined },
    lifetime: toRange(lifetime),
    ...motionOf(config, ramps, angle, lifetime, notes),
    ...standIn([ramps.scaleX, ramps.scaleY], notes),
    scale: JSON.stringify(x) === JSON.stringify(y) ? x : { x, y },
    alpha: alphaOf(ramps.alpha, notes),
    tint: toTint(ramps.color),
  };
  return areas.map((area) => ({ area, ...shared }));
}
