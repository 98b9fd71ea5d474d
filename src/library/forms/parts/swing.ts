import type { PlainObject } from "../../../math/objects";
import { LUMINOUS, type FullElement } from "../../elements/element";
import { keys, plus, times, type Amount } from "./amounts";
import { bodyOf, gleamOf, shape, trailOf, type Layers } from "./layers";

/** Its head crosses the middle of its run after a quarter of its life. */
export const SWEEP = {
  head: keys(0, 0, 0.12, 0.16, 0.25, 0.6, 0.36, 0.9, 0.55, 1, 1, 1),
  tail: keys(0, 0, 0.3, 0.02, 0.6, 0.15, 1, 0.5),
  duration: 680,
};

/** The track of a weapon: a smear of the element, which spills over the blur of its edge, which is gone sooner. */
export function stroke(element: FullElement, name: string, start: number, width: Amount, options: PlainObject): Layers {
  const isArc = options.shape === "arc";
  const spill = element.bulk < 1 ? 0.02 : 0.22;
  const smear = {
    width: times(width, 1 + spill),
    feather: isArc ? spill * 1.2 : times(width, 0.5),
    innerFeather: times(width, 0.7),
    ...(isArc && { radius: plus(options.radius as Amount, spill) }),
    material: trailOf(element, 2, { erosion: keys(0, -0.2, 0.4, -0.1, 1, 0.85) }),
  };
  const erosion = keys(0, -0.1, 0.4, 0, 0.8, 1);
  const blur = { noise: "streaks", scale: { x: 16, y: 2.2 }, strength: 0.55, softness: 1, glow: 0.4, exposure: 1.65, erosion };
  const edge = {
    width: times(width, isArc ? 0.4 : 0.3),
    feather: isArc ? 0.035 : times(width, 0.15),
    innerFeather: times(width, 0.42),
    material: gleamOf(element, blur),
  };
  return {
    [name]: shape(element, start, { ...SWEEP, ...options, ...smear, fadeOut: 250 }),
    [`${name} edge`]: shape(element, start, { ...SWEEP, ...options, ...edge }),
  };
}

/** Crescents of the element that chase each other around a point, at a radius of 1 before `scale`. */
export function orbit(element: FullElement, name: string, count: number, options: PlainObject): Layers {
  const crescents = Array.from({ length: count }, (_, index) => {
    const arc = { shape: "arc", rotation: (360 * index) / count, angle: 390 / count, walls: true, ...options };
    const taper = { head: 0.18, tail: 0.82 };
    const material = bodyOf(element, -1.5, { erosion: -0.2 });
    const keen = { ...LUMINOUS, noise: "streaks", scale: { x: 5, y: 1.6 }, scroll: { x: -2 }, strength: 0.85, exposure: 3 };
    return {
      [`${name} ${index + 1}`]: shape(element, 0, {
        ...arc,
        taper,
        radius: 1.12,
        width: 0.62,
        feather: 0.28,
        innerFeather: 0.34,
        material,
      }),
      [`${name} gleam ${index + 1}`]:
        element.light > 0.2 ? shape(element, 0, { ...arc, taper, radius: 0.98, width: 0.22, material: keen }) : undefined,
    };
  });
  return Object.assign({}, ...crescents) as Layers;
}
