import { form } from "./form";
import { keys, SCALE, times } from "./parts/amounts";
import { border, FILLING, GRAIN, ground, measured, perSpace, SOURCE, SPAN } from "./parts/ground";
import { FLASH, from, light, mark, shape, spray, sprays, swirlOf, tremor } from "./parts/layers";

const POUR = 750;
const area = { shape: "cone", ...SPAN, beyond: 0.8, angle: { ...SCALE, factor: 53.13, clamp: [5, 180] } };
const spread = (share: number) => ({ min: ground("angle", { factor: -share / 2 }), max: ground("angle", { factor: share / 2 }) });
const extent = ground("extent");

/** The element pours from the tip of the area, widens, and rolls out at its far end. */
export const cone = form("once", { walls: true, area }, (element) => {
  const poured = { anchor: SOURCE, direction: ground("direction"), mask: ground("reach"), duration: POUR, zoom: GRAIN };
  const widening = { scale: keys(0, 0.3, 0.3, 0.9, 1, 1.25) };
  return {
    ground: measured(false),
    seed: spray(element, FLASH, 0, { anchor: SOURCE, mask: ground("reach"), zoom: 1.6, life: 2, fade: { in: 0.4, out: 0.4 } }),
    ...from(140, {
      mark: mark(element, 100, { ...FILLING, head: keys(0, 0.1, 0.14, 1), feather: times(GRAIN, 0.8), duration: 2700 }),
      border: border(element, 0, { head: keys(0, 0, 0.2, 1), duration: 1900 }),
      light: light(element, 60, ground("inside"), ground("radius", { factor: 1.2, delta: 0.5 }), {
        duration: 1500,
        fadeIn: 300,
        fadeOut: 600,
      }),
      body: shape(element, 0, {
        ...FILLING,
        head: keys(0, 0.05, 0.12, 0.6, 0.32, 1.35),
        headFade: 0.25,
        tail: keys(0, -0.3, 0.5, -0.3, 1, 0.7),
        tailFade: 0.3,
        front: 0.2,
        spill: times(GRAIN, 0.25),
        feather: times(GRAIN, 0.75),
        material: swirlOf(element, 7, { twist: 0, erosion: keys(0, -0.1, 0.55, 0.05, 1, 0.85) }),
        duration: 1500,
        fadeOut: 200,
      }),
      ...sprays(element, "poured", 0, poured, {
        cloud: { rate: 42, speed: times(extent, 2.5), slowest: 0.65, drag: 2.6, angle: spread(0.75), life: 0.85, ...widening },
        chunk: { rate: perSpace(2.2), speed: times(extent, 2.9), slowest: 0.5, drag: 2.8, angle: spread(0.9) },
        mote: { rate: perSpace(5), speed: times(extent, 3), slowest: 0.4, drag: 2.8, angle: spread(1) },
      }),
      shake: tremor(element, 0, 4),
    }),
  };
});
