import { LUMINOUS } from "../elements/element";
import { form } from "./form";
import { keys, SCALE, times } from "./parts/amounts";
import { ALL_OVER, border, FILLING, GRAIN, ground, measured, perSpace, SOURCE, SPAN } from "./parts/ground";
import { from, heart, light, mark, shape, sprays, swirlOf, tremor } from "./parts/layers";

const POUR = 750;
const area = { shape: "cone", ...SPAN, beyond: 0.8, angle: { ...SCALE, factor: 53.13, clamp: [5, 180] } };
const spread = (share: number) => ({ min: ground("angle", { factor: -share / 2 }), max: ground("angle", { factor: share / 2 }) });
const extent = ground("extent");

/** The element pours from the tip of the area, widens, and rolls out at its far end. */
export const cone = form("once", { walls: true, area }, (element) => {
  const poured = {
    anchor: SOURCE,
    direction: ground("direction"),
    mask: ground("reach"),
    area: { x: 0.5, y: 0 },
    duration: POUR,
    zoom: GRAIN,
  };
  const widening = { scale: keys(0, 0.3, 0.3, 0.9, 1, 1.25) };
  return {
    ground: measured(false),
    ...from(140, {
      mark: mark(element, 100, { ...FILLING, head: keys(0, 0.1, 0.14, 1), feather: times(GRAIN, 0.8), duration: 2700 }),
      border: border(element, 0, { head: keys(0, 0, 0.28, 1), duration: 1400, alpha: 0.3 }),
      light: light(element, 60, ground("inside"), ground("radius", { factor: 1.2, delta: 0.5 }), {
        duration: 1500,
        fadeIn: 300,
        fadeOut: 600,
      }),
      body: shape(element, 0, {
        ...FILLING,
        head: keys(0, 0.05, 0.12, 0.6, 0.32, 1.35),
        headFade: 0.25,
        tail: keys(0, 0.04, 0.5, 0.04, 1, 0.7),
        tailFade: 0.1,
        front: 0.08,
        fill: 0.82,
        spill: times(GRAIN, 0.55),
        feather: times(GRAIN, 1.15),
        material: swirlOf(element, 7, { twist: 0, erosion: keys(0, -0.05, 0.65, 0.05, 1, 0.7) }),
        duration: 1650,
        fadeOut: 400,
      }),
      core:
        element.light > 0.3
          ? shape(element, 0, {
              ...FILLING,
              head: keys(0, 0.1, 0.2, 0.7, 0.7, 0.6, 1, 0.2),
              headFade: 0.75,
              tail: 0.05,
              tailFade: 0.06,
              feather: 0.45,
              material: {
                ...LUMINOUS,
                noise: "streaks",
                mapping: "radial",
                scale: { x: 14, y: 6 },
                scroll: { x: 9 },
                strength: 0.4,
              },
              duration: POUR + 300,
              fadeOut: 300,
            })
          : undefined,
      ...sprays(
        element,
        "hanging",
        500,
        { ...ALL_OVER, zoom: GRAIN, duration: 600, angle: [-40, 40] },
        {
          fume: { rate: perSpace(0.9), speed: 0.8 },
          mote: { rate: perSpace(3), speed: 0.8 },
        },
      ),
      ...sprays(element, "poured", 0, poured, {
        cloud: { rate: 24, speed: times(extent, 2.5), slowest: 0.65, drag: 2.6, angle: spread(0.75), life: 0.85, ...widening },
        chunk: { rate: perSpace(2.2), speed: times(extent, 2.9), slowest: 0.5, drag: 2.8, angle: spread(0.9) },
        mote: { rate: perSpace(5), speed: times(extent, 3), slowest: 0.4, drag: 2.8, angle: spread(1) },
      }),
      shake: tremor(element, 0, 4),
    }),
    seed: heart(element, 0, { ...poured, duration: undefined, zoom: 1.6, life: 2.6, fade: { in: 0.15, out: 0.4 } }),
  };
});
