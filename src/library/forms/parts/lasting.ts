import type { PlainObject } from "../../../math/objects";
import { ALIGNED, type FullElement } from "../../elements/element";
import { keys } from "./amounts";
import { shape, swirlOf, type Layer, type Scatter } from "./layers";

/** It opens over its `duration`, and then holds. */
export const LOOP = { loop: true, duration: 700, fadeIn: 200, fadeOut: 700 };

/** The element's body where it stays in one place. */
export function lingering(element: FullElement, more: PlainObject = {}): PlainObject {
  return { ...swirlOf(element, 0.7, { erosion: keys(0, 0.6, 1, 0), ...more }), ...element.still };
}

/** What flows rises up the screen at this speed. What does not, such as ice and rock, juts out and stands for a while. */
export function standing({ flow }: FullElement, speed: number): Scatter {
  return flow ? { speed, life: 1.2 } : { speed: 0.05, angle: [0, 360], rotation: ALIGNED, life: 2 };
}

/** A wave of the element that runs through a lasting area again and again. */
export function surge(element: FullElement, options: PlainObject, material: PlainObject): Layer {
  const wave = { head: keys(0, 0, 1, 1.6), tail: keys(0, -0.6, 1, 1), headFade: 0.2, tailFade: 0.4 };
  const timing = { ...LOOP, repeat: true, duration: 2300 };
  return shape(element, 500, { ...options, ...timing, ...wave, material: { ...material, exposure: 1.2, erosion: -0.05 } });
}
