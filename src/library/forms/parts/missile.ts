import type { PlainObject } from "../../../math/objects";
import { type FullElement } from "../../elements/element";
import { SCALE, times } from "./amounts";
import { scattered, threadsOf, trailOf } from "./layers";

/** What a projectile of a width in grid spaces draws behind it: ribbons of the element, and its particles. */
export function wake(element: FullElement, size: number): PlainObject {
  const width = size * element.bulk;
  const shed = { area: { radius: times(SCALE, width * 0.2) }, speed: 1.6, angle: [-70, 70], drag: 2 };
  const pieces = [
    [element.fume, { rate: 70 * width, zoom: times(SCALE, width * 0.7), life: 0.6, alpha: 0.3 }],
    [element.chunk, { rate: 36 * width, zoom: times(SCALE, width * 0.65), life: 0.6 }],
    [element.splash && element.mote, { rate: 80 * width, zoom: SCALE, life: 0.8 }],
  ] as const;
  return {
    aboveLighting: element.light > 0,
    ribbon: [
      {
        width: times(SCALE, width * (0.3 + 0.95 * element.bulk)),
        length: 3.4,
        tailFade: 0.8,
        material: trailOf(element, 3, { erosion: -0.08 }),
      },
      ...(element.light > 0.2 || !element.splash
        ? [{ width: times(SCALE, size * 0.9), length: 4, tailFade: 0.7, material: threadsOf(element, 2) }]
        : []),
    ],
    trail: pieces.flatMap(([piece, scatter]) => (piece ? scattered(element, piece, { ...shed, ...scatter }) : [])),
  };
}
