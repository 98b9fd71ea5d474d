import { form } from "./form";
import { keys, SCALE, times } from "./parts/amounts";
import { ALL_OVER, FILLING, ground, halo, measured, SPAN } from "./parts/ground";
import { lingering, LOOP, standing, surge } from "./parts/lasting";
import { bodyOf, light, mark, shape, sprays, threadsOf } from "./parts/layers";

const area = { shape: "line", ...SPAN, width: SCALE };
const run = { ...FILLING, ...LOOP, run: "straight", head: keys(0, 0, 0.8, 1.2), headFade: 0.2 };
/** A thin wall has little surface, so its particles go by its length too. */
const perLength = (count: number) => times(ground("surface", { delta: ground("length"), factor: 0.5, clamp: [2, 50] }), count);

/** The element stands thick along the area, and rises from it. */
export const wall = form("lasting", { walls: true, area }, (element) => {
  const rising = { mapping: "along", scroll: { y: -0.01 - Math.abs(element.flow) * 1.3 }, erosion: keys(0, 0.5, 1, -0.1) };
  const material = element.rises ? bodyOf(element, 0, rising) : lingering(element, { mapping: "flat", erosion: rising.erosion });
  return {
    ground: measured(true),
    halo: halo(element, 0, run),
    // What leaves no mark of its own has a spine of light instead.
    mark: element.ground
      ? mark(element, 0, { ...run, spill: 0.65, feather: 0.9 })
      : shape(element, 0, {
          ...run,
          spill: 0.3,
          feather: 1.1,
          sortLayer: 801,
          material: threadsOf(element, 1.5, { relief: 0.55 }),
        }),
    light: light(element, 0, ground("inside"), ground("radius", { delta: 1.2, clamp: [2, 9] }), {
      loop: true,
      intensity: element.light * 0.3,
    }),
    body: shape(element, 0, {
      ...run,
      spill: 0.35,
      feather: 0.75,
      material,
    }),
    surge: surge(element, { ...run, spill: 0.75, feather: 1 }, material),
    ...sprays(
      element,
      "rising",
      350,
      { ...ALL_OVER, direction: 0, angle: [-112, -68] },
      {
        fume: { rate: perLength(1.1), speed: 0.7, zoom: 0.9 },
        chunk: { rate: perLength(1.6), zoom: 1.15, ...standing(element, 1) },
        mote: { rate: perLength(5), speed: 1.5 },
      },
    ),
  };
});
