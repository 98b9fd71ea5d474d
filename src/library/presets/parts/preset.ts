import type { ComponentData, EffectData, Reference, References } from "../../../effects";
import { EFFECT_VERSION } from "../../../effects/constants";
import { reachOf, toOptions, type Layer, type Layers } from "./layer";
import { amount, COLOR, mapValues, ORIGIN, scaled, TARGET, type Zoom } from "./values";

/** Components by name, each with its position on the timeline. Those that begin later, or are named later, draw on top. */
export type Parts = Record<string, [component: ComponentData, position: number | string | Reference]>;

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

interface Site extends Partial<Layer> {
  /** The label, or the time in ms, that the layers begin at. */
  start?: string | number;
  zoom?: Zoom;
}

/** Layers at a place: by default the target. Further options go to every layer. */
export function at(layers: Layers, { start = 0, zoom, ...shared }: Site = {}): Parts {
  return mapValues(layers, (layer): Parts[string] => {
    const { delay = 0, duration } = layer;
    const config = { anchor: TARGET, ...toOptions({ ...shared, ...layer }, zoom) };
    return [
      { type: "particleGenerator", units: "grid", duration, config },
      typeof start === "number" ? start + delay : `${start}+=${delay}`,
    ];
  });
}

/** The same, hidden behind walls. A mask costs as much as it covers, so each fits its layer, and what collides needs none. */
export function blast(layers: Layers, site: Site = {}): Parts {
  const mask = (layer: Layer) => !layer.walls && { radius: scaled(reachOf(layer), site.zoom) };
  return at(
    mapValues(layers, (layer) => ({ ...layer, pointSourceMask: mask(layer) })),
    site,
  );
}

/** Layers at the origin, which know nothing of the target. */
export function atOrigin(layers: Layers): Parts {
  return at(layers, { anchor: ORIGIN });
}

/** Layers where the attack or beam of that name ends. An `angle` of 0 is the way it flew. */
export function onImpact(name: string, layers: Layers, zoom = 1): Parts {
  const anchor: Reference = { reference: `${name}.impact` };
  return blast(layers, { anchor, start: `${name}.impact`, zoom, direction: { ...ORIGIN, directionTo: anchor.reference } });
}

/** A projectile from the origin to the target or the first wall. `size` follows `scale`. */
export function flight(
  start: number,
  { size, ...sprite }: Record<string, unknown>,
  trail: Layer[],
  more: object = {},
): Parts[string] {
  const projectile = { ...sprite, size: size && scaled(Number(size)), trail: trail.map((layer) => toOptions(layer)) };
  return [{ type: "singleAttack", units: "grid", path: [ORIGIN, TARGET], walls: true, projectile, ...more }, start];
}

export function beam(start: number, width: number, options: object): Parts[string] {
  const ends = { origin: ORIGIN, target: TARGET, walls: true };
  return [{ type: "beam", units: "grid", aboveLighting: true, ...ends, width: scaled(width), ...options }, start];
}

/** A sprite that stays on the target, and grows with its token, until it is stopped. */
export function lasting(texture: string, size: number, options: object): Parts[string] {
  const look = { texture: `vfx:${texture}`, size: scaled(size, "token"), tint: COLOR, aboveLighting: true };
  return [
    { type: "singleImpact", units: "grid", position: TARGET, loop: true, fadeIn: 350, fadeOut: 500, ...look, ...options },
    0,
  ];
}

/** In screen pixels, so that it is the same on any grid and at any zoom. */
export function shake(position: number | string, pixels: number): Parts {
  return { shake: [{ type: "shake", duration: 450, smoothness: 0.3, maxDisplacement: amount(pixels) }, position] };
}
