import type { Reaction } from "../../effects/reactions/poses";
import type { PlainObject } from "../../math/objects";
import { COLOR, curve, shade, toward } from "../presets/parts/values";

/** One kind of particle: a generator's options for how it looks. The form says where it is born and where it goes. */
export interface Piece extends PlainObject {
  /** In grid spaces, before the form's own factor. */
  size: [number, number];
  /** Factors on the size, at even steps over its life. */
  grow?: number[];
  lifetime: [number, number];
  /** A factor on the number that the form asks for. */
  amount?: number;
}

/** What a form is made of. A material without a `ramp` takes the element's. */
export interface FullElement {
  /** The default of the reference `color`. */
  color: string;
  /** From its darkest to its hottest. */
  ramp: unknown[];
  /** The material that fills swings, rays and areas. */
  body: PlainObject;
  /** What changes in that material where it stays in one place. */
  still: PlainObject;
  /** The material behind a blade or a missile, for an element whose body cannot be drawn out. */
  trail: PlainObject | null;
  /** The material of the mark that it leaves. Without one, that is an afterglow of its body. */
  ground?: PlainObject | null;
  /** What changes in its body where it splashes. With null, only its particles fly. */
  splash: PlainObject | null;
  /** Whether its body rises out of a wall, rather than running along it. */
  rises: boolean;
  /** The points of the star in its caster's circle. */
  points: number;
  /** Its large particles where it is violent, and where it lingers; those that it is known by; and its smallest. */
  cloud: Piece | null;
  fume: Piece | null;
  chunk: Piece | null;
  mote: Piece | null;
  /** One particle, as wide as the whole, where it strikes or bursts. */
  sign: Piece | null;
  /** The spark of its blow, which points the way that this goes. */
  spark: Piece | null;
  /** The sprite of its bolt, the `pathType` that this flies, and its `speed` in grid spaces a second. */
  head: PlainObject & { size: number; material?: PlainObject };
  path: unknown;
  speed: number;
  /** A factor on the size of its splashes and wakes. */
  bulk: number;
  /** A factor on how fast the body streams. Below 0 it draws inward. */
  flow: number;
  /** How far round shapes wind into a spiral. */
  curl: number;
  /** The `intensity` and `flicker` of its light. Without light, the scene's darkness covers it. */
  light: number;
  flicker: number;
  /** What a token does when it is hit, and a factor on the camera's shake. */
  reaction: Reaction[];
  shake: number;
}

export type Element = Partial<FullElement> & Pick<FullElement, "color">;

/** A ramp through the effect's colour. It leans to other hues as it darkens and brightens, and so stays rich in any colour. */
export function rampOf(darkest: string, deep: string, hot: string): unknown[] {
  return [toward(darkest, 0.9), toward(deep, 0.7), COLOR, toward(hot, 0.7), shade(0.94)];
}

export const ALIGNED = { alignVelocity: true };

/** A material that shines: white where it is thick, and of the effect's colour where it thins out. */
export const LUMINOUS = { ramp: [shade(-0.15), COLOR], exposure: 3.2, strength: 0, softness: 0.7, glow: 0.25 };

/** Light of the effect's colour that is white only at its hottest, for the patterns that shape it. */
export const RADIANCE = { ramp: [shade(-0.4), COLOR, shade(0.3), "#ffffff"], strength: 0, glow: 0.3 };

export const CORONA = { pattern: "corona", strength: 0, glow: 0.3 };

export const SPARK: Piece = {
  textures: "vfx:orb",
  size: [1, 1],
  lifetime: [340, 340],
  rotation: { spread: 0 },
  sortLayer: 805,
  material: { ...RADIANCE, pattern: "spikes" },
};

/** A puff that a pattern fills, and that tears apart as it grows. */
export function puff(material: PlainObject, more: Partial<Piece> = {}): Piece {
  return {
    textures: "vfx:orb",
    size: [1.1, 1.7],
    grow: [0.5, 0.95, 1.15, 1.3],
    lifetime: [900, 1500],
    rotation: { spread: 0.4, speed: [-25, 25] },
    material: { pattern: "miasma", noise: "billows", scale: 4.2, churn: 1.5, erosion: curve(0, 0.05, 0.25, 0.7), ...material },
    fade: { in: 0.15, out: 0.45 },
    ...more,
  };
}

/** Thin, curling threads of vapour. */
export function wisps(ramp: unknown[], more: Partial<Piece> = {}): Piece {
  return puff({ ramp, pattern: "curls", noise: "clouds", strength: 0 }, { alpha: 0.85, ...more });
}

export const DUST = puff({ ramp: ["#5a4e40", "#a8967a", "#e4d8bc"], softness: 0.6 }, { alpha: 0.65 });

export const sparks: Piece = {
  textures: "vfx:streak",
  size: [0.12, 0.28],
  grow: [1, 0.9, 0.3],
  lifetime: [400, 900],
  stretch: 0.06,
  scale: { x: 1, y: 1.3 },
  material: { ...LUMINOUS, exposure: curve(3.2, 2.2, 1.2) },
  fade: { out: 0.3 },
};

/** Points of light that float. */
export const specks: Piece = {
  textures: "vfx:mote",
  size: [0.1, 0.32],
  grow: [0.5, 1, 0.7, 0.9, 0],
  lifetime: [700, 1400],
  drift: 0.6,
  material: LUMINOUS,
};

/** Stars that twinkle. */
export const glints: Piece = {
  ...specks,
  textures: "vfx:star",
  size: [0.07, 0.24],
  grow: [0, 1, 0.4, 1, 0],
  lifetime: [900, 1700],
  rotation: { spread: 0 },
  material: { ...LUMINOUS, exposure: 2, softness: 1 },
  amount: 0.7,
};

/** A crisp picture whose shading the ramp colours. */
export const CARVED = { strength: 0, softness: 0.45 };

/** A stain whose veins glow, and then cool. */
export const SCAR = { noise: "cracks", scale: 4, strength: 0.62, softness: 0.3 };

const USUAL: Omit<FullElement, "color"> = {
  ramp: [shade(-0.85), shade(-0.45), COLOR, shade(0.55), shade(0.94)],
  body: { pattern: "tongues", noise: "flames", scale: { x: 9, y: 4.5 }, churn: 2, glow: 0.2 },
  splash: {},
  rises: true,
  points: 5,
  still: {},
  trail: null,
  cloud: null,
  fume: wisps([shade(-0.4), COLOR, shade(0.5)]),
  chunk: glints,
  mote: sparks,
  sign: null,
  spark: null,
  head: { texture: "vfx:orb", size: 2.8, material: { ...CORONA, warp: 1, exposure: 1.1 } },
  path: "linear",
  speed: 12,
  bulk: 1,
  flow: 1,
  curl: 0,
  light: 0.5,
  flicker: 0.15,
  reaction: ["recoil", "flash"],
  shake: 1,
};

export function complete(element: Element): FullElement {
  return {
    ...USUAL,
    ...Object.fromEntries(Object.entries(element).filter(([, value]) => value !== undefined)),
    color: element.color,
  };
}
