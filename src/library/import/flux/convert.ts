import { isPlainObject, type PlainObject } from "../../../math/objects";
import { alphaOf, countOf, isRound, lifetimeOf, offsetOf, standIn, waves } from "../common";
import { LARGEST, type Notes } from "../notes";
import { toRange, toTint, toValue, type Span } from "../ramp";
import { areasOf } from "./areas";
import { motionOf } from "./motion";
import { rampsOf } from "./ramps";
import { fluxSchema, particleSchema, type EmitterConfig } from "./schema";

function isConfig(data: unknown): boolean {
  return isPlainObject(data) && ["emitterConfig", "particleConfig", "particleBehaviorsConfig"].some((key) => key in data);
}

/** A config, or a project of the library's editor, which holds one. */
export function isFlux(data: PlainObject): boolean {
  return isConfig(data) || isConfig(data.config);
}

/** Without an interval the library emits one wave. A generator takes its `part` of the particles. */
function emissionOf(config: EmitterConfig, part: number, notes: Notes): PlainObject {
  const { spawnInterval: interval, maxParticles: max } = config;
  const share = countOf("spawnParticlesPerWave", config.spawnParticlesPerWave || 1, notes) * part;
  const perWave = Math.ceil(share - 1e-9);
  const duration = Math.abs(config.spawnTime);
  const chance = (notes.clamp("spawnChance", config.spawnChance, 0, 100) / 100) * (share / perWave);
  return {
    ...(interval ? waves("spawnParticlesPerWave", [interval.min, interval.max], perWave, notes) : { bursts: [perWave] }),
    delay: notes.clamp("spawnTimeout", config.spawnTimeout, 0) || undefined,
    duration: interval && duration > 0 && duration < LARGEST ? duration : undefined,
    chance: chance < 1 - 1e-9 ? chance : undefined,
    max: max > 0 && max < LARGEST ? countOf("maxParticles", max * part - 1e-9, notes) : undefined,
  };
}

/** Generators' options from a config of particle-flux. */
export function fromFlux(data: PlainObject, notes: Notes): object[] {
  const isProject = !isConfig(data);
  const { emitterConfig, particleConfig, particleBehaviorsConfig } = isProject
    ? notes.read(fluxSchema, data.config, ["config"])
    : notes.read(fluxSchema, data);
  const config = particleConfig ?? particleBehaviorsConfig ?? notes.read(particleSchema, {});
  if (particleConfig && particleBehaviorsConfig) notes.warn("Left", "particleBehaviorsConfig");
  if (!config.lifeTime) notes.warn("Immortal", "lifeTime");
  const { min, max } = config.lifeTime ?? { min: LARGEST, max: LARGEST };
  const lifetime = lifetimeOf("lifeTime", [min, max], 1, notes);
  const ramps = rampsOf(config, Boolean(particleConfig), notes);
  const hasTimelapses = Object.values(config).some((value) => isPlainObject(value) && "timelapses" in value);
  const areas = areasOf(config, Boolean(particleConfig) && !hasTimelapses && !isProject, notes);

  const { angle: fixed, minAngle, maxAngle, startAngle, deltaAngle } = config.direction;
  // Our spacing also turns the area.
  const spacing = areas.every(({ area }) => isRound(area)) ? deltaAngle : 0;
  const fan = spacing ? 0 : (deltaAngle ?? 0) * ((emitterConfig.spawnParticlesPerWave || 1) - 1);
  if (fan) notes.warn("Random", "deltaAngle");
  const angle: Span = deltaAngle != null ? [startAngle, startAngle + fan] : [fixed ?? minAngle, fixed ?? maxAngle];

  const [x, y] = [toValue(ramps.scaleX), toValue(ramps.scaleY)];
  const shared = {
    anchorOffset: offsetOf("spawnPosition", config.spawnPosition, notes),
    lifetime: toRange(lifetime),
    ...motionOf(config, ramps, angle, lifetime, notes),
    ...standIn([ramps.scaleX, ramps.scaleY], notes),
    scale: JSON.stringify(x) === JSON.stringify(y) ? x : { x, y },
    alpha: alphaOf(ramps.alpha, notes),
    tint: toTint(ramps.color),
    blend: isProject && isPlainObject(data.scene) && data.scene.blend === "add" ? "add" : undefined,
  };
  return areas.map(({ area, part }) => ({
    area,
    emission: { ...emissionOf(emitterConfig, part, notes), spacing: spacing || undefined },
    ...shared,
  }));
}
