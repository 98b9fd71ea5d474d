import { ORIGIN, shade, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { fitted, keys, swelling, times } from "./parts/amounts";
import { windUp } from "./parts/casting";
import { heart, light, ON_GROUND, shape, sprays, swirlOf, withinWalls } from "./parts/layers";

const zoom = fitted(ORIGIN);
const RELEASE = 700;
const RADIUS = 1.85;
const ring = (radius: number) => ({
  anchor: ORIGIN,
  area: { radius: times(zoom, radius) },
  sampleMode: "boundary",
  radial: true,
  ...withinWalls(times(zoom, 3.2)),
});

/** A circle of runes opens around the caster, the element gathers in it, and is let go. */
export const cast = form("once", { origin: TARGET }, (element) => ({
  seal: shape(element, 0, {
    ...ON_GROUND,
    aboveLighting: true,
    position: ORIGIN,
    radius: RADIUS,
    scale: swelling(zoom, 0.7),
    feather: 0.05,
    head: keys(0, 0.5, 0.1, 1),
    spin: 30,
    material: {
      ramp: element.ramp,
      pattern: "seal",
      scale: RADIUS,
      twist: element.points,
      strength: 0,
      churn: 2,
      erosion: keys(0, 0, 0.6, 0, 1, 0.9),
      glow: 0.2,
      exposure: keys(0, 0.9, 0.38, 1, 0.45, 1.4, 1, 0.7),
    },
    duration: 1650,
    fadeIn: 120,
    fadeOut: 200,
    walls: true,
  }),
  ...windUp(element, RELEASE, 1.25),
  ...sprays(
    element,
    "circling",
    100,
    { ...ring(1.4), angle: 115, duration: 550 },
    {
      chunk: { rate: 20, speed: times(zoom, 2), slowest: 0.7, zoom: times(zoom, 0.8), life: 0.6 },
    },
  ),
  flare: light(element, RELEASE, ORIGIN, times(zoom, 3.2), { duration: 700 }),
  release: shape(element, RELEASE, {
    shape: "ring",
    position: ORIGIN,
    radius: 1.85,
    scale: swelling(times(zoom, 1.5), 0.3),
    width: 1.05,
    feather: 0.5,
    material: swirlOf(element, 3, { erosion: keys(0, -0.1, 0.4, 0.1, 1, 0.8) }),
    duration: 850,
    fadeOut: 200,
    walls: true,
  }),
  heart: heart(element, RELEASE - 100, { ...ring(0), zoom: times(zoom, 2.6) }),
  ...sprays(
    element,
    "freed",
    RELEASE,
    { ...ring(0.6), drag: 4 },
    {
      fume: { count: 7, speed: times(zoom, 5.5), slowest: 0.7, zoom: times(zoom, 0.9) },
      chunk: { count: 12, speed: times(zoom, 7), slowest: 0.5, zoom: times(zoom, 0.9) },
      mote: { count: 40, speed: times(zoom, 8) },
    },
  ),
  reaction: [{ type: "reaction", target: ORIGIN, reaction: "flash", strength: 0.6, color: shade(0.5) }, RELEASE],
}));
