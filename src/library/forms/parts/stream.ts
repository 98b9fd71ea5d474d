import type { PlainObject } from "../../../math/objects";
import { LUMINOUS, type FullElement } from "../../elements/element";
import { keys, times, WALLS, type Amount } from "./amounts";
import { bodyOf, gleamOf, type Layer, type Layers } from "./layers";

const erosion = keys(0, -0.1, 0.68, 0, 1, 0.8);

/** A torrent along a path: the element's body, strands that wind around it, and a core where it shines. */
export function stream(element: FullElement, start: number, width: Amount, options: PlainObject): Layers {
  const band = (share: number, material: PlainObject, more: PlainObject = {}): Layer => [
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
      ...more,
    },
    start,
  ];
  const strand = (phase: number, length: number) =>
    band(0.06, gleamOf(element, { noise: "clouds", scale: 7, strength: 1.05, scroll: { x: 9 }, erosion }), {
      wave: { amplitude: times(width, 0.3), length, speed: 3, phase },
    });
  const core = { ...LUMINOUS, noise: "streaks", scroll: { x: 12 }, strength: 0.35, warp: 0.3, erosion };
  return {
    stream: band(1, bodyOf(element, 8, { erosion })),
    ...(element.light > 0.2 && { strand: strand(0, 2.9), "other strand": strand(180, 2.1) }),
    ...(element.light > 0.3 && { core: band(0.22, core) }),
  };
}
