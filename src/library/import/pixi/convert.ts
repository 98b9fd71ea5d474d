import * as v from "valibot";
import type { PlainObject } from "../../../math/objects";
import { blendMode } from "../../../schema/kinds";
import { alphaOf, countOf, lifetimeOf, offsetOf, standIn, waves } from "../common";
import { LARGEST, type Notes } from "../notes";
import { toRange, toTint, toValue } from "../ramp";
import { usableTextures } from "../textures";
import { hasKnownBehavior, readBehaviors } from "./behaviors";
import { readEditor } from "./editor";
import { eased, type EmitterConfig } from "./model";
import { motionOf } from "./motion";

const DEFAULT_MAX = 1000;
const MOST_COUNTED_WAVES = 100_000;
const OWN_KEYS = ["frequency", "emitterLifetime", "maxParticles", "spawnType", "startRotation"];

export function isPixi(data: PlainObject): boolean {
  const marks = OWN_KEYS.filter((key) => key in data).length;
  return hasKnownBehavior(data.behaviors) || marks + Number("lifetime" in data && !("mode" in data || "textures" in data)) > 1;
}

/** The library takes a wave's time off the emitter's life before each wave, and its rounding decides about the last one. */
function emissionSeconds(life: number, gap: number): number {
  if (life / gap > MOST_COUNTED_WAVES) return life;
  let count = 0;
  while ((life -= gap) > 0) count++;
  return Math.max(1, count) * gap;
}

function emissionOf(config: EmitterConfig, notes: Notes): PlainObject {
  const { emitterLifetime, spawnChance, maxParticles } = config;
  const gap = config.frequency > 0 ? config.frequency : 1;
  return {
    ...waves("particlesPerWave", [gap * 1000, gap * 1000], Math.max(1, Math.ceil(config.particlesPerWave)), notes),
    duration: emitterLifetime > 0 && emitterLifetime < LARGEST ? emissionSeconds(emitterLifetime, gap) * 1000 : undefined,
    chance: spawnChance > 0 && spawnChance < 1 ? spawnChance : undefined,
    max: maxParticles > 0 ? countOf("maxParticles", maxParticles, notes) : DEFAULT_MAX,
  };
}

/** A generator's options from either format of @pixi/particle-emitter. */
export async function fromPixi(data: PlainObject, notes: Notes): Promise<object[]> {
  const config = "behaviors" in data ? readBehaviors(data, notes) : readEditor(data, notes);
  for (const key of ["alpha", "scale", "speed", "color"] as const)
    config[key] &&= eased(config[key], config.ease, key === "color");
  const { spacing, ...motion } = motionOf(config, notes);
  const { flipbook, scale } = config;
  const textures = await usableTextures(config.textures ?? [], notes);
  const blend = config.blendMode?.trim().toLowerCase() || "normal";
  const isBlendKnown = v.is(blendMode(), blend);
  if (!isBlendKnown) notes.warn("Left", `blendMode: ${config.blendMode}`);
  if (config.addAtBack) notes.warn("Left", "addAtBack");
  return [
    {
      anchorOffset: offsetOf("pos", config.pos, notes),
      emission: { ...emissionOf(config, notes), spacing },
      lifetime: toRange(lifetimeOf("lifetime", config.lifetime, 1000, notes)),
      ...motion,
      ...(textures.length ? { textures, flipbook } : standIn([scale], notes)),
      scale: toValue(scale),
      alpha: alphaOf(config.alpha, notes),
      tint: toTint(config.color),
      blend: isBlendKnown && blend !== "normal" ? blend : undefined,
    },
  ];
}
