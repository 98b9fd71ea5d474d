import type { PlainObject } from "../../../math/objects";
import type { FullElement } from "../../elements/element";
import { keys, times, type Amount } from "./amounts";
import { bodyOf, gleamOf, shape, type Layers } from "./layers";

/** Its head crosses the middle of its run after a quarter of its life. */
export const SWEEP = {
  head: keys(0, 0, 0.12, 0.16, 0.25, 0.6, 0.36, 0.9, 0.55, 1, 1, 1),
  tail: keys(0, -0.1, 0.3, 0, 0.6, 0.15, 1, 0.6),
  duration: 600,
};

/** The track of a weapon: a wide smear of the element, and a keen edge that is gone sooner. */
export function stroke(element: FullElement, name: string, start: number, width: Amount, options: PlainObject): Layers {
  const isArc = options.shape === "arc";
  const edge = (share: number) => {
    const across = times(width, share);
    return { width: across, feather: isArc ? 0.03 : times(across, 0.5), innerFeather: times(across, 0.7) };
  };
  const smear = bodyOf(element, 2, { erosion: keys(0, -0.2, 0.5, -0.1, 1, 0.8) });
  const keen = gleamOf(element, {
    noise: "streaks",
    scale: { x: 12, y: 2 },
    strength: 0.25,
    erosion: keys(0, -0.1, 0.4, 0, 0.8, 1),
  });
  return {
    [name]: shape(element, start, { ...SWEEP, ...options, ...edge(1), material: smear, fadeOut: 120 }),
    [`${name} edge`]: shape(element, start, { ...SWEEP, ...options, ...edge(0.17), material: keen }),
  };
}
