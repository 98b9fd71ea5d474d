import type { ComponentData, EffectData, Reference, References } from "../../../effects";
import { EFFECT_VERSION } from "../../../effects/constants";
import { isFigure, isLight, most, reachOf, toLight, toOptions, toShape, type Layer, type Layers } from "./layer";
import { amount, mapValues, ORIGIN, OUTCOME, scaled, shade, TARGET, WALLS, type Zoom } from "./values";

/** Components by name, each with its position on the timeline. Those that begin later, or are named later, draw on top. */
export type Parts = Record<string, [component: ComponentData, position: number | string | Reference]>;

/** In grid spaces. */
const SMALL = 0.3;
const SHOT = { walls: WALLS, outcome: OUTCOME };

export function preset(name: string, defaults: References, ...groups: Parts[]): EffectData {
  const parts = Object.assign({}, ...groups) as Parts;
  const data = {
    version: EFFECT_VERSION,
    name,
    defaults: { scale: 1, intensity: 1, ...defaults },
    components: mapValues(parts, ([component]) => component),
    timeline: Object.entries(parts).map(([component, [, position]]) => ({ component, position })),
  };
  // Presets share their pieces, and a script that edits one preset must not change another.
  return JSON.parse(JSON.stringify(data)) as EffectData;
}

interface Site {
  /** The label, or the time in ms, that the layers begin at. */
  start?: string | number;
  zoom?: Zoom;
  anchor?: Reference;
  /** What an `angle` of 0 stands for. */
  direction?: Reference;
  /** Whether walls hide the layers. */
  walls?: true | Reference;
}

/** Layers at a place: by default the target. */
export function at(layers: Layers, { start = 0, zoom, anchor = TARGET, direction, walls }: Site = {}): Parts {
  const ifWalls = (value: unknown) => (walls === true ? value : walls && { ...walls, cases: { false: false, otherwise: value } });
  const toComponent = (layer: Layers[string]) => {
    if (isLight(layer)) return { position: anchor, ...toLight(layer, zoom) };
    if (isFigure(layer)) return { position: anchor, rotation: direction, walls, ...toShape(layer, zoom) };
    // A mask costs as much as it covers, so each fits its layer. Small things that start from one point and collide need none.
    const isHeld = layer.walls && !layer.stretch && most(layer.radius) <= SMALL && most(layer.size) <= 2 * SMALL;
    const reach = layer.pointSourceMask ?? { radius: scaled(reachOf(layer), zoom) };
    const held = { walls: layer.walls && ifWalls(layer.walls), pointSourceMask: isHeld ? undefined : ifWalls(reach) };
    return {
      type: "particleGenerator",
      duration: layer.duration,
      config: { anchor, direction, ...toOptions(layer, zoom), ...(walls && held) },
    };
  };
  return mapValues(layers, (layer): Parts[string] => {
    const { delay = 0 } = layer;
    return [{ units: "grid", ...toComponent(layer) }, typeof start === "number" ? start + delay : `${start}+=${delay}`];
  });
}

/** The same, hidden behind walls. */
export function blast(layers: Layers, site: Site = {}): Parts {
  return at(layers, { walls: true, ...site });
}

/** Layers at the origin, which know nothing of the target. */
export function atOrigin(layers: Layers): Parts {
  return blast(layers, { anchor: ORIGIN, walls: WALLS });
}

/** Layers where the attack or beam of that name ends. An `angle` of 0 is the way it flew. */
export function onImpact(name: string, layers: Layers, zoom = 1): Parts {
  const anchor: Reference = { reference: `${name}.impact` };
  const direction = { ...ORIGIN, directionTo: anchor.reference };
  return at(layers, { anchor, start: anchor.reference, zoom, direction, walls: WALLS });
}

/** A projectile from the origin to the target or the first wall. `size` follows `scale`. */
export function flight(
  start: number,
  { size, ...sprite }: Record<string, unknown>,
  trail: Layer[],
  more: object = {},
): Parts[string] {
  const projectile = { ...sprite, size: size && scaled(Number(size)), trail: trail.map((layer) => toOptions(layer)) };
  return [{ type: "singleAttack", units: "grid", path: [ORIGIN, TARGET], ...SHOT, projectile, ...more }, start];
}

export function beam(start: number, width: number, options: object): Parts[string] {
  const ends = { origin: ORIGIN, target: TARGET, ...SHOT };
  return [{ type: "beam", units: "grid", aboveLighting: true, ...ends, width: scaled(width), ...options }, start];
}

/** The target's token reacts. */
export function reaction(position: number | string, kinds: unknown, options: object = {}): Parts {
  return {
    reaction: [{ type: "reaction", units: "grid", target: TARGET, reaction: kinds, color: shade(0.5), ...options }, position],
  };
}

/** A layer that stays on the target until it is stopped. */
export const LASTING = { loop: true, life: 500, fadeIn: 350, fadeOut: 500 };

/** The same, for a pattern that draws all of it. */
export const DISC = { shape: "circle", feather: 0.02, ...LASTING, look: "glow" } as const;

/** In screen pixels, so that it is the same on any grid and at any zoom. */
export function shake(position: number | string, pixels: number): Parts {
  return { shake: [{ type: "shake", duration: 450, smoothness: 0.3, maxDisplacement: amount(pixels) }, position] };
}
