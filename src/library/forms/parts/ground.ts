import type { Reference } from "../../../effects";
import type { PlainObject } from "../../../math/objects";
import type { FullElement } from "../../elements/element";
import { ORIGIN, TARGET } from "../../presets/parts/values";
import { SCALE, times, WALLS, type Amount } from "./amounts";
import { ON_GROUND, shape, type Layer } from "./layers";

/** A spot or a measure of the area. */
export function ground(output: string, modifiers: Partial<Reference> = {}): Reference {
  return { reference: `ground.${output}`, ...modifiers };
}

export const SOURCE = ground("source");
/** A shape that fills the area, and particles that are born all over it. */
export const FILLING = { shape: "area", position: SOURCE };
export const ALL_OVER = { anchor: SOURCE, area: SOURCE, direction: ground("direction"), mask: ground("reach") };

/** Particles grow with a wide area, so that a large one does not need thousands. */
export const GRAIN = ground("width", { factor: 0.11, delta: 0.6, clamp: [0.7, 2] });

/** So many for each grid space, within reason. */
export function perSpace(count: number): Amount {
  return times(ground("surface", { clamp: [3, 45] }), count);
}

/** The areas for when none is given. */
export const CIRCLE = { shape: "circle", target: TARGET, radius: times(SCALE, 2) };
export const SPAN = { origin: ORIGIN, target: TARGET };

export function measured(follow: boolean): Layer {
  return [{ type: "area", units: "grid", area: { reference: "area" }, walls: WALLS, follow }, 0];
}

/** The element's deepest colour on the ground beneath it, for it to shine against on any map. */
export function halo(element: FullElement, start: number, options: PlainObject): Layer {
  const ramp = element.light > 0.2 ? element.ramp.slice(1, 2) : ["#000000"];
  const material = { ramp, noise: "clouds", scale: 6, strength: 0.6, softness: 1, churn: 1 };
  return shape(element, start, { ...FILLING, ...ON_GROUND, spill: 0.7, feather: 1.4, material, alpha: 0.42, ...options });
}

/** A broken glow along the very edge, from which players read who is inside. */
export function border(element: FullElement, start: number, options: PlainObject): Layer {
  const rim = { fill: 0, spill: 0.04, feather: 0.06, innerFeather: 0.22, alpha: 0.55 };
  const material = {
    ramp: element.ramp.slice(1, 4),
    noise: "clouds",
    scale: 4,
    strength: 1,
    softness: 0.7,
    churn: 1.5,
    glow: 0.3,
  };
  return shape(element, start, { ...FILLING, ...ON_GROUND, ...rim, material, fadeIn: 150, fadeOut: 600, ...options });
}
