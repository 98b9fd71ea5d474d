import { type Figure } from "../parts/layer";
import { glints, light, motes } from "../parts/pieces";
import { at, LASTING, preset } from "../parts/preset";
import { strands } from "../parts/stuff";
import { amount, COLOR, scaled, toward } from "../parts/values";

const GOLD = [toward("#a03000", 0.45), COLOR];
const orbiting = { behavior: "orbit", orbit: { angularSpeed: [20, 60], radialSpeed: scaled([0.05, 0.4]) } };

/** Shafts of light, `apart` times as wide as usual, that turn slowly. */
function shafts(size: number, apart: number, spin: number): Figure {
  const material = strands({
    ramp: GOLD,
    mapping: "radial",
    scale: { x: 40, y: 6 * apart },
    scroll: { x: 3, y: 0 },
    warp: 0,
    strength: 0.85,
    softness: 1.1,
    exposure: 1.9,
    glow: 0.55,
  });
  return {
    shape: "ring",
    size,
    width: size - 0.45,
    feather: size - 0.5,
    innerFeather: 0.08,
    ...LASTING,
    spin,
    material,
    look: "glow",
  };
}

/** A thread of light that circles the token. */
function crescent(size: number, rotation: number, spin: number): Figure {
  const arc = { shape: "arc", size, width: 0.07, angle: 220, taper: { head: 0.5, tail: 0.5 } };
  return { ...arc, rotation, spin, ...LASTING, material: { ramp: GOLD, exposure: 2.6 }, look: "glow" };
}

export const halo = preset(
  "halo",
  { color: "#ffb81f" },
  at(
    {
      light: light(2.6, 0, { ...LASTING, intensity: 0.4, flicker: 0.08 }),
      rays: { ...shafts(1.7, 1.6, 7), alpha: amount(0.8) },
      corona: shafts(1.2, 0.5, -11),
      inner: crescent(0.98, 0, 50),
      outer: crescent(1.12, 180, -35),
      band: {
        shape: "ring",
        size: 0.8,
        width: 0.24,
        ...LASTING,
        material: strands({ ramp: GOLD, mapping: "around", scale: { x: 6, y: 2 }, scroll: { x: 0.9, y: 0 }, exposure: 3.4 }),
        look: "glow",
      },
      motes: motes([0.07, 0.16], { ...orbiting, rate: 22, life: [1200, 2200], radius: [0.6, 0.9] }),
      glints: glints([0.3, 0.6], { ...orbiting, rate: 3, life: [800, 1200], radius: [0.66, 0.72] }),
    },
    { zoom: "token" },
  ),
);
