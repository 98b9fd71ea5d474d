import { form } from "./form";
import { keys, times } from "./parts/amounts";
import { ALL_OVER, border, CIRCLE, FILLING, GRAIN, ground, measured, perSpace } from "./parts/ground";
import { lingering, LOOP, standing, surge } from "./parts/lasting";
import { light, mark, ON_GROUND, shape, sprays, swirlOf } from "./parts/layers";

/** The element lies over the area, thick at its edge and thin enough inside to see who stands there. */
export const zone = form("lasting", { walls: true, area: CIRCLE }, (element) => ({
  ground: measured(true),
  mark: mark(element, 0, {
    ...FILLING,
    ...LOOP,
    head: keys(0, 0.2, 1, 1),
    spill: 0.2,
    feather: 0.9,
    alpha: element.ground ? 0.5 : 0.3,
  }),
  border: border(element, 250, LOOP),
  light: light(element, 0, ground("inside"), ground("radius", { factor: 1.3, delta: 1 }), {
    loop: true,
    intensity: element.light * 0.4,
  }),
  body: shape(element, 0, {
    ...FILLING,
    ...LOOP,
    ...ON_GROUND,
    head: keys(0, 0.3, 0.8, 1.3),
    spill: 0.35,
    feather: 0.75,
    innerFeather: times(GRAIN, 0.9),
    fill: element.light > 0.3 || !element.flow ? 0.48 : 0.62,
    material: lingering(element),
  }),
  surge: surge(
    element,
    { ...FILLING, ...ON_GROUND, spill: 0.35, feather: 0.75 },
    element.flow ? swirlOf(element, 1.2) : lingering(element),
  ),
  ...sprays(
    element,
    "drifting",
    0,
    { ...ALL_OVER, direction: 0, zoom: GRAIN, angle: [-130, -50] },
    {
      fume: { rate: perSpace(0.4), speed: 0.3, life: 1.3 },
      chunk: { rate: perSpace(0.8), zoom: times(GRAIN, 0.9), ...standing(element, 0.6) },
      mote: { rate: perSpace(2.5), speed: 0.9, life: 1.3 },
    },
  ),
}));
