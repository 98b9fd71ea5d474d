import { form } from "./form";
import { keys, SCALE, times } from "./parts/amounts";
import { ALL_OVER, FILLING, ground, halo, measured, SPAN } from "./parts/ground";
import { lingering, LOOP, standing } from "./parts/lasting";
import { light, mark, shape, sprays } from "./parts/layers";

const area = { shape: "line", ...SPAN, width: SCALE };
const run = { ...FILLING, ...LOOP, run: "straight", head: keys(0, 0, 0.8, 1) };
/** A thin wall has little surface, so its particles go by its length too. */
const perLength = (count: number) => times(ground("surface", { delta: ground("length"), factor: 0.5, clamp: [2, 50] }), count);

/** The element stands thick along the area, and rises from it. */
export const wall = form("lasting", { walls: true, area }, (element) => ({
  ground: measured(true),
  halo: halo(element, 0, run),
  mark: mark(element, 0, { ...run, spill: 0.45, feather: 0.7 }),
  light: light(element, 0, ground("inside"), ground("radius", { delta: 1.2, clamp: [2, 9] }), {
    loop: true,
    intensity: element.light * 0.35,
  }),
  body: shape(element, 0, { ...run, spill: 0.3, feather: 0.6, material: lingering(element, { mapping: "flat" }) }),
  ...sprays(
    element,
    "rising",
    150,
    { ...ALL_OVER, direction: 0, angle: [-112, -68] },
    {
      cloud: { rate: perLength(2.4), speed: 0.7, zoom: 0.8 },
      chunk: { rate: perLength(3), zoom: 1.25, ...standing(element, 1) },
      mote: { rate: perLength(4), speed: 1.6 },
    },
  ),
}));
