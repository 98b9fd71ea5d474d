import { ORIGIN, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { fitted, swelling, times } from "./parts/amounts";
import { LOOP } from "./parts/lasting";
import { gleamOf, light, mark, shape, sprays, swirlOf } from "./parts/layers";

const zoom = fitted();
const around = { ...LOOP, position: TARGET, scale: swelling(zoom, 0.5) };

/** The element wreathes a token, and leaves its face clear. */
export const aura = form("lasting", { target: ORIGIN }, (element) => {
  const wisp = (rotation: number, spin: number, squash: number) =>
    shape(element, 0, {
      ...around,
      shape: "arc",
      radius: 0.88,
      width: 0.07,
      alpha: 0.8,
      angle: 170,
      taper: { head: 0.12, tail: 0.88 },
      rotation,
      spin,
      squash,
      material: gleamOf(element, { noise: "streaks", strength: 0.4 }),
    });
  return {
    mark: mark(element, 0, { ...around, radius: 1.15, alpha: 0.5 }),
    light: light(element, 0, TARGET, times(zoom, 2), { loop: true, intensity: element.light * 0.6 }),
    wreath: shape(element, 0, {
      ...around,
      shape: "ring",
      radius: 1.25,
      width: 0.85,
      feather: 0.55,
      innerFeather: 0.16,
      spin: 12,
      material: swirlOf(element, 0.9),
    }),
    ...(element.light && { wisp: wisp(0, 150, 1), "other wisp": wisp(180, 150, 0.85) }),
    ...sprays(
      element,
      "circling",
      0,
      { anchor: TARGET, area: { radius: times(zoom, 0.68) }, sampleMode: "boundary", radial: true, angle: [20, 70] },
      {
        cloud: { rate: 9, speed: times(zoom, 0.5), zoom: times(zoom, 0.45) },
        chunk: { rate: 9, speed: times(zoom, 0.7), zoom: times(zoom, 0.62) },
        mote: { rate: 16, speed: times(zoom, 0.9), zoom: 0.8 },
      },
    ),
  };
});
