import { form } from "./form";
import { keys, times } from "./parts/amounts";
import { ALL_OVER, border, CIRCLE, FILLING, GRAIN, ground, measured, perSpace, SOURCE } from "./parts/ground";
import { flash, from, gleamOf, heart, light, mark, shape, spray, sprays, swirlOf, tremor } from "./parts/layers";

const BLAST = 160;
const across = ground("width", { clamp: [1, 40] });
const front = keys(0, 0.05, 0.07, 0.55, 0.15, 0.95, 0.26, 1.35);

/** The element draws to a point, and then blasts out to the edge of the area. */
export const burst = form("once", { walls: true, area: CIRCLE }, (element) => {
  const blown = { anchor: SOURCE, mask: ground("reach"), area: { radius: 0.2 }, even: true, drag: 5, zoom: GRAIN };
  return {
    ground: measured(false),
    seed: spray(element, flash(element), 0, {
      anchor: SOURCE,
      mask: ground("reach"),
      zoom: 1.8,
      life: 0.6,
      fade: { in: 0.5, out: 0.2 },
    }),
    ...from(BLAST, {
      mark: mark(element, 0, { ...FILLING, head: keys(0, 0.1, 0.1, 1), spill: 0.15, feather: times(GRAIN, 1.3), duration: 2600 }),
      border: border(element, 200, { duration: 1000, alpha: 0.35 }),
      light: light(element, 0, SOURCE, ground("extent", { factor: 1.4, delta: 1.5 }), { duration: 1300 }),
      body: shape(element, 0, {
        ...FILLING,
        head: front,
        headFade: 0.2,
        tail: keys(0, -0.5, 0.15, -0.25, 0.3, 0.05, 0.55, 0.3, 1, 0.6),
        tailFade: 0.4,
        front: 0.08,
        spill: times(GRAIN, 0.55),
        feather: times(GRAIN, 1.4),
        material: swirlOf(element, 3, { erosion: keys(0, -0.15, 0.65, 0.03, 1, 0.7) }),
        duration: 1600,
        fadeOut: 400,
      }),
      shock: shape(element, 0, {
        ...FILLING,
        head: keys(0, 0.15, 0.3, 0.8, 1, 1.1),
        headFade: 0.14,
        tail: keys(0, -0.2, 0.3, 0.5, 1, 0.95),
        tailFade: 0.3,
        spill: 0.3,
        feather: 0.5,
        material: gleamOf(element, { noise: "streaks", mapping: "radial", scale: { x: 9, y: 3 }, strength: 0.9, softness: 1 }),
        duration: 420,
        fadeOut: 200,
      }),
      ...sprays(element, "blown", 0, blown, { cloud: { count: 16, speed: times(across, 1.9), slowest: 0.3 } }),
      sign: spray(element, element.sign, 0, { anchor: SOURCE, mask: ground("reach"), zoom: across, life: 1.2 }),
      ...sprays(element, "flung", 0, blown, {
        chunk: { count: perSpace(2), speed: times(across, 3.1), slowest: 0.45 },
        mote: { count: perSpace(5), speed: times(across, 3.7) },
      }),
      ...sprays(
        element,
        "settling",
        250,
        { ...ALL_OVER, zoom: GRAIN, duration: 600, speed: 0.6 },
        { fume: { rate: perSpace(1) }, mote: { rate: perSpace(4) } },
      ),
      heart: heart(element, 0, { anchor: SOURCE, mask: ground("reach"), zoom: times(across, 0.85), life: 1.4 }),
      shake: tremor(element, 0, 7),
    }),
  };
});
