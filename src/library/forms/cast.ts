import { ORIGIN, shade, TARGET } from "../presets/parts/values";
import { form } from "./form";
import { fitted, keys, swelling, times } from "./parts/amounts";
import { windUp } from "./parts/casting";
import { mark, ON_GROUND, shape, spray, sprays, swirlOf } from "./parts/layers";

const zoom = fitted(ORIGIN);
const circle = { position: ORIGIN, scale: swelling(zoom, 0.5), duration: 1500, fadeIn: 150, fadeOut: 450, walls: true };
const RELEASE = 700;

/** A circle of runes opens around the caster, the element gathers in it, and is let go. */
export const cast = form("once", { origin: TARGET }, (element) => ({
  mark: mark(element, 0, { ...circle, radius: 1.7, alpha: 0.5 }),
  runes: shape(element, 0, {
    ...circle,
    shape: "ring",
    radius: 1.76,
    width: 0.52,
    feather: 0.02,
    innerFeather: 0.02,
    outline: 0.8,
    outlineWidth: 0.014,
    run: "around",
    head: keys(0, 0, 0.25, 1),
    spin: 30,
    material: {
      ramp: element.ramp,
      pattern: "script",
      scale: 3,
      mapping: "around",
      glow: 0.3,
      exposure: keys(0, 1, 0.42, 1, 0.5, 1.5, 1, 0.8),
    },
  }),
  seal: spray(element, { textures: "vfx:rune", size: [2.6, 2.6], grow: [0.5, 0.95, 1, 1, 1], lifetime: [1400, 1400] }, 60, {
    anchor: ORIGIN,
    zoom,
    tint: shade(0.5),
    rotation: { speed: -45 },
    fade: { in: 0.2, out: 0.3 },
    pointSourceMask: { radius: times(zoom, 1.4) },
    ...ON_GROUND,
  }),
  ...windUp(element, RELEASE),
  ...sprays(
    element,
    "circling",
    100,
    {
      anchor: ORIGIN,
      area: { radius: times(zoom, 1.2) },
      sampleMode: "boundary",
      radial: true,
      angle: 115,
      duration: 550,
      walls: "kill",
    },
    {
      chunk: { rate: 22, speed: times(zoom, 2), slowest: 0.7, zoom: times(zoom, 0.75), life: 0.6 },
    },
  ),
  release: shape(element, RELEASE, {
    shape: "ring",
    position: ORIGIN,
    radius: swelling(times(zoom, 2.6), 0.35),
    width: times(zoom, 1.6),
    material: swirlOf(element, 3, { erosion: keys(0, -0.15, 0.35, 0.1, 1, 0.9) }),
    duration: 700,
    fadeOut: 150,
    walls: true,
  }),
  ...sprays(
    element,
    "freed",
    RELEASE,
    { anchor: ORIGIN, area: { radius: times(zoom, 0.6) }, sampleMode: "boundary", radial: true, drag: 4, walls: "bounce" },
    {
      chunk: { count: 12, speed: times(zoom, 6), zoom: times(zoom, 0.8) },
      mote: { count: 30, speed: times(zoom, 7) },
    },
  ),
  reaction: [{ type: "reaction", target: ORIGIN, reaction: "flash", strength: 0.6, color: shade(0.5) }, RELEASE],
}));
