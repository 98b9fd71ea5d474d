import { form } from "./form";
import { keys, SCALE, times } from "./parts/amounts";
import { ALL_OVER, border, FILLING, GRAIN, ground, halo, measured, perSpace, SPAN } from "./parts/ground";
import { bodyOf, FLASH, from, gleamOf, light, mark, shape, spray, sprays, tremor } from "./parts/layers";

const area = { shape: "line", ...SPAN, beyond: 1.5, width: SCALE };
const run = { ...FILLING, run: "straight" };
const sweep = {
  head: keys(0, 0, 0.18, 1.15),
  headFade: 0.12,
  tail: keys(0, -0.1, 0.55, -0.1, 1, 0.6),
  tailFade: 0.12,
  duration: 1250,
};
const erosion = keys(0, -0.2, 0.5, -0.05, 1, 0.9);

/** The element tears down the length of the area, and boils off its sides. */
export const line = form("once", { walls: true, area }, (element) => ({
  ground: measured(false),
  seed: spray(element, FLASH, 0, {
    anchor: ground("start"),
    mask: ground("reach"),
    zoom: 1.9,
    life: 2,
    fade: { in: 0.4, out: 0.4 },
  }),
  ...from(160, {
    mark: mark(element, 60, { ...run, head: keys(0, 0, 0.09, 1), spill: 0.15, feather: 0.65, duration: 2500 }),
    border: border(element, 0, { ...run, head: keys(0, 0, 0.14, 1), duration: 1600 }),
    light: light(element, 60, ground("inside"), ground("radius", { delta: 1, clamp: [2, 9] }), {
      duration: 1200,
      intensity: element.light * 0.35,
    }),
    halo: halo(element, 0, { ...run, ...sweep, fadeOut: 600 }),
    ...sprays(
      element,
      "boiling",
      180,
      { ...ALL_OVER, zoom: GRAIN, duration: 520, drag: 2.5 },
      {
        cloud: { rate: perSpace(6), speed: 3, angle: [-40, 40], life: 0.8 },
      },
    ),
    body: shape(element, 0, {
      ...run,
      ...sweep,
      front: 0.3,
      spill: { ...ground("width"), factor: 0.45, clamp: [0.3, 0.5] },
      feather: 0.95,
      material: bodyOf(element, 9, { erosion }),
      fadeOut: 200,
    }),
    core:
      element.light > 0.4
        ? shape(element, 0, {
            ...run,
            ...sweep,
            spill: ground("width", { factor: -0.5, delta: 0.17 }),
            feather: 0.2,
            material: gleamOf(element, { noise: "streaks", scale: { x: 9, y: 2.5 }, scroll: { x: 14 }, warp: 0.3, erosion }),
          })
        : undefined,
    ...sprays(
      element,
      "racing",
      0,
      {
        anchor: ground("start"),
        direction: ground("direction"),
        mask: ground("reach"),
        area: { radius: times(ground("width"), 0.35) },
        angle: [-1, 1],
        drag: 4.5,
        duration: 450,
        zoom: GRAIN,
      },
      {
        cloud: { rate: 30, speed: times(ground("length"), 4.5), life: 0.7 },
        chunk: { rate: 30, speed: times(ground("length"), 4.5), zoom: times(GRAIN, 1.3) },
      },
    ),
    ...sprays(
      element,
      "flying",
      180,
      { ...ALL_OVER, duration: 600, drag: 3, angle: [-80, 80] },
      {
        chunk: { rate: perSpace(5), speed: 4, zoom: GRAIN, life: 0.8 },
        mote: { rate: perSpace(12), speed: 4 },
      },
    ),
    shake: tremor(element, 0, 5),
  }),
}));
