import type { Reference } from "../../../effects";
import type { PlainObject } from "../../../math/objects";
import type { FullElement } from "../../elements/element";
import { COLOR, ORIGIN, TARGET } from "../../presets/parts/values";
import { SCALE, times, WALLS, type Amount } from "./amounts";
import { gleamOf, ON_GROUND, shape, type Layer } from "./layers";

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

/** A soft glow along a long area, which one round light would not follow. */
export function halo(element: FullElement, start: number, options: PlainObject): Layer {
  const material = element.light > 0.2 ? { ramp: [COLOR], glow: 0.6 } : { ramp: ["#000000"] };
  return shape(element, start, { ...FILLING, ...ON_GROUND, spill: 1, feather: 1.6, material, alpha: 0.5, ...options });
}

/** A fine line on the very edge, from which players read who is inside. */
export function border(element: FullElement, start: number, options: PlainObject): Layer {
  const line = { fill: 0, feather: 0, innerFeather: 0.3, outline: 0.6, outlineWidth: 0.018, alpha: 0.4 };
  const material = gleamOf(element, { exposure: 0.2, softness: 2 });
  return shape(element, start, { ...FILLING, ...ON_GROUND, ...line, material, fadeIn: 150, fadeOut: 600, ...options });
}
