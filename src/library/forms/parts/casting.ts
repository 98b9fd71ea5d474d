import type { FullElement } from "../../elements/element";
import { ORIGIN } from "../../presets/parts/values";
import { fitted, keys, times } from "./amounts";
import { light, sprays, withinWalls, type Layers } from "./layers";
import { orbit } from "./swing";

/** The element spirals in on the caster for `time` ms. It knows nothing of the target, and so shows where that is hidden. */
export function windUp(element: FullElement, time: number, radius = 1.1): Layers {
  const zoom = fitted(ORIGIN);
  const inward = { anchor: ORIGIN, area: { radius: times(zoom, radius) }, sampleMode: "boundary", radial: true, angle: 150 };
  return {
    glow: light(element, 0, ORIGIN, times(zoom, 2), { duration: time + 500, fadeIn: time, fadeOut: 450 }),
    ...orbit(element, "gathering", 2, {
      position: ORIGIN,
      scale: { min: times(zoom, radius), ...keys(0, 1.1, 0.6, 0.9, 1, 0.5) },
      spin: 170_000 / time,
      duration: time + 180,
      fadeIn: 100,
      fadeOut: 160,
    }),
    ...sprays(
      element,
      "drawn",
      0,
      { ...inward, ...withinWalls(times(zoom, radius + 0.5)) },
      {
        mote: { rate: 70, duration: time - 80, lifetime: 280, speed: times(zoom, 3), slowest: 0.7, fade: 0.3 },
      },
    ),
  };
}
