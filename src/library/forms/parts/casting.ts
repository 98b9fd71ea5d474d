import type { FullElement } from "../../elements/element";
import { ORIGIN } from "../../presets/parts/values";
import { fitted, keys, times } from "./amounts";
import { light, shape, sprays, swirlOf, type Layers } from "./layers";

/** The element gathers around the caster for `time` ms. It knows nothing of the target, and so shows where that is hidden. */
export function windUp(element: FullElement, time: number): Layers {
  const zoom = fitted(ORIGIN);
  const inward = { anchor: ORIGIN, area: { radius: times(zoom, 1.15) }, sampleMode: "boundary", radial: true, angle: 160 };
  return {
    glow: light(element, 0, ORIGIN, times(zoom, 2.2), { duration: time + 500, fadeIn: time, fadeOut: 450 }),
    gather: shape(element, 0, {
      shape: "ring",
      position: ORIGIN,
      radius: { min: zoom, ...keys(0, 1.35, 0.6, 1.05, 1, 0.8) },
      width: times(zoom, 0.8),
      spin: 160,
      material: swirlOf(element, -2, { erosion: keys(0, 0.7, 0.45, 0.05, 0.7, 0.1, 1, 0.9) }),
      duration: time + 200,
      fadeOut: 100,
      walls: true,
    }),
    ...sprays(element, "drawn", 0, inward, {
      mote: { rate: 60, duration: time - 100, lifetime: 260, speed: times(zoom, 3), slowest: 0.7, fade: 0.3 },
    }),
  };
}
