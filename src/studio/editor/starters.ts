import { findComponent, type ComponentData, type EffectData } from "../../effects";
import { EFFECT_VERSION } from "../../effects/constants";
import { ownValue, type PlainObject } from "../../math/objects";
import { sampleOf } from "../form/schemas";
import { t, wordFor } from "../words";

const [origin, target, color] = ["origin", "target", "color"].map((reference) => ({ reference }));
const scaled = (factor: number | number[]) => ({ reference: "scale", factor });
const units = "grid";
const FIERY = { ramp: [{ ...color, mix: -0.6 }, color, "#ffffff"], noise: "flames", churn: 2 };

/** A new part shows something at once, so that there is something to change. */
const STARTERS: Record<string, PlainObject> = {
  particleGenerator: {
    units,
    config: {
      anchor: target,
      textures: ["vfx:spark"],
      tint: color,
      size: scaled([0.2, 0.4]),
      alpha: { curve: [1, 1, 0].map((value, index) => ({ time: index / 2, value })) },
      lifetime: [600, 1200],
      emission: { bursts: [{ time: 0, count: { reference: "intensity", factor: 60 } }] },
      velocity: { speed: scaled([0.5, 2.5]) },
      drag: 1,
    },
  },
  singleImpact: { units, position: target, texture: "vfx:ring", tint: color, size: scaled(2), duration: 600, fadeOut: 400 },
  singleAttack: { units, path: [origin, target], projectile: { texture: "vfx:glow", tint: color, size: scaled(0.8), speed: 10 } },
  beam: { units, origin, target, color },
  shape: { units, position: target, radius: scaled(1.5), material: { ...FIERY, erosion: { start: 0, end: 1 } } },
  ribbon: { units, path: [origin, target], width: scaled(0.6), material: FIERY, taper: { head: 0.2, tail: 0.5 }, fadeOut: 400 },
  light: { units, position: target, color, radius: scaled(3) },
  sceneFilter: { tint: color, strength: 0.6, fadeIn: 300, fadeOut: 600 },
  reaction: { target },
  area: { units, area: { shape: "circle", target, radius: scaled(2) }, walls: true },
  shake: { duration: 400 },
  ping: { origin: target, color },
  scrollingText: { origin: target, content: "!" },
  positionalSound: { origin: target },
  sprite: {
    units,
    position: target,
    texture: "vfx:ring",
    tint: color,
    fit: scaled(1.5),
    fadeIn: 200,
    fadeOut: 400,
    duration: 1000,
  },
  sound: {},
  pan: { position: target, duration: 600 },
};

const SETTINGS = { color: "#ff9a3c", scale: 1, intensity: 1 };

export function newPart(type: string): ComponentData {
  const schema = findComponent(type)?.schema;
  return { ...(ownValue(STARTERS, type) ?? (schema && (sampleOf(schema) as PlainObject))), type };
}

/** New parts are tied to these settings, which an imported effect may lack. */
export function withSettings(effect: EffectData): EffectData {
  return { ...effect, defaults: { ...SETTINGS, ...effect.defaults } };
}

export function newEffect(): EffectData {
  const type = "particleGenerator";
  return withSettings({
    version: EFFECT_VERSION,
    name: t("Editor.NewName"),
    components: { [wordFor("Types", type)]: newPart(type) },
  });
}
