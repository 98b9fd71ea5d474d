import { form } from "./form";
import { keys, times } from "./parts/amounts";
import { ALL_OVER, border, CIRCLE, FILLING, GRAIN, ground, measured, perSpace } from "./parts/ground";
import { lingering, LOOP } from "./parts/lasting";
import { light, mark, ON_GROUND, shape, sprays } from "./parts/layers";

/** The element lies over the area, thick at its edge and thin enough inside to see who stands there. */
export const zone = form("lasting", { walls: true, area: CIRCLE }, (element) => ({
  ground: measured(true),
  mark: mark(element, 0, { ...FILLING, ...LOOP, head: keys(0, 0.2, 1, 1), feather: 0.25 }),
  border: border(element, 0, LOOP),
  light: light(element, 0, ground("inside"), ground("radius", { factor: 1.3, delta: 1 }), {
    loop: true,
    intensity: element.light * 0.6,
  }),
  body: shape(element, 0, {
    ...FILLING,
    ...LOOP,
    ...ON_GROUND,
    head: keys(0, 0.3, 0.7, 1),
    feather: 0.22,
    innerFeather: times(GRAIN, 0.9),
    fill: 0.68,
    material: lingering(element),
  }),
  ...sprays(
    element,
    "drifting",
    0,
    { ...ALL_OVER, direction: 0, zoom: GRAIN, angle: [-130, -50] },
    {
      cloud: { rate: perSpace(0.6), speed: 0.3, life: 1.4, alpha: Number(element.cloud?.alpha ?? 1) * 0.75 },
      chunk: { rate: perSpace(0.9), speed: 0.5, life: 1.2, zoom: times(GRAIN, 0.85) },
      mote: { rate: perSpace(2), speed: 0.9, life: 1.3 },
    },
  ),
}));
