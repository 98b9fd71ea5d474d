import type { PlainObject } from "../../../math/objects";
import { type FullElement } from "../../elements/element";
import { keys, times, WALLS, type Amount } from "./amounts";
import { bodyOf, threadsOf, type Layer, type Layers } from "./layers";

const erosion = keys(0, -0.1, 0.68, 0, 1, 0.8);

/** A torrent along a path: the element's body, and threads of light where it shines. */
export function stream(element: FullElement, start: number, width: Amount, options: PlainObject): Layers {
  const band = (share: number, material: PlainObject): Layer => [
    {
      type: "ribbon",
      units: "grid",
      walls: WALLS,
      aboveLighting: element.light > 0,
      head: keys(0, 0, 0.13, 1),
      tail: keys(0, 0, 0.72, 0, 1, 0.5),
      taper: { head: 0.22, tail: 0.3 },
      width: { min: times(width, share), ...keys(0, 0.5, 0.15, 1.25, 0.3, 0.9, 0.5, 1.1, 0.72, 0.9, 1, 0.5) },
      material,
      fadeOut: 180,
      sortLayer: 800,
      ...options,
    },
    start,
  ];
  return {
    stream: band(1, bodyOf(element, 8, { erosion })),
    threads: element.light > 0.2 ? band(1, threadsOf(element, 11, { erosion: keys(0, -0.1, 0.6, 0, 0.9, 1) })) : undefined,
  };
}
