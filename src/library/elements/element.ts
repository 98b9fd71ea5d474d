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
  /** The material of the mark that it leaves. Without one, that is an afterglow of its body. */
  ground?: PlainObject | null;
  /** Its large, soft particles; those that it is known by; and its smallest. */
  cloud: Piece | null;
  chunk: Piece | null;
  mote: Piece | null;
  /** One particle, as wide as the whole, where it strikes or bursts. */
  sign: Piece | null;
  /** The sprite of its bolt, the `pathType` that this flies, and its `speed` in grid spaces a second. */
  head: PlainObject & { size: number };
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

export const haze: Piece = {
  textures: "vfx:fog",
  size: [1.1, 1.6],
  grow: [0.5, 1, 1.25],
  lifetime: [700, 1100],
  rotation: { speed: [-40, 40] },
  tint: { start: shade(0.3), end: shade(-0.3) },
  alpha: 0.5,
  fade: { in: 0.15, out: 0.7 },
  amount: 0.5,
};

/** Lit, rolling smoke that tears apart. */
export const billow: Piece = {
  textures: "vfx:smoke",
  size: [1, 1.5],
  grow: [0.45, 0.95, 1.15, 1.3],
  lifetime: [900, 1400],
  rotation: { speed: [-45, 45] },
  material: {
    noise: "clouds",
    scale: 2.5,
    strength: 0.35,
    softness: 0.55,
    warp: 0.4,
    churn: 1.5,
    erosion: curve(0, 0.05, 0.25, 0.7),
  },
  fade: { in: 0.1, out: 0.4 },
};

export const sparks: Piece = {
  textures: "vfx:streak",
  size: [0.12, 0.26],
  grow: [1, 0.9, 0.3],
  lifetime: [350, 800],
  stretch: 0.035,
  scale: { x: 1, y: 1.7 },
  tint: curve(shade(0.9), shade(0.5), COLOR),
  fade: { out: 0.3 },
};

export const glints: Piece = {
  textures: "vfx:star",
  size: [0.12, 0.32],
  grow: [0.2, 1, 0.5, 0.9, 0],
  lifetime: [600, 1200],
  rotation: { spread: 0.1 },
  tint: [shade(0.45), shade(0.9)],
  amount: 0.7,
};

/** A crisp picture whose shading the ramp colours. */
export const CARVED = { strength: 0, softness: 0.45 };

/** A stain whose veins glow, and then cool. */
export const SCAR = { noise: "cracks", scale: 4, strength: 0.62, softness: 0.3 };

const USUAL: Omit<FullElement, "color"> = {
  ramp: [shade(-0.85), shade(-0.45), COLOR, shade(0.55), shade(0.94)],
  body: { noise: "flames", scale: { x: 7, y: 3 }, strength: 0.75, warp: 0.5, churn: 2, glow: 0.3 },
  still: {},
  cloud: haze,
  chunk: glints,
  mote: sparks,
  sign: null,
  head: { texture: "vfx:flare", size: 1.3, tint: shade(0.8), animations: { function: "spin", params: { speed: 300 } } },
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
