import type { PlainObject } from "../../../math/objects";
import type { FullElement } from "../../elements/element";
import { SCALE, times } from "./amounts";
import { bodyOf, gleamOf, scattered } from "./layers";

/** What a projectile of a width in grid spaces draws behind it: ribbons of the element, and its particles. */
export function wake(element: FullElement, size: number): PlainObject {
  const width = size * element.bulk;
  const shed = { area: { radius: times(SCALE, width * 0.2) }, speed: 1.6, angle: [-70, 70], drag: 2 };
  const pieces = [
    [element.cloud, { rate: 45 * width, zoom: times(SCALE, width * 0.6), life: 0.5 }],
    [element.chunk, { rate: 36 * width, zoom: times(SCALE, width * 0.65), life: 0.6 }],
    [element.mote, { rate: 70 * width, zoom: SCALE, life: 0.7 }],
  ] as const;
  return {
    aboveLighting: element.light > 0,
    ribbon: [
      { width: times(SCALE, width * 1.25), length: 3.4, tailFade: 0.6, material: bodyOf(element, 3, { erosion: -0.1 }) },
      ...(element.light ? [{ width: times(SCALE, width * 0.3), length: 1.8, material: gleamOf(element) }] : []),
    ],
    trail: pieces.flatMap(([piece, scatter]) => (piece ? scattered(element, piece, { ...shed, ...scatter }) : [])),
  };
}
