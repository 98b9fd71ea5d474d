import type { FullElement } from "../elements/element";
import { form } from "./form";
import { keys, SCALE, times } from "./parts/amounts";
import { ALL_OVER, border, FILLING, GRAIN, ground, halo, measured, perSpace, SPAN } from "./parts/ground";
import { bodyOf, from, heart, light, mark, ON_GROUND, shape, sprays, tremor } from "./parts/layers";
import { stream } from "./parts/stream";

const area = { shape: "line", ...SPAN, beyond: 1.5, width: SCALE };
const run = { ...FILLING, run: "straight" };
const sweep = { head: keys(0, 0, 0.18, 1.15), headFade: 0.2, tail: keys(0, 0, 0.6, 0, 1, 0.5), tailFade: 0.4, duration: 1250 };
const mouth = { anchor: ground("start"), direction: ground("direction"), mask: ground("reach") };
const isGas = ({ body }: FullElement) => body.pattern === "miasma";

/** The element tears down the length of the area, and boils off its sides. */
export const line = form("once", { walls: true, area }, (element) => ({
  ground: measured(false),
  seed: heart(element, 0, { ...mouth, area: { x: 0.55, y: 0 }, zoom: 1.9, life: 2.6, fade: { in: 0.15, out: 0.4 } }),
  ...from(160, {
    mark: mark(element, 60, { ...run, head: keys(0, 0, 0.09, 1), spill: 0.25, feather: 0.7, duration: 2500 }),
    border: border(element, 0, { ...run, head: keys(0, 0, 0.18, 1), duration: 1200, alpha: 0.3 }),
    light: light(element, 60, ground("inside"), ground("radius", { delta: 1, clamp: [2, 9] }), {
      duration: 1200,
      intensity: element.light * 0.4,
    }),
    halo: halo(element, 0, { ...run, ...sweep, fadeOut: 600 }),
    ...sprays(
      element,
      "boiling",
      220,
      { ...ALL_OVER, zoom: GRAIN, duration: 700, drag: 2.5, angle: [-70, 70] },
      {
        fume: { rate: perSpace(3), speed: 3, zoom: times(GRAIN, 1.4) },
      },
    ),
    body: shape(element, 0, {
      ...run,
      ...sweep,
      ...ON_GROUND,
      spill: 0.5,
      feather: 1.2,
      fadeOut: 200,
      material: bodyOf(element, 7, { erosion: keys(0, 0.15, 0.5, 0.2, 1, 0.8) }),
    }),
    // A gas has no hard outline: its clouds make the width.
    ...stream(element, 0, ground("width", { factor: isGas(element) ? 1.25 : 1.75, clamp: [0.6, 2.4] }), {
      path: [ground("start"), ground("end")],
      duration: 1200,
      taper: { head: 0.25, tail: 0.55 },
    }),
    ...sprays(
      element,
      "racing",
      0,
      { ...mouth, area: { radius: times(ground("width"), 0.3) }, angle: [-2, 2], drag: 4.5, duration: 500, zoom: GRAIN },
      {
        cloud: {
          rate: isGas(element) ? 44 : 16,
          speed: times(ground("length"), 4.4),
          slowest: isGas(element) ? 0.35 : 0.7,
          life: 0.7,
        },
        chunk: { rate: 30, speed: times(ground("length"), 4.5), zoom: times(GRAIN, 1.3) },
      },
    ),
    ...sprays(
      element,
      "flying",
      100,
      { ...ALL_OVER, duration: 750, drag: 3, angle: [-80, 80] },
      {
        chunk: { rate: perSpace(6), speed: 5.5, zoom: times(GRAIN, 1.2), life: 0.8 },
        mote: { rate: perSpace(14), speed: 5 },
      },
    ),
    ...sprays(
      element,
      "spent",
      150,
      { ...mouth, anchor: ground("end"), area: { x: -0.7, y: 0 }, duration: 600, drag: 4, angle: [-85, 85], zoom: GRAIN },
      {
        cloud: { rate: 9, speed: 4, life: 0.7 },
        chunk: { rate: 26, speed: 6, life: 0.7 },
        mote: { rate: 50, speed: 7 },
      },
    ),
    shake: tremor(element, 0, 5),
  }),
}));
