import { LUMINOUS } from "../elements/element";
import { ORIGIN, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { fitted, keys, swelling, times } from "./parts/amounts";
import { LOOP } from "./parts/lasting";
import { light, mark, ON_GROUND, shape, sprays, swirlOf } from "./parts/layers";
import { orbit } from "./parts/swing";

const zoom = fitted();
const around = { ...LOOP, position: TARGET, scale: swelling(zoom, 0.5) };

/** The element wreathes a token and circles it, and leaves its face clear. */
export const aura = form("lasting", { target: ORIGIN }, (element) => ({
  mark: mark(element, 0, { ...around, radius: 1.4, alpha: 0.5 }),
  light: light(element, 0, TARGET, times(zoom, 1.9), { loop: true, intensity: element.light * 0.6 }),
  wreath: shape(element, 0, {
    ...around,
    ...ON_GROUND,
    radius: 1.55,
    feather: 1.15,
    spin: 14,
    material: {
      ...swirlOf(element, 0.9, { twist: element.curl + 0.35 * element.flow, erosion: keys(0, 0.6, 1, 0) }),
      warp: element.still.warp,
    },
  }),
  rim:
    element.light > 0.2
      ? shape(element, 0, {
          ...around,
          shape: "ring",
          radius: 0.78,
          width: 0.34,
          feather: 0.3,
          innerFeather: 0.05,
          material: { ...LUMINOUS, exposure: 2.2, noise: "clouds", scale: 2.5, strength: 0.55, churn: 2 },
        })
      : undefined,
  ...orbit(element, "circling", 2, { ...around, scale: swelling(times(zoom, 1.12), 0.5), angle: 150, spin: 110, walls: false }),
  ...sprays(
    element,
    "shed",
    0,
    { anchor: TARGET, area: { radius: times(zoom, 0.9) }, sampleMode: "boundary", radial: true, angle: [30, 90] },
    {
      fume: { rate: 6, speed: times(zoom, 0.5), zoom: times(zoom, 0.55) },
      chunk: { rate: 9, speed: times(zoom, 0.8), zoom: times(zoom, 0.7) },
      mote: { rate: 24, speed: times(zoom, 0.9), zoom: 0.8 },
    },
  ),
}));
